import { defineConfig } from 'vitest/config';

// A job has the whole cluster, so the files take turns.
const onSpark = { maxWorkers: 1, testTimeout: 900_000, hookTimeout: 900_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'short', include: ['test/spark/short.test.ts'], ...onSpark } },
      {
        test: {
          name: 'full',
          include: ['test/spark/*.test.ts'],
          exclude: ['test/spark/short.test.ts'],
          globalSetup: 'test/support/managed-setup.ts',
          sequence: { groupOrder: 1 },
          ...onSpark,
        },
      },
    ],
  },
});
