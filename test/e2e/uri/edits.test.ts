import { beforeAll, describe, expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';

const { dblp, query, settings: connection } = useServer('uri');
const files = scratch();
const input = files.write('input.xml', toXml(generatePapers(6), personRecord('1/1', ['Person 1', 'P. One'])));
const ONE = "MATCH (a:Author {name: 'Person 1'})";
const LINK = `${ONE} MATCH (a)-[r:PUBLISHED_AT]->(v) WITH a, r, v LIMIT 1`;
const ELSEWHERE = 'MATCH (b:Author) WHERE NOT (b)-->(v) WITH a, r, v, b LIMIT 1';
const MOVE = `${LINK} ${ELSEWHERE} CREATE (b)-[:PUBLISHED_AT {papers: r.papers, years: r.years}]->(v) DELETE r`;

const load = (options = {}) => library.load([input], { connection, ...options });
const rank = (options = {}) => library.rank({ connection, iterations: 2, ...options });
const loaded = async () => (await dumpGraph(query)).map((line) => line.replace(/,\["pagerank",[^\]]*\]/, ''));
const isMarked = async () => (await query('MATCH (d:DblpDataset) RETURN d.dblpEditedAt AS at'))[0].at !== null;

async function write(text: string) {
  const reporter = recorder();
  await library.query(text, { connection, reporter, write: true });
  return reporter;
}

let whole;
beforeAll(async () => {
  await load();
  whole = await loaded();
});

test.each([
  ['moves a link', MOVE],
  ['turns a link round', `${LINK} CREATE (v)-[back:PUBLISHED_AT]->(a) SET back = properties(r) DELETE r`],
  ['changes a link', `${LINK} SET r.years = [1900]`],
  ['deletes an author', `${ONE} DETACH DELETE a`],
  ['renames an author through a map', `${ONE} UNWIND [{name: 'Other'}] AS row SET a += row`],
  ['removes a key', `${ONE} REMOVE a.key`],
  ['adds one of our labels', `${ONE} FOREACH (_ IN [1] | SET a:Disambiguation)`],
  ['has a variable with an accent', 'MATCH (é:Venue) SET é += {papers: 999}'],
  ['has such a variable for a link', `${LINK} WITH r AS 链 SET 链 += {papers: 999}`],
  ['has a variable that looks like a property', 'MATCH (`a.b`:Venue) SET `a.b` += {papers: 999}'],
  ['has a backtick in a variable', 'MATCH (`v```:Venue) SET `v``` += {papers: 999}'],
  ['has an escape and a comment in a name', `${ONE} SET a./* room */\\u0070apers = 999`],
  ['computes a name', `${ONE} SET a['pap' + 'ers'] = 999`],
  ['computes a name in FOREACH', `${ONE} FOREACH (k IN ['papers'] | SET a[k] = 999)`],
  ['removes a computed name in FOREACH', `${LINK} FOREACH (k IN keys(r) | REMOVE r // -\n[k])`],
  ['computes a name in MERGE', `${ONE} WITH a, 'papers' AS k MERGE (:Author {key: a.key}) ON MATCH SET a[k] = 999`],
  ['computes a label', `${ONE} SET a:$('Disambi' + 'guation')`],
  ['calls a procedure', `${ONE} CALL db.create.setNodeVectorProperty(a, 'pap' + 'ers', [1.0])`],
])('a query that %s marks the data set, and the next load repairs it', async (_, text) => {
  expect((await write(text)).warnings).toEqual([expect.stringContaining('was edited')]);
  expect(await isMarked()).toBe(true);
  const { route, changes } = await load();
  expect([route, await isMarked(), await loaded()]).toEqual(['bolt', false, whole]);
  expect(changes.changed).toBeLessThan(40);
});

