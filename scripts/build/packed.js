// dist/rasterlab.js and dist/rasterlab.html, which carry everything. Their wasm and messages go into one
// LZMA archive, which www/src/core/packed.ts reads. Code stays plain, as a strict policy forbids eval.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../lib/paths.js';
import { StepError } from '../lib/process.js';
import { buildWasm, smallWorker } from '../wasm.js';
import { bundleAlone } from './single-file.js';
import { fillTexts, readSource } from './site.js';

const messages = join(root, 'www/src/messages');
const reader = join(root, 'www/src/core/packed.ts');
/** These files travel alone. */
const NOTICE =
  '/*! Rasterlab (MIT), with Lit (BSD-3-Clause, Google LLC), uqr and Rust crates (MIT). Their terms: licenses.md of the site. */\n';
const LZMA_HEADER = 13;
/** The first byte of a stream with the settings that www/src/core/lzma.ts reads. */
const LZMA_SETTINGS = 93;

const NOT_ASCII = /[\u0080-\uffff]/g;

/**
 * Writes a list as JSON with one byte to a character, which packs Cyrillic far better than UTF-8 does.
 * @param {unknown[]} list
 * @param {string} alphabet what the bytes from 128 up stand for; any other character is escaped
 */
function toBytes(list, alphabet) {
  const text = JSON.stringify(list).replace(NOT_ASCII, (character) =>
    alphabet.includes(character)
      ? String.fromCharCode(128 + alphabet.indexOf(character))
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return Buffer.from(text, 'latin1');
}

/** The catalogue's 128 commonest characters beyond ASCII, the commonest first. */
function commonCharacters() {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const name of readdirSync(messages, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!name.endsWith('.json')) continue;
    for (const character of readFileSync(join(messages, name), 'utf8').match(NOT_ASCII) ?? [])
      counts.set(character, (counts.get(character) ?? 0) + 1);
  }
  const commonest = [...counts].sort((one, other) => other[1] - one[1]).slice(0, 128);
  return commonest.map(([character]) => character).join('');
}

/**
 * Adds the catalogue's files but those that the page imports outright. A part's keys are stored once, and
 * each language's messages as a list in that order.
 * @param {(bytes: Buffer) => string} add gives the place in the archive
 * @param {string} alphabet
 * @returns {[file: string, places: string][]}
 */
function addMessages(add, alphabet) {
  const catalogue = readSource('www/src/messages/index.ts');
  const others = readdirSync(messages).filter((name) => !name.includes('.') && name !== 'en');
  const files = ['en', ...others.sort()]
    .flatMap((language) =>
      readdirSync(join(messages, language))
        .sort()
        .map((part) => ({ language, part })),
    )
    .filter(
      ({ language, part }) => part.endsWith('.json') && !catalogue.includes(`from './${language}/${part}'`),
    )
    .map(({ language, part }) => {
      const file = join(messages, language, part);
      return { file, part, texts: JSON.parse(readFileSync(file, 'utf8')) };
    });
  const parts = [...new Set(files.map(({ part }) => part))].map((name) => {
    const keys = [...new Set(files.flatMap(({ part, texts }) => (part === name ? Object.keys(texts) : [])))];
    return { name, keys, place: add(toBytes(keys, alphabet)) };
  });
  return files.map(({ file, part, texts }) => {
    const { keys = [], place } = parts.find(({ name }) => name === part) ?? {};
    return [
      file,
      `${place} ${add(
        toBytes(
          keys.map((key) => texts[key]),
          alphabet,
        ),
      )}`,
    ];
  });
}

async function makeArchive() {
  await buildWasm(smallWorker);
  /** @type {Buffer[]} */
  const contents = [];
  let size = 0;
  const add = (/** @type {Buffer} */ bytes) => {
    contents.push(bytes);
    size += bytes.length;
    return `${size - bytes.length}-${size}`;
  };
  /** @returns {[string, string]} */
  const addFile = (/** @type {string} */ file) => [file, add(readFileSync(file))];
  const alphabet = commonCharacters();
  // In the order in which a page needs them.
  const places = new Map([
    addFile(join(root, 'www/pkg/web/web_bg.wasm')),
    ...addMessages(add, alphabet),
    addFile(join(root, smallWorker.outDir, 'worker_bg.wasm')),
  ]);
  const { compress } = await importEncoder();
  const stream = Buffer.from(compress(new Uint8Array(Buffer.concat(contents)), 8));
  if (stream[0] !== LZMA_SETTINGS)
    throw new StepError('lzma1 has changed its settings.', 'adapt www/src/core/lzma.ts to them');
  return { places, archive: { size, alphabet, base64: stream.subarray(LZMA_HEADER).toString('base64') } };
}

