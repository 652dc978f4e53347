import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

// A worker finds its server by its id. Both projects run as one group, because Vitest can give two workers the same id
// when it goes from one group to the next.
const maxWorkers = 2;

const TURNS: Record<string, number> = { 'managed-server.test.ts': -2, 'kills.test.ts': -1, 'routes.test.ts': 1 };

/**
 * The longest files go first. The one that restarts its worker's server goes last, so that the new homes of the first
 * cannot take that server's ports while it is down.
 */
class InTurns extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const turn = ({ moduleId }: TestSpecification): number => TURNS[moduleId.replace(/.*\//, '')] ?? 0;
    return (await super.sort(files)).sort((a, b) => turn(a) - turn(b));
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: InTurns },
    projects: [
      { test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 60_000, maxWorkers } },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          globalSetup: 'test/support/managed-setup.ts',
          maxWorkers,
          testTimeout: 180_000,
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
