// Lets the sources run in Node: a request for a wasm module is answered from www/pkg.

import { readFile } from 'node:fs/promises';
import { vi } from 'vitest';

vi.stubGlobal('fetch', async (url: string) => {
  const path = url.slice(url.lastIndexOf('/pkg/'));
  return new Response(await readFile(new URL(`../..${path}`, import.meta.url)));
});
