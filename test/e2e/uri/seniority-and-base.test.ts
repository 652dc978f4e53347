/** `--toward senior`, `--base venues` and `--preset`. */
import { beforeAll, describe, expect, test } from 'vitest';
import { explain, exportNetwork, load, rank, report, run } from '../../../src/index.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { expectScores, linksOf, powerIteration, type Link } from '../../support/power-iteration.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { settings: connection, query } = useServer('uri');
const files = scratch();
const papers = [
  ...generatePapers(11, { papers: 60, people: 30, venues: 4 }),
  { key: 'a/1', authors: ['Undated', 'Undated Too', 'Person 1'], venue: 'Venue 0' },
  { key: 'a/2', authors: ['Person 9'], venue: 'Venue 9', year: 1980 },
  { key: 'a/3', authors: ['Twin', 'Twin Too', 'Person 1'], venue: 'Venue 1', year: 2010 },
];
const input = files.write('papers.xml', toXml(papers));
/** Joined with Person 9, Person 4 becomes the most senior. */
const members = { 'Person 0': 'Zero', 'Person 1': 'One', 'Person 2': 'Two', 'Person 4': 'Four', 'Person 9': 'Four' };
const roster = files.write(
  'roster.txt',
  Object.entries(members)
    .map((pair) => `${pair.join(' = ')}\n`)
    .join(''),
);
const isVenue = (name: string) => name.startsWith('Venue');

function followedLinks({ toward, base, roster, ...settings }): Link[] {
  const shown = (name: string) => (roster ? members[name] : name);
  const first = (person: string) =>
    Math.min(
      ...papers.filter(({ authors }) => authors.map(shown).includes(person)).map(({ year }) => year ?? Infinity),
    );
  return linksOf(papers, { ...settings, members: roster && members, ...(base && { venueLinks: 'both' }) }).filter(
    ([from, to]) => !toward || isVenue(from) || isVenue(to) || first(to) <= first(from),
  );
}

/** PageRank is linear in its start values, so the scores from all venues are the sum of those around each. */
function wantedScores(settings): Map<string, number> {
  const links = followedLinks(settings);
  const scores = powerIteration(links, settings);
  if (!settings.base) return scores;
  const parts = [...scores.keys()].filter(isVenue).map((around) => powerIteration(links, { ...settings, around }));
  return new Map([...scores.keys()].map((name) => [name, parts.reduce((sum, part) => sum + part.get(name), 0)]));
}

async function expectRanking(settings): Promise<void> {
  const { authors, venues } = await report({ connection, top: Infinity });
  const scores = wantedScores(settings);
  expectScores([...authors, ...venues], scores);

  const links = followedLinks(settings);
  const name = settings.roster ? 'One' : 'Person 1';
  const { score, base, sources, targets, remainder, coauthors } = (await explain(name, {
    connection,
    top: Infinity,
  })) as never;
  const names = ({ largest }) => largest.map(({ name }) => name).sort();
  expect(names(sources)).toEqual(links.flatMap(([from, to]) => (to === name ? from : [])).sort());
  expect(names(targets)).toEqual(links.flatMap(([from, to]) => (from === name ? to : [])).sort());
  const next = wantedScores({ ...settings, iterations: (settings.iterations ?? 100) + 1 });
  expect(base.amount + sources.total.amount).toBeCloseTo(next.get(name), 9);
  expect(remainder.amount).toBeCloseTo(score - next.get(name), 9);
  const eitherWay = followedLinks({ ...settings, toward: undefined });
  expect(coauthors).toBe(eitherWay.filter(([from, to]) => from === name && !isVenue(to)).length);
}

async function expectExport(settings, top?: number): Promise<void> {
  const { directed, nodes, links } = await exportNetwork({ connection, ...(top ? { top } : { all: true }) });
  const nameOf = new Map(nodes.map(({ id, label }) => [id, label]));
  const exported = new Set(nameOf.values());
  expect(directed).toBe(true);
  expect(links.map(({ source, target }) => `${nameOf.get(source)} > ${nameOf.get(target)}`).sort()).toEqual(
    followedLinks(settings)
      .filter(([from, to]) => exported.has(from) && exported.has(to))
      .map(([from, to]) => `${from} > ${to}`)
      .sort(),
  );
}

beforeAll(() => load([input], { connection }));

const SENIOR = { toward: 'senior' } as const;

test.each([
  SENIOR,
  { ...SENIOR, from: 2008, to: 2016, weight: 'fractional', venueLinks: 'both', around: 'Person 1', iterations: 4 },
  { ...SENIOR, roster },
  { base: 'venues', iterations: 3 },
  { ...SENIOR, base: 'venues', from: 2005, weight: 'fractional' },
] as const)('under %j, scores, explanations and exports are those of a power iteration', async (settings) => {
  await rank({ connection, ...settings });
  await expectRanking(settings);
  if ('toward' in settings) for (const top of [undefined, 12]) await expectExport(settings, top);
  const { report: inMemory } = await run([input], { engine: 'memory', top: Infinity, ...settings });
  expectScores([...inMemory.authors, ...inMemory.venues], wantedScores(settings));
});

test('a ranking from the venues has no standing', async () => {
  await rank({ connection, base: 'venues', iterations: 3 });
  await expect(report({ connection, by: 'standing', kind: 'venues' })).rejects.toThrow(/--base venues has no standing/);
});

describe('a graph stored by release 1.0.0', () => {
  const asReleased = async () => {
    await query('MATCH (a:Author) REMOVE a.firstYear, a.lastYear');
    await query("MATCH (d:DblpDataset) SET d.schemaVersion = 1, d.writtenBy = '1.0.0' REMOVE d.dblpNotStored");
  };

  test('is ranked toward seniors with no new load', async () => {
    await asReleased();
    await rank({ connection, ...SENIOR });
    await expectRanking(SENIOR);
  });

  test("is ranked by the years of its papers where firstYear is the user's own", async () => {
    await asReleased();
    await query("MATCH (a:Author {name: 'Person 1'}) SET a.firstYear = 'as a student'");
    for (const settings of [SENIOR, { ...SENIOR, roster }]) {
      await rank({ connection, ...settings });
      await expectRanking(settings);
      await expectExport(settings);
    }
  });
});

test('a preset on rank says what the load left out of it, and a given option overrides it', async () => {
  const warningsOf = async () => {
    const reporter = recorder();
    const { ranking } = await rank({ connection, reporter, preset: 'balanced', weight: 'papers', iterations: 2 });
    expect(ranking).toMatchObject({ weight: 'papers', venueLinks: 'both' });
    return reporter.warnings;
  };
  expect(await warningsOf()).toEqual([expect.stringContaining('loaded without --venue-by series --skip-informal, so')]);
  await load([input], { connection, preset: 'balanced', skipInformal: false });
  expect(await warningsOf()).toEqual([expect.stringContaining('loaded without --skip-informal, so')]);
  await load([input], { connection, preset: 'balanced' });
  expect(await warningsOf()).toEqual([]);
});
