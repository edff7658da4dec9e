// The long jobs off the main thread, or on it where the host allows no worker.

import { LinkError } from './errors.ts';
import { jobsModule, runHere } from './jobs-here.ts';
import type { Jobs } from './jobs-runner.ts';
import type { Reply, Request } from './jobs-worker.ts';
import JobsWorker from './jobs-worker.ts?worker';
import { nextTask } from './tasks.ts';

/** Each is called with the reply, or with nothing when the worker is refused. */
const waiting = new Map<number, (reply?: Reply) => void>();
let worker: Worker | undefined;
let isRefused = false;
let lastId = 0;

function giveUpOnWorker(): void {
  isRefused = true;
  worker?.terminate();
  for (const answer of waiting.values()) answer();
}

function ask(request: Request): Promise<Reply | undefined> {
  return new Promise<Reply | undefined>((answer) => {
    waiting.set(request.id, answer);
    try {
      worker ??= new JobsWorker();
      worker.onerror = giveUpOnWorker;
      worker.onmessage = ({ data }: MessageEvent<Reply | undefined>) =>
        data ? waiting.get(data.id)?.(data) : giveUpOnWorker();
      worker.postMessage(request);
    } catch {
      giveUpOnWorker();
    }
  }).finally(() => waiting.delete(request.id));
}

/**
 * Calls a function of crates/worker. Jobs run in order and cannot be stopped, so long work is asked
 * for in pieces. Rejects with a LinkError for a link that cannot be read.
 */
export async function runJob<Name extends keyof Jobs>(
  name: Name,
  ...input: Parameters<Jobs[Name]>
): Promise<unknown> {
  const module = await jobsModule();
  const reply = isRefused ? undefined : await ask({ id: ++lastId, module, name, input });
  if (!reply) {
    // Let the page draw between the pieces.
    await nextTask();
    return runHere(name, ...input);
  }
  if (typeof reply.failure === 'string') throw new Error(reply.failure);
  if (reply.failure) throw new LinkError(reply.failure);
  return reply.output;
}
