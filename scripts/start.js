// `npm start`: set-up, a development server, and a rebuild whenever the Rust changes.

import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './lib/paths.js';
import { main, report, say } from './lib/process.js';
import { buildModules } from './wasm.js';

main(import.meta.url, async () => {
  const { values } = parseArgs({
    options: { port: { type: 'string' }, host: { type: 'string' }, open: { type: 'boolean' } },
  });
  await buildModules({ optimize: false });

  const { createServer } = await import('vite');
  const server = await createServer({
    root,
    clearScreen: false,
    server: { host: values.host, open: values.open, port: values.port ? Number(values.port) : undefined },
    plugins: [rebuildRust()],
  });
  await server.listen();
  say('Rasterlab is running. It reloads when you change Rust or TypeScript; Ctrl+C stops it.');
  server.printUrls();
});

/** @returns {import('vite').Plugin} */
function rebuildRust() {
  return {
    name: 'rebuild-rust',
    configureServer(server) {
      let queue = Promise.resolve();
      let broken = false;
      /** @type {NodeJS.Timeout | undefined} */
      let timer;

      const rebuild = async () => {
        try {
          const changed = await buildModules({ optimize: false });
          if (!changed && !broken) return;
          broken = false;
          // Vite does not watch www/pkg, or it would reload between a module's glue and its wasm.
          server.environments.client.moduleGraph.invalidateAll();
          server.ws.send({ type: 'full-reload' });
          say('Rebuilt');
        } catch (error) {
          broken = true;
          report(error);
          const message = 'The Rust did not build. The cause is in the terminal; save a fix to go on.';
          server.ws.send({ type: 'error', err: { message, stack: '' } });
        }
      };

      server.watcher.on('all', (_event, path) => {
        if (!/^(crates[\\/]|Cargo\.(toml|lock)$)/.test(relative(root, path))) return;
        clearTimeout(timer);
        timer = setTimeout(() => {
          queue = queue.then(rebuild);
        }, 150);
      });
    },
  };
}
