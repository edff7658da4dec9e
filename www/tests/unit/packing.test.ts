// The one-file builds' decoder against an encoder from npm, and the size budgets.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compress } from 'lzma1';
import { expect, onTestFinished, test } from 'vitest';
import { checkSizes } from '../../../scripts/build/sizes.js';
import { unpacker } from '../../src/core/lzma.ts';

function noise(length: number, alphabet = 256): Uint8Array {
  let seed = length;
  return Uint8Array.from({ length }, () => {
    seed = (seed * 48271) % 2147483647;
    return seed % alphabet;
  });
}

test.each([
  ['one byte', Uint8Array.of(255)],
  ['one long run', new Uint8Array(5000).fill(7)],
  ['noise', noise(20_000)],
  ['near repeats', noise(20_000, 3)],
  ['a far repeat', new Uint8Array(Buffer.concat([noise(999), noise(70_000), noise(999)]))],
  ['wasm', new Uint8Array(readFileSync(new URL('../../pkg/web/web_bg.wasm', import.meta.url)))],
])('%s comes back, in pieces', (_name, bytes) => {
  const output = new Uint8Array(bytes.length);
  const unpackTo = unpacker(compress(bytes, 3).subarray(13), output);
  for (let end = 1; end < 2 * bytes.length; end *= 2) {
    unpackTo(end);
    expect(Buffer.compare(output.subarray(0, end), bytes.subarray(0, end))).toBe(0);
  }
});

test('a build over a budget fails, and names it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'rasterlab-sizes-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const put = (name: string, size: number) => writeFileSync(join(folder, name), noise(size));
  writeFileSync(join(folder, 'index.html'), '<script src="./page.js"></script><link href="./web_bg.wasm">');
  mkdirSync(join(folder, 'assets'));
  put('assets/texts-0-ru.page.js', 500);
  put('assets/texts-0-ru.map.js', 5_000);
  put('page.js', 40_000);
  put('web_bg.wasm', 59_000);
  put('rasterlab.js', 299_000);
  put('rasterlab.html', 299_000);
  expect(() => checkSizes(folder)).not.toThrow();
  put('assets/texts-0-ru.links.js', 500);
  expect(() => checkSizes(folder)).toThrow(/^First load, ru is \d+ bytes over its budget\.$/);
  put('web_bg.wasm', 60_000);
  expect(() => checkSizes(folder)).toThrow(/^First load, en is \d+ bytes over/);
  put('rasterlab.html', 300_000);
  expect(() => checkSizes(folder)).toThrow(/rasterlab\.html is \d+ bytes over/);
});
