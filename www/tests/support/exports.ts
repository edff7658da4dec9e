// Runs the exporters in Node, on the wasm in www/pkg.

import { readFile } from 'node:fs/promises';
import { vi } from 'vitest';
import { openScene, startEngine } from '../../src/core/engine.ts';
import { FORMATS } from '../../src/export/formats.ts';
import { loadMessages } from '../../src/messages/index.ts';

const wasm = await readFile(new URL('../../pkg/web/web_bg.wasm', import.meta.url));
vi.stubGlobal('fetch', async () => new Response(wasm));
await startEngine();
vi.unstubAllGlobals();

export const english = await loadMessages('en', ['export']);
export const SITE = 'https://example.org/lab/';

export function exported(format: keyof typeof FORMATS, link: string, t = english, site = SITE): string {
  return [...FORMATS[format].write(t, openScene(link), site)].join('');
}
