// Stands in for download.ts in the one-file builds, which carry their wasm and messages as one archive.

import { bytesOfBase64 } from './base64.ts';
import { unpacker } from './lzma.ts';
import { nextTask } from './tasks.ts';

/** Written by scripts/build/packed.js. */
declare const RASTERLAB_ARCHIVE: { size: number; alphabet: string; base64: string };

/** Small enough that the page can draw between pieces. */
const PIECE = 32_768;
const LONGEST_TURN = 20;

function openArchive() {
  const { size, alphabet, base64 } = RASTERLAB_ARCHIVE;
  const bytes = new Uint8Array(size);
  return { bytes, alphabet, unpackTo: unpacker(bytesOfBase64(base64), bytes) };
}

let archive: ReturnType<typeof openArchive> | undefined;
let ready = 0;
let queue: Promise<unknown> = Promise.resolve();

async function read(start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
  archive ??= openArchive();
  let turnStart = performance.now();
  while (ready < end) {
    ready += PIECE;
    archive.unpackTo(ready);
    if (performance.now() - turnStart < LONGEST_TURN) continue;
    await nextTask();
    turnStart = performance.now();
  }
  return archive.bytes.subarray(start, end);
}

/** `place` is "start-end". The archive is unpacked only as far as has been asked for. */
export function download(place: string): Promise<Uint8Array<ArrayBuffer>> {
  const [start = 0, end = 0] = place.split('-').map(Number);
  const bytes = queue.then(() => read(start, end));
  queue = bytes.catch(() => undefined);
  return bytes;
}

async function unpackList(place: string): Promise<unknown[]> {
  // Bytes from 128 up stand for the characters of the archive's alphabet.
  const character = (byte: number) => archive?.alphabet[byte - 128] ?? String.fromCharCode(byte);
  return JSON.parse(Array.from(await download(place), character).join(''));
}

/** `places` are those of a part's keys and of one language's messages for them. */
export async function unpackMessages(places: string): Promise<unknown> {
  const [keys = [], messages = []] = await Promise.all(places.split(' ').map(unpackList));
  const pairs = keys.map((key, index) => [key, messages[index]]);
  return Object.fromEntries(pairs.filter(([, message]) => message !== null));
}
