import { capture, StepError } from '../lib/process.js';
import { ensureSystemPackages, hasApt } from './system.js';

const purpose = 'testing the programs that the Code view offers';

/** Checks for `cc` and `python3`. */
export async function ensureCAndPython() {
  for (const { command, packages } of [
    { command: 'cc', packages: ['gcc', 'libc6-dev'] },
    { command: 'python3', packages: ['python3'] },
  ]) {
    const runs = () => capture(command, ['--version']) !== undefined;
    if (!runs() && hasApt()) await ensureSystemPackages(packages, purpose);
    if (!runs())
      throw new StepError(`${command} is needed for ${purpose}, and does not run.`, `put ${command} on PATH`);
  }
}
