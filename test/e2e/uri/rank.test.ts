import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { explain, load, query as shipped, rank, report } from '../../../src/index.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { expectScores, linksOf, powerIteration } from '../../support/power-iteration.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { settings: connection, query } = useServer('uri');
const files = scratch();
const papers = generatePapers(1);
const everything = (ranking?: string) => report({ connection, top: Infinity, ranking });
const rows = async (ranking?: string) => {
  const { authors, venues } = await everything(ranking);
  return [...authors, ...venues];
};

beforeAll(() => load([files.write('papers.xml', toXml(papers))], { connection }));

test.each([
  {},
  { iterations: 1 },
  { iterations: 2, damping: 0.99 },
  { iterations: 7, damping: 0.5 },
  { iterations: 3, damping: 0 },
  { iterations: 400, damping: 0.3 },
  { iterations: 10, venueLinks: 'both' },
  { venueLinks: 'none', iterations: 4 },
  { weight: 'papers' },
  { weight: 'fractional', iterations: 5, venueLinks: 'both' },
  { from: 2005, to: 2009 },
  { to: 2003, weight: 'papers', iterations: 4 },
  { from: 2015, weight: 'fractional', venueLinks: 'both' },
  { around: 'Person 7', iterations: 3 },
  { around: 'Person 1', from: 2010, weight: 'fractional', venueLinks: 'both' },
])('rank %j gives the scores of a plain power iteration', async (settings) => {
  await rank({ connection, ...settings });
  expectScores(await rows(), powerIteration(linksOf(papers, settings), settings));
});

test('a ranking says whether its scores had settled', async () => {
  expect((await rank({ connection, iterations: 5 })).ranking.settled).toBe(false);
  expect((await rank({ connection })).ranking.settled).toBe(true);
});

test("a year window reports that window's counts, but a venue's papers as loaded", async () => {
  await rank({ connection, from: 2010, to: 2014 });
  const inside = papers.filter(({ year }) => year >= 2010 && year <= 2014);
  const { authors, venues } = await everything();
  for (const { name, ...counts } of authors) {
    const own = inside.filter((paper) => paper.authors.includes(name));
    expect(counts).toMatchObject({
      papers: own.length,
      coauthors: new Set(own.flatMap((paper) => paper.authors)).size - 1,
    });
  }
  for (const { name, ...counts } of venues) {
    const there = (paper) => paper.venue === name;
    expect(counts).toMatchObject({
      papers: papers.filter(there).length,
      authors: new Set(inside.filter(there).flatMap((paper) => paper.authors)).size,
    });
  }
});

test('a window with no papers is a message, and the earlier ranking stands', async () => {
  await rank({ connection, iterations: 2 });
  await expect(rank({ connection, from: 1950, to: 1960 })).rejects.toThrow(/no papers of 1950 to 1960/);
  expect((await everything()).ranking.iterations).toBe(2);
});

test('a personalised ranking needs its author in the window', async () => {
  const year = papers.find((paper) => paper.year).year;
  const present = papers.filter((paper) => paper.year === year).flatMap((paper) => paper.authors);
  const around = papers.flatMap((paper) => paper.authors).find((name) => !present.includes(name));
  await expect(rank({ connection, around, from: year, to: year })).rejects.toThrow(`${around} has no paper`);
});

test('named rankings stand side by side, each in its own property', async () => {
  await rank({ connection, ranking: 'early', to: 2009 });
  await rank({ connection, iterations: 3 });
  expectScores(await rows('early'), powerIteration(linksOf(papers, { to: 2009 })));
  const stored = await query(
    'MATCH (n) WHERE n.pagerank_early IS NOT NULL RETURN n.name AS name, n.pagerank_early AS score',
  );
  expectScores(stored, powerIteration(linksOf(papers, { to: 2009 })));
});

test('a ranking without venue links leaves no score of a venue behind, and refuses what needs one', async () => {
  const out = files.path('lists');
  await rank({ connection, iterations: 2 });
  await report({ connection, out });
  await rank({ connection, ranking: 'early', venueLinks: 'none', iterations: 2 });
  expect((await report({ connection, compare: 'early' })).notes.join()).toContain('The venues are not listed');

  await rank({ connection, venueLinks: 'none', iterations: 2 });
  expect(await query('MATCH (v:Venue) WHERE v.pagerank IS NOT NULL RETURN v')).toEqual([]);
  const { venues, ranking } = await report({ connection, out, compare: out });
  expect([venues, ranking.sizes.venues]).toEqual([[], 0]);
  expect(readdirSync(out).filter((name) => name.includes('venues'))).toEqual(['ranks_venues.tsv.previous']);
  for (const refused of [
    () => report({ connection, kind: 'venues' }),
    () => report({ connection, by: 'standing' }),
    () => report({ connection, bands: true }),
    () => explain(papers[0].venue, { connection }),
    () => shipped('top-venues', { connection }),
    () => rank({ connection, venueLinks: 'none', base: 'venues' }),
  ])
    await expect(refused()).rejects.toThrow('--venue-links none');
});

describe('a roster', () => {
  const members = { 'Person 0': 'Zero', 'Person 1': 'One', 'Person 2': 'Two', 'Person 5': 'Five', 'Person 9': 'Nine' };
  const rosterOf = (name, people) =>
    files.write(
      name,
      Object.entries(people)
        .map((pair) => `${pair.join(' = ')}\n`)
        .join(''),
    );

  test.each([{}, { weight: 'fractional', to: 2012 }, { weight: 'papers', venueLinks: 'both', iterations: 6 }])(
    'is ranked by itself, with %j',
    async (settings) => {
      await rank({ connection, roster: rosterOf('plain.txt', members), ...settings });
      expectScores(await rows(), powerIteration(linksOf(papers, { ...settings, members }), settings));
    },
  );

  test('can be ranked if none of its people wrote together', async () => {
    const alone = { 'Person 0': 'Zero' };
    await rank({ connection, roster: rosterOf('alone.txt', alone) });
    expectScores(await rows(), powerIteration(linksOf(papers, { members: alone })));
  });

  test('whose people never wrote together has its base scores without venue links', async () => {
    await rank({ connection, roster: ['Person 0'], venueLinks: 'none', weight: 'papers' });
    const own = papers.filter(({ authors }) => authors.includes('Person 0'));
    expect(await rows()).toMatchObject([{ score: expect.closeTo(0.15), papers: own.length, coauthors: 0 }]);
  });

  test('can be ranked around one of its people, by the name that it shows', async () => {
    await rank({ connection, roster: rosterOf('plain.txt', members), around: 'Five' });
    expectScores(await rows(), powerIteration(linksOf(papers, { members }), { around: 'Five' }));
  });

  test('gives the same at rank as at load, also where it joins two authors', async () => {
    const joining = { ...members, 'Person 3': 'One', 'Person 30': 'Zero' };
    const roster = rosterOf('joining.txt', joining);
    const wanted = powerIteration(linksOf(papers, { members: joining }));
    const identities = (list) => list.map(({ key, name, coauthors, authors }) => ({ key, name, coauthors, authors }));
    await rank({ connection, roster });
    const atRank = await rows();
    expectScores(atRank, wanted);
    await load([files.path('papers.xml')], { connection, roster, replace: true });
    await rank({ connection });
    expectScores(await rows(), wanted);
    expect(identities(await rows())).toEqual(identities(atRank));
  });
});

test('no projection is left on the server', async () => {
  expect(await query('CALL gds.graph.list() YIELD graphName')).toEqual([]);
});
