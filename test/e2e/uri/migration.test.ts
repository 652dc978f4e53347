import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import * as library from '../../../src/index.js';
import * as route from '../../../src/store/route.js';
import { keepingIndexes } from '../../support/indexes.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';
import { affiliationNote, generateTitledPapers, personWithNotes, titledXml } from '../../support/titled-corpus.js';

const { query, settings } = useServer('uri');
const connection = await keepingIndexes(settings);
const files = scratch();
const corpus = generateTitledPapers(5, { papers: 40, people: 20 });
/** What release 1.0.0 read of the input: it skipped the notes. */
const withoutNotes = files.write('old.xml', titledXml(corpus, personWithNotes('1/1', ['Person 1'])));
const input = files.write('new.xml', titledXml(corpus, personWithNotes('1/1', ['Person 1'], affiliationNote('ETH'))));

async function load(options = {}) {
  const reporter = recorder();
  return { ...(await library.load([input], { connection, reporter, ...options })), warnings: reporter.warnings };
}
const rank = (options = {}) => library.rank({ connection, iterations: 2, ...options });
const rows = async (options = {}) => (await library.report({ connection, ...options })).authors;
const version = async () => (await query('MATCH (d:DblpDataset) RETURN d.schemaVersion AS v'))[0].v;
const valuesOf = async (property: string) =>
  Object.fromEntries(
    (
      await query('MATCH (a:Author) WHERE a[$property] IS NOT NULL RETURN a.name AS name, a[$property] AS value', {
        property,
      })
    ).map(({ name, value }) => [name, value]),
  );
