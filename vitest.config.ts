import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['www/tests/unit/**/*.test.ts'], testTimeout: 30_000 },
});
