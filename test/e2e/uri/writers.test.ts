import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { load, rank, report } from '../../../src/index.js';
import { Connection } from '../../../src/store/connection.js';
import { expression } from '../../../src/store/cypher.js';
import { Writer } from '../../../src/store/writer.js';
import { rewritingProxy } from '../../support/bolt-proxy.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { query, wipe, settings, uri } = useServer('uri');
const files = scratch();
const papers = generatePapers(9);
const input = files.write('input.xml', toXml(papers));
const other = files.write('other.xml', toXml(papers.slice(1)));

beforeEach(wipe);

/** Settings for a client whose first query with `marker` waits until `meanwhile` has run. */
async function interruptedAt(marker: RegExp, meanwhile: () => Promise<unknown>) {
  let interruption;
  const proxy = await rewritingProxy(uri, {
    query: async (text) => {
      if (marker.test(text)) await (interruption ??= meanwhile());
      return text;
    },
  });
  onTestFinished(proxy.close);
  return { ...settings, uri: proxy.uri };
}

test.each([
  ['a load', () => load([other], { connection: settings })],
  ['a load that has only begun', () => query('MATCH (d:DblpDataset) SET d.finished = false')],
  ['another ranking', () => rank({ connection: settings, iterations: 1 })],
  ['an edit', () => query("MATCH (d:DblpDataset) SET d.dblpEditedAt = '2026-01-02T03:04:05Z'")],
])('a report is refused if %s comes in while it is being read', async (_, meanwhile) => {
  await load([input], { connection: settings });
  await rank({ connection: settings, iterations: 2 });
  const connection = await interruptedAt(/ORDER BY score DESC/, meanwhile);
  await expect(report({ connection })).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringContaining('while they were being read'),
  });
});

test('a load fails, and stays unfinished, if something else removes what it wrote', async () => {
  const connection = await interruptedAt(/CREATE \(a\)-\[:`PUBLISHED_AT`/, () =>
    query('MATCH ()-[r:COLLABORATES]->() WITH r LIMIT 1 DELETE r'),
  );
  await expect(load([input], { connection })).rejects.toThrow('Something else may be writing');
  expect(await query('MATCH (d:DblpDataset) RETURN d.finished AS finished')).toEqual([{ finished: false }]);
});

describe('a write lock whose transaction is ended from outside', () => {
  const WRITE = expression`CREATE (:Note)`;
  const locks = async () =>
    (await query('SHOW TRANSACTIONS YIELD transactionId, metaData WHERE metaData.dblpLock IS NOT NULL')).map(
      ({ transactionId }) => transactionId,
    );
  const connect = () => {
    const connection = new Connection(settings, silent);
    onTestFinished(() => connection.close());
    return connection;
  };
  // Heartbeats come only when the test asks for one. vi.waitFor would move the clock, so it is not used.
  const heartbeat = () => vi.advanceTimersByTime(2000);
  const until = async (holds: () => Promise<boolean>) => {
    const deadline = Date.now() + 30_000;
    while (!(await holds())) {
      if (Date.now() > deadline) throw new Error(`Gave up waiting for ${holds}`);
      await sleep(50);
    }
  };
  const loseLock = async () => {
    await query('TERMINATE TRANSACTIONS $ids', { ids: await locks() });
    heartbeat();
    await until(async () => (await locks()).length === 0);
  };

  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    return () => void vi.useRealTimers();
  });

  test('is taken again, and keeps a second writer out', async () => {
    await Writer.run(connect(), 'first', async (first) => {
      const database = await first.database();
      await loseLock();
      heartbeat();
      await until(async () => (await locks()).length === 1);
      await expect(load([input], { connection: settings })).rejects.toThrow('being written by "first"');
      await database.write(WRITE);
    });
    expect(await locks()).toEqual([]);
  });

  test('is lost to a writer who came in meanwhile, and its holder writes nothing more', async () => {
    await Writer.run(connect(), 'first', async (first) => {
      const database = await first.database();
      await loseLock();
      await Writer.run(connect(), 'second', async (second) => {
        await second.database();
        heartbeat();
        await until(() =>
          database.read(expression`RETURN 1`).then(
            () => false,
            () => true,
          ),
        );
      });
      await expect(database.write(WRITE)).rejects.toThrow('being written by "second"');
    });
    expect(await query('MATCH (n:Note) RETURN n')).toEqual([]);
  });
});
