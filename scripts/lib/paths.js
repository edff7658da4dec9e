import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout. */
export const root = fileURLToPath(new URL('../..', import.meta.url)).replace(/[\\/]$/, '');

/** Where tools are kept: outside the checkout, so that all of a user's clones share them. */
export const cache = process.env.RASTERLAB_CACHE || join(userCache(), 'rasterlab');

/** Where cargo unpacks the crates it downloads. */
export const crateSources = join(process.env.CARGO_HOME || join(homedir(), '.cargo'), 'registry', 'src');

function userCache() {
  if (process.platform === 'win32') return process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches');
  return process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
}
