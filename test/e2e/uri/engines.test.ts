/** The memory engine against GDS. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load, rank, report, run, wikiRun } from '../../../src/index.js';
import { generatePapers, personRecord, seeded, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';
import { toSnap } from '../../support/snap.js';

const { settings: connection } = useServer('uri');
const files = scratch();
const input = files.write(
  'input.xml',
  toXml(generatePapers(31), personRecord('3/3', ['Person 3'], 'publtype="disambiguation"')),
);

/** Equal, but for numbers that differ by under one part in a million. */
function expectAlike(found, wanted, path = '') {
  if (typeof wanted === 'number')
    expect(Math.abs(found - wanted), path).toBeLessThanOrEqual(1e-6 * Math.abs(wanted) + 1e-12);
  else if (!(wanted instanceof Object)) expect(found, path).toEqual(wanted);
  else for (const key of Object.keys({ ...found, ...wanted })) expectAlike(found[key], wanted[key], `${path}/${key}`);
}

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const anySettings = fc
  .record({
    iterations: maybe(1, 2, 7, 40),
    damping: maybe(0.3, 0.99),
    weight: maybe('papers', 'fractional'),
    venueLinks: maybe('both', 'none'),
    toward: maybe('senior'),
    from: maybe(2006),
    to: maybe(2014),
    start: maybe({ around: 'Person 0' }, { base: 'venues' }),
  })
  .map(({ start, ...settings }) => ({ ...settings, ...start }))
  .filter(({ base, venueLinks }) => !base || venueLinks !== 'none');

test('both give the same lists, under any settings', async () => {
  await load([input], { connection });
  const property = fc.asyncProperty(anySettings, async (settings) => {
    const hasStanding = !settings.around && !settings.base && settings.venueLinks !== 'none';
    const listing = { all: true, ...(hasStanding && { by: 'standing', minPapers: 0 }) };
    await rank({ connection, ...settings });
    const { authors, venues } = await report({ connection, ...listing });
    const inMemory = (await run([input], { engine: 'memory', ...settings, ...listing })).report;
    expect(authors.length).toBeGreaterThan(30);
    expect(venues.length === 0).toBe(settings.venueLinks === 'none');
    expectAlike([inMemory.authors, inMemory.venues], [authors, venues]);
  });
  const examples = [[{ venueLinks: 'none', toward: 'senior', weight: 'papers' }]];
  await fc.assert(property, { seed: 1, numRuns: 15, examples, endOnFailure: true });
});

test('both give the same bands, and a roster has those of the whole list', async () => {
  await load([input], { connection });
  for (const settings of [
    { to: 2014 },
    { weight: 'papers', toward: 'senior' },
    { weight: 'fractional', venueLinks: 'both', from: 2006 },
  ]) {
    await rank({ connection, ...settings });
    const { authors } = await report({ connection, bands: true });
    expectAlike((await run([input], { engine: 'memory', bands: true, ...settings })).report.authors, authors);
    const some = [authors[2], authors[20]];
    expect((await report({ connection, bands: true, roster: some.map(({ name }) => name) })).authors).toMatchObject(
      some,
    );
  }
});

test('both put the same into the HTML report, of everyone and of a roster', async () => {
  const roster = files.write('roster.txt', 'Person 0\nPerson 1 = Both\nPerson 2 = Both\nPerson 3\nPerson 4\n');
  for (const options of [{ top: 15, from: 2005, weight: 'fractional' }, { roster }, { roster, venueLinks: 'none' }]) {
    const dataOf = async (engine) => {
      const { text } = await run([input], { ...options, ...engine, format: 'html' });
      return JSON.parse(/<script id="data".*?>(.*?)<\/script>/s.exec(text)[1]);
    };
    const wanted = await dataOf({ connection, replace: true });
    expect(wanted.nodes.at(-1).figures.standing > 0).toBe(options.venueLinks !== 'none');
    expectAlike(await dataOf({ engine: 'memory' }), wanted);
  }
});

test('both rank Wikipedia alike', async () => {
  const random = seeded(2);
  const title = () => `Page_${Math.floor(random() ** 2 * 40)}`;
  const links = Object.fromEntries(Array.from({ length: 60 }, () => [title(), [title(), title(), title()]]));
  const history = files.write('history.txt', toSnap(links));
  const { articles } = (await wikiRun([history], { connection, iterations: 9 })).report;
  expect(articles.length).toBeGreaterThan(30);
  expectAlike((await wikiRun([history], { engine: 'memory', iterations: 9 })).report.articles, articles);
});
