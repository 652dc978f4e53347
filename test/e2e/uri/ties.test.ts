/** Figures that differ only by rounding are equal, so the order of additions never decides the order of a list. */
import { beforeAll, describe, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { explain, groups, load, rank, report, run } from '../../../src/index.js';
import { summariseLargeVenues } from '../../../src/results/stored/large-venues.js';
import { openRanking } from '../../../src/results/stored/open-ranking.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { toXml } from '../../support/corpus.js';
import { dataOf } from '../../support/page-data.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { settings: connection, connection: opened, query } = useServer('uri');
const files = scratch();

// Everyone has one paper with Hub in a team of each size, so all are equal. But the sizes come in other years, and so
// their weights are added in another order. In the memory engine, that leaves Cy and Ed a little below Gus and Hal.
const TEAMS = { Al: '4687', Bo: '6487', Cy: '8647', Di: '4678', Ed: '7648', Fay: '7864', Gus: '8746', Hal: '4678' };
const settings = { weight: 'fractional' } as const;
const NAMES = Object.keys(TEAMS);
const papers = Object.entries(TEAMS).flatMap(([name, sizes]) =>
  [...sizes].map((size, at) => {
    const guests = Array.from({ length: Number(size) - 2 }, (_, guest) => `Guest ${name}-${size}-${guest}`);
    return { key: `${name}/${at}`, authors: [name, 'Hub', ...guests], venue: 'V', year: 2001 + at };
  }),
);
const input = files.write('papers.xml', toXml(papers));

const sourcesOf = async (name: string, top: number) => (await explain(name, { connection, top })).sources.largest;
const namesOf = (rows) => rows.map(({ name }) => name);
const scale = (name: string, property: string, factor: number) =>
  query(`MATCH (n:Author {name: '${name}'}) SET n.${property} = n.${property} * ${factor}`);

beforeAll(() => load([input], { connection }));

describe('equal sources of a score go by name', () => {
  beforeAll(async () => {
    await rank({ connection, ...settings });
    // What GDS rounds differs from run to run, so this makes sure that the last by name is the largest.
    await scale('Hal', 'pagerank', 1 + 1e-13);
  });

  test('wherever the list is cut', async () => {
    for (const top of [1, 3, 7, 8]) expect(namesOf(await sourcesOf('Hub', top))).toEqual(NAMES.slice(0, top));
  });

  test.each([
    ['Neo4j', () => report({ connection, format: 'html' })],
    ['memory', () => run([input], { engine: 'memory', ...settings, format: 'html' })],
  ])('on a page from %s', async (_, page) => {
    const { nodes } = dataOf((await page()).text);
    const { origin } = nodes.find(({ name }) => name === 'Hub');
    expect(origin.largest.map(([node]) => nodes[node].name)).toEqual(NAMES.slice(0, 5));
  });

  test('in the summary of a large venue', async () => {
    const { database, ranking } = await openRanking(opened, DBLP_NETWORK);
    await summariseLargeVenues(database, ranking, silent, 1);
    expect(namesOf(await sourcesOf('V', 3))).toEqual(['Hub', 'Al', 'Bo']);
  });

  test('but a difference in the tenth digit counts', async () => {
    await scale('Hal', 'pagerank', 1 + 1e-9);
    for (const top of [1, 2, 8])
      expect(namesOf(await sourcesOf('Hub', top))).toEqual(['Hal', ...NAMES.slice(0, -1)].slice(0, top));
  });
});

test('groups with equal scores go by name, and share their place in a period', async () => {
  await rank({ connection, ...settings, periods: ['2001-2004'] });
  for (const property of ['pagerank', 'dblpPagerank2001to2004']) await scale('Bo', property, 1 + 1e-13);
  const roster = files.write('staff.csv', 'Name,Area\nAl,A\nBo,B\nCy,C\nDi,C\n');
  const review = await groups({ connection, roster, by: 'Area' });
  expect(review.groups.map(({ name, periods }) => [name, periods[0].rank])).toEqual([
    ['C', 1],
    ['A', 2],
    ['B', 2],
  ]);
});
