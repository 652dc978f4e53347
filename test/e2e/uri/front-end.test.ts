/** What a second front end needs of api/: pages, lists as values, a session that only reads, and cancelling. */
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { rank as rankIn } from '../../../src/api/rank.js';
import { Session } from '../../../src/api/session.js';
import { silent } from '../../../src/common/reporter.js';
import { conflicts, fields, load, papers, query, rank, report, roster, search, status } from '../../../src/index.js';
import { expression } from '../../../src/store/cypher.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const server = useServer('uri');
const connection = server.settings;
const files = scratch();
const corpus = generatePapers(4, { papers: 300, people: 130 });
const input = files.write('papers.xml', toXml(corpus));
const names = [...new Set(corpus.flatMap(({ authors }) => authors))].slice(0, 20);

function session(caller = {}) {
  const opened = new Session({ reporter: silent, connection: () => connection, ...caller });
  onTestFinished(() => opened.close());
  return opened;
}

beforeAll(async () => {
  await load([input], { connection, publications: true });
  await rank({ connection });
  await rank({ connection, ranking: 'early', iterations: 2 });
});

describe('pages', () => {
  test.each([{}, { roster: names }, { compare: 'early', top: 30 }])(
    'of a report add up to it (%#)',
    async (options) => {
      const whole = await report({ connection, all: !options.top, ...options });
      const pages = [];
      for (let offset = 0; offset < whole.authors.length + 17; offset += 17)
        pages.push(await report({ connection, ...options, offset, limit: 17 }));
      expect(pages[0].authors).toHaveLength(17);
      expect(pages.flatMap(({ authors }) => authors)).toEqual(whole.authors);
      expect(pages.flatMap(({ venues }) => venues)).toEqual(whole.venues);
      expect(pages.flatMap(({ leavers }) => leavers?.authors ?? [])).toEqual(whole.leavers?.authors ?? []);
    },
  );

  test('go past the usual 100 rows, in text too', async () => {
    const options = { kind: 'authors', format: 'csv', columns: ['rank'], noHeader: true } as const;
    expect((await report({ connection, ...options, offset: 101, limit: 2 })).text).toMatch(/^102\s+103\s+$/);
  });

  test.each([
    ['papers', papers],
    ['conflicts', conflicts],
  ])('of %s give the total', async (list, job) => {
    const whole = (await job({ connection, roster: names }))[list];
    const page = await job({ connection, roster: names, offset: 2, limit: 3 });
    expect([page[list].length, page[list], page.total]).toEqual([3, whole.slice(2, 5), whole.length]);
  });
});

test('a roster as a value gives what its file gives', async () => {
  const content = [...names, 'Nobody Atall'].join('\n');
  const [file, value] = [files.write('staff.txt', content), { name: 'staff.txt', content }];
  // A value has a name and the same checksum, but no path.
  const byName = (result) => JSON.parse(JSON.stringify(result).replaceAll(file, 'staff.txt'));
  expect(await roster(value, { connection })).toEqual(byName(await roster(file, { connection })));
  expect(await report({ connection, roster: value })).toEqual(byName(await report({ connection, roster: file })));
  const found = await conflicts({ connection, roster: names.slice(0, 3), against: value });
  expect(found.unmatched).toMatchObject([{ file: 'staff.txt', text: 'Nobody Atall' }]);
  const { ranking } = await rank({ connection, roster: value, ranking: 'few' });
  expect(ranking).toMatchObject({ roster: 'staff.txt', sizes: { authors: names.length } });
});

