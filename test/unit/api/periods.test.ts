/** Periods on the memory engine, in every format; and the order of a comparison. */
import { readXlsx } from 'hucre/xlsx';
import { describe, expect, test } from 'vitest';
import { run } from '../../../src/index.js';
import { dataEndOf } from '../../../src/rank/periods.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { expectPeriod } from '../../support/periods.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const page = personRecord('1/1', ['Person 1'], 'publtype="disambiguation"');
const input = files.write('in.xml', toXml(generatePapers(4), page));
const inMemory = (options, file = input) => run([file], { engine: 'memory', ...options });
const periods = ['2003-2011', '2019'];
const YEARS = [
  { from: 2003, to: 2011 },
  { from: 2019, to: 2019 },
];
const refusal = (message: string) => ({ exitCode: 2, message: expect.stringContaining(message) });

test.each([
  {},
  { from: 2012, weight: 'fractional', venueLinks: 'both', iterations: 4, disambiguation: true },
  { toward: 'senior', by: 'standing', minPapers: 0 },
  { around: 'Person 0' },
])('each period equals its own window, with %j', async (options) => {
  const { report } = await inMemory({ ...options, periods });
  for (const [at, years] of YEARS.entries())
    expectPeriod(report, at, years, (await inMemory({ ...options, ...years })).report);
});

test('so does a list that is too long for its rows to be looked up', async () => {
  const many = files.write('many.xml', toXml(generatePapers(4, { papers: 11_000, people: 200_000 }), page));
  const options = { all: true, kind: 'authors', iterations: 2 };
  const { report } = await inMemory({ ...options, periods: ['2019'] }, many);
  expect(report.authors.length).toBeGreaterThan(20_000);
  const ranked = report.authors.flatMap(({ key, periods: [{ rank, papers }] }) =>
    rank ? `${rank} ${key} ${papers}` : [],
  );
  const { authors } = (await inMemory({ ...options, ...YEARS[1] }, many)).report;
  expect(ranked.sort()).toEqual(authors.map(({ rank, key, papers }) => `${rank} ${key} ${papers}`).sort());
});

test.each([
  [{ periods: ['2014-2010'] }, 'ends before it begins. Write 2010-2014'],
  [{ periods: ['2010-14'] }, 'not "2010-14"'],
  [{ periods: ['2010-'] }, 'not "2010-"'],
  [{ periods: ['2010', '2010–2010'] }, 'names 2010 twice'],
  [{ periods: [] }, '--periods'],
  [{ periods, engine: undefined, spark: 'local' }, '--periods does not work on Spark'],
  [{ periods, columns: ['rank_2018'] }, 'The periods of this ranking have rank_2003_2011, score_2003_2011'],
  [{ columns: ['rank_2019'] }, 'without --periods'],
  [{ sort: 'change' }, 'needs --compare'],
  [{ sort: 'change', compare: 'a.csv', format: 'html' }, 'Leave out --sort'],
])('%j is refused before the input is read', async (options, message) => {
  await expect(inMemory(options, files.path('missing.xml'))).rejects.toMatchObject(refusal(message));
});

test('a period with no paper is refused', async () => {
  await expect(inMemory({ periods: ['2019', '2020'] })).rejects.toMatchObject(refusal('no paper in the period 2020,'));
});

test('the notes give the size of each period, and name one that the data may cover in part', async () => {
  const { notes } = (await inMemory({ periods, kind: 'authors' })).report;
  const [first, second] = await Promise.all(YEARS.map(async (years) => (await inMemory(years)).report.authors.length));
  expect(notes.join()).toContain(`${first} authors in 2003-2011 and ${second} in 2019.`);
  expect(notes.join()).toContain('The data end in 2019, so they may cover 2019 only in part.');
  expect((await inMemory({ periods: ['2018'] })).report.notes.join()).not.toContain('in part');
});

test('a few papers that are listed ahead of their year do not move the end of the data', () => {
  expect(
    dataEndOf(
      new Map([
        [2022, 3],
        [2021, 100],
        [2020, 900],
        [0, 90_000],
      ]),
    ),
  ).toBe(2021);
});

