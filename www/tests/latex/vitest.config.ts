import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['www/tests/latex/*.test.ts'], testTimeout: 300_000 },
});
