import { join } from 'node:path';
import { root } from '../lib/paths.js';
import { StepError } from '../lib/process.js';

/**
 * Bundles an entry into one file of dist/. In library mode Vite turns every asset, wasm too, into a
 * base64 data: URL.
 * @param {string} source from the checkout
 * @param {string} fileName
 * @param {{ format?: 'es' | 'iife', plugins?: import('vite').PluginOption[] }} [options]
 */
export async function buildSingleFile(source, fileName, { format = 'es', plugins = [] } = {}) {
  const vite = await import('vite');
  await vite.build({
    root,
    plugins: [...plugins, onlyFile(fileName)],
    build: {
      emptyOutDir: false,
      copyPublicDir: false,
      lib: { entry: join(root, source), formats: [format], name: 'rasterlab', fileName: () => fileName },
      rolldownOptions: { output: { codeSplitting: false, minify: true } },
    },
  });
}

/**
 * @param {string} fileName
 * @returns {import('vite').Plugin}
 */
function onlyFile(fileName) {
  return {
    name: 'only-file',
    writeBundle(_options, bundle) {
      const others = Object.keys(bundle).filter((name) => name !== fileName);
      if (others.length > 0)
        throw new StepError(`dist/${fileName} must stand alone, but needs ${others.join(', ')}.`);
    },
  };
}
