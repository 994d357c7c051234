import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built package itself, so tests and compiled modules share one runtime, as users' code does.
    server: { deps: { external: [/\/lib\/(compiler|runtime|prebuilt|libraries)\//] } },
  },
});
