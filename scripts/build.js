// `npm run build`: set-up, then everything in dist/.

import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildDeclarations } from './build/declarations.js';
import { buildOneFilePage, buildScript } from './build/packed.js';
import { buildSingleFile } from './build/single-file.js';
import { checkSizes } from './build/sizes.js';
import { root } from './lib/paths.js';
import { main, StepError, say } from './lib/process.js';
import { buildModules } from './wasm.js';

/**
 * What dist/ holds, in the order it is made. npm packages may be missing when this file loads, so an
 * output imports them with `await import()`.
 * @type {{ name: string, source: string, make: (source: string) => Promise<unknown> }[]}
 */
const outputs = [
  { name: 'index.html', source: 'index.html', make: buildSite },
  { name: 'api.js', source: 'www/src/api.ts', make: (source) => buildSingleFile(source, 'api.js') },
  { name: 'api.d.ts', source: 'www/src/api.ts', make: (source) => buildDeclarations(source, 'api.d.ts') },
  { name: 'cli.js', source: 'www/src/cli/main.ts', make: (source) => buildSingleFile(source, 'cli.js') },
  { name: 'rasterlab.js', source: 'www/src/script.ts', make: buildScript },
  {
    name: 'rasterlab.d.ts',
    source: 'www/src/element/interface.ts',
    make: (source) => buildDeclarations(source, 'rasterlab.d.ts'),
  },
  { name: 'rasterlab.html', source: 'index.html', make: buildOneFilePage },
];

async function buildSite() {
  const vite = await import('vite');
  await vite.build({
    root,
    logLevel: 'warn',
    build: { emptyOutDir: false, license: { fileName: 'licenses.md' } },
  });
}

export async function build() {
  await buildModules();
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  for (const { name, source, make } of outputs) {
    if (!existsSync(join(root, source)))
      throw new StepError(`dist/${name} needs ${source}, which is missing.`);
    say(`Building dist/${name}`);
    await make(source);
  }
  checkSizes();
}

main(import.meta.url, build);
