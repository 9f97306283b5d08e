import { defineConfig } from 'vitest/config';

/** These install, start and strain whole servers, and need programs that `npm test` does not. */
export default defineConfig({
  ssr: { resolve: { conditions: ['source', 'node'] } },
  test: {
    include: ['tests/hosting/*.test.ts'],
    globalSetup: 'tests/hosting/global-setup.ts',
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 150 } },
  },
});
