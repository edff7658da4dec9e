// A static host like those the site ends up on: under a sub-path, and sometimes badly set up.

import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface ServeOptions {
  /** dist/ by default. */
  folder?: string;
  /** Sent with every response. */
  headers?: Record<string, string>;
  /** The Content-Type of wasm, to act as a host that gets it wrong. */
  wasmType?: string;
  /** More files, by their path under the site. They hide those on disk. */
  pages?: Record<string, string | Uint8Array>;
  /** Collects the path of each file that is asked for. */
  asked?: string[];
}

export interface Site {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

export const dist = fileURLToPath(new URL('../../../dist', import.meta.url));

const base = '/courses/graphics/';

const types: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

/** Serves the built site on a free port. */
export async function serve(options: ServeOptions = {}): Promise<Site> {
  const { headers, wasmType, pages = {} } = options;
  const folder = resolve(options.folder ?? dist);

  async function find(address: string) {
    const path = decodeURIComponent(new URL(address, 'http://localhost').pathname);
    if (!path.startsWith(base)) throw new Error('outside the site');
    const name = path.slice(base.length) + (path.endsWith('/') ? 'index.html' : '');
    options.asked?.push(name);
    if (Object.hasOwn(pages, name)) return { name, body: pages[name] };
    const file = join(folder, name);
    if (!file.startsWith(folder + sep)) throw new Error('outside the folder');
    return { name, body: await readFile(file) };
  }

  const server = createServer(async (request, response) => {
    const found = await find(request.url ?? '/').catch(() => undefined);
    if (!found) return void response.writeHead(404, headers).end('Not found');
    const ending = extname(found.name);
    const type = (ending === '.wasm' && wasmType) || types[ending] || 'application/octet-stream';
    response.setHeader('Content-Type', type).writeHead(200, headers).end(found.body);
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      }),
  };
}
