/** A wiped and freshly loaded database stands in for the importer's new store; routes.test.ts has the real one. */
import { int } from 'neo4j-driver';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { load } from '../../../src/index.js';
import { readDblp } from '../../../src/sources/dblp/read-dblp.js';
import { DBLP } from '../../../src/sources/dblp/schema.js';
import { carryAdditions, carryIndexes } from '../../../src/store/additions/carry-additions.js';
import { hasAdditions, readAdditions } from '../../../src/store/additions/find-additions.js';
import { tracePeople } from '../../../src/store/additions/trace-people.js';
import { toXml } from '../../support/corpus.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';

const { query, wipe, settings, connection } = useServer('uri');
const files = scratch();
const paper = (key, ...authors) => ({ key, authors, venue: 'V', year: 2020 });
const before = [
  paper('a', 'Ann', 'Bo'),
  paper('b', 'Bo', 'Cy'),
  paper('c', 'Cy', 'Di', 'Ed'),
  paper('d', 'Flo', 'Ann'),
];
const after = [paper('a', 'Ann', 'Bo'), paper('e', 'Ann', 'Bo', 'Gus'), paper('f', 'Cy', 'Ann')];
const loadPapers = (papers) => load([files.write('input.xml', toXml(papers))], { connection: settings, replace: true });
const dropMine = async () => {
  await query('DROP CONSTRAINT `my desks` IF EXISTS');
  await query('DROP INDEX mine IF EXISTS');
};

const EVERY_TYPE = `{
  whole: 9007199254740993, float: 1.0, nan: 0.0 / 0.0, text: 'a"\`\\\\u0060 😀', yes: true, none: [], wholes: [1, 2],
  day: date('2020-02-29'), zoned: datetime('2020-10-25T02:30+01:00[Europe/Berlin]'), span: duration('P1M2DT3.5S'),
  time: localtime('01:02:03.000000004'), place: point({longitude: 7, latitude: 49}), \`__proto__\`: 'kept', \`a b\`: 1
}`;
const ADDITIONS = [
  `MATCH (a {name: 'Ann'}) SET a:Staff:\`Odd \`\` label\`, a += ${EVERY_TYPE}`,
  "MATCH (a {name: 'Di'}) SET a.note = 'leaves'",
  "MATCH (v:Venue) SET v.orcid = 'not ours on a venue'",
  "MATCH ({name: 'Ann'})-[r]-({name: 'Bo'}) SET r.note = 1",
  "MATCH ({name: 'Bo'})-[r]-({name: 'Cy'}) SET r.note = 'the link leaves'",
  "MATCH ({name: 'Ann'})-[r:PUBLISHED_AT]->() SET r.since = 1999",
  `MATCH (a {name: 'Ed'}), (b {name: 'Bo'}) CREATE (a)-[:\`KNOWS WELL\` ${EVERY_TYPE}]->(b), (b)-[:KNOWS]->(b), (b)-[:KNOWS]->(b)`,
  "MATCH (a {name: 'Bo'}) CREATE (a)-[:PUBLISHED_AT {mine: true}]->(:Desk {key: 'desk'})-[:NEAR]->({key: 'bare'})",
  "MATCH (d:DblpDataset) SET d:Checked, d.note = 'on the record'",
];
const INDEXES = [
  'CREATE INDEX mine FOR (a:Author) ON (a.orcid)',
  'CREATE CONSTRAINT `my desks` FOR (d:Desk) REQUIRE d.key IS UNIQUE',
];

beforeEach(async () => {
  await wipe();
  await loadPapers(before);
});
afterEach(dropMine);

async function contents() {
  const texts = await query(
    'MATCH (a {name: "Ann"}) RETURN toString(a.whole) AS whole, toString(a.zoned) AS zoned, toString(a.nan) AS nan',
  );
  const indexes = await query('SHOW INDEXES YIELD name, type, owningConstraint RETURN * ORDER BY name');
  return [await dumpGraph(query), texts, indexes, await query('MATCH (d:DblpDataset:Checked) RETURN d.note')];
}

async function carryInto(papers, reporter = silent, change = (additions) => additions) {
  const database = await connection.database();
  const additions = change(await readAdditions(database, DBLP, []));
  const { graph } = await readDblp([files.write('new.xml', toXml(papers))], {}, silent);
  const ids = [additions.nodes.map(({ id }) => id)];
  const successions = await tracePeople(database, { schema: DBLP, ranked: [], ids, table: graph.nodes[0] }, reporter);
  await dropMine();
  await wipe();
  await loadPapers(papers);
  await carryIndexes(database, additions.indexes);
  return carryAdditions(database, DBLP, additions, successions, reporter);
}

test.each([
  ['', INDEXES],
  [', where Departed is a label of the user', ["MATCH (a) WHERE a.name IN ['Cy', 'Flo'] SET a:Departed"]],
])('carried additions give the same store as a load over Bolt%s', async (_, more) => {
  const add = async () => {
    for (const addition of [...ADDITIONS, ...more]) await query(addition);
  };
  await add();
  const overBolt = await loadPapers(after);
  const expected = await contents();
  await loadPapers(before);
  const returned = await contents();

  await dropMine();
  await wipe();
  await loadPapers(before);
  await add();
  const reporter = recorder();
  expect((await carryInto(after, reporter)).kept).toEqual(overBolt.kept);
  expect(reporter.warnings).toEqual([
    expect.stringMatching(/^Kept \d authors that the data no longer holds/),
    expect.stringMatching(/^Kept 1 relationship/),
  ]);
  expect(await contents()).toEqual(expected);
  await carryInto(before);
  expect(await contents()).toEqual(returned);
});

test.each([...ADDITIONS, ...INDEXES])('addition %# is noticed', async (addition) => {
  const database = await connection.database();
  expect(await hasAdditions(database, [DBLP], [])).toBe(false);
  await query(addition);
  expect(await hasAdditions(database, [DBLP], [])).toBe(true);
});

test.each([
  ["MATCH (a {name: 'Ann'}), (b {name: 'Ed'}) CREATE (a)-[:COLLABORATES]->(b)", 'hand-made COLLABORATES'],
  ["MATCH (a {name: 'Ann'}) SET a.note = 1 REMOVE a.key", 'without a key'],
  ["CREATE (:Author {name: 'Theirs'})", 'Author nodes that dblp did not write'],
  ['CREATE (:Note {vector: range(1, 1000)})', 'more additions'],
])('rules out an import: %s', async (addition, what) => {
  await query(addition);
  expect((await readAdditions(await connection.database(), DBLP, [], 10_000)).what).toContain(what);
});

test('a value that arrives changed is refused', async () => {
  await query("MATCH (a {name: 'Ann'}) SET a.note = 1");
  // The driver sends this number as an integer, and reads it back as another kind of value.
  const change = (found) => ({ ...found, nodes: [{ ...found.nodes[0], properties: [['note', int(1)]] }] });
  await expect(carryInto(after, silent, change)).rejects.toThrow('did not arrive whole');
});

test('a constraint that the new data break is named', async () => {
  await loadPapers([paper('a', 'Ann')]);
  await query('CREATE CONSTRAINT `my desks` FOR (a:Author) REQUIRE a.papers IS UNIQUE');
  await expect(carryInto(after)).rejects.toThrow('Your index or constraint my desks cannot be made on the new data');
});
