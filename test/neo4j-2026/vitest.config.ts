import { defineConfig } from 'vitest/config';
import { IndexChangesLast } from '../support/index-changes-last.js';

/** With `--mode short`: loading, upgrading, GDS and the indexes, where releases of Neo4j differ most. */
const SHORT = ['load', 'indexes', 'migration', 'rank', 'fields', 'search', 'explain', 'commands', 'wiki'];

/** The tests that go through NEO4J_URI, against Neo4j 2026.01 with GDS 2.26. */
export default defineConfig(({ mode }) => ({
  test: {
    include: (mode === 'short' ? SHORT : ['**/*']).map((name) => `test/e2e/uri/${name}.test.ts`),
    // The tutorial runs no query that the other files do not.
    exclude: ['**/tutorial.test.ts'],
    globalSetup: 'test/neo4j-2026/global-setup.ts',
    maxWorkers: 2,
    isolate: false,
    sequence: { sequencer: IndexChangesLast },
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
}));
