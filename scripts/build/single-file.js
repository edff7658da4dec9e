import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/paths.js';
import { StepError } from '../lib/process.js';

/**
 * Bundles an entry with all that it imports. In library mode Vite turns every asset, wasm too, into a
 * base64 data: URL.
 * @param {string} source from the checkout
 * @param {'es' | 'iife'} format
 * @param {import('vite').InlineConfig} [settings]
 */
export async function bundleAlone(source, format, settings = {}) {
  const vite = await import('vite');
  const result = await vite.build({
    root,
    logLevel: 'warn',
    ...settings,
    build: {
      write: false,
      lib: { entry: join(root, source), formats: [format], name: 'rasterlab' },
      rolldownOptions: { external: [/^node:/], output: { codeSplitting: false, minify: true } },
    },
  });
  const [entry, ...others] = [result].flat().flatMap((made) => ('output' in made ? made.output : []));
  if (entry?.type === 'chunk' && others.length === 0) return entry.code;
  throw new StepError(
    `${source} must stand alone, but needs ${others.map((file) => file.fileName).join(', ')}.`,
  );
}

/**
 * Writes an entry to dist/ as one module. One that starts with `#!` becomes a program.
 * @param {string} source from the checkout
 * @param {string} fileName
 */
export async function buildSingleFile(source, fileName) {
  const code = await bundleAlone(source, 'es');
  mkdirSync(join(root, 'dist'), { recursive: true });
  writeFileSync(join(root, 'dist', fileName), code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
}