test("a change to a ranking's record is an edit", async () => {
  await rank();
  await write("MATCH (r:DblpRanking) SET r.note = 'mine'");
  expect(await isMarked()).toBe(false);
  await write('MATCH (r:DblpRanking) SET r.damping = 0.5');
  expect(await isMarked()).toBe(true);
  await load();
});

test('a query that fails after it has committed an edit still marks the data set', async () => {
  const failing = `${ONE} UNWIND [1, 0] AS n CALL (a, n) { SET a.papers = 999 / n } IN TRANSACTIONS OF 1 ROW`;
  await expect(write(failing)).rejects.toThrow('by zero');
  expect(await isMarked()).toBe(true);
  await load();
});

test('an edit in Browser is found only by --verify, which keeps the rankings if there is none', async () => {
  await rank();
  expect(await load({ verify: true })).toMatchObject({ route: 'none' });
  await library.report({ connection });
  await query(MOVE);
  expect(await load()).toMatchObject({ route: 'none' });
  expect(await dblp.json(['load', input, '--verify'])).toMatchObject({ changes: { added: 0, changed: 2, removed: 0 } });
  expect(await loaded()).toEqual(whole);
});

test('after an edit to a score every reader warns, and so does rank; a load then outdates the ranking', async () => {
  await rank();
  await write(`${ONE} SET a.pagerank = 99.0`);
  const jobs = [
    (options) => library.report(options),
    (options) => library.explain('Person 1', options),
    (options) => library.exportNetwork({ ...options, format: 'graphml' }),
    (options) => library.query('top-authors', options),
    (options) => library.status(options),
    rank,
  ];
  for (const job of jobs) {
    const reporter = recorder();
    await job({ connection, reporter });
    expect(reporter.warnings, String(job)).toEqual([expect.stringContaining('was edited')]);
  }
  for (const format of ['markdown', 'html'] as const) {
    expect((await library.report({ connection, format })).text).toContain('edited by hand');
  }
  await load();
  await expect(library.report({ connection })).rejects.toThrow('Run: dblp rank');
});

test('explain says that a score which no longer adds up comes from an edit, even one in Browser', async () => {
  await rank({ iterations: 200 });
  await query(`${ONE} MATCH (a)-[:COLLABORATES]-(b) WITH b LIMIT 1 DETACH DELETE b`);
  const { stdout } = await dblp.ok(['explain', 'Person 1']);
  expect(stdout).toContain('Remainder (the graph has changed)');
  expect(stdout).toContain('--verify');
  await load();
});

describe("a user's additions", () => {
  test.each([
    `${ONE} SET a:Staff, a.room = 'N4' CREATE (a)-[:LEADS {papers: 1}]->(:Lab {name: 'L'})`,
    `${LINK} MERGE (l:Lab {name: 'M'}) SET r.checked = true`,
  ])('are told from the plan alone, so they cost no pass over the graph: %s', async (text) => {
    const reporter = recorder();
    const steps: string[] = [];
    const step = (label, size) => (steps.push(label), reporter.step(label, size));
    await library.query(text, { connection, reporter: { ...reporter, step }, write: true });
    expect([steps, reporter.warnings, await isMarked()]).toEqual([['Running the query'], [], false]);
  });

  test.each([
    "MATCH (l:Lab {name: 'L'}) SET l.name = 'Renamed', l.papers = 3",
    `${ONE} UNWIND [{room: 'N5'}] AS row SET a += row, a.name = a.name`,
    `${ONE} MATCH (l:Lab {name: 'M'}) CREATE (a)-[:PUBLISHED_AT]->(l)`,
    'MATCH (l:Lab) DETACH DELETE l',
    "MATCH (é:Venue) SET é += {note: 1}, é.`my note` = 2 FOREACH (k IN ['room'] | SET é[k] = 3)",
    'PROFILE CREATE (:Lab)',
  ])('cause no warning where they look like an edit: %s', async (text) => {
    expect([(await write(text)).warnings, await isMarked()]).toEqual([[], false]);
  });
});
