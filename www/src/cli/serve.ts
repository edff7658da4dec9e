// `rasterlab serve`: the site that lies beside this script, for this computer alone.

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, EXIT, readArguments, UsageError, warn } from './command.ts';

const HOST = '127.0.0.1';
const USUAL_PORT = 8080;

const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

const folder = dirname(fileURLToPath(import.meta.url));

async function find(address: string): Promise<{ path: string; body: Buffer }> {
  const name = decodeURIComponent(address.replace(/[?#].*/s, ''));
  const path = join(folder, name.endsWith('/') ? `${name}index.html` : name);
  if (!path.startsWith(folder + sep)) throw new Error('outside the site');
  return { path, body: await readFile(path) };
}

async function respond({ method, url = '/' }: IncomingMessage, response: ServerResponse): Promise<void> {
  if (method !== 'GET' && method !== 'HEAD')
    return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  const found = await find(url).catch(() => undefined);
  if (!found) return void response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
  response.writeHead(200, {
    'Content-Type': MEDIA_TYPES[extname(found.path)] ?? 'application/octet-stream',
    'Content-Length': found.body.length,
    'Cache-Control': 'no-cache',
  });
  response.end(found.body);
}

/** Resolves to the port that was taken. */
async function listen(port: number): Promise<number> {
  const server = createServer(respond).listen(port, HOST);
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}

export const serve: Command = {
  usage: '[--port N]',
  summary: 'Serve the playground on this computer. This is the default.',
  help: `  -p, --port N   Default: ${USUAL_PORT}, or any free port if that is busy. 0 takes any free port.`,
  async run(args) {
    const { port } = readArguments(args, { port: { type: 'string', short: 'p' } }, []).values;
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
      throw new UsageError(`--port cannot be “${port}”. It takes a whole number from 0 to 65535.`);
    if (!existsSync(join(folder, 'index.html')))
      throw new Error(`There is no site to serve: ${join(folder, 'index.html')} is missing.`);

    const wanted = Number(port ?? USUAL_PORT);
    const taken = await listen(wanted).catch((cause: NodeJS.ErrnoException) => {
      const isBusy = cause.code === 'EADDRINUSE';
      const problem = `Port ${wanted} ${isBusy ? 'is in use by another program' : `cannot be opened (${cause.code})`}.`;
      if (port !== undefined) throw new Error(`${problem} Choose another, or --port 0 for any free one.`);
      warn(`${problem} Taking a free one.`);
      return listen(0);
    });
    console.log(`Rasterlab is at http://${HOST}:${taken}/ (Ctrl+C stops it)`);
    return EXIT.fine;
  },
};
