import { beforeAll, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { load, rank, report } from '../../../src/index.js';
import { computeScores } from '../../../src/rank/page-rank.js';
import { withProjection } from '../../../src/rank/projection.js';
import { DEFAULT_SETTINGS } from '../../../src/rank/settings.js';
import { storeRanking } from '../../../src/rank/store-ranking.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { readDataset } from '../../../src/store/dataset.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { expectScores, linksOf, powerIteration } from '../../support/power-iteration.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { settings: connection, connection: opened, asWriter, query } = useServer('uri');
const files = scratch();
const papers = generatePapers(11, { papers: 300, people: 400, venues: 12 });

beforeAll(() => load([files.write('papers.xml', toXml(papers))], { connection }));

async function project(choices, work) {
  const dataset = await readDataset(await opened.database(), DBLP_NETWORK.schema);
  const plan = { network: DBLP_NETWORK, name: 'default', settings: { ...DEFAULT_SETTINGS, ...choices } };
  return asWriter((writer) =>
    withProjection(writer, plan, dataset, silent, (projection) => work(projection, plan, dataset)),
  );
}

// With links back from the venues no score leaks away, so these graphs settle as slowly as any can.
test.each([
  {},
  { venueLinks: 'both' },
  { venueLinks: 'both', weight: 'fractional' },
  { venueLinks: 'both', damping: 0.5 },
])(
  'under %j, the early stop that a whole dump gets keeps every score within one part in a million',
  async (choices) => {
    await project(choices, async (projection, plan, dataset) => {
      const computed = await computeScores({ ...projection, links: 75_000_000 }, plan);
      expect(computed.runs).toBe(1);
      await storeRanking(projection, plan, computed, dataset, silent);
    });
    const { authors, venues } = await report({ connection, all: true });
    const exact = powerIteration(linksOf(papers, choices), choices);
    expectScores([...authors, ...venues], exact, 1e-6);
    // Without a tolerance, the error would be that of rounding.
    expect(authors.some(({ name, score }) => Math.abs(score / exact.get(name) - 1) > 1e-11)).toBe(true);
  },
);

test.each([
  [{ damping: 0.5 }, 1],
  [{ damping: 0.5, iterations: 12 }, 2],
])('under %j, a personalised ranking of a whole dump takes %i runs', async (choices, runs) => {
  const settings = { ...choices, venueLinks: 'both' };
  await project(settings, async (projection, whole, dataset) => {
    const plan = { ...whole, around: { key: 'Person 0', name: 'Person 0' } };
    const computed = await computeScores({ ...projection, links: 75_000_000 }, plan);
    expect(computed.runs).toBe(runs);
    await storeRanking(projection, plan, computed, dataset, silent);
  });
  const { authors, venues } = await report({ connection, all: true });
  expectScores([...authors, ...venues], powerIteration(linksOf(papers, settings), { ...choices, around: 'Person 0' }));
});

test('scores that PageRank cannot give are not stored, and the earlier ranking stands', async () => {
  const { ranking } = await rank({ connection });
  // For a node that it cannot find, the query makes a plain run, whose scores no personalised ranking can have.
  const computing = project({}, (projection, plan) =>
    computeScores(projection, { ...plan, around: { key: '?', name: '?' } }),
  );
  await expect(computing).rejects.toMatchObject({ exitCode: 4, message: expect.stringContaining('cannot give') });
  expect((await report({ connection })).ranking).toEqual(ranking);
});

test('a ranking of zeros, as 1.0.0 stored on a newer GDS, is not reported', async () => {
  await rank({ connection });
  await query('MATCH (n) WHERE n.pagerank IS NOT NULL SET n.pagerank = 0.0');
  await expect(report({ connection })).rejects.toThrow(/cannot give. Run: dblp rank$/);
});
