import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import { keepingIndexes } from '../../support/indexes.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';
import { generateTitledPapers, titledXml, type TitledPaper } from '../../support/titled-corpus.js';

const { query, settings } = useServer('uri');
const connection = await keepingIndexes(settings);
const files = scratch();
const corpus = generateTitledPapers(11, { papers: 150, people: 40 });
const people = (...numbers: number[]) => numbers.map((number) => `Person ${number}`);
const [COMMITTEE, SUBMITTERS] = [people(0, 1, 2, 3, 5, 8, 13), people(3, 4, 6, 7, 9)];
const roster = files.write('committee.txt', COMMITTEE.join('\n'));
const against = files.write('submitters.txt', SUBMITTERS.join('\n'));

const load = (papers: TitledPaper[], options = {}) =>
  library.load([files.write('input.xml', titledXml(papers))], { connection, ...options });
const rank = (options = {}) => library.rank({ connection, iterations: 3, ...options });
const papers = (options) => library.papers({ connection, ...options });
const conflicts = (options) => library.conflicts({ connection, roster, ...options });
const scores = () => query('MATCH (n) WHERE n.pagerank > 0 RETURN n.key AS key, n.pagerank AS score ORDER BY key');
const keysOf = (list: readonly { key: string }[]) => list.map(({ key }) => key).sort();

type Years = { from?: number; to?: number };
const within = ({ from, to }: Years) =>
  corpus.filter(({ year }) => (!from && !to) || (year && year >= (from ?? 0) && year <= (to ?? 9999)));
const papersOf = (names: string[], years: Years = {}) =>
  within(years).filter(({ authors }) => names.some((name) => authors.includes(name)));

/** Every pair that has a paper in those years, counted paper by paper. */
function countPairs(isPair: (own: string, other: string) => boolean, years: Years, withEvidence: boolean) {
  const everyone = [...new Set(corpus.flatMap(({ authors }) => authors))];
  return COMMITTEE.flatMap((own) =>
    everyone.flatMap((other) => {
      const shared = papersOf([own], years).filter(({ authors }) => authors.includes(other));
      if (own === other || !isPair(own, other) || shared.length === 0) return [];
      const lastYear = Math.max(...shared.map(({ year }) => year ?? 0)) || null;
      return JSON.stringify([own, other, shared.length, lastYear, withEvidence ? keysOf(shared) : null]);
    }),
  ).sort();
}

function testConflicts(withEvidence: boolean) {
  test.each([
    ['within a list', {}, (own, other) => COMMITTEE.includes(other) && own < other],
    ['against a second list', { against }, (_, other) => SUBMITTERS.includes(other)],
    ['with all co-authors', { coauthors: true }, () => true],
  ])('conflicts %s are those of a brute-force count', async (_, options, isPair) => {
    for (const years of [{}, { from: 2012 }, { to: 2006 }, { from: 2005, to: 2015 }]) {
      const found = (await conflicts({ ...options, ...years })).conflicts.map(
        ({ name, otherName, papers, lastYear, evidence }) =>
          JSON.stringify([name, otherName, papers, lastYear, evidence ? keysOf(evidence) : null]),
      );
      expect(found.length).toBeGreaterThan(3);
      expect(found.sort()).toEqual(countPairs(isPair, years, withEvidence));
    }
  });
}

let plainGraph, plainScores;

describe('without stored publications', () => {
  beforeAll(async () => {
    await load(corpus);
    await rank();
    [plainGraph, plainScores] = [await dumpGraph(query), await scores()];
  });

  testConflicts(false);

  test('papers says how to get them', async () => {
    await expect(papers({ name: 'Person 1' })).rejects.toThrow(/without --publications.*"dblp load" again/);
  });

  test('the unmatched lines of both lists come first, then who is on both', async () => {
    const { text, unmatched } = await conflicts({
      roster: files.write('own.txt', 'Person 0\nZebedee Quux\nPerson 1\n'),
      against: files.write('others.txt', 'Xanthippe Wrzl\nPerson 1\n'),
      format: 'table',
    });
    expect(unmatched.map(({ text }) => text)).toEqual(['Zebedee Quux', 'Xanthippe Wrzl']);
    expect(text!.split('\n').slice(0, 4)).toEqual([
      'Not checked, because 2 lines matched nobody:',
      '  own.txt, line 2: "Zebedee Quux"',
      '  others.txt, line 1: "Xanthippe Wrzl"',
      'On both lists: Person 1.',
    ]);
  });

  test('a second list on which nobody is found is refused, and not taken for one without conflicts', async () => {
    const strangers = files.write('strangers.txt', 'Xanthippe Wrzl\n');
    await expect(conflicts({ against: strangers })).rejects.toThrow(/Nobody on the roster .*strangers\.txt/);
  });

  test('with no conflict, a table is one sentence', async () => {
    expect((await conflicts({ from: 2030, format: 'table' })).text).toMatch(/^0 pairs have written together.*\n$/);
  });

  test('a CSV holds the rows alone, and its unmatched lines go to the reporter', async () => {
    const reporter = recorder();
    const own = files.write('own.txt', 'Person 0\nZebedee Quux\nPerson 1\n');
    const { text } = await conflicts({ roster: own, format: 'csv', reporter });
    expect(text!.trim().split(/\r?\n/)).toEqual([
      expect.stringContaining('key,name,otherKey,otherName,papers,lastYear'),
      expect.stringMatching(/^Person 0,Person 0,Person 1,Person 1,/),
    ]);
    expect(reporter.warnings).toContainEqual(expect.stringMatching(/^Not checked.*Zebedee Quux/s));
  });
});

