// wasm-bindgen's glue keeps its first instance for ever. After a trap that instance's memory cannot be
// trusted, so the glue is given a way to let go of it.

import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StepError } from '../lib/process.js';

const forgetInstance = `
export function forgetInstance() {
    wasm = wasmInstance = wasmModule = undefined;
}

// An object of a forgotten instance must not be freed in the memory of the next.
function perInstanceRegistry(free) {
    const registry = new FinalizationRegistry(([owner, held]) => owner === wasm && free(held));
    return {
        register: (object, held, token) => registry.register(object, [wasm, held], token),
        unregister: (token) => registry.unregister(token),
    };
}
`;

const declaration = `
/** Makes the next init call instantiate afresh. Drop the old instance's objects: neither use nor free them. */
export function forgetInstance(): void;
`;

/**
 * @param {string} folder what wasm-pack wrote
 * @param {string} name its out-name
 */
export function addForgetInstance(folder, name) {
  const path = join(folder, `${name}.js`);
  const glue = readFileSync(path, 'utf8');
  const shortcuts = glue.split('if (wasm !== undefined) return wasm;').length - 1;
  const setUp = glue.match(/^function __wbg_finalize_init\([\s\S]*?^}/m)?.[0] ?? '';
  const views = glue.match(/\bcached\w+Memory\d+\b/g) ?? [];

  const expectations = {
    'keeps its instance in three variables': glue.includes('let wasmModule, wasmInstance, wasm;'),
    'skips both kinds of init once `wasm` is set': shortcuts === 2,
    'drops its views of memory on init': views.every((view) => setUp.includes(`${view} = null;`)),
  };
  for (const [expectation, holds] of Object.entries(expectations)) {
    if (holds) continue;
    throw new StepError(
      `wasm-bindgen's ${name}.js no longer ${expectation}.`,
      'adapt scripts/build/glue.js to this version of wasm-bindgen',
    );
  }
  const mended = glue
    .replaceAll('new FinalizationRegistry(', 'perInstanceRegistry(')
    // Callers always pass the module, and a bundler would inline a second copy for this default.
    .replace(/new URL\('\w+\.wasm', import\.meta\.url\)/, 'undefined');
  writeFileSync(path, mended + forgetInstance);
  appendFileSync(join(folder, `${name}.d.ts`), declaration);
}
