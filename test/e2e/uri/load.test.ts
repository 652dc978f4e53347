import { rmSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { DBLP } from '../../../src/sources/dblp/schema.js';
import { load, rank, report } from '../../../src/index.js';
import { callJob } from '../../../src/api/library.js';
import { dbReset } from '../../../src/api/reset.js';
import { SAMPLE } from '../../../src/api/sources.js';
import { hasAdditions } from '../../../src/store/additions/find-additions.js';
import { migrate } from '../../../src/store/schema-version.js';
import { generatePapers, personRecord, seeded, toXml } from '../../support/corpus.js';
import { keepingIndexes } from '../../support/indexes.js';
import { expectScores, linksOf, powerIteration } from '../../support/power-iteration.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';

const server = useServer('uri');
const { query, wipe } = server;
const connection = await keepingIndexes(server.settings);
const files = scratch();
const papers = generatePapers(2);
const loadXml = (xml: string, options = {}, name = 'input.xml') =>
  load([files.write(name, xml)], { connection, ...options });
const paper = (key, authors, venue = 'V', year = 2020) => ({ key, authors, venue, year });

beforeEach(wipe);

test('a load writes the documented graph', async () => {
  const xml = toXml(
    [paper('a', ['Ann Lee', 'Bo Wu', 'Cy Ng'], 'V', 2021), paper('b', ['Ann B. Lee', 'Bo Wu'], 'V', 2019)],
    personRecord('1/1', ['Ann Lee', 'Ann B. Lee']),
    personRecord('2/2', ['Cy Ng'], 'publtype="disambiguation"'),
  );
  expect(await loadXml(xml)).toMatchObject({
    publications: 2,
    authors: 3,
    venues: 1,
    collaborations: 3,
    publishedAt: 3,
  });
  const [found] = await query(`
    MATCH (v:Venue)<-[p:PUBLISHED_AT]-(a:Author {key: '1/1'})-[c:COLLABORATES]-(:Author {name: 'Bo Wu'}), (d:Disambiguation)
    RETURN properties(a) AS a, properties(c) AS c, properties(p) AS p, properties(v) AS v, d.name AS marked, valueType(c.years) AS type`);
  expect(found).toMatchObject({
    a: { name: 'Ann Lee', aliases: ['Ann B. Lee'], papers: 2 },
    c: { papers: 2, fractional: 1.5, years: [2019, 2021], teams: [2, 3] },
    p: { papers: 2, years: [2019, 2021] },
    v: { key: 'V', name: 'V', papers: 2 },
    marked: 'Cy Ng',
    type: expect.stringContaining('INTEGER'),
  });
});

test.each([1, 2, 3])('an update gives the graph of a first load of the same input (seed %i)', async (seed) => {
  const random = seeded(seed);
  const others = generatePapers(seed + 10, { people: 70, venues: 10 });
  const edited = papers.flatMap((one, at) => {
    const draw = random();
    return draw < 0.1 ? [] : draw < 0.2 ? [others[at]] : draw < 0.3 ? [{ ...one, year: 1999 }] : [one];
  });
  await loadXml(
    toXml(papers, personRecord('1/1', ['Person 1'], 'publtype="disambiguation"'), personRecord('3/3', ['Person 3'])),
  );
  const xml = toXml(
    edited.reverse(),
    personRecord('1/1', ['Person 1', 'Person 2']),
    personRecord('3/3', ['Person 3'], 'publtype="disambiguation"'),
  );
  await loadXml(xml, { replace: true });
  const updated = await dumpGraph(query);
  await wipe();
  await loadXml(xml);
  expect(updated).toEqual(await dumpGraph(query));
});

test('an update touches only the nodes that changed', async () => {
  await loadXml(toXml(papers));
  const { changes } = await loadXml(toXml([...papers, paper('new', ['Person 1', 'Newcomer'], 'Venue 0')]));
  expect(changes).toEqual({ added: 1, changed: 2, removed: 0 });
});

test('the same input again writes nothing and keeps the ranking; another outdates it', async () => {
  await loadXml(toXml(papers));
  await rank({ connection, iterations: 3 });
  // The record of the input files does change, because the file has been written again.
  const everything = () => query('MATCH (n) RETURN n {.*, dblpInputs: null} AS stored ORDER BY elementId(n)');
  const before = await everything();
  expect((await loadXml(toXml(papers))).route).toBe('none');
  expect(await everything()).toEqual(before);
  expect((await report({ connection })).authors).not.toEqual([]);
  await loadXml(toXml(papers.slice(1)));
  await expect(report({ connection })).rejects.toThrow('Run: dblp rank --iterations 3');
});

test('links removed by hand stop a ranking, and a load puts them back', async () => {
  await loadXml(toXml(papers));
  const whole = await dumpGraph(query);
  await query('MATCH ()-[r:COLLABORATES]->() WITH r LIMIT 2 DELETE r');
  await expect(rank({ connection })).rejects.toThrow(/edited since it was loaded/);
  await loadXml(toXml(papers));
  expect(await dumpGraph(query)).toEqual(whole);
});

describe('a load that would remove over a fifth of the authors', () => {
  const small = toXml([paper('x', ['Ann Lee', 'Bo Wu'])]);

  test('is refused, unless it is confirmed', async () => {
    await loadXml(toXml(papers));
    const before = await dumpGraph(query);
    await expect(loadXml(small)).rejects.toMatchObject({
      exitCode: 2,
      message: expect.stringMatching(/--replace.*--add/),
    });
    expect(await dumpGraph(query)).toEqual(before);
    expect(await loadXml(small, { confirm: async () => true })).toMatchObject({ authors: 2 });
  });

  test('goes ahead when they are the sample', async () => {
    await load([SAMPLE], { connection });
    expect(await loadXml(small, { add: true })).toMatchObject({ authors: 2 });
  });

  test('reads the earlier inputs too with --add, as long as they exist', async () => {
    const first = await loadXml(toXml(papers), {}, 'first.xml');
    expect(await loadXml(small, { add: true })).toMatchObject({ authors: first.authors + 2 });
    expect(await loadXml(small, { add: true })).toMatchObject({ route: 'none', skipped: { repeated: 0 } });
    rmSync(files.path('first.xml'));
    await expect(loadXml(small, { add: true })).rejects.toMatchObject({
      exitCode: 2,
      message: expect.stringContaining('first.xml is gone'),
    });
  });
});

test('a cut file changes nothing', async () => {
  await loadXml(toXml(papers));
  const before = await dumpGraph(query);
  await expect(loadXml(toXml(papers).slice(0, 3000), { replace: true })).rejects.toMatchObject({ exitCode: 3 });
  expect(await dumpGraph(query)).toEqual(before);
});

describe("other people's data", () => {
  const guests = paper('guests', ['Noted', 'Labelled', 'Linked', 'Plain', 'Person 0'], 'Venue 0');
  const annotate = () =>
    query(`
      MATCH (a:Author {name: 'Noted'}), (b:Author {name: 'Labelled'}), (c:Author {name: 'Linked'}), (d:Author {name: 'Person 0'})
      MATCH (d)-[leaving:COLLABORATES]-(a), (d)-[staying:PUBLISHED_AT]->(:Venue {name: 'Venue 0'})
      SET a.note = 'mine', b:Staff, d.office = 12, leaving.since = 1999, staying.favourite = true
      CREATE (c)-[:WORKS_AT]->(:Institute {name: 'Mine'})`);
  const additions = () =>
    query(`
      MATCH (a {note: 'mine'}), (b:Staff), (c)-[:WORKS_AT]->(:Institute), (d {office: 12})
      MATCH (d)-[{since: 1999}]-(a), (d)-[{favourite: true}]->(v)
      RETURN [a.name, b.name, c.name, d.name, v.name] AS names`);
  const intact = [{ names: ['Noted', 'Labelled', 'Linked', 'Person 0', 'Venue 0'] }];

  test('survives a load; a node that left with some is kept, unranked and reported, until it returns', async () => {
    await loadXml(toXml([...papers, guests]));
    await rank({ connection });
    await annotate();
    const reporter = recorder();
    expect(await loadXml(toXml(papers), { reporter })).toMatchObject({ kept: { nodes: 3, links: 1 } });
    expect(reporter.warnings.join()).toMatch(/Kept 3 authors.*Noted/);
    expect(await additions()).toEqual(intact);
    expect(await query("MATCH (n {name: 'Plain'}) RETURN n")).toEqual([]);

    await rank({ connection });
    const { authors, venues } = await report({ connection });
    expectScores([...authors, ...venues], powerIteration(linksOf(papers)));

    await loadXml(toXml([...papers, guests]));
    expect(await additions()).toEqual(intact);
    expect(await query('MATCH (n:Departed) RETURN n')).toEqual([]);
  });

  test('survives a reset, which asks first', async () => {
    await loadXml(toXml([...papers, guests]));
    await rank({ connection, from: 2000 });
    await annotate();
    await expect(callJob(dbReset, { connection })).rejects.toThrow('--yes');
    expect(await callJob(dbReset, { connection, yes: true })).toMatchObject({ removed: ['dblp'] });
    expect(await additions()).toEqual(intact);
    expect(await query('MATCH (n) RETURN count(n) AS nodes')).toEqual([{ nodes: 6 }]);
  });

  describe('under the label Departed', () => {
    const labelled = async (label) =>
      (await query(`MATCH (n:${label}) RETURN n.name AS name ORDER BY name`)).map(({ name }) => name);

    test('stays on an author, who is ranked like any other', async () => {
      await loadXml(toXml(papers));
      await query("MATCH (a:Author {name: 'Person 0'}) SET a:Departed");
      expect((await loadXml(toXml(papers))).route).toBe('none');
      await loadXml(toXml([...papers, guests]));
      expect(await labelled('Departed')).toEqual(['Person 0']);
      await rank({ connection });
      const { authors, venues } = await report({ connection });
      expectScores([...authors, ...venues], powerIteration(linksOf([...papers, guests])));
    });

    test('keeps an author who leaves the input, and is given to nobody else', async () => {
      await loadXml(toXml([...papers, guests]));
      await query("MATCH (a {name: 'Labelled'}), (b {name: 'Noted'}) SET a:Departed, b.note = 'mine'");
      await loadXml(toXml(papers));
      expect([await labelled('Departed'), await labelled('DblpDeparted')]).toEqual([
        ['Labelled'],
        ['Labelled', 'Noted'],
      ]);
      await rank({ connection });
      expect(await query('MATCH (n:DblpDeparted) WHERE n.pagerank IS NOT NULL RETURN n')).toEqual([]);
      await loadXml(toXml([...papers, guests]));
      expect([await labelled('Departed'), await labelled('DblpDeparted')]).toEqual([['Labelled'], []]);
    });
  });

  describe.each(['DblpDataset', 'DblpRanking'])('on a %s node', (label) => {
    test.each([
      ['SET n.batches = 7', 'valueType(n.batches) STARTS WITH "INTEGER"'],
      ['SET n:Checked', 'n:Checked'],
      ['CREATE (n)-[:NOTED]->(n)', 'EXISTS { (n)-[:NOTED]-() }'],
    ])('is noticed, and survives a load and a reset: %s', async (addition, holds) => {
      await loadXml(toXml(papers));
      await rank({ connection, iterations: 1 });
      const find = async () => hasAdditions(await server.connection.database(), [DBLP], ['pagerank']);
      expect(await find()).toBe(false);
      await query(`MATCH (n:${label}) ${addition}`);
      expect(await find()).toBe(true);
      await loadXml(toXml([...papers, guests]));
      await callJob(dbReset, { connection, yes: true });
      expect(await query(`MATCH (n) RETURN ${holds} AS holds`)).toEqual([{ holds: true }]);
    });
  });

  test.each(['Author', 'Venue'])('under the label %s is refused, not pruned', async (label) => {
    await query(`CREATE (:${label} {name: 'Theirs'})`);
    await expect(loadXml(toXml(papers), { replace: true })).rejects.toMatchObject({ exitCode: 4 });
    expect(await query('MATCH (n) RETURN n.name AS name')).toEqual([{ name: 'Theirs' }]);
  });
});

describe('the schema version', () => {
  test('of a later release is refused, with the release to install', async () => {
    await loadXml(toXml(papers));
    await query("MATCH (d:DblpDataset) SET d.schemaVersion = 99, d.writtenBy = '7.1.0'");
    for (const step of [() => loadXml(toXml(papers)), () => rank({ connection }), () => report({ connection })]) {
      await expect(step()).rejects.toMatchObject({
        exitCode: 4,
        message: expect.stringContaining('Install dblp 7.1.0'),
      });
    }
  });

  describe('of an earlier release', () => {
    const version = async () => (await query('MATCH (d:DblpDataset) RETURN d.schemaVersion AS version'))[0].version;
    const open = async (migrations, through: { database } = server.connection) =>
      migrate(await through.database(), DBLP, { schemaVersion: await version(), writtenBy: '1.0.0' }, migrations);
    beforeEach(async () => {
      await loadXml(toXml(papers));
      await query('MATCH (d:DblpDataset) SET d.schemaVersion = 1');
    });
    const openToWrite = (migrations) => server.asWriter((writer) => open(migrations, writer));

    test('is never migrated by a reader, who is refused only if it cannot be read as it is', async () => {
      const run = () => query('CREATE (:Migrated)');
      expect(await open([{ readableWithout: true, run }])).toBe(false);
      await expect(
        open([
          { readableWithout: true, run },
          { readableWithout: false, run },
        ]),
      ).rejects.toMatchObject({
        exitCode: 2,
        message: expect.stringContaining('run "dblp rank"'),
      });
      expect([await version(), await query('MATCH (n:Migrated) RETURN n')]).toEqual([1, []]);
    });

    test('is migrated in order by a writer, and after an interruption from where that happened', async () => {
      const ran = [];
      const migrations = [1, 2, 3].map((from) => ({
        readableWithout: false,
        async run() {
          if (ran.push(from) === 2) throw new Error('interrupted');
        },
      }));
      await expect(openToWrite(migrations)).rejects.toThrow('interrupted');
      expect(await version()).toBe(2);
      expect(await openToWrite(migrations)).toBe(true);
      expect([ran, await version()]).toEqual([[1, 2, 2, 3], 4]);
    });
  });
});
