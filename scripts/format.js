// `npm run format`: rustfmt, and Biome's formatting and safe fixes.

import { main, run } from './lib/process.js';
import { ensurePackages, runPackage } from './setup/npm.js';
import { ensureRust, ensureRustLinters } from './setup/rust.js';

main(import.meta.url, async () => {
  await ensurePackages();
  await ensureRust();
  await ensureRustLinters();
  await run('cargo', ['fmt', '--all']);
  await runPackage('@biomejs/biome', 'biome', ['check', '--write'], {
    problem: 'Formatted, but what Biome lists above needs mending by hand.',
  });
});
