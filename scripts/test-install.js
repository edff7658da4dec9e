// `npm run test:install`: installs the last commit from a local git URL, where the package has to build
// itself, and uses it. `npm test` does the same with the tarball.

import { main } from './lib/process.js';
import { ensurePackages, runPackage } from './setup/npm.js';

/** @param {'tarball' | 'git'} source */
export async function testInstall(source) {
  await ensurePackages();
  const args = ['run', '--config', 'www/tests/package/vitest.config.ts'];
  await runPackage('vitest', 'vitest', args, { env: { RASTERLAB_INSTALL: source } });
}

main(import.meta.url, () => testInstall('git'));
