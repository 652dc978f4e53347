import { expect, test } from 'vitest';
import { bandCoverage } from '../../../bench/measure/band-coverage.js';
import { run } from '../../../src/index.js';
import { DEFAULT_SETTINGS } from '../../../src/rank/settings.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const papers = generatePapers(5, { papers: 4000, people: 6000, venues: 30 });
const input = files.write('in.xml', toXml(papers, personRecord('3/3', ['Person 3'], 'publtype="disambiguation"')));
const inMemory = (options, file = input) => run([file], { engine: 'memory', ...options });

test('a band holds its own place, whatever the length of the list, and a disambiguation page has none', async () => {
  const options = { bands: true, disambiguation: true };
  const { authors, venues } = (await inMemory({ ...options, all: true })).report;
  const people = authors.filter(({ disambiguation }) => !disambiguation);
  expect(people.length).toBeGreaterThan(3000);
  expect(people.filter(({ rank, bestRank, worstRank }) => !(bestRank <= rank && rank <= worstRank))).toEqual([]);
  expect(authors.find(({ key }) => key === '3/3')).toMatchObject({ bestRank: null, worstRank: null });
  expect(venues[0]).not.toHaveProperty('bestRank');
  expect((await inMemory({ ...options, top: 9 })).report.authors).toEqual(authors.slice(0, 9));
});

test('most places stay within their bands when a tenth of the papers is dropped, but not all', async () => {
  const settings = [DEFAULT_SETTINGS, { ...DEFAULT_SETTINGS, weight: 'fractional', venueLinks: 'both' } as const];
  for (const [share] of await bandCoverage(input, {}, settings, { samples: 5, tops: [300] })) {
    expect(share).toBeGreaterThan(0.85);
    expect(share).toBeLessThan(0.97);
  }
});

test('a csv has them as its last columns, and a tsv says how to get them', async () => {
  const { text } = await inMemory({ bands: true, format: 'csv', top: 1 });
  expect(text.split('\n')[0]).toMatch(/,orcid,bestRank,worstRank\r?$/);
  const reporter = recorder();
  await inMemory({ bands: true, format: 'tsv', top: 1, reporter });
  expect(reporter.warnings).toEqual([expect.stringContaining('--columns name,score,bestRank,worstRank')]);
});

test.each([
  [{ damping: 0.5 }, 'with --damping 0.5'],
  [{ iterations: 3, around: 'Person 0' }, 'with --iterations 3 and --around'],
  [{ base: 'venues' }, 'with --base'],
  [{ roster: ['Person 0'] }, 'with --roster'],
  [{ kind: 'venues' }, 'lists only venues'],
  [{ engine: undefined, spark: 'local' }, '--bands'],
])('%j is refused before the input is read', async (options, message) => {
  await expect(inMemory({ bands: true, ...options }, files.path('missing.xml'))).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringContaining(message),
  });
});

test('a page has them unasked, but only where they were measured', async () => {
  const page = async (options) => (await inMemory({ format: 'html', top: 5, ...options })).text;
  expect(await page({ preset: 'balanced' })).toContain('“Likely places” are');
  const without = await page({ damping: 0.5 });
  expect(without).not.toContain('“Likely places” are');
  expect(without).toContain('read nothing into small differences');
});
