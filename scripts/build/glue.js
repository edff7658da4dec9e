// wasm-bindgen's loader keeps its first instance for ever, and after a trap that instance's memory cannot be
// trusted. So the glue gets a loader that can start again. The bundler then drops the original.

import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StepError } from '../lib/process.js';

const loader = `
export async function instantiate(module) {
    if (wasm) return;
    const instance = await WebAssembly.instantiate(module, __wbg_get_imports());
    if (!wasm) __wbg_finalize_init(instance, module);
}

export function replaceInstance() {
    __wbg_finalize_init(new WebAssembly.Instance(wasmModule, __wbg_get_imports()), wasmModule);
}
`;

const declarations = `
/** Makes the instance, unless there is one. */
export function instantiate(module: WebAssembly.Module): Promise<void>;
/** Only for a module that exports no struct: an object would outlive its memory. */
export function replaceInstance(): void;
`;

/**
 * @param {string} folder what wasm-pack wrote
 * @param {string} name its out-name
 */
export function addLoader(folder, name) {
  const path = join(folder, `${name}.js`);
  const glue = readFileSync(path, 'utf8');
  const setUp = glue.match(/^function __wbg_finalize_init\(instance, module\)[\s\S]*?^}/m)?.[0] ?? '';
  const views = glue.match(/\bcached\w+Memory\d+\b/g) ?? [];

  const expectations = {
    'gathers its imports in one function': glue.includes('function __wbg_get_imports()'),
    'adopts an instance in one function':
      /\bwasm = instance/.test(setUp) && /\bwasmModule = module/.test(setUp),
    'drops its views of memory there': views.every((view) => setUp.includes(`${view} = null;`)),
  };
  for (const [expectation, holds] of Object.entries(expectations)) {
    if (holds) continue;
    throw new StepError(
      `wasm-bindgen's ${name}.js no longer ${expectation}.`,
      'adapt scripts/build/glue.js to this version of wasm-bindgen',
    );
  }
  // Callers always pass the module, and a bundler would inline a second copy for this default.
  writeFileSync(path, glue.replace(/new URL\('\w+\.wasm', import\.meta\.url\)/, 'undefined') + loader);
  appendFileSync(join(folder, `${name}.d.ts`), declarations);
}
