// Playwright's global set-up: serves dist/ for the length of the run. The site is under a sub-path, so
// tests go to './#line=…'; '/' is outside it.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dist, serve } from './serve.ts';

export default async function serveBuiltSite() {
  if (!existsSync(join(dist, 'index.html'))) throw new Error('There is no built site. Run: npm run build');
  const site = await serve();
  process.env.RASTERLAB_TEST_URL = site.url;
  return site.close;
}
