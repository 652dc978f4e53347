import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { cypher, expression } from '../../../src/store/cypher.js';
import { readDataset } from '../../../src/store/dataset.js';
import { withProjection } from '../../../src/rank/projection.js';
import { DEFAULT_SETTINGS } from '../../../src/rank/settings.js';
import { WIKIPEDIA_NETWORK } from '../../../src/sources/wikipedia/network.js';
import { WIKIPEDIA } from '../../../src/sources/wikipedia/schema.js';
import { Writer } from '../../../src/store/writer.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { expectScores, powerIteration, type Link } from '../../support/power-iteration.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';
import { toSnap } from '../../support/snap.js';

const { dblp, connection, query } = useServer('uri');
const files = scratch();
const linksOf = (pages) =>
  Object.entries<string[]>(pages).flatMap(([from, targets]) => targets.map((to): Link => [from, to, 1]));

// The example of the PageRank chapter in Neo4j's Graph Data Science manual.
const sites = ['Site_A', 'Site_B', 'Site_C', 'Site_D'];
const manual = {
  Home: ['About', 'Links', 'Product'],
  Links: ['Home', ...sites],
  ...Object.fromEntries(['About', 'Product', ...sites].map((page) => [page, ['Home']])),
};

test("the GDS manual's graph gives the manual's scores at its settings, and exact ones through rank", async () => {
  const { report } = await dblp.json(['wiki', 'run', files.write('manual.txt', toSnap(manual)), '--iterations', '20']);
  expectScores(report.articles, powerIteration(linksOf(manual), { iterations: 20 }));

  const dataset = await readDataset(await connection.database(), WIKIPEDIA);
  const plan = { network: WIKIPEDIA_NETWORK, name: 'manual', settings: DEFAULT_SETTINGS };
  const rankByHand = async ({ gds, scored }) => {
    await gds.call(cypher('rank/page-rank', { sources: expression`RETURN null AS sources` }), {
      property: 'p',
      types: scored,
      supersteps: 20,
      damping: 0.85,
      tolerance: 1e-7,
      weight: null,
    });
    const rows = await query(
      "CALL gds.graph.nodeProperty.stream($graph, 'p') YIELD nodeId, propertyValue RETURN [gds.util.asNode(nodeId).title, propertyValue] AS pair",
      { graph: gds.graph },
    );
    return Object.fromEntries(rows.map(({ pair }) => pair));
  };
  const scores = await Writer.run(connection, 'a test', (writer) =>
    withProjection(writer, plan, dataset, silent, rankByHand),
  );
  expect(scores.Home).toBeCloseTo(3.215682, 6);
  expect(scores.About).toBeCloseTo(1.05427, 6);
  expect(scores.Site_A).toBeCloseTo(0.327858, 6);
});

test('Wikipedia and DBLP live in one database, and neither touches the other', async () => {
  const wikiBefore = await dblp.json(['wiki', 'report']);
  const { report: dblpBefore } = await dblp.json(['run', files.write('papers.xml', toXml(generatePapers(6)))]);
  expect(await dblp.json(['wiki', 'report'])).toEqual(wikiBefore);

  const pages = { 'A,_"quoted"': ['B', 'Only_linked'], B: ['A,_"quoted"'], Home: ['B'], Alone: [] };
  const load = await dblp.json(['wiki', 'load', files.write('other.txt', toSnap(pages)), '--replace']);
  expect(load).toMatchObject({ revisions: 4, articles: 5, links: 4 });
  await dblp.ok(['wiki', 'rank', '--around', 'Home', '--iterations', '5']);
  const { stdout } = await dblp.ok([
    'wiki',
    'report',
    '--all',
    '--format',
    'csv',
    '--columns',
    'name,score',
    '--no-header',
  ]);
  const wanted = powerIteration(linksOf(pages), { iterations: 5, around: 'Home' }).set('Alone', 0);
  expectScores(
    parse(stdout).map(([name, score]) => ({ name, score: Number(score) })),
    wanted,
  );
  expect(await dblp.json(['report'])).toMatchObject(dblpBefore);
});

test('a graph with no links gets a message, not a table', async () => {
  const result = await dblp.run(['wiki', 'run', files.write('bare.txt', toSnap({ A: [], B: [] })), '--replace']);
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('no links') });
});
