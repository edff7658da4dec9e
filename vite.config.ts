import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the site works under any sub-path.
  base: './',
  publicDir: 'www/public',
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
