import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../src/index.js';
import { pageRank } from '../../../src/rank/memory/page-rank.js';
import { RowsBuilder } from '../../../src/rank/memory/rows.js';
import { cliWith } from '../../support/cli.js';
import { generatePapers, seeded, toXml } from '../../support/corpus.js';
import { expectScores, linksOf, powerIteration } from '../../support/power-iteration.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const papers = generatePapers(21);
const input = files.write('input.xml', toXml(papers));

function flowGraph(size: number, links: number[][]) {
  const [most, outWeights] = [new Int32Array(size), new Float64Array(size)];
  for (const [from, to, weight] of links) {
    most[to]++;
    outWeights[from] += weight;
  }
  const rows = new RowsBuilder(most, { weights: true });
  for (const [from, to, weight] of links) rows.add(to, from, weight, 1);
  return { inLinks: rows.finish(), outWeights };
}

/** The last fifth of the nodes pass nothing on. */
function randomLinks(seed: number, size: number, count: number) {
  const random = seeded(seed);
  const node = (share: number) => Math.floor(random() ** 2 * size * share);
  return Array.from({ length: count }, () => [node(0.8), node(1), 0.1 + random()]);
}

test('no score depends on the number of threads', async () => {
  const graph = flowGraph(3000, randomLinks(1, 3000, 40_000));
  const [alone, ...others] = await Promise.all(
    [0, 1, 3].map((threads) => pageRank(graph, { iterations: 30, damping: 0.85, threads })),
  );
  for (const other of others) expect(other).toEqual(alone);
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
    if (found.iterations < iterations) stops++;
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
      message: expect.stringMatching(new RegExp(`^--${Object.keys(option)[0]} .*needs a database`)),
    });
  },
);
