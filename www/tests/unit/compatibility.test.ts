// A link that opened once opens the same for ever.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { trace } from '../../src/api.ts';
import '../support/wasm.ts';

const frozen = readFileSync(new URL('links-format-1.txt', import.meta.url), 'utf8')
  .split('\nlink:')
  .slice(1)
  .map((entry) => entry.trimEnd().split('\n'))
  .map(([link, ...panes]) => [link.trim(), panes]);

test.each(frozen)('#%s', async (link, panes) => {
  const opened = (await trace(link)).map(({ algorithm, pixels, decisions, coverage = [] }) => {
    if (/circle|ellipse/.test(link)) pixels.sort((one, other) => one[0] - other[0] || one[1] - other[1]);
    return [algorithm, pixels.join(' '), decisions.join(' '), coverage.join(' ')].join(' | ').trimEnd();
  });
  expect(opened).toEqual(panes);
});

test('every key of format 1 is still known', async () => {
  const noticed = [];
  for (const [link] of frozen) if ((await trace(link))[0].notices) noticed.push(link);
  expect(noticed).toEqual(['line=0,0,6,3&a=dda&a.tie=diagonal&colour=red&step=99']);
});

test('trace rejects with an Error that names the cause', async () => {
  await expect(trace('line=0,0,1e3,2')).rejects.toThrow(
    'In line=0,0,1e3,2, “1e3” is not a plain whole number',
  );
  await expect(trace('a=ddda')).rejects.toThrow(/^a cannot be “ddda”. It can be: direct, dda, bresenham/);
  await expect(trace(undefined)).rejects.toThrow('must be a string');
});
