// Adds the terms of the Rust crates in the wasm modules to those of the npm packages, which Vite lists.

import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crateSources } from '../lib/paths.js';
import { capture, StepError } from '../lib/process.js';
import { wasmTarget } from '../setup/debian-wasm.js';

/** @param {string} file */
export function addCrateLicences(file) {
  const tree = capture('cargo', [
    ...['tree', '--package', 'rasterlab-web', '--package', 'rasterlab-worker', '--target', wasmTarget],
    ...['--edges', 'normal,no-proc-macro', '--no-dedupe', '--prefix', 'none', '--format', '{p}|{l}'],
  ]);
  if (!tree) throw new StepError('cargo could not list the crates in the wasm.', 'cargo fetch');
  const lines = [...new Set(tree.split(/\r?\n/))].sort();
  // The project's own crates have a path after their version, and do not match.
  for (const [, name, version, licence] of lines.join('\n').matchAll(/^(\S+) v(\S+)\|(.*)$/gm))
    appendFileSync(file, `\n## ${name} - ${version} (${licence})\n\n${termsOf(`${name}-${version}`)}\n`);
}

/**
 * Its licence files, less Apache's where MIT is offered too. Nothing if its source is kept elsewhere.
 * @param {string} crate
 */
function termsOf(crate) {
  const registries = existsSync(crateSources) ? readdirSync(crateSources) : [];
  const folder = registries.map((registry) => join(crateSources, registry, crate)).find(existsSync);
  if (!folder) return '';
  const names = readdirSync(folder).filter((name) => name.startsWith('LICENSE'));
  return names
    .filter((name) => name !== 'LICENSE-APACHE' || !names.includes('LICENSE-MIT'))
    .map((name) => readFileSync(join(folder, name), 'utf8').trim())
    .join('\n\n');
}
