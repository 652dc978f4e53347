import { dirname } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { DBLP } from '../../../src/sources/dblp/schema.js';
import { load, rank, report } from '../../../src/index.js';
import { readDataset } from '../../../src/store/dataset.js';
import { withProjection } from '../../../src/rank/projection.js';
import { DEFAULT_SETTINGS } from '../../../src/rank/settings.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { cuttingProxy } from '../../support/proxy.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';

const server = useServer('uri');
const { dblp, query, wipe, settings, uri, password } = server;
const files = scratch();
const input = files.write('input.xml', toXml(generatePapers(7)));
const CREATING_LINKS = 'CREATE (a)-[:';

beforeEach(wipe);

test('a batch that is cut off, or whose reply is lost, is retried without duplicates', async () => {
  await load([input], { connection: settings });
  const clean = await dumpGraph(query);
  await wipe();
  const cuts = ['reply', 'query', 'reply'] as ('query' | 'reply')[];
  const proxy = await cuttingProxy(uri, CREATING_LINKS, () => cuts.shift());
  await load([input], { connection: { ...settings, uri: proxy.uri } }).finally(proxy.close);
  expect(cuts).toEqual([]);
  expect(await dumpGraph(query)).toEqual(clean);
});

test('a server that goes away in mid-load is a clear failure, and the same load then finishes', async () => {
  const proxy = await cuttingProxy(uri, CREATING_LINKS, () => void proxy.close());
  await expect(load([input], { connection: { ...settings, uri: proxy.uri } })).rejects.toMatchObject({
    exitCode: 4,
    message: expect.stringContaining('run the same command again'),
  });
  await expect(report({ connection: settings })).rejects.toThrow(/input.xml is running or did not finish/);
  expect(await load([input], { connection: settings })).toMatchObject({ route: 'bolt', publications: 120 });
});

test.each(['gds.graph.project', 'gds.pageRank.mutate($graph', 'gds.degree.mutate'])(
  'a ranking that fails at %s leaves the earlier one of its name whole',
  async (marker) => {
    await load([input], { connection: settings });
    await rank({ connection: settings, iterations: 3 });
    const earlier = await report({ connection: settings, all: true });
    const proxy = await cuttingProxy(uri, marker, () => 'query');
    const failing = rank({ connection: { ...settings, uri: proxy.uri }, from: 2010 }).finally(proxy.close);
    await expect(failing).rejects.toMatchObject({ exitCode: 4 });
    expect(await report({ connection: settings, all: true })).toEqual(earlier);
  },
);

test('a second writer is told who holds the database; readers are not held up; a dead holder is no obstacle', async () => {
  await load([input], { connection: settings });
  await rank({ connection: settings });
  // It waits for standard input, with the lock held.
  const holder = dblp.start(['load', '-'], { input: null });
  onTestFinished(() => void holder.child.kill('SIGKILL'));
  // Its transaction shows earlier, while it would still give way to another writer.
  await expect.poll(holder.stderr, { timeout: 30_000 }).toContain('Reading');
  await expect(rank({ connection: settings })).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringContaining(`"dblp load" (process ${holder.child.pid} `),
  });
  expect((await report({ connection: settings })).authors).not.toEqual([]);
  holder.child.kill('SIGKILL');
  await holder.done;
  expect((await rank({ connection: settings, iterations: 2 })).ranking.iterations).toBe(2);
});

const projectedLinks = (plan, dataset) =>
  server.asWriter((writer) => withProjection(writer, plan, dataset, silent, async ({ links }) => links));

test('a projection too large for the heap is refused from the estimate, with the size needed', async () => {
  await load([input], { connection: settings });
  const dataset = await readDataset(await server.connection.database(), DBLP);
  const huge = { ...dataset, counts: { ...dataset.counts, authors: 2e9, collaborations: 2e10 } };
  const plan = { network: DBLP_NETWORK, name: 'huge', settings: DEFAULT_SETTINGS };
  await expect(projectedLinks(plan, huge)).rejects.toMatchObject({
    exitCode: 4,
    message: expect.stringMatching(/at least \d+ GB.*server\.memory\.heap\.max_size/),
  });
});

