// The built `rasterlab` command.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { dist } from '../support/serve.ts';

const script = join(dist, 'cli.js');
const rasterlab = (...args: string[]) =>
  spawnSync(process.execPath, [script, ...args], { encoding: 'utf8', timeout: 30_000 });

test('help and version', () => {
  const { version } = JSON.parse(readFileSync(join(dist, '../package.json'), 'utf8'));
  expect(rasterlab('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(rasterlab('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit codes') });
  expect(rasterlab('table', '-h')).toMatchObject({ status: 0, stdout: expect.stringContaining('--format') });
});

for (const [args, cause] of [
  [['draw'], 'draw'],
  [['constructor'], 'constructor'],
  [['svg'], 'SCENE is missing'],
  [['svg', 'a=dda', 'b=wu'], 'b=wu'],
  [['svg', 'a=dda', '--colour'], '--colour'],
  [['svg', 'line=1,2,3'], '1,2,3'],
  [['svg', 'a=dda', '--site', 'example'], '--site'],
  [['table', 'a=dda', '-f', 'xlsx'], 'xlsx'],
  [['table', 'a=dda', '-o', dist], 'Could not write'],
  [['--port', '70000'], '70000'],
] as const)
  test(`exits with 2 and names ${cause}`, () => {
    expect(rasterlab(...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });

test('notices go to stderr, and the table to stdout', () => {
  expect(rasterlab('table', 'line=0,0,2,1&a=dda&colour=red')).toMatchObject({
    status: 0,
    stdout: 'step,real y,x,y\n0,0,0,0\n1,0.5,1,1\n2,1,2,1\n',
    stderr: expect.stringContaining('colour'),
  });
});

test('a link cannot forge a line of a message, or turn its text', () => {
  const { stderr } = rasterlab('table', 'a=dda&x%0Arasterlab:%1B[2J%E2%80%AEy=1');
  expect(stderr).toMatch(/^rasterlab: .*x\\u000arasterlab:\\u001b\[2j\\u202ey.*\n$/);
});

test('writes files, and none for a bad link', () => {
  const [svg, table, bad] = ['new/a.svg', 'a.tex', 'bad.svg'].map((name) => test.info().outputPath(name));
  expect(rasterlab('svg', 'https://example.org/lab/#circle=0,0,5', '-o', svg).status).toBe(0);
  expect(readFileSync(svg, 'utf8')).toContain('https://example.org/lab/#v=1&amp;circle=0,0,5');
  expect(rasterlab('table', 'circle=0,0,5', '-o', table).status).toBe(0);
  expect(readFileSync(table, 'utf8')).toContain('\\begin{tabular}');
  expect(rasterlab('svg', 'circle=0,0,-5', '-o', bad).status).toBe(2);
  expect(existsSync(bad)).toBe(false);
});

test('serves the playground and nothing else, and explains a busy port', async ({ page, request }) => {
  const server = spawn(process.execPath, [script, '--port', '0']);
  try {
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data').then(String));
    await page.goto(url);
    await expect(page.locator('canvas').first()).toBeVisible();
    for (const path of ['..%2Fpackage.json', 'missing', '%'])
      expect((await request.get(url + path)).status()).toBe(404);
    expect(rasterlab('serve', '-p', port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    });
  } finally {
    server.kill();
  }
});
