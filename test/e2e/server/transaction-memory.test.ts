// Neo4j limits transactions to a share of its heap. This server has a limit that is as tight for a small graph as a
// small heap is for a large one: a step that holds all authors or all links in one transaction exceeds it.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { fields, load, rank } from '../../../src/index.js';
import { ManagedServer } from '../../../src/server/managed-server.js';
import { expression } from '../../../src/store/cypher.js';
import { Database } from '../../../src/store/database.js';
import { toXml, type Paper } from '../../support/corpus.js';
import { expectScores, linksOf, powerIteration } from '../../support/power-iteration.js';
import { scratch } from '../../support/scratch.js';
import { tuning } from '../../support/tuning.js';
import { queryOf } from './support.js';

const files = scratch();
const connection = { home: files.path('home'), memoryBudget: 2 ** 30 };
const limit = { 'db.memory.transaction.max': '20m' };
const server = new ManagedServer({ ...connection, tuning: { ...tuning, settings: limit } }, silent);
const query = queryOf(connection.home);

const people = Array.from({ length: 11_000 }, (_, at) => `Person ${at}`);
// Each team shares people with the next, and every twentieth paper is an early one.
const papers: Paper[] = Array.from({ length: people.length / 10 }, (_, at) => ({
  key: `journals/test/p${at}`,
  authors: people.slice(10 * at, 10 * at + 11 + (at % 4)),
  venue: `Venue ${Math.floor(at / 200)}`,
  year: at % 20 === 0 ? 2000 : 2020,
}));
const BALANCED = { weight: 'fractional', venueLinks: 'both', iterations: 3 } as const;

async function expectStoredScores(settings, members?: Record<string, string>) {
  const stored = await query('MATCH (n) WHERE n.pagerank IS NOT NULL RETURN n.name AS name, n.pagerank AS score');
  expectScores(stored, powerIteration(linksOf(papers, { ...settings, members }), settings));
}

beforeAll(async () => {
  await load([files.write('papers.xml', toXml(papers))], { connection });
  await server.stop();
  await server.start();
});
afterAll(() => server.stop());

test('the whole graph is ranked, and then a window in its place', async () => {
  for (const settings of [BALANCED, { ...BALANCED, from: 2010 }]) {
    await rank({ connection, ...settings });
    await expectStoredScores(settings);
  }
});

test('a roster of nearly everybody is ranked', async () => {
  const listed = people.slice(100);
  await rank({ connection, ...BALANCED, roster: files.write('roster.txt', listed.join('\n')) });
  await expectStoredScores(BALANCED, Object.fromEntries(listed.map((name) => [name, name])));
});

test('every author gets a field', async () => {
  const found = await fields({ connection });
  expect(found.fields.reduce((sum, { authors }) => sum + authors, 0)).toBe(people.length);
});

test("a query that exceeds somebody else's limit is told which setting to raise", async () => {
  const { uri, username, password } = await server.start();
  const database = await Database.open({ uri, username, password });
  const hungry = database.run(expression`UNWIND range(1, 5000000) AS n RETURN size(collect(toString(n)))`);
  await expect(hungry.finally(() => database.close())).rejects.toMatchObject({
    exitCode: 4,
    message: expect.stringMatching(/too little memory.*Raise db\.memory\.transaction\.max/),
  });
});
