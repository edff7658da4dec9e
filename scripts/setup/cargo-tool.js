import { join } from 'node:path';
import { cache } from '../lib/paths.js';
import { capture, executable, run, say, which } from '../lib/process.js';

/**
 * @typedef {object} CargoTool
 * @property {string} crate
 * @property {string} version the one to install
 * @property {string} [program] if it is not named after the crate
 * @property {boolean} [locked] build with the crate's own lock file; true by default
 * @property {(version: string) => boolean} [fits] which other versions will do; none by default
 */

/**
 * Finds a program from crates.io on PATH or in the cache, or else compiles it into the cache.
 * @param {CargoTool} tool
 * @returns {Promise<string>} the program's full path
 */
export async function ensureCargoTool({ crate, version, program = crate, locked = true, fits }) {
  const home = join(cache, `${crate}-${version}`);
  const cached = join(home, 'bin', executable(program));
  for (const path of [which(program), cached]) {
    const found = path && capture(path, ['--version'])?.match(/\d+\.\d+\.\d+/)?.[0];
    if (path && found && (found === version || fits?.(found))) return path;
  }

  say(`Compiling ${crate} ${version} into ${home} (once; a few minutes)`);
  const install = ['install', crate, '--version', version, ...(locked ? ['--locked'] : [])];
  // Unoptimised, these tools compile several times sooner and still do their work in a moment.
  await run('cargo', [...install, '--debug', '--force', '--root', home], {
    env: { CARGO_PROFILE_DEV_DEBUG: 'false' },
    problem: `${crate} ${version} could not be installed.`,
    mend: `see the error above and check your connection, then run cargo ${install.join(' ')}`,
  });
  return cached;
}