/** Runs the query that a message offers. */
const follow = (message: string) =>
  library.query(/--write ['"](.*)['"]$/.exec(message)![1], { connection, write: true });

function yearsBy(pick: (...years: number[]) => number) {
  const years = {};
  for (const { authors, year } of corpus)
    if (year) for (const name of authors) years[name] = pick(years[name] ?? year, year);
  return years;
}

/** A ranked store of schema 1, which is that of schema 2 less these properties and the search indexes. */
beforeEach(async () => {
  await query('MATCH (n) DETACH DELETE n');
  await library.load([withoutNotes], { connection });
  await rank();
  await query('MATCH (a:Author) REMOVE a.firstYear, a.lastYear');
  await query(
    "MATCH (d:DblpDataset) SET d.schemaVersion = 1, d.writtenBy = '1.0.0' REMOVE d.dblpNotStored, d.dblpInputs",
  );
});

test('it is read as it is, and the first write upgrades it with its rankings and additions', async () => {
  // Only here, since a change of indexes makes Neo4j plan every query anew.
  for (const label of ['Author', 'Venue']) await query(`DROP INDEX dblp_${label}_text`);
  await query('DROP INDEX dblp_Author_words');
  await query(
    "MATCH (a:Author {key: '1/1'}) SET a:Friend, a.room = 7 CREATE (a)-[:LEADS {since: 3}]->(:Lab {key: 'lab'})",
  );
  const [graph, before] = [await dumpGraph(query), await rows()];
  expect(await library.explain('Person 1', { connection })).toMatchObject({ key: '1/1', affiliations: [] });
  const roster = files.write('pair.txt', 'Person 0\nPerson 1\n');
  expect((await library.conflicts({ connection, roster })).conflicts).toHaveLength(1);
  expect((await library.search('Person 1', { connection })).authors![0].key).toBe('1/1');
  await expect(rows({ affiliation: 'ETH' })).rejects.toThrow(/earlier release.*"dblp load"/);
  expect([await version(), await dumpGraph(query)]).toEqual([1, graph]);

  await rank({ ranking: 'late' });
  expect([await version(), await rows()]).toEqual([3, before]);
  expect([await valuesOf('firstYear'), await valuesOf('lastYear')]).toEqual([yearsBy(Math.min), yearsBy(Math.max)]);

  expect(await load()).toMatchObject({
    changes: { added: 0, changed: 1, removed: 0 },
    rankingsKept: true,
    warnings: [],
  });
  expect(await rows({ affiliation: 'ETH' })).toMatchObject([{ key: '1/1', affiliation: 'ETH' }]);
  expect(await query('MATCH (a:Friend)-[r:LEADS]->(:Lab) RETURN a.room + r.since AS sum')).toEqual([{ sum: 10 }]);
  expect(await load({ verify: true })).toMatchObject({ route: 'none' });
});

test("the user's own properties survive every load, and the warning's query makes room for ours", async () => {
  await query("MATCH (a:Author {key: '1/1'}) SET a.affiliations = ['mine'], a.firstYear = 'long ago'");
  const own = [{ 'Person 1': ['mine'] }, { 'Person 1': 'long ago' }];
  let warnings: string[] = [];
  for (const options of [{}, { publications: true }, { verify: true }]) {
    warnings = (await load(options)).warnings.filter((text) => !text.includes('--publications'));
    expect([await valuesOf('affiliations'), await valuesOf('firstYear')]).toEqual(own);
    expect(warnings.map((text) => /"(\w+)" of your own/.exec(text)?.[1])).toEqual(['affiliations', 'firstYear']);
  }
  expect(await valuesOf('lastYear')).toEqual(yearsBy(Math.max));
  expect(JSON.stringify([await rows(), await library.explain('Person 1', { connection })])).not.toContain('mine');
  expect(JSON.stringify(await library.search('Person 1', { connection }))).not.toContain('mine');

  for (const warning of warnings) await follow(warning);
  expect((await load()).warnings).toEqual([]);
  expect([await valuesOf('myAffiliations'), await valuesOf('myFirstYear')]).toEqual(own);
  expect([await valuesOf('affiliations'), await valuesOf('firstYear')]).toEqual([
    { 'Person 1': ['ETH'] },
    yearsBy(Math.min),
  ]);
});

test('an author who leaves the input is kept for a property of the user that has one of the new names', async () => {
  await query("MATCH (a:Author {key: 'Person 2'}) SET a.awards = ['mine']");
  const fewer = corpus.filter(({ authors }) => !authors.includes('Person 2'));
  await library.load([files.write('fewer.xml', titledXml(fewer))], { connection, replace: true });
  expect(await query('MATCH (a:Departed) RETURN a.key AS key, a.awards AS awards')).toEqual([
    { key: 'Person 2', awards: ['mine'] },
  ]);
});

test("the user's own Publication nodes are never overwritten or pruned", async () => {
  await query(
    `MATCH (a:Author {key: '1/1'}), (v:Venue {key: 'Venue 0'})
     CREATE (a)-[:AUTHORED]->(:Publication {key: $key, title: 'Mine'})-[:APPEARED_IN]->(v)`,
    { key: corpus[0].key },
  );
  const own = () =>
    query("MATCH (:Author)-[:AUTHORED]->(p {title: 'Mine'})-[:APPEARED_IN]->(:Venue) RETURN labels(p) AS labels");
  await load({ verify: true });
  expect(await own()).toEqual([{ labels: ['Publication'] }]);
  expect((await library.explain('Person 1', { connection })).latestPapers).toEqual([]);

  const before = await dumpGraph(query);
  const { message } = await load({ publications: true }).catch((error) => error);
  expect(message).toMatch(/1 Publication node of your own.*Nothing was changed/);
  expect(await dumpGraph(query)).toEqual(before);

  await follow(message);
  for (const options of [{ publications: true }, { publications: true, verify: true }, {}]) {
    await load(options);
    expect(await own()).toEqual([{ labels: ['MyPublication'] }]);
  }
});

test('a Publication node that the user adds beside ours outlives ours', async () => {
  await load({ publications: true });
  await query("MATCH (a:Author {key: '1/1'}) CREATE (a)-[:AUTHORED]->(:Publication {key: 'draft'})");
  await load();
  expect(await query('MATCH (p:Publication) RETURN p.key AS key, COUNT { (p)<-[:AUTHORED]-() } AS links')).toEqual([
    { key: 'draft', links: 1 },
  ]);
});

test("an interrupted migration finishes the next time, and takes none of its own values for the user's", async () => {
  const before = await rows();
  const reporter = recorder();
  const step = (label: string, ...rest) => {
    if (label.startsWith('Upgrading')) throw new Error('interrupted');
    return reporter.step(label, ...rest);
  };
  await expect(rank({ reporter: { ...reporter, step } })).rejects.toThrow('interrupted');
  // What a first batch would have committed.
  await query("MATCH (a:Author {key: '1/1'}) SET a.firstYear = toInteger($first), a.lastYear = toInteger($last)", {
    first: yearsBy(Math.min)['Person 1'],
    last: yearsBy(Math.max)['Person 1'],
  });
  expect([await version(), await rows()]).toEqual([1, before]);

  expect(await load()).toMatchObject({ warnings: [], rankingsKept: true });
  expect([await version(), await valuesOf('firstYear')]).toEqual([3, yearsBy(Math.min)]);
});

test("papers of schema 2 gain what a citation needs with the next load, which keeps the rankings and the user's own", async () => {
  const book = `<proceedings key="conf/c/1" publtype="withdrawn"><editor>Ed</editor><editor>Person 1</editor><title>Moss.</title>
    <year>2030</year><booktitle>C (1)</booktitle><publisher>Press</publisher><volume>7</volume><pages>1-9</pages></proceedings>`;
  const cited = files.write('cited.xml', titledXml(corpus, book));
  const reporter = recorder();
  const loadCited = (publications: boolean) => library.load([cited], { connection, publications, reporter });
  const papers = (format) => library.papers({ connection, name: 'Ed', format, reporter });
  const own = () => query('MATCH (p:Publication) WHERE p.volume IS NOT NULL RETURN p.volume AS volume');
  await loadCited(true);
  await rank();
  await query(
    `MATCH (p:Publication {key: 'conf/c/1'}), (d:DblpDataset)
     SET d.schemaVersion = 2, p.dblpDigest = 1, p.volume = 'mine' REMOVE p.pages, p.publisher, p.publishedIn, p.withdrawn
     WITH 1 AS done MATCH (p:Publication) SET p.dblpDigest = 1 REMOVE p.withdrawn`,
  );
  const before = await rows();
  expect((await papers('bibtex')).text).toMatch(/title = .*\n {2}note = \{C \(1\)\},\n {2}year/);
  expect(reporter.warnings).toEqual([expect.stringMatching(/earlier release.*"dblp load --publications" adds/)]);
  expect(await version()).toBe(2);

  const importIsFaster = vi.spyOn(route, 'importIsFaster').mockReturnValueOnce(true);
  onTestFinished(() => importIsFaster.mockRestore());
  expect(await loadCited(true)).toMatchObject({ changes: { changed: corpus.length + 1 }, rankingsKept: true });
  expect(reporter.notes).toContainEqual(expect.stringContaining('over Bolt, which keeps the rankings'));
  expect(reporter.warnings.at(-1)).toContain('Publication nodes have a property "volume" of your own');
  expect([await version(), await rows(), await own()]).toEqual([3, before, [{ volume: 'mine' }]]);
  expect((await papers('csv')).text!.trim().split(/\r?\n/)).toEqual([
    'year,title,venue,coauthors,doi,authors,type,url,key,volume,number,pages,publisher,school,publishedIn,withdrawn',
    '2030,Moss.,C (1),Person 1,,Ed; Person 1,proceedings,,conf/c/1,,,1-9,Press,,C (1),true',
  ]);
  const roster = files.write('editors.txt', 'Ed\nPerson 1\n');
  const lists = [papers('table'), library.conflicts({ connection, roster, format: 'table' })];
  for (const { text } of await Promise.all(lists)) expect(text).toContain('[withdrawn] Moss.');
  expect((await library.search('moss', { connection })).publications).toMatchObject([{ withdrawn: true }]);
  expect((await library.query('author-papers', { connection, param: ['author=Ed'] })).rows).toMatchObject([
    { withdrawn: true },
  ]);
  expect((await library.explain('Ed', { connection })).latestPapers).toMatchObject([{ withdrawn: true }]);

  await loadCited(false);
  expect(await own()).toEqual([{ volume: 'mine' }]);
});
