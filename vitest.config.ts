import { defineConfig } from 'vitest/config';
import { CHANGING_INDEXES, IndexChangesLast } from './test/support/index-changes-last.js';

// A worker finds its server by its id. The projects run as one group, because Vitest can give two workers the same id
// when it goes from one group to the next.
const maxWorkers = 2;

/** These start and stop servers of their own, which takes minutes. `npm run test:server` runs them. */
const OWN_SERVERS = ['test/e2e/server/**/*.test.ts', 'test/e2e/other-servers.test.ts'];

// `npm run test:slow` runs the next two lists, which keeps `npm test` under four minutes on two cores.
const SLOW_E2E = [
  ...CHANGING_INDEXES,
  // Nearly every test has queries of its own to be planned.
  ...['editions', 'edits', 'engines', 'experts', 'explain', 'fields', 'network', 'scopes', 'seniority-and-base'].map(
    (name) => `test/e2e/uri/${name}.test.ts`,
  ),
  // They wait for retries, or for time limits.
  'test/e2e/uri/faults.test.ts',
  'test/e2e/uri/serve.test.ts',
  // It loads the whole sample.
  'test/e2e/library.test.ts',
];
const SLOW_UNIT = [
  // Very long or random inputs.
  ...['input/any-bytes', 'input/archives', 'input/table-limits', 'names/any-text', 'names/long-lists'],
  // They run Maven, or a browser.
  ...['download/maven-proxy', 'output/html/browser*'],
  // It fetches the language model, and runs it.
  'embedding/real-model',
].map((name) => `test/unit/${name}.test.ts`);

// Without isolation a worker imports each module once. So a file must undo what it stubs, and cannot use vi.mock.
const unit = { isolate: false, testTimeout: 60_000 };
const e2e = {
  isolate: false,
  globalSetup: 'test/support/managed-setup.ts',
  testTimeout: 180_000,
  hookTimeout: 300_000,
};

export default defineConfig({
  test: {
    maxWorkers,
    sequence: { sequencer: IndexChangesLast },
    projects: [
      { test: { ...unit, name: 'unit', include: ['test/unit/**/*.test.ts'], exclude: SLOW_UNIT } },
      { test: { ...unit, name: 'slow-unit', include: SLOW_UNIT } },
      { test: { ...e2e, name: 'e2e', include: ['test/e2e/**/*.test.ts'], exclude: [...OWN_SERVERS, ...SLOW_E2E] } },
      { test: { ...e2e, name: 'slow-e2e', include: SLOW_E2E } },
      { test: { name: 'server', include: OWN_SERVERS, testTimeout: 300_000, hookTimeout: 300_000 } },
    ],
  },
});
