// MkDocs with its Material theme, for the test that embeds a figure in a real site.

import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cache } from '../lib/paths.js';
import { capture, executable, main, run, StepError, say } from '../lib/process.js';
import { ensureSystemPackages, hasApt } from './system.js';

const VERSION = '9.8.1';
const home = join(cache, `mkdocs-material-${VERSION}`);
const python = join(home, process.platform === 'win32' ? 'Scripts' : 'bin', executable('python'));
const finished = join(home, 'finished');

/** The Python that has MkDocs, once set-up has made it. */
export function findMkdocs() {
  return existsSync(finished) && existsSync(python) ? python : undefined;
}

const findPython = () =>
  ['python3', 'python'].find((name) => capture(name, ['-c', 'import venv, ensurepip']) !== undefined);

export async function ensureMkdocs() {
  if (findMkdocs()) return;
  if (!findPython() && hasApt()) await ensureSystemPackages(['python3-venv'], 'the MkDocs test');
  const system = findPython();
  if (!system) throw new StepError('The MkDocs test needs Python 3.', 'install it from https://python.org');

  say(`Installing Material for MkDocs into ${home} (once)`);
  rmSync(home, { recursive: true, force: true });
  await run(system, ['-m', 'venv', home]);
  const install = ['install', '--quiet', '--disable-pip-version-check', `mkdocs-material==${VERSION}`];
  await run(python, ['-m', 'pip', ...install], { problem: 'MkDocs could not be installed.' });
  writeFileSync(finished, '');
}

main(import.meta.url, ensureMkdocs);
