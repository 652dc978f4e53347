/** Additions follow a person whose key changes. routes.test.ts shows that a bulk import does the same. */
import neo4j from 'neo4j-driver';
import { beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import * as library from '../../../src/index.js';
import { Database } from '../../../src/store/database.js';
import { rewritingProxy } from '../../support/bolt-proxy.js';
import { ADDITIONS, AFTER, BEFORE, record, release } from '../../support/changing-people.js';
import { keepingIndexes } from '../../support/indexes.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';

const { dblp, query, wipe, uri, settings } = useServer('uri');
const connection = await keepingIndexes(settings);
const files = scratch();

async function load(xml: string, options = {}) {
  const reporter = recorder();
  const input = files.write('input.xml', xml);
  const result = await library.load([input], { connection, replace: true, reporter, ...options });
  return { ...result, warnings: reporter.warnings };
}

async function start(xml: string, ...additions: string[]) {
  await wipe();
  await load(xml);
  for (const addition of additions) await query(addition);
}

const column = async (text: string) => (await query(text)).map((row) => Object.values(row)[0]);
const tagged = () => column("MATCH (a:Staff) RETURN a.key + CASE WHEN a:Departed THEN ' departed' ELSE '' END");
const tag = (key: string) => `MATCH (a:Author {key: '${key}'}) SET a:Staff`;

describe('between two releases', () => {
  let result;
  let whole;
  beforeAll(async () => {
    await start(BEFORE, ...ADDITIONS);
    result = await load(AFTER);
    whole = await dumpGraph(query);
  });

  test('the load names those whose additions moved', () => {
    expect(Object.fromEntries(result.moved.map(({ from, to }) => [from.key, to.key]))).toEqual({
      ...{ Gains: 'g/1', 'l/1': 'Loses', 'c/1': 'c/2', Renamed: 'r/1', Numbered: 'u/1' },
      ...{ 'm/1': 'm/2', 'Half A': 'h/1' },
    });
  });

  test('each property is on the right person, or stays behind', async () => {
    const where = async (condition: string) =>
      Object.fromEntries(await column(`MATCH (a:Author) WHERE a.was > '' AND ${condition} RETURN [a.was, a.key]`));
    expect(await where('NOT a:Departed')).toEqual({
      ...{ Gains: 'g/1', 'l/1': 'Loses', 'c/1': 'c/2', Renamed: 'r/1', Numbered: 'u/1' },
      ...{ 'm/2': 'm/2', 'Half A': 'h/1', 'p/2': 'p/2', 'Same Key': 'Same Key' },
    });
    const departed = ['Half B', 'Leaves', 'Pooled', 'Split', 'd/1', 'm/1', 'n/1', 'o/1'];
    expect(Object.keys(await where('a:Departed')).sort()).toEqual(departed);
    expect(result.kept).toEqual({ nodes: departed.length, links: 1 });
  });

  test('labels and values of every name arrive as they were', async () => {
    expect(
      await column(
        "MATCH (a:Staff:`Odd `` label` {`a b`: 1, big: 9007199254740993, `__proto__`: date('2020-02-29')}) RETURN a.key",
      ),
    ).toEqual(['g/1']);
    expect(await column('MATCH (a:Staff {same: 1, room: 4}) RETURN a.key')).toEqual(['m/2']);
  });

  test("relationships follow at both ends, and so do the user's properties on ours", async () => {
    const links = await column(`
      MATCH (a)-[r]->(b) WHERE NOT type(r) IN ['COLLABORATES', 'PUBLISHED_AT'] OR r.note IS NOT NULL
      WITH r, CASE WHEN type(r) ENDS WITH 'COLLABORATES' AND a.key = 'Hub' THEN [b.key, a.key] ELSE [a.key, b.key] END AS ends
      RETURN [ends[0], type(r), ends[1], r.since, r.note, r.more]`);
    expect(links.map((link) => link.filter((part) => part !== null).join(' ')).sort()).toEqual([
      'Hub ADVISES g/1',
      'Leaves FORMER_PUBLISHED_AT V gone',
      'Loses LEADS lab',
      'g/1 ADVISES Loses 1',
      'g/1 COLLABORATES Hub COLLABORATES',
      'g/1 KNOWS WELL g/1',
      'g/1 PUBLISHED_AT V PUBLISHED_AT',
      'm/2 COLLABORATES Hub 2 3',
      'm/2 FORMER_COLLABORATES Hub 1',
    ]);
  });

  test('every doubt and clash has a warning, and only one person is said to be gone', () => {
    expect(result.warnings).toEqual(
      [
        /^Same Key now has another ORCID iD/,
        /^Stays Pooled \(p\/2\) is now a disambiguation page.* Stays Pooled 0001 \(p\/3\)/,
        /^Half B is now Half A \(h\/1\), which has another value for your "was"/,
        /^Absorbed \(m\/1\) is now Absorbs \(m\/2\), which has another value for your "was"\. /,
        /^Pooled may now be Pooled \(p\/1\) or Pooled 0001 \(p\/1-1\)\./,
        /^Split may now be Split 0001 \(s\/1\) or Split 0002 \(s\/2\)\./,
        /^Drops Out \(d\/1\) may now be Takes Name \(d\/2\)\./,
        /^Namesake \(n\/1\) may now be Namesake \(n\/2\)\./,
        /^Other Id \(o\/1\) may now be Other Id \(o\/2\)\./,
        /^Kept 1 author that the data no longer holds.*: Leaves\./,
        /^The data holds a COLLABORATES link between .* another value for your "note"/,
        /^Kept 1 relationship/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test('later loads decide alike', async () => {
    expect(await load(AFTER)).toMatchObject({ route: 'none', warnings: [] });
    await load(AFTER.replace('<year>2020', '<year>2021'));
    expect((await load(AFTER)).moved).toBeUndefined();
    expect(await dumpGraph(query)).toEqual(whole);
  });

  test.each([
    ['recording who leaves', /SET n.dblpIdentity = person/],
    ['writing authors', /MERGE \(n:`Author`/],
    ['writing links', /CREATE \(a\)-\[:`PUBLISHED_AT`/],
    ['moving additions', /CREATE \(b\)<-\[moved/],
    ['removing authors', /DELETE n\b/],
    ['restoring links', /DELETE former/],
  ])('a load that is cut off while %s is finished by the next', async (_, cut) => {
    await start(BEFORE, ...ADDITIONS);
    const proxy = await rewritingProxy(uri, { query: (text) => (cut.test(text) ? 'RETURN 1 / 0' : text) });
    await expect(load(AFTER, { connection: { ...connection, uri: proxy.uri } })).rejects.toThrow('by zero');
    proxy.close();
    await load(AFTER);
    expect(await dumpGraph(query)).toEqual(whole);
  });
});

describe('over several loads', () => {
  beforeEach(wipe);

  test('somebody who left is found when they return with a pid, and the command says so', async () => {
    await start(release(['Ann', 'Bo']), tag('Ann'));
    await load(release(['Bo']));
    const { stdout, stderr } = await dblp.ok(['load', files.write('next.xml', release(['Ann#1/1', 'Bo']))]);
    expect(stdout).toContain('Moved what you added to 1 author whose key has changed:\n  Ann is now Ann (1/1)');
    expect([stderr.includes('Warning'), await tagged()]).toEqual([false, ['1/1']]);
  });

  test.each([
    ['has another ORCID iD', [['Ann##1'], ['Bo'], ['Ann#1/2#2']], 'Ann'],
    ['left at the same time', [['Ann#1/1', 'Ann#1/2'], ['Bo'], ['Ann#1/2']], '1/1'],
    ['gets a new pid at the same time', [['Ann#1/1', 'Ann#1/2'], ['Ann#1/3']], '1/1'],
    ['is the last of several', [['Ann'], ['Ann#1/1', 'Ann#1/2'], ['Ann#1/2']], 'Ann'],
    ['differs by an accent', [['Zoe'], ['Zoë']], 'Zoe'],
  ])('a namesake who %s is only named', async (_, [first, ...later], key) => {
    await start(release(first), tag(key));
    let warnings;
    for (const people of later) ({ warnings } = await load(release(people)));
    expect([warnings, await tagged()]).toEqual([[expect.stringContaining('may now be')], [`${key} departed`]]);
  });

  test('a reset does not forget who somebody was', async () => {
    await start(release(['Ann##1']), tag('Ann'));
    await dblp.ok(['db', 'reset', '--yes', '--uri', connection.uri]);
    await load(release(['Ann#1/2#2']));
    expect(await tagged()).toEqual(['Ann departed']);
  });

  test('a merge that is undone gets a warning', async () => {
    await start(release(['Ann', 'Bo'], record('1/1', 'Ann', 'Bo')), tag('1/1'));
    const { warnings } = await load(release(['Ann#1/1', 'Bo#1/2']));
    expect(warnings).toEqual([expect.stringMatching(/^Ann \(1\/1\) has lost a name.* meant for Bo \(1\/2\)/)]);
  });

  test('a link that returns has its properties again', async () => {
    await start(release(['Ann']));
    await load(release(['Ann']), { publications: true });
    await query("MATCH ({key: 'Ann'})-[r]-() SET r.note = 1");
    await load(release(['Bo']));
    await load(release(['Ann']), { publications: true });
    const types = await column('MATCH ()-[r {note: 1}]->() RETURN type(r) AS type ORDER BY type');
    expect(types).toEqual(['AUTHORED', 'COLLABORATES', 'PUBLISHED_AT']);
  });

  test("a unique value moves, and a move that breaks the user's constraint is left undone", async () => {
    await start(
      release(['Ann', 'Bo', 'Cy#1/3', 'Di']),
      "MATCH (a:Author) WHERE a.key IN ['Ann', 'Di'] SET a:Staff, a.desk = a.key",
      "MATCH (a {key: 'Bo'}), (b {key: '1/3'}) SET a:Staff, b.desk = 'Di'",
      'CREATE CONSTRAINT desks FOR (a:Staff) REQUIRE a.desk IS UNIQUE',
    );
    const after = release(['Ann#1/1', 'Bo', 'Cy', 'Di'], record('1/3', 'Cy', 'Bo'));
    const { warnings } = await load(after).finally(() => query('DROP CONSTRAINT desks'));
    expect(warnings).toEqual([expect.stringMatching(/^Bo is now Cy \(1\/3\), but .* Neo4j refused/)]);
    expect((await tagged()).sort()).toEqual(['1/1', 'Bo departed', 'Di']);
  });

  test('twins that release 1.1.0 left are traced by a load of the same input, which keeps the rankings', async () => {
    const input = release(['Ann#1/1', 'Bo#2/2']);
    await start(
      input,
      "UNWIND [['Ann', 'Ann'], ['2/1', 'Bo']] AS twin CREATE (:Author:Departed:Staff {key: twin[0], name: twin[1], dblpDigest: 0})",
    );
    expect(await load(input)).toMatchObject({
      rankingsKept: true,
      warnings: [expect.stringContaining('Bo (2/1) may now be Bo (2/2)')],
    });
    expect((await tagged()).sort()).toEqual(['1/1', '2/1 departed']);
    expect((await load(input)).route).toBe('none');
  });
});

test('people are traced by their ids, even while the statistics of the indexes are out of date', async () => {
  await wipe();
  await query('CALL db.prepareForReplanning()');
  await load(BEFORE);
  const read = vi.spyOn(Database.prototype, 'read');
  await load(AFTER);
  const [{ text }, parameters] = read.mock.calls.find(([, given]) => given?.ids && given.links);
  read.mockRestore();
  const driver = neo4j.driver(uri, neo4j.auth.basic(connection.username, connection.password));
  const { summary } = await driver.executeQuery(`CYPHER 5 EXPLAIN ${text}`, parameters).finally(() => driver.close());
  const plan = summary.plan.arguments['string-representation'];
  expect(plan).toContain('NodeByElementIdSeek');
  expect(plan).not.toMatch(/Scan|Index/);
});
