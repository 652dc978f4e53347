import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../src/index.js';
import { pageRank } from '../../../src/rank/memory/page-rank.js';
import { flowsAlongRows } from '../../../src/rank/memory/pull-threads.js';
import { RowsBuilder } from '../../../src/rank/memory/rows.js';
import { cliWith } from '../../support/cli.js';
import { generatePapers, seeded, toXml } from '../../support/corpus.js';
import { expectScores, linksOf, powerIteration } from '../../support/power-iteration.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const papers = generatePapers(21);
const input = files.write('input.xml', toXml(papers));

function flowGraph(size: number, links: number[][], isSymmetric = false) {
  const [most, outWeights] = [new Int32Array(size), new Float64Array(size)];
  for (const [from, to, weight] of links) {
    most[to]++;
    outWeights[from] += weight;
  }
  const rows = new RowsBuilder(most, { weights: true });
  for (const [from, to, weight] of links) rows.add(to, from, weight, 1);
  return flowsAlongRows(rows.finish(), outWeights, isSymmetric);
}

/** The last fifth of the nodes pass nothing on. */
function randomLinks(seed: number, size: number, count: number) {
  const random = seeded(seed);
  const node = (share: number) => Math.floor(random() ** 2 * size * share);
  return Array.from({ length: count }, () => [node(0.8), node(1), 0.1 + random()]);
}

/** The same, with a link back for each link between senders. */
function symmetricLinks(seed: number, size: number, count: number) {
  return randomLinks(seed, size, count).flatMap(([from, to, weight]) => [
    [from, to, weight],
    ...(to < 0.8 * size ? [[to, from, weight]] : []),
  ]);
}

test.each([false, true])('no score depends on the number of threads (links both ways: %s)', async (isSymmetric) => {
  const graph = flowGraph(3000, (isSymmetric ? symmetricLinks : randomLinks)(1, 3000, 40_000), isSymmetric);
  const [alone, ...others] = await Promise.all(
    [0, 1, 3].map((threads) => pageRank(graph, { iterations: 30, damping: 0.85, threads })),
  );
  for (const other of others) expect(other).toEqual(alone);
});

const both = (from: number, to: number, weight = 1) => [
  [from, to, weight],
  [to, from, weight],
];
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);

/** Score goes to and fro in a star for ever, creeps along a path, and seeps into a heavy pair. None has settled. */
const SLOW_GRAPHS = [
  upTo(39).flatMap((leaf) => both(0, leaf + 1)),
  upTo(39).flatMap((node) => both(node, node + 1)),
  [...upTo(37).flatMap((leaf) => both(0, leaf + 1, 0.01)), ...both(0, 38, 0.001), ...both(38, 39, 1000)],
];

test('with links both ways, fewer passes give N iterations within the error, and bound what remains', async () => {
  const cases = fc.record({
    links: fc.oneof(
      fc.constantFrom(...SLOW_GRAPHS),
      fc.nat().map((seed) => symmetricLinks(seed, 40, 60)),
    ),
    damping: fc.constantFrom(0, 0.3, 0.85, 0.99),
    iterations: fc.constantFrom(1, 2, 3, 21, 60, 100, 301),
    error: fc.constantFrom(1e-2, 3e-7),
  });
  const property = fc.asyncProperty(cases, async ({ links, ...options }) => {
    const found = await pageRank(flowGraph(40, links, true), options);
    for (const [node, score] of powerIteration(links as never, options))
      expect(Math.abs(found.scores[node] - score)).toBeLessThanOrEqual(options.error * score);
    const plain = await pageRank(flowGraph(40, links), { ...options, error: 0 });
    if (options.damping > 0) expect(found.remainder).toBeGreaterThanOrEqual(plain.remainder * (1 - 2 * options.error));
    if (options.iterations >= 100) expect(found.passes).toBeLessThan(0.7 * options.iterations);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('at the defaults, half the passes are enough to show that the scores have settled', async () => {
  const graph = flowGraph(3000, symmetricLinks(2, 3000, 20_000), true);
  const { passes, remainder } = await pageRank(graph, { iterations: 100, damping: 0.85, error: 3e-7 });
  expect(passes).toBeLessThan(45);
  expect(remainder).toBeLessThan(1e-6);
});

test.each([
  { weight: 'fractional', venueLinks: 'both', from: 2005, to: 2011 },
  { weight: 'papers', venueLinks: 'none' },
  { venueLinks: 'both', from: 2010 },
  { venueLinks: 'none' },
])('%o gives the scores of the definition, also with three blocks of authors', async (settings) => {
  const many = generatePapers(22, { papers: 17_000, people: 400_000, venues: 40 });
  const options = { ...settings, iterations: 4 };
  const { load, report } = await run([files.write('many.xml', toXml(many))], {
    engine: 'memory',
    all: true,
    ...options,
  });
  expect(load.authors).toBeGreaterThan(2 * 2 ** 14);
  const wanted = powerIteration(linksOf(many, settings as never), options);
  const rows = [...report.authors, ...report.venues];
  expect(rows).toHaveLength(wanted.size);
  expect(rows.filter(({ name, score }) => !(Math.abs(score / wanted.get(name) - 1) < 1e-9))).toEqual([]);
});

test('large teams, whose pairs need more room than their papers, are linked whole', async () => {
  const teams = upTo(3).map((at) => ({
    key: `j/${at}`,
    venue: 'V',
    authors: upTo(80).map((one) => `P ${one + 50 * at}`),
  }));
  const { report } = await run([files.write('teams.xml', toXml(teams))], {
    engine: 'memory',
    all: true,
    iterations: 5,
  });
  expectScores([...report.authors, ...report.venues], powerIteration(linksOf(teams), { iterations: 5 }));
});

test('an early stop keeps every score within the error that it was allowed', async () => {
  let stops = 0;
  const cases = fc.record({ seed: fc.nat(), damping: fc.constantFrom(0.3, 0.85, 0.95), personalised: fc.boolean() });
  const property = fc.asyncProperty(cases, async ({ seed, damping, personalised }) => {
    const links = [[0, 1, 1], ...randomLinks(seed, 40, 100)];
    const [iterations, error] = [200, 1e-4];
    const sources = personalised ? { from: 0, to: 1 } : undefined;
    const found = await pageRank(flowGraph(40, links), { iterations, damping, error, sources });
    const wanted = powerIteration(links as never, { iterations, damping, around: personalised ? 0 : undefined });
    for (const [node, score] of wanted) expect(Math.abs(found.scores[node] - score)).toBeLessThanOrEqual(error * score);
    if (found.passes < iterations) stops++;
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
  expect(stops).toBeGreaterThan(20);
});

test('the command needs no Java, and stores nothing', async () => {
  const dblp = cliWith({ env: { PATH: '', JAVA_HOME: '', DBLP_HOME: files.path('home') } });
  const { load, report } = await dblp.json(['run', input, '--engine', 'memory', '--all']);
  expectScores([...report.authors, ...report.venues], powerIteration(linksOf(papers)));
  expect(load.route).toBe('none');
  expect((await dblp.run(['report'])).stderr).toContain('No DBLP data is loaded');
});

test.each([{ publications: true }, { ranking: 'mine' }, { field: 'STOC' }, { add: true }, { compare: 'older' }])(
  'what needs a store is refused by name: %o',
  async (option) => {
    await expect(run([input], { engine: 'memory', ...option })).rejects.toMatchObject({
      exitCode: 2,
      message: expect.stringMatching(new RegExp(`^--${Object.keys(option)[0]} .*needs a database.*Add --store`)),
    });
  },
);