describe('a call that only reads', () => {
  const reading = { connection, readOnly: true };

  test.each([
    ['load', () => load([input], reading)],
    ['rank', () => rank(reading)],
    ['rank --delete', () => rank({ ...reading, delete: 'early' })],
    ['query --write', () => query('CREATE (:Note)', { ...reading, write: true })],
  ])('refuses %s', async (job, call) => {
    await expect(call()).rejects.toThrow(`"dblp ${job}" has to write to the database`);
  });

  test('answers questions', async () => {
    expect((await report(reading)).authors).toHaveLength(100);
    expect((await status(reading)).datasets).toEqual((await status({ connection })).datasets);
    await expect(fields(reading)).rejects.toThrow('"dblp fields" has to write to the database');
    const found = await fields({ connection });
    expect(await fields(reading)).toEqual(found);
  });

  test('has its writes refused by the server itself', async () => {
    const database = await (await session({ readOnly: true }).connect()).database();
    await expect(database.write(expression`CREATE (:Note)`)).rejects.toThrow(/read access mode/i);
    await expect(database.run(expression`CREATE (:Note)`)).rejects.toThrow(/read access mode/i);
    expect(await server.query('MATCH (n:Note) RETURN n')).toEqual([]);
  });

  test('adds no search index', async () => {
    const indexes = async () => (await server.query('SHOW FULLTEXT INDEXES YIELD name')).map(({ name }) => name);
    await server.query('DROP INDEX dblp_Author_words');
    expect((await search('An Person', reading)).authors).toBeDefined();
    await server.query('DROP INDEX dblp_Author_text');
    await expect(search('Person', reading)).rejects.toThrow('no search index yet, and this call may only read');
    expect((await indexes()).join()).not.toContain('dblp_Author');
    await search('Person', { connection });
    expect(await indexes()).toContain('dblp_Author_words');
  });
});

describe('two calls that share a connection', () => {
  test('do not both hold the write lock', async () => {
    const shared = session();
    await shared.asWriter('the first call', async (writer) => {
      expect((await writer.database()).writing).toBe(true);
      expect((await (await shared.connect()).database()).writing).toBe(false);
      await expect(rankIn(shared, { ranking: 'second' })).rejects.toThrow('being written by "the first call"');
      await (await writer.database()).write(expression`CREATE (n:Note) DELETE n`);
    });
    await expect(rankIn(shared, { delete: 'second' })).rejects.toThrow('There is no ranking named second');
  });
});

describe('a cancelled call', () => {
  const reason = new Error('The reader left.');
  const ENDLESS = 'UNWIND range(1, 100000) AS a UNWIND range(1, 100000) AS b WITH a, b WHERE a * b < 0 RETURN a';
  const running = async (part: string) =>
    (await server.query('SHOW TRANSACTIONS YIELD currentQuery, metaData')).filter(
      ({ currentQuery, metaData }) => (metaData.dblpReader ?? metaData.dblpWriter) && currentQuery.includes(part),
    );

  async function cancelWhile(part: string, call: (signal: AbortSignal) => Promise<unknown>) {
    const controller = new AbortController();
    const outcome = call(controller.signal).catch((error) => error);
    while ((await running(part)).length === 0) expect(await Promise.race([outcome, sleep(20)])).toBeUndefined();
    controller.abort(reason);
    expect(await outcome).toBe(reason);
    await vi.waitFor(async () => expect(await running(part)).toEqual([]), 20_000);
  }

  test('does not begin', async () => {
    await expect(report({ connection, signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  });

  test('sends no query after it was cancelled', async () => {
    const controller = new AbortController();
    const step = (label: string) => (label === 'Running the query' && controller.abort(reason), silent.step(label));
    const options = { connection, write: true, reporter: { ...silent, step }, signal: controller.signal };
    await expect(query('CREATE (:Note)', options)).rejects.toBe(reason);
    expect(await server.query('MATCH (n:Note) RETURN n')).toEqual([]);
  });

  test.each([false, true])('ends its query on the server (readOnly: %s)', (readOnly) =>
    cancelWhile('100000', (signal) => query(ENDLESS, { connection, readOnly, signal })),
  );

  test('ends its ranking, and leaves no projection, lock or changed score', async () => {
    const before = await report({ connection });
    await cancelWhile('gds.pageRank', (signal) =>
      rank({ connection, iterations: 1_000_000, damping: 0.99999, signal }),
    );
    expect(await server.query('CALL gds.graph.list() YIELD graphName')).toEqual([]);
    expect(await report({ connection })).toEqual(before);
    await rank({ connection, ranking: 'early', iterations: 2 });
  });
});
