// The one-file builds put packed.ts in this module's place.

import { bytesOfBase64 } from './base64.ts';

export async function download(url: string): Promise<BufferSource> {
  // Decoded here, because a page's policy may forbid fetching data: addresses.
  if (url.startsWith('data:')) return bytesOfBase64(url.slice(url.indexOf(',') + 1));
  // Only so does WebKit use what index.html preloads. From a sandbox or through a CDN it takes CORS.
  const plain = await fetch(url, { mode: 'no-cors', credentials: 'include' }).catch(() => undefined);
  const response = plain?.status ? plain : await fetch(url);
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
  return response.arrayBuffer();
}