test('the estimate counts what a Cypher projection adds, and only the links of its years', async () => {
  await load([input], { connection: settings });
  const dataset = await readDataset(await server.connection.database(), DBLP);
  const huge = { ...dataset, counts: { ...dataset.counts, authors: 2e9, collaborations: 2e10 } };
  const project = (choices) => {
    const plan = { network: DBLP_NETWORK, name: 'huge', settings: { ...DEFAULT_SETTINGS, ...choices } };
    return projectedLinks(plan, huge);
  };
  const gigabytes = (choices) => project(choices).catch(({ message }) => Number(/least (\d+) GB/.exec(message)[1]));
  expect(await gigabytes({ toward: 'senior' })).toBeGreaterThan(await gigabytes({}));
  expect(await project({ from: 2015 })).toBeGreaterThan(0);
  await expect(project({ from: 2900 })).rejects.toMatchObject({ exitCode: 2 });
});

test("the estimate counts a roster's own links, and the roster itself", async () => {
  await load([input], { connection: settings });
  const dataset = await readDataset(await server.connection.database(), DBLP);
  const huge = { ...dataset, counts: { ...dataset.counts, authors: 2e9, collaborations: 2e10 } };
  const project = (members) => {
    const plan = { network: DBLP_NETWORK, name: 'huge', settings: DEFAULT_SETTINGS, roster: { members } };
    return projectedLinks(plan, huge);
  };
  const few = ['Person 0', 'Person 1'].map((key) => ({ key, name: key, disambiguation: false, keys: [key] }));
  expect(await project(few)).toBeGreaterThan(0);
  await expect(project(new Array(1e9))).rejects.toMatchObject({
    exitCode: 4,
    message: expect.stringMatching(/at least \d+ GB.*No ranking was changed/),
  });
});

test('each way of not reaching the database has its own advice, and none shows the password', async () => {
  const closed = await cuttingProxy(uri, '', () => undefined);
  closed.close();
  const cases = [
    [{ NEO4J_PASSWORD: `not-${password}` }, 'NEO4J_PASSWORD'],
    [{ NEO4J_PASSWORD: '' }, 'NEO4J_PASSWORD'],
    [{ NEO4J_URI: closed.uri }, 'nothing is listening'],
    [{ NEO4J_URI: uri.replace('bolt', 'http') }, 'Bolt address'],
    [{ NEO4J_URI: uri.replace('//', `//neo4j:${password}@`) }, 'holds a user name or password'],
    [{ NEO4J_DATABASE: 'elsewhere' }, 'no database "elsewhere"'],
  ] as const;
  for (const [env, advice] of cases) {
    const { code, stdout, stderr } = await dblp.run(['load', input, '--json', '--log-level', 'debug'], { env });
    expect({ code, stderr }).toEqual({ code: 4, stderr: expect.stringContaining(advice) });
    expect(stdout + stderr).not.toContain(password);
  }
});

test('a refused login points out a # in the password line of .env, without showing the password', async () => {
  const cwd = dirname(files.write('.env', 'NEO4J_PASSWORD=Summer#2026\n'));
  const { code, stderr } = await dblp.run(['status', '--log-level', 'debug'], {
    cwd,
    env: { NEO4J_PASSWORD: undefined },
  });
  expect({ code, stderr }).toEqual({ code: 4, stderr: expect.stringMatching(/\.env has a #.*single\s+quotes/s) });
  expect(stderr).not.toContain('Summer');
});

test('a transaction that runs out of time names the setting, rather than advising another try', async () => {
  const database = await server.connection.database();
  const session = database.session('READ');
  const endless = 'UNWIND range(1, 1000000) AS a UNWIND range(1, 1000000) AS b RETURN sum(a % b)';
  const error = await session.run(endless, {}, { timeout: 1 }).catch((thrown) => thrown);
  await session.close();
  expect(database.explain(error)).toMatchObject({
    exitCode: 4,
    message: expect.stringContaining('db.transaction.timeout'),
  });
});
