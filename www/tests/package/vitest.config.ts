import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['www/tests/package/*.test.ts'], testTimeout: 60_000 },
});
