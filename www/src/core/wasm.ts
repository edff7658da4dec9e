// Gets a wasm module from any host: no streaming, as many send the wrong MIME type for it.

/** Why the core could not start. `reason` names a message. */
export class StartError extends Error {
  constructor(
    readonly reason: 'unsupported' | 'download' | 'refused',
    readonly detail: string,
  ) {
    super(`WebAssembly ${reason}: ${detail}`);
  }
}

export function detailOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

async function download(url: string): Promise<BufferSource> {
  // Decoded here, because a page's policy may forbid fetching data: addresses.
  if (url.startsWith('data:')) {
    const text = atob(url.slice(url.indexOf(',') + 1));
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
  return response.arrayBuffer();
}

export async function compile(url: string): Promise<WebAssembly.Module> {
  if (typeof WebAssembly !== 'object') throw new StartError('unsupported', '');
  const bytes = await download(url).catch((error: unknown) => {
    throw new StartError('download', detailOf(error));
  });
  try {
    return await WebAssembly.compile(bytes);
  } catch (error) {
    throw new StartError('refused', detailOf(error));
  }
}

/** Runs `start` once for all callers, and again only if it failed. */
export function once<T>(start: () => Promise<T>): () => Promise<T> {
  let started: Promise<T> | undefined;
  return () => {
    started ??= start().catch((error: unknown) => {
      started = undefined;
      throw error;
    });
    return started;
  };
}
