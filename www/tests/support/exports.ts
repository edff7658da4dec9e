// Runs the exporters in Node, on the wasm in www/pkg.

import './wasm.ts';
import { openScene, startEngine } from '../../src/core/engine.ts';
import { FORMATS } from '../../src/export/formats.ts';
import { loadMessages } from '../../src/messages/index.ts';

await startEngine();

export const english = await loadMessages('en', ['export']);
export const SITE = 'https://example.org/lab/';

export function exported(format: keyof typeof FORMATS, link: string, t = english, site = SITE): string {
  return [...FORMATS[format].write(t, openScene(link), site)].join('');
}
