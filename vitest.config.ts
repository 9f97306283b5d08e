import { defineConfig } from 'vitest/config';

/** Workspace packages are tested from their source, not from their last build. */
const conditions = ['source', 'node'];

export default defineConfig({
  ssr: { resolve: { conditions } },
  test: {
    projects: [
      { extends: true, test: { name: 'unit', include: ['{apps,packages}/*/src/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'stack',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/hosting/**'],
          globalSetup: 'tests/support/global-setup.ts',
          // Files take turns on one service and one browser for each process, and share what is slow to import.
          isolate: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000, interval: 150 } },
        },
      },
    ],
    maxWorkers: 2,
    // Fewer collections of short-lived objects, of which requests make a great many.
    execArgv: ['--max-semi-space-size=64'],
  },
});
