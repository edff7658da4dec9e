import { defineConfig, type Plugin } from 'vite';
import page from './www/src/messages/en/page.json' with { type: 'json' };

/** Fills in the few texts that index.html shows before any script runs. */
const pageTexts: Plugin = {
  name: 'page-texts',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html.replace('%page.title%', page['page.title']).replace('%page.loading%', page['page.loading']),
  },
};

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: './',
  publicDir: false,
  plugins: [pageTexts],
  build: {
    target: 'es2022',
    // Nothing inline, so that the site runs under a strict Content-Security-Policy.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
  worker: { format: 'es' },
  optimizeDeps: { entries: ['index.html'] },
  // scripts/start.js reloads the page itself once www/pkg is whole.
  server: { watch: { ignored: ['**/target/**', '**/www/pkg/**'] } },
});
