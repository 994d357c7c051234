import { defineConfig } from 'vitest/config';
import { PATH } from './test/support/setup/programs.js';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'install' ? 'test/hosts/*.install.js' : 'test/**/*.test.js'],
    env: { PATH },
    // Many tests wait for other processes, so no core is kept free.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built package itself, so tests and compiled modules share one runtime, as users' code does.
    server: { deps: { external: [/\/lib\/(compiler|runtime|prebuilt|libraries)\//] } },
  },
}));
