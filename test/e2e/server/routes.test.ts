// One story about one home, in order. Each import starts the server anew.
import { readdirSync } from 'node:fs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { countsOf } from '../../../src/graph/graph.js';
import { load, status } from '../../../src/index.js';
import { readDblp } from '../../../src/sources/dblp/read-dblp.js';
import { DBLP } from '../../../src/sources/dblp/schema.js';
import { Connection } from '../../../src/store/connection.js';
import { readDataset } from '../../../src/store/dataset.js';
import { bulkImport } from '../../../src/store/import/bulk-import.js';
import { lastTransaction } from '../../../src/store/last-transaction.js';
import { Writer } from '../../../src/store/writer.js';
import { ADDITIONS, AFTER, BEFORE } from '../../support/changing-people.js';
import { warmCliWith } from '../../support/cli.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { nearly } from '../../support/nearly.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph } from '../../support/server.js';
import { storedRankings } from '../../support/stored-rankings.js';
import { queryOf } from './support.js';

const files = scratch();
const home = files.path('home');
const settings = { home, memoryBudget: 2 * 2 ** 30 };
const dblp = warmCliWith({ env: { NEO4J_URI: '', DBLP_HOME: home, DBLP_MEMORY: '2g' } });
const query = queryOf(home);
const wipe = () => query('MATCH (n) DETACH DELETE n');
const awkward = ['Ann "Q" Lee', 'a,b;c', 'back\\slash\\', 'Zoë 李 😀', '"', ':ID', 'null', '123'];
const input = files.write(
  'input.xml',
  toXml(
    [...generatePapers(3), { key: 'odd', authors: awkward, venue: '"V", 1;2' }],
    personRecord('1/1', ['Person 1', 'P. "One"; Jr.', 'One, P.']),
    personRecord('2/2', ['Person 2'], 'publtype="disambiguation"'),
  ),
);

afterAll(() => dblp.ok(['db', 'stop']));

test('the bulk import and Bolt write the same graph, property for property', async () => {
  await dblp.ok(['run', files.write('earlier.xml', toXml(generatePapers(4))), '--iterations', '2']);
  expect(await dblp.json(['load', input, '--via', 'import', '--replace'])).toMatchObject({ route: 'import' });
  const imported = await dumpGraph(query);
  expect((await dblp.run(['report'])).stderr).toContain('Run: dblp rank --iterations 2');
  expect(await dblp.json(['load', input, '--via', 'bolt'])).toMatchObject({ route: 'none' });
  expect(readdirSync(home, { recursive: true }).filter((name) => name.endsWith('.csv'))).toEqual([]);

  await wipe();
  expect(await dblp.json(['load', input, '--via', 'bolt'])).toMatchObject({ route: 'bolt' });
  expect(await dumpGraph(query)).toEqual(imported);
});

test('an import carries additions over, and the run that follows indexes and ranks', async () => {
  await query("MATCH (a:Author) WHERE a.name IN ['Person 0', '123'] SET a.note = 7");
  const result = await dblp.json(['run', files.path('earlier.xml'), '--via', 'import', '--replace']);
  expect(result.load).toMatchObject({ route: 'import', kept: { nodes: 1, links: 0 } });
  expect(result.warnings).toEqual([expect.stringContaining('Kept 1 author that the data no longer holds')]);
  expect(
    await query(
      'MATCH (a {note: 7}) RETURN a.name AS name, a:Departed AS departed, a.pagerank > 0 AS ranked ORDER BY name',
    ),
  ).toEqual([
    { name: '123', departed: true, ranked: null },
    { name: 'Person 0', departed: false, ranked: true },
  ]);
});

