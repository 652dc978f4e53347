/** `run --engine memory --store` over Bolt, against a load and a ranking by GDS. */
import { expect, test } from 'vitest';
import { explain, load, rank, report, run, wikiRun } from '../../../src/index.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { nearly } from '../../support/nearly.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';
import { toSnap } from '../../support/snap.js';
import { storedRankings } from '../../support/stored-rankings.js';

const { settings: connection, query, wipe } = useServer('uri');
const files = scratch();
const pooled = personRecord('3/3', ['Person 3'], 'publtype="disambiguation"');
const input = files.write('input.xml', toXml(generatePapers(41), pooled));
const inMemory = { connection, engine: 'memory', store: true } as const;
const engines = async () => (await query('MATCH (r:DblpRanking) RETURN r.dblpEngine AS e')).map(({ e }) => e);

test('it leaves what GDS leaves, whichever ranking it replaces', async () => {
  const series = [
    { preset: 'balanced', periods: ['2000-2006', '2012-2019'] },
    { from: 2015, venueLinks: 'none' },
    { toward: 'senior', to: 2004, weight: 'papers' },
    { around: 'Person 0', iterations: 7 },
    {},
  ];
  const wanted = [];
  for (const settings of series) {
    await run([input], { connection, ...settings });
    wanted.push(await storedRankings(query));
  }
  expect(await engines()).toEqual(['gds']);
  await wipe();
  for (const [at, settings] of series.entries()) {
    await run([input], { ...inMemory, ...settings });
    expect(await storedRankings(query), JSON.stringify(settings)).toEqual(nearly(wanted[at]));
  }
  expect(await engines()).toEqual(['memory']);
  await rank({ connection });
  expect(await engines()).toEqual(['gds']);
});

test('it takes the options of a store, and keeps the other rankings and what the user added', async () => {
  await run([input], { connection, publications: true, from: 2010 });
  await query("MATCH (a:Author {key: 'Person 1'}) SET a.room = 4");
  const before = await report({ connection });
  const result = await run([input], { ...inMemory, publications: true, ranking: 'late', compare: 'default' });
  expect(result.load.route).toBe('none');
  expect(result.report.ranking).toMatchObject({ property: 'pagerank_late', engine: 'memory' });
  expect(result.report.authors).toEqual((await report({ connection, ranking: 'late', compare: 'default' })).authors);
  expect((await report({ connection })).authors).toEqual(before.authors);
  expect(await query('MATCH (a {room: 4}) RETURN a.key AS key')).toEqual([{ key: 'Person 1' }]);
});

test('a ranking that is refused leaves the store as it was', async () => {
  await run([input], { connection });
  const before = await storedRankings(query);
  const other = files.write('other.xml', toXml(generatePapers(42)));
  for (const wrong of [{ from: 2050 }, { periods: ['1950-1959', '2000-2009'] }, { around: 'Nobody At All' }])
    await expect(run([other], { ...inMemory, replace: true, ...wrong })).rejects.toMatchObject({ exitCode: 2 });
  expect(await storedRankings(query)).toEqual(before);
});

test('a person who left the data, and was kept for an addition, has no score', async () => {
  const guest = { key: 'j/guest', authors: ['Guest', 'Person 0'], venue: 'Venue 0', year: 2010 };
  await run([files.write('more.xml', toXml([...generatePapers(41), guest], pooled))], inMemory);
  await query("MATCH (a:Author {key: 'Guest'}) SET a.note = 1");
  await run([input], inMemory);
  expect(await query('MATCH (a {note: 1}) RETURN a.pagerank AS score')).toEqual([{ score: null }]);
});

test('it sums up a large venue as GDS does', async () => {
  await wipe();
  const crowd = Array.from({ length: 5100 }, (_, at) => ({
    ...{ key: `j/crowd${at}`, venue: 'Crowd', year: 2010 },
    authors: [`Left ${at}`, `Right ${at}`, ...(at % 50 === 0 ? [`Person ${at % 7}`] : [])],
  }));
  const large = files.write('large.xml', toXml([...generatePapers(41, { papers: 400 }), ...crowd], pooled));
  const summaries = async () => {
    const [{ json }] = await query('MATCH (r:DblpRanking) RETURN r.dblpLargeVenues AS json');
    const { venues, standings } = JSON.parse(json);
    return { venues, standings: standings.sort(), explained: (await explain('Crowd', { connection })).sources };
  };
  await load([large], { connection });
  await rank({ connection, weight: 'papers' });
  const wanted = await summaries();
  expect([wanted.venues.length, wanted.standings.length > 1]).toEqual([1, true]);
  await run([large], { ...inMemory, weight: 'papers' });
  expect(await summaries()).toEqual(nearly(wanted));
});

test('wiki run stores its ranking too', async () => {
  await wipe();
  const history = files.write('history.txt', toSnap({ A: ['B', 'C'], B: ['C'], C: ['A', 'D'] }));
  await wikiRun([history], { connection, iterations: 9 });
  const wanted = await storedRankings(query);
  await wipe();
  await wikiRun([history], { ...inMemory, iterations: 9 });
  expect(await storedRankings(query)).toEqual(nearly(wanted));
});
