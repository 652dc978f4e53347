/** Periods in the database. test/unit/api/periods.test.ts has the memory engine and the formats. */
import { beforeAll, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { explain, fields, load, rank, report, run, status } from '../../../src/index.js';
import { summariseLargeVenues } from '../../../src/results/stored/large-venues.js';
import { openRanking } from '../../../src/results/stored/open-ranking.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { keepingIndexes } from '../../support/indexes.js';
import { expectPeriod } from '../../support/periods.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const server = useServer('uri');
const connection = await keepingIndexes(server.settings);
const files = scratch();
const papers = [...generatePapers(4), { key: 'a/old', authors: ['Old', 'Older'], venue: 'Venue 0', year: 1990 }];
const input = files.write('input.xml', toXml(papers, personRecord('1/1', ['Person 1'], 'publtype="disambiguation"')));
const periods = ['2003-2011', '2010'];
const YEARS = [
  { from: 2003, to: 2011 },
  { from: 2010, to: 2010 },
];

const periodProperties = async () =>
  (await server.query("MATCH (n) UNWIND keys(n) AS name WITH name WHERE name =~ 'dblp.*[0-9].*' RETURN DISTINCT name"))
    .map(({ name }) => name)
    .sort();

beforeAll(() => load([input], { connection }));

test('each period equals its own window, also within a field, by standing, for a roster and in explain', async () => {
  await rank({ connection, periods });
  await fields({ connection });
  // What is kept of the whole ranking's venues must not be taken for a period's.
  const { database, ranking } = await openRanking(server.connection, DBLP_NETWORK);
  await summariseLargeVenues(database, ranking, silent, 1, 0);
  await rank({ connection, ranking: 'early', ...YEARS[0] });
  const roster = ['Person 1', 'Person 2', 'Person 40', 'Old'];
  for (const options of [{}, { by: 'standing', minPapers: 0 }, { field: 'Venue 1' }, { roster }]) {
    const [whole, window] = [undefined, 'early'].map((ranking) => report({ connection, ranking, ...options }));
    expectPeriod(await whole, 0, YEARS[0], await window);
  }
  const whole = await report({ connection });
  const inMemory = async (options) => (await run([input], { engine: 'memory', ...options })).report;
  expectPeriod(whole, 1, YEARS[1], await inMemory(YEARS[1]));
  expect(whole.notes).toEqual((await inMemory({ periods })).notes);
  const [row] = whole.authors;
  const explained = await explain(row.name, { connection });
  expect(explained.periods).toEqual(row.periods);
  expect(explained.provenance.commands).toContain('dblp rank --periods 2003-2011,2010');
});

test("a roster's periods have its settings, and may lie outside its years", async () => {
  const settings = { connection, roster: ['Person 0', 'Person 2 = Both', 'Person 3 = Both', 'Person 4'], damping: 0.5 };
  await rank({ ...settings, from: 2015, periods: periods.slice(0, 1) });
  await rank({ ...settings, ranking: 'early', ...YEARS[0] });
  expectPeriod(await report({ connection }), 0, YEARS[0], await report({ connection, ranking: 'early' }));
});

test('a period with no paper is refused, and nothing is changed', async () => {
  const before = await status({ connection });
  const other = files.write('other.xml', toXml(papers.slice(1)));
  const refusals = {
    'The graph has no paper in the periods 1950 and 1991-1999': () =>
      rank({ connection, periods: ['1950', '2010', '1991-1999'] }),
    "The roster's people have no paper in the period 1990": () =>
      rank({ connection, roster: ['Person 0'], periods: ['1990'] }),
    'Old has no paper in the period 2010': () => rank({ connection, around: 'Old', periods: ['1990', '2010'] }),
    'The graph has no paper in the period 1950': () => run([other], { connection, periods: ['1950'] }),
    'Older has no paper in the period 2010': () => run([other], { connection, around: 'Older', periods: ['2010'] }),
  };
  for (const [message, job] of Object.entries(refusals))
    await expect(job()).rejects.toMatchObject({ exitCode: 2, message: expect.stringContaining(message) });
  expect(await status({ connection })).toEqual(before);
});

test('a ranking that stops between its periods is unfinished, and the next one removes what it wrote', async () => {
  const reporter = recorder();
  reporter.info = (line) => {
    if (line === 'Ranking the period 2010.') throw new Error('Stopped');
  };
  await expect(rank({ connection, periods, reporter })).rejects.toThrow('Stopped');
  await expect(report({ connection })).rejects.toThrow('did not finish. Run: dblp rank --periods 2003-2011,2010');
  expect(await periodProperties()).toContain('dblpPagerank2003to2011');
  await rank({ connection, from: 2015, periods: ['2010'] });
  expect((await periodProperties()).filter((name) => !name.endsWith('2010to2010'))).toEqual([]);

  // Some who have a score in the period have none in the ranking.
  await rank({ connection, from: 2015 });
  expect(await periodProperties()).toEqual([]);
  expect((await report({ connection })).authors[0]).not.toHaveProperty('periods');
});