test('an import takes the scores of the memory engine along, as a ranking by GDS would leave them', async () => {
  const ranking = ['--weight', 'fractional', '--periods', '2000-2006,2012-2019', '--ranking', 'mine'];
  const args = ['run', files.path('earlier.xml'), '--via', 'import', '--replace', ...ranking];
  await wipe();
  await load([input], { connection: settings, via: 'bolt' });
  // A ranking overwrites a property of its name.
  await query("MATCH (a:Author) WHERE a.name IN ['Person 0', '123'] SET a.note = 7");
  await query("MATCH (a:Author {name: 'Person 0'}) SET a.pagerank_mine = 1000.0");
  const result = await dblp.json([...args, '--engine', 'memory', '--store']);
  expect(result.load).toMatchObject({ route: 'import', kept: { nodes: 1, links: 0 } });
  expect(result.phases.map(({ name }) => name)).not.toContain('Writing the authors');
  const imported = await storedRankings(query);
  expect(imported.nodes.filter(({ own }) => own.note === 7)).toHaveLength(2);
  await dblp.ok(['rank', '--delete', 'mine']);
  await dblp.ok(['rank', ...ranking]);
  expect(imported).toEqual(nearly(await storedRankings(query)));
  await dblp.ok(['rank', '--delete', 'mine']);
});

test('--via import goes over Bolt, and says why, if the store holds what cannot be carried over', async () => {
  await query("CREATE (:DblpDataset {name: 'other'})");
  const result = await dblp.json(['load', input, '--via', 'import', '--replace']);
  expect(result).toMatchObject({ route: 'bolt', warnings: [expect.stringContaining('the data set "other"')] });
});

test('a paper that left with --publications comes back with its tag in an import', async () => {
  const earlier = files.path('earlier.xml');
  await wipe();
  await load([earlier], { connection: settings, publications: true });
  await query("MATCH (p:Publication {key: 'journals/test/p1'}) SET p:Read, p.tag = 1 CREATE (p)-[:ON]->(:Shelf)");
  await load([earlier], { connection: settings });
  expect(await dblp.json(['load', earlier, '--publications', '--via', 'import'])).toMatchObject({ route: 'import' });
  expect(
    await query(
      'MATCH (p:Read {tag: 1})-[:ON]->(:Shelf) RETURN p.title AS title, p:Departed AS departed, p.withdrawn AS withdrawn',
    ),
  ).toEqual([{ title: 'T', departed: false, withdrawn: false }]);
});

test('additions follow people in an import as they do over Bolt', async () => {
  const outcomes = [];
  for (const via of ['bolt', 'import']) {
    await wipe();
    await load([files.write('before.xml', BEFORE)], { connection: settings, via: 'bolt' });
    for (const addition of ADDITIONS) await query(addition);
    const result = await dblp.json(['load', files.write('after.xml', AFTER), '--via', via, '--replace']);
    expect([result.route, result.moved.length]).toEqual([via, 7]);
    outcomes.push([result.moved, result.kept, result.warnings, await dumpGraph(query)]);
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
});

test('a bulk import is refused if something else writes after the search for additions', async () => {
  await wipe();
  await load([input], { connection: settings, via: 'bolt' });
  const connection = new Connection(settings, silent);
  onTestFinished(() => connection.close());
  const database = await connection.database();
  const checkedAt = await lastTransaction(database);
  const { graph } = await readDblp([input], {}, silent);
  const dataset = { ...(await readDataset(database, DBLP)), counts: countsOf(graph) };
  await query('CREATE (:Note)');
  await expect(
    Writer.run(connection, 'a test', (writer) =>
      bulkImport(writer, { graph, dataset, rankings: [], old: { checkedAt, schema: DBLP } }, silent),
    ),
  ).rejects.toThrow('Something else wrote to the database meanwhile');
  expect(await query('MATCH (n:Note) RETURN count(n) AS notes')).toEqual([{ notes: 1 }]);
});

test('an import that is cancelled at its last step leaves the old graph', async () => {
  const stored = async () => (await status({ connection: settings })).datasets;
  const before = await stored();
  const controller = new AbortController();
  const step = (label: string) => (label === 'Starting Neo4j' && controller.abort(), silent.step(label));
  const options = { connection: settings, reporter: { ...silent, step }, signal: controller.signal };
  await expect(load([input], { ...options, via: 'import', maxAuthors: 2, replace: true })).rejects.toThrow('aborted');
  expect([before.length, await stored()]).toEqual([1, before]);
});
