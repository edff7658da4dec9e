// Runs the functions of crates/worker on whatever thread this is.

import * as wasm from '../../pkg/worker/worker.js';
import { isRemark } from './errors.ts';

export type Jobs = Omit<typeof wasm, 'default' | 'initSync' | 'instantiate' | 'replaceInstance' | 'start'>;

/** Throws a remark about a bad link. After a trap, the next job gets a new instance. */
export async function perform(
  module: WebAssembly.Module,
  name: keyof Jobs,
  input: unknown[],
): Promise<unknown> {
  await wasm.instantiate(module);
  try {
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every job is used, and asked for by name
    return Reflect.apply(wasm[name], undefined, input);
  } catch (thrown) {
    if (!isRemark(thrown)) wasm.replaceInstance();
    throw thrown;
  }
}
