import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { silent } from '../../src/common/reporter.js';
import { ManagedServer } from '../../src/server/managed-server.js';
import { tuning } from './tuning.js';

/** One managed server for each worker. With DBLP_TEST_HOME they are kept running between runs. */
export default async function setup({ provide, vitest }) {
  const folder = process.env.DBLP_TEST_HOME ?? mkdtempSync(join(tmpdir(), 'dblp-e2e-'));
  const servers = Array.from(
    { length: vitest.config.maxWorkers },
    (_, at) => new ManagedServer({ home: join(folder, String(at + 1)), memoryBudget: 3 * 2 ** 30, tuning }, silent),
  );
  const tearDown = async () => {
    if (process.env.DBLP_TEST_HOME) return;
    await Promise.all(servers.map((server) => server.stop()));
    rmSync(folder, { recursive: true, force: true });
  };
  const starts = servers.map(async (server) => {
    const { uri, username, password, browserUrl } = await server.start();
    return { home: server.home, uri, username, password, browserUrl };
  });
  try {
    provide('servers', await Promise.all(starts));
  } catch (error) {
    await Promise.allSettled(starts).then(tearDown);
    throw error;
  }
  return tearDown;
}
