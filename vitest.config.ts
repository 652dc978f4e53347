import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

// A worker finds its server by its id. The projects run as one group, because Vitest can give two workers the same id
// when it goes from one group to the next.
const maxWorkers = 2;

/** These start and stop servers of their own, which takes minutes. `npm run test:server` runs them. */
const OWN_SERVERS = ['test/e2e/server/**/*.test.ts', 'test/e2e/other-servers.test.ts'];

/** The file that restarts its worker's server goes last, so that no other server takes its ports while it is down. */
class RestartLast extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const turn = ({ moduleId }: TestSpecification): number => Number(moduleId.endsWith('/routes.test.ts'));
    return (await super.sort(files)).sort((a, b) => turn(a) - turn(b));
  }
}

export default defineConfig({
  test: {
    maxWorkers,
    sequence: { sequencer: RestartLast },
    projects: [
      { test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 60_000 } },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          exclude: OWN_SERVERS,
          globalSetup: 'test/support/managed-setup.ts',
          testTimeout: 180_000,
          hookTimeout: 300_000,
        },
      },
      { test: { name: 'server', include: OWN_SERVERS, testTimeout: 300_000, hookTimeout: 300_000 } },
    ],
  },
});
