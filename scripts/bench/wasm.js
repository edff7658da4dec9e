// The crates as wasm and the npm packages, in Chromium.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { root } from '../lib/paths.js';
import { say } from '../lib/process.js';
import { chromiumOptions, ensureChromium } from '../setup/browser.js';
import { buildWasm } from '../wasm.js';
import { printRace } from './report.js';

const outDir = join('target', 'bench', 'wasm');

/** Each pass is in fresh pages, since the engine's choices and the buffer's place in memory shift the times. */
export async function benchWasm(passes = 6) {
  await buildWasm({ crate: 'crates/bench', name: 'release', outDir, profile: 'release' });
  await buildWasm({ crate: 'crates/bench', name: 'small', outDir, profile: 'small' });
  await ensureChromium();
  const { chromium } = await import('@playwright/test');
  const browser = await chromium.launch(chromiumOptions());
  const { server, address } = await serve();
  try {
    say('Racing the crates and the npm packages in Chromium');
    /** @type {import('./report.js').Timing[]} */
    const timings = [];
    for (let pass = 0; pass < passes; pass++) {
      for (let workload = 0; ; workload++) {
        // A page for each workload, so that a package only ever sees one callback and can inline it.
        const page = await browser.newPage();
        await page.goto(address);
        /** @type {import('./report.js').Timing[]} */
        const found = await page.evaluate(`import('/race.js').then(({ race }) => race(${workload}))`);
        await page.close();
        if (found.length === 0) break;
        timings.push(...found);
      }
    }
    printRace(`Chromium ${browser.version()}`, timings);
  } finally {
    server.close();
    await browser.close();
  }
}

async function serve() {
  /** @param {string[]} path */
  const read = (...path) => readFileSync(join(root, ...path));
  const imports = { bresenham: '/bresenham.js', 'bresenham-zingl': '/bresenham-zingl.js' };
  /** @type {Record<string, string | Buffer>} */
  const files = {
    '/index.html': `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>`,
    '/race.js': read('scripts/bench/race.js'),
    '/packages.js': read('scripts/bench/packages.js'),
    '/bresenham.js': `const module = {};\n${read('node_modules/bresenham/index.js')}\nexport default module.exports;`,
    '/bresenham-zingl.js': read('node_modules/bresenham-zingl/dist/index.mjs'),
  };
  for (const name of ['release.js', 'release_bg.wasm', 'small.js', 'small_bg.wasm']) {
    files[`/${name}`] = read(outDir, name);
  }
  /** @type {Record<string, string>} */
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };
  const server = createServer((request, response) => {
    const url = request.url?.replace(/\?.*/, '') ?? '';
    response.writeHead(url in files ? 200 : 404, {
      'Content-Type': types[extname(url)] ?? 'text/plain',
      // An isolated page gets a clock that ticks in 5 µs rather than 100.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { server, address: `http://127.0.0.1:${port}/index.html` };
}
