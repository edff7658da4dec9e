// The crates on this processor, timed by criterion.

import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/paths.js';
import { capture, run, say } from '../lib/process.js';
import { ensureRust } from '../setup/rust.js';
import { printRace } from './report.js';

const results = join(root, 'target', 'bench', 'criterion');

export async function benchNative() {
  await ensureRust();
  say('Racing the crates natively');
  rmSync(results, { recursive: true, force: true });
  const target = ['--package', 'rasterlab-bench', '--features', 'criterion', '--bench', 'native'];
  await run('cargo', ['bench', ...target, '--', '--noplot', '--output-format', 'bencher'], {
    env: { CRITERION_HOME: results },
  });
  const timings = readdirSync(results, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(join('new', 'sample.json')))
    .map((path) => join(results, path))
    .sort((first, second) => statSync(first).mtimeMs - statSync(second).mtimeMs)
    .flatMap(readSamples);
  printRace(`Native, ${capture('rustc', ['--version'])?.replace(/ \(.*/, '')}`, timings);
}

/**
 * @param {string} path of a `sample.json` that criterion wrote
 * @returns {import('./report.js').Timing[]}
 */
function readSamples(path) {
  /** @type {{ iters: number[], times: number[] }} */
  const { iters, times } = JSON.parse(readFileSync(path, 'utf8'));
  /** @type {{ group_id: string, function_id: string, throughput: { Elements: number } }} */
  const about = JSON.parse(readFileSync(join(path, '..', 'benchmark.json'), 'utf8'));
  return times.map((time, sample) => ({
    workload: about.group_id,
    entrant: about.function_id,
    nanoseconds: time / (iters[sample] ?? Number.NaN) / about.throughput.Elements,
  }));
}
