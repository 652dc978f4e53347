import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

// The tests of one project share one database, so their files take turns.
const onServer = { fileParallelism: false, testTimeout: 180_000, hookTimeout: 300_000 };

/** A bulk import restarts the shared server, which is then slow for a while, so the file that imports goes last. */
class ImportsLast extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const imports = ({ moduleId }: TestSpecification): number => Number(moduleId.endsWith('e2e/routes.test.ts'));
    return (await super.sort(files)).sort((a, b) => imports(a) - imports(b));
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: ImportsLast },
    projects: [
      { test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 60_000, maxWorkers: '100%' } },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          globalSetup: 'test/support/managed-setup.ts',
          sequence: { groupOrder: 1 },
          ...onServer,
        },
      },
    ],
  },
});