/**
 * The package offers its sources as its types, and they do not pass this project's stricter checks.
 * @returns {Promise<{ compress(bytes: Uint8Array, effort: number): Uint8Array }>}
 */
function importEncoder() {
  return import(String('lzma1'));
}

/** @type {ReturnType<typeof makeArchive> | undefined} */
let made;

/**
 * Sends imports of wasm and messages to the archive, and inlines the worker.
 * @param {Map<string, string>} places
 * @returns {import('vite').Plugin}
 */
function fromArchive(places) {
  return {
    name: 'from-archive',
    enforce: 'pre',
    async resolveId(source, importer = '') {
      if (source.endsWith('?worker')) return this.resolve(`${source}&inline`, importer);
      if (!source.startsWith('.')) return undefined;
      const file = resolve(importer, '..', source.replace(/\?url$/, ''));
      if (file === join(root, 'www/src/core/download.ts')) return this.resolve(reader);
      const place = places.get(file);
      if (file.endsWith('.wasm')) {
        if (!place)
          throw new StepError(`${source} is not in the archive.`, 'add it in scripts/build/packed.js');
        return `\0wasm:${place}`;
      }
      // Only the catalogue awaits its files; other modules import theirs outright.
      return place && resolve(importer) === join(messages, 'index.ts') ? `\0messages:${place}` : undefined;
    },
    load(id) {
      const [kind, place] = id.split(':');
      if (kind === '\0wasm') return `export default '${place}';`;
      if (kind !== '\0messages') return undefined;
      return `import { unpackMessages } from ${JSON.stringify(reader)}; export default unpackMessages('${place}');`;
    },
  };
}

/**
 * A classic script that may also stand inside an HTML file.
 * @param {string} source from the checkout
 * @param {'script' | 'file'} build see www/src/core/build.ts
 */
async function packedScript(source, build) {
  made ??= makeArchive();
  const { places, archive } = await made;
  const code = await bundleAlone(source, 'iife', {
    plugins: [fromArchive(places)],
    resolve: { alias: [{ find: /\/pkg\/worker\//, replacement: '/pkg/worker-small/' }] },
    define: { 'import.meta.env.RASTERLAB_BUILD': `"${build}"`, RASTERLAB_ARCHIVE: JSON.stringify(archive) },
    // A page from disk cannot start a module worker.
    worker: { format: 'iife' },
  });
  return NOTICE + code.replace(/<(?=\/?script|!--)/gi, '\\x3C');
}

/** @param {string} source */
export async function buildScript(source) {
  const code = await packedScript(source, 'script');
  // The byte order mark makes it UTF-8 whatever the host page's encoding. The condition lets it be
  // included twice, and imported where a page is rendered on a server.
  const script = `\uFEFFif(typeof customElements=="object"&&!customElements.get("raster-lab")){${code}\n}\n`;
  writeFileSync(join(root, 'dist/rasterlab.js'), script);
}

/** @param {string} source */
export async function buildOneFilePage(source) {
  const code = await packedScript('www/src/page/main.ts', 'file');
  const icon = `data:image/svg+xml,${encodeURIComponent(readSource('www/src/page/icon.svg').trim())}`;
  /** @type {[RegExp, string][]} */
  const changes = [
    [/\/www\/src\/page\/icon\.svg/, icon],
    [/<link rel="stylesheet".*/, `<style>\n${readSource('www/src/page/page.css')}</style>`],
    [/ *<script type="module".*\n/, ''],
    // It would point to itself.
    [/ <span>.*<\/span>/, ''],
    [/<\/body>/, `<script>${code}</script></body>`],
  ];
  let html = fillTexts(readSource(source));
  for (const [pattern, replacement] of changes) {
    if (!pattern.test(html))
      throw new StepError(`${source} no longer matches ${pattern}.`, 'adapt scripts/build/packed.js');
    html = html.replace(pattern, () => replacement);
  }
  writeFileSync(join(root, 'dist/rasterlab.html'), html);
}
