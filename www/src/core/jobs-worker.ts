// The worker's side of jobs.ts.

import { isRemark } from './errors.ts';
import { type Jobs, perform } from './jobs-runner.ts';
import type { Remark } from './types.ts';

export interface Request {
  id: number;
  module: WebAssembly.Module;
  name: keyof Jobs;
  input: unknown[];
}

export interface Reply {
  id: number;
  output?: unknown;
  failure?: Remark | string;
}

self.onmessage = async ({ data: { id, module, name, input } }: MessageEvent<Request>) => {
  try {
    postMessage({ id, output: await perform(module, name, input) } satisfies Reply);
  } catch (thrown) {
    postMessage({ id, failure: isRemark(thrown) ? thrown : String(thrown) } satisfies Reply);
  }
};

// An empty message says that this worker was handed a module that it cannot use.
self.onmessageerror = () => postMessage(undefined);