test('their columns follow the released ones, and can be chosen; a tsv stays bare', async () => {
  const lines = async (options) => (await inMemory({ periods, ...options })).text.split(/\r?\n/);
  const ofPeriods = 'rank_2003_2011,score_2003_2011,papers_2003_2011,rank_2019,score_2019,papers_2019';
  const [released] = await lines({ format: 'csv', periods: undefined });
  expect((await lines({ format: 'csv' }))[0]).toBe(`${released},${ofPeriods}`);
  expect(await lines({ format: 'tsv' })).toEqual(await lines({ format: 'tsv', periods: undefined }));
  const { authors } = (await inMemory({ periods })).report;
  expect(await lines({ format: 'tsv', kind: 'authors', columns: ['papers_2019', 'rank_2019'] })).toEqual([
    ...authors.map(({ periods: [, { rank, papers }] }) => `${papers}\t${rank ?? ''}`),
    '',
  ]);
  expect((await lines({ format: 'markdown' })).join()).toContain(` ${authors[0].periods[0].score.toFixed(4)} |`);
  const { sheets } = await readXlsx((await inMemory({ periods, format: 'xlsx' })).workbook);
  expect(sheets[0].rows[0].slice(-6).join()).toBe(ofPeriods);
  expect(sheets[1].rows[0].slice(-2).join()).toBe('rank_2019,score_2019');
});

test("a page has a chart of each row's scores, which is also given in words", async () => {
  const { text, report } = await inMemory({ periods, format: 'html' });
  const [{ score, rank }] = report.authors.find(
    (row) => row.periods[0].score >= 0.1 && row.periods[0].score < 1 && !row.periods[1].rank,
  ).periods;
  expect(text).toContain(`<title>Score by period. 2003-2011: ${score.toFixed(4)}; 2019 (in part): no paper.</title>`);
  expect(text).toContain(`<td>${rank} <small>of `);
});

test.each(['csv', 'xlsx', 'json'])('a report with periods, saved as %s, can be compared with', async (format) => {
  const { text, workbook, report } = await inMemory({ periods, format: format === 'json' ? undefined : format });
  const compare = files.write(`saved.${format}`, format === 'json' ? JSON.stringify(report) : (workbook ?? text));
  const { authors } = (await inMemory({ compare })).report;
  expect(new Set(authors.map(({ movement }) => movement))).toEqual(new Set(['same']));
});

test('those who dropped out of a compared list have their periods too', async () => {
  const compare = files.write('before.csv', (await inMemory({ to: 2004, format: 'csv' })).text);
  const { leavers } = (await inMemory({ periods, compare, top: 5 })).report;
  expectPeriod(leavers, 0, YEARS[0], (await inMemory(YEARS[0])).report);
});

describe('--sort change', () => {
  const saved = async (name, options) => files.write(name, (await inMemory(options)).text);
  const early = () => saved('early.csv', { to: 2004, format: 'csv' });

  test('puts the same rows in the order of the places gained, and newcomers last', async () => {
    const options = { compare: await early(), top: 40 };
    const { authors } = (await inMemory(options)).report;
    const [fresh, known] = [true, false].map((isNew) => authors.filter((row) => (row.rankChange === null) === isNew));
    const wanted = [...known.toSorted((a, b) => b.rankChange - a.rankChange), ...fresh];
    expect([fresh.length > 0, wanted[0] !== authors[0]]).toEqual([true, true]);
    expect((await inMemory({ ...options, sort: 'change' })).report.authors).toEqual(wanted);
    const { text } = await inMemory({ ...options, sort: 'change', format: 'tsv', columns: ['name'] });
    expect(text.split('\n').slice(0, 40)).toEqual(wanted.map(({ name }) => name));
  });

  test('gives a file whose order is never taken for its places', async () => {
    const sorted = { compare: await early(), sort: 'change', kind: 'venues' };
    const byStanding = { by: 'standing', minPapers: 0, kind: 'venues' };
    const compare = await saved('sorted.csv', { ...sorted, format: 'csv' });
    expect((await inMemory({ compare, kind: 'venues' })).report.venues.filter((row) => row.rankChange !== 0)).toEqual(
      [],
    );
    for (const options of [{}, byStanding]) {
      const bare = await saved('venues.tsv', { ...sorted, ...options, format: 'tsv' });
      await expect(inMemory({ ...options, compare: bare })).rejects.toMatchObject({
        exitCode: 3,
        message: expect.stringContaining('order'),
      });
    }
  });
});