describe('with stored publications', () => {
  test('adding them keeps the ranking, and a new ranking has the same scores', async () => {
    expect(await load(corpus, { publications: true })).toMatchObject({
      changes: { added: corpus.length, changed: 0, removed: 0 },
      rankingsKept: true,
    });
    const { authors } = await library.report({ connection });
    await rank();
    expect(await scores()).toEqual(plainScores);
    expect((await library.report({ connection })).authors).toEqual(authors);
  });

  testConflicts(true);

  test("an author's papers are whole, and newest first", async () => {
    const { papers: found } = await papers({ name: 'Person 1' });
    const years = found.map(({ year }) => year ?? 0);
    expect(years).toEqual(years.toSorted((a, b) => b - a));
    expect(keysOf(found)).toEqual(keysOf(papersOf(['Person 1'])));
    for (const paper of found) {
      const { title, authors, venue, year = null, doi = null } = corpus.find(({ key }) => key === paper.key)!;
      const coauthors = authors.filter((name) => name !== 'Person 1');
      expect(paper).toMatchObject({ title, authors, coauthors, venue, year, doi, type: 'article', edited: false });
    }
  });

  test.each([{}, { from: 2010 }, { to: 2009 }])('the papers of a pair and of a roster, in %j', async (years) => {
    const shared = papersOf(['Person 0'], years).filter(({ authors }) => authors.includes('Person 1'));
    expect(shared).not.toEqual([]);
    expect(keysOf((await papers({ name: 'Person 0', with: 'Person 1', ...years })).papers)).toEqual(keysOf(shared));
    expect(keysOf((await papers({ roster, ...years })).papers)).toEqual(keysOf(papersOf(COMMITTEE, years)));
  });

  test.each([
    [undefined, {}],
    ['middle', { from: 2005, to: 2012 }],
  ])("under the ranking %s, the count is the report's", async (ranking, years) => {
    await rank({ ranking, ...years });
    const { authors } = await library.report({ connection, ranking, top: 6 });
    expect(authors).toHaveLength(6);
    for (const { name, papers: count } of authors) {
      const found = (await papers({ name, ranking })).papers;
      expect([found.length, keysOf(found)]).toEqual([count, keysOf(papersOf([name], years))]);
    }
  });

  const renaming = files.write(
    'renaming.txt',
    'Person 0 = Both\nPerson 1 = Both\nPerson 2 = Person 4\nPerson 3 = Chair',
  );

  test('a paper of two authors whom a roster joins counts once', async () => {
    const joined = files.write('joined.txt', 'Person 0 = Both\nPerson 1 = Both\nPerson 2\n');
    const ofBoth = papersOf(people(0, 1));
    const shared = ofBoth.filter(({ authors }) => authors.includes('Person 2'));
    expect((await conflicts({ roster: joined })).conflicts).toMatchObject([
      { name: 'Both', otherName: 'Person 2', papers: shared.length },
    ]);
    await rank({ ranking: 'few', roster: renaming });
    expect(keysOf((await papers({ name: 'Both', ranking: 'few' })).papers)).toEqual(keysOf(ofBoth));
  });

  test("a roster's name that is also a stranger's leads to the member, or to a warning with the key", async () => {
    const { notes } = await library.report({ connection, roster: renaming });
    expect(notes).toContainEqual(expect.stringMatching(/"Person 4" is Person 2\b.*dblp explain ['"]Person 2['"]/));
    expect(notes).toContainEqual(expect.stringMatching(/"Chair" is Person 3\b/));

    const reporter = recorder();
    expect(await library.explain('Person 4', { connection, ranking: 'few', reporter })).toMatchObject({
      key: 'Person 2',
      sameName: [{ key: 'Person 4' }],
    });
    expect(await library.explain('Chair', { connection, reporter })).toMatchObject({ key: 'Person 3', sameName: [] });
    expect(reporter.warnings).toEqual([]);
    expect(keysOf((await papers({ name: 'Person 4', ranking: 'few' })).papers)).toEqual(keysOf(papersOf(people(2))));

    await library.explain('Person 4', { connection, reporter });
    await papers({ name: 'Person 4', reporter });
    await library.query('author-venues', { connection, param: ['author=Person 4'], reporter });
    const warning = expect.stringMatching(/shared by Person 2 \(.*shown as Person 4 in the ranking few/);
    expect(reporter.warnings).toEqual([warning, warning, warning]);
  });

  test('the ending of --out picks the format', async () => {
    await papers({ name: 'Person 2', out: files.path('two.bib') });
    expect(readFileSync(files.path('two.bib'), 'utf8').match(/^@article/gm)).toHaveLength(papersOf(people(2)).length);
    await expect(papers({ name: 'Person 2', out: files.path('two.bib'), format: 'csv' })).rejects.toThrow('not fit');
    const { workbook } = await papers({ name: 'Person 2', format: 'xlsx' });
    expect(Buffer.from(workbook!).toString('latin1', 0, 2)).toBe('PK');
  });

  test('a new title changes one node, keeps its inner markup as text, and keeps the rankings', async () => {
    expect(await load(corpus, { publications: true })).toMatchObject({ route: 'none' });
    const title = 'H<sub>2</sub>O &amp; <i>in <tt>vivo</tt></i>\n  x<sup>2</sup>.';
    expect(await load(corpus.with(0, { ...corpus[0], title }), { publications: true })).toMatchObject({
      changes: { added: 0, changed: 1, removed: 0 },
      rankingsKept: true,
    });
    expect((await papers({ name: corpus[0].authors[0] })).papers).toContainEqual(
      expect.objectContaining({ key: corpus[0].key, title: 'H2O & in vivo x2.' }),
    );
    expect(await scores()).toEqual(plainScores);
  });

  test('a later load without --publications leaves what a plain load does', async () => {
    for (const name of ['middle', 'few']) await rank({ delete: name, iterations: undefined });
    expect(await load(corpus)).toMatchObject({ changes: { added: 0, changed: 0, removed: corpus.length } });
    expect(await dumpGraph(query)).toEqual(plainGraph);
    expect((await library.report({ connection, top: 1 })).authors).toHaveLength(1);
    await expect(papers({ name: 'Person 1' })).rejects.toThrow('--publications');
  });
});

test('an update gives the graph of a fresh load, and touches only what changed', async () => {
  const team = corpus.findIndex(({ authors }, at) => at > 1 && authors.length > 2);
  const newer = corpus
    .with(team, { ...corpus[team], authors: corpus[team].authors.toReversed() })
    .with(1, { ...corpus[1], venue: 'Venue 7', year: undefined, doi: undefined })
    .with(0, { key: 'journals/test/new', authors: ['Person 1', 'Newcomer'], venue: 'Venue 0', title: 'New.' });
  await query('MATCH (n) DETACH DELETE n');
  await load(corpus, { publications: true });
  const { changes } = await load(newer, { publications: true });
  expect(changes).toMatchObject({ added: 2, removed: 1 });
  expect(changes.changed).toBeLessThan(20);
  const updated = await dumpGraph(query);
  await query('MATCH (n) DETACH DELETE n');
  await load(newer, { publications: true });
  expect(updated).toEqual(await dumpGraph(query));
});

test('conflicts tell those who only edited a volume together from those who also wrote', async () => {
  const editors = ['Ed 1', 'Ed 2', 'Ed 3'];
  const volume = `<proceedings key="conf/v/1">${editors.map((name) => `<editor>${name}</editor>`).join('')}
    <title>A volume</title><publisher>P</publisher></proceedings>`;
  const written = { key: 'journals/test/ed', authors: editors.slice(0, 2), venue: 'Venue 0', title: 'Ours.' };
  await library.load([files.write('input.xml', titledXml([...corpus, written], volume))], {
    connection,
    publications: true,
  });
  const { conflicts: found, text } = await conflicts({ roster: editors, format: 'table' });
  expect(found.map(({ name, otherName, onlyEdited }) => [name, otherName, onlyEdited])).toEqual([
    ['Ed 1', 'Ed 2', false],
    ['Ed 1', 'Ed 3', true],
    ['Ed 2', 'Ed 3', true],
  ]);
  expect(text).toContain('1 pair has written together and 2 pairs have only edited a volume together');
  expect(text).toMatch(/Ed 2 +Ed 3 .*\[only edited together] A volume/);
});

test('a table cuts a long list of authors short, and a CSV does not', async () => {
  const authors = ['Leader', ...Array.from({ length: 20 }, (_, at) => `Member ${at + 1}`)];
  await load([...corpus, { key: 'journals/test/big', authors, venue: 'Venue 0', title: 'Big.' }], {
    publications: true,
  });
  expect((await papers({ name: 'Leader', format: 'table' })).text).toContain('Member 6; and 14 more');
  expect((await papers({ name: 'Leader', format: 'csv' })).text).toContain(authors.join('; '));
});

test("a roster's graph keeps its people's papers with all their authors, and conflicts warns of what it lacks", async () => {
  await load(corpus, { publications: true, roster, replace: true });
  expect(await query('MATCH (p:Publication) RETURN count(p) AS n')).toEqual([{ n: papersOf(COMMITTEE).length }]);
  const { papers: found } = await papers({ name: 'Person 5' });
  expect(Object.fromEntries(found.map(({ key, coauthors }) => [key, coauthors]))).toEqual(
    Object.fromEntries(papersOf(people(5)).map(({ key, authors }) => [key, authors.filter((a) => a !== 'Person 5')])),
  );
  const reporter = recorder();
  await conflicts({ coauthors: true, reporter });
  expect(reporter.warnings).toEqual([expect.stringMatching(/conflicts may be missed.*--roster/)]);
});
