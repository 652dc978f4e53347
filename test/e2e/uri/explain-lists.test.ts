/** `explain --list`, against counts made from the papers themselves, and the other tables that the explorer saves. */
import { beforeAll, describe, expect, test } from 'vitest';
import { explain, load, rank, report, search } from '../../../src/index.js';
import { groupedBy } from '../../../src/names/members.js';
import { EXPLORER_XML, PAPERS, PERIODS } from '../../support/explorer.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { settings: connection } = useServer('uri');
const files = scratch();
const input = files.write('input.xml', EXPLORER_XML);
const ROSTER = ['Fern Obaba', 'Fern Obake', 'Fern Obali', 'Fern Obamo'];

beforeAll(async () => {
  await load([input], { connection, publications: true });
  await rank({ connection, periods: PERIODS });
  await rank({ connection, ranking: 'late', from: 2005, toward: 'senior' });
  await rank({ connection, ranking: 'middle', topic: 'graph' });
  await rank({ connection, ranking: 'few', roster: ROSTER });
});

const listOf = async (name: string, list, ranking?: string, top = 7) =>
  (await explain(name, { connection, list, ranking, top })).list!;

function mostPapers(papers, namesOf) {
  const pairs = papers.flatMap((paper) => namesOf(paper).map((name) => ({ name, year: paper.year })));
  const rows = [...groupedBy<{ name; year }, string>(pairs, ({ name }) => name)].map(([name, own]) => {
    const years = own.flatMap(({ year }) => year ?? []).sort();
    return { name, papers: own.length, first: years[0] ?? null, last: years.at(-1) ?? null };
  });
  return rows.sort((a, b) => b.papers - a.papers || (a.name < b.name ? -1 : 1)).slice(0, 7);
}

describe.each([
  [undefined, () => true, () => true],
  ['late', ({ year }) => year >= 2005, () => true],
  ['middle', ({ title }) => title.includes('graph'), () => true],
  ['few', () => true, (name) => ROSTER.includes(name)],
])('in the ranking %s', (ranking, holdsPaper, holdsPerson) => {
  const held = PAPERS.filter(holdsPaper);
  const ofPerson = held.filter(({ authors }) => authors.includes('Fern Obaba'));
  const ofVenue = held.filter(({ venue }) => venue === 'Fern Letters');

  test('partners go by their papers', async () => {
    const others = ({ authors }) => authors.filter((name) => name !== 'Fern Obaba' && holdsPerson(name));
    expect(await listOf('Fern Obaba', 'coauthors', ranking)).toMatchObject(mostPapers(ofPerson, others));
    expect(await listOf('Fern Obaba', 'venues', ranking)).toMatchObject(mostPapers(ofPerson, ({ venue }) => [venue]));
    expect(await listOf('Fern Letters', 'authors', ranking)).toMatchObject(
      mostPapers(ofVenue, ({ authors }) => authors.filter(holdsPerson)),
    );
  });

  test.each([
    ['Fern Obaba', ofPerson],
    ['Fern Letters', ofVenue],
  ])('%s has its papers by year, and its latest', async (name, papers) => {
    const years = [...groupedBy(papers, ({ year }) => year ?? 9999)].sort(([a], [b]) => a - b);
    expect(await listOf(name, 'years', ranking)).toEqual(
      years.map(([year, own]) => ({ year: year === 9999 ? null : year, papers: own.length })),
    );
    const latest = papers.toSorted((a, b) => (b.year ?? 0) - (a.year ?? 0) || (a.title < b.title ? -1 : 1));
    expect((await listOf(name, 'papers', ranking, 15)).map(({ key }) => key)).toEqual(
      latest.slice(0, 15).map(({ key }) => key),
    );
  });
});

test('a disambiguation page is no partner', async () => {
  const names = (await listOf('Reed Obake', 'coauthors', undefined, 1000)).map(({ name }) => name);
  expect([names.includes('Ann Lee'), names.includes('Reed Obaba')]).toEqual([false, true]);
});

test('a list that the node cannot have is refused with those that it has', async () => {
  await expect(listOf('Fern Letters', 'coauthors')).rejects.toThrow(/no list of coauthors.*years, authors or papers/);
  await expect(listOf('Fern Obaba', 'periods', 'late')).rejects.toThrow(/no list of periods/);
});

test('report --period lists what a ranking of those years would, and repeats the whole ranking', async () => {
  await rank({ connection, ranking: 'early', from: 2000, to: 2004 });
  const [period, early] = await Promise.all(
    [{ period: '2000-2004' }, { ranking: 'early' }].map((own) => report({ connection, ...own })),
  );
  const places = ({ authors, venues }) => [...authors, ...venues].map(({ rank, key, papers }) => [rank, key, papers]);
  expect(places(period)).toEqual(places(early));
  expect(period.provenance.commands.slice(1)).toEqual([
    `dblp rank --periods ${PERIODS}`,
    'dblp report --period 2000-2004 --json',
  ]);
  await expect(report({ connection, period: '2001' })).rejects.toThrow(
    'no period "2001". Choose 2000-2004 or 2005-2009.',
  );
});

test('search tells namesakes apart by their years, also in a csv', async () => {
  const { text } = await search('ann lee 0001', { connection, kind: 'authors', format: 'csv' });
  expect(text!.split(/\r?\n/)).toEqual([
    'name,key,papers,affiliation,orcid,aliases,years',
    'Ann Lee 0001,10/1,2,Erewhon University,,,2003-2008',
    '',
  ]);
  await expect(search('ann', { connection, format: 'csv' })).rejects.toThrow(/one table/);
});

test("without publications, a venue's years count authorships, and say so", async () => {
  await load([input], { connection });
  const papers = PAPERS.filter(({ venue, year }) => venue === 'Moss Days' && year === 2003);
  expect(await listOf('Moss Days', 'years')).toContainEqual({
    year: 2003,
    authorships: papers.flatMap(({ authors }) => authors).length,
  });
  await expect(listOf('Moss Days', 'papers')).rejects.toThrow(/--publications/);
});
