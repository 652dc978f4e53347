import { defineConfig } from 'vitest/config';

// A job has the whole cluster, so the files take turns.
const onSpark = { maxWorkers: 1, testTimeout: 900_000, hookTimeout: 900_000 };

const SHORT = ['test/spark/short.test.ts', 'test/spark/same-reading.test.ts'];

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'short', include: SHORT, ...onSpark } },
      {
        test: {
          name: 'full',
          include: ['test/spark/*.test.ts'],
          exclude: SHORT,
          globalSetup: 'test/support/managed-setup.ts',
          sequence: { groupOrder: 1 },
          ...onSpark,
        },
      },
    ],
  },
});
