import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { root } from '../lib/paths.js';
import { runPackage } from '../setup/npm.js';

const scratch = join(root, 'target', 'declarations');

/**
 * Writes an entry's types to dist/. Any declarations that they import go to dist/types/.
 * @param {string} source from the checkout, with forward slashes
 * @param {string} fileName ends in .d.ts
 */
export async function buildDeclarations(source, fileName) {
  await emit(source);
  const entry = withoutEnding(source);
  const placeOf = (/** @type {string} */ module) =>
    module === entry ? withoutEnding(fileName) : posix.join('types', module.replace(/^www\/(src\/)?/, ''));

  // The loop also visits the modules added during it.
  const modules = new Set([entry]);
  for (const module of modules) {
    const emitted = join(scratch, `${module}.d.ts`);
    const text = readFileSync(existsSync(emitted) ? emitted : join(root, `${module}.d.ts`), 'utf8');
    const moved = text.replace(/(from |import ?\(?)['"](\.\.?\/[^'"]+)['"]/g, (_match, keyword, path) => {
      const imported = withoutEnding(posix.join(posix.dirname(module), path));
      modules.add(imported);
      return `${keyword}'./${posix.relative(posix.dirname(placeOf(module)), placeOf(imported))}.js'`;
    });
    const file = join(root, 'dist', `${placeOf(module)}.d.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, moved);
  }
}

/** @param {string} source */
async function emit(source) {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  const project = join(scratch, 'tsconfig.json');
  const settings = {
    extends: join(root, 'tsconfig.json'),
    files: [join(root, source)],
    include: [join(root, 'www/src/**/*.d.ts')],
    compilerOptions: {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      // Checking is a test stage's job.
      noCheck: true,
      rootDir: root,
      outDir: scratch,
    },
  };
  writeFileSync(project, JSON.stringify(settings));
  await runPackage('typescript', 'tsc', ['--project', project]);
}

/** @param {string} path */
function withoutEnding(path) {
  return path.replace(/(\.d)?\.[jt]s$/, '');
}
