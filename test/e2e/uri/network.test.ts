/** The HTML report and the exports, which both show a ranking's own network. */
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { exportNetwork, load, rank, report } from '../../../src/index.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { dataOf } from '../../support/page-data.js';
import { linksOf } from '../../support/power-iteration.js';
import { readCsv, readGexf, readGraphml } from '../../support/read-network.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';
import { toSnap } from '../../support/snap.js';

const { dblp, settings: connection } = useServer('uri');
const files = scratch();
const papers = generatePapers(3);
const SHARED_NAME = 'Person 2';
const members = {
  'Person 0': 'Ann',
  'Person 1': 'Ann',
  'Person 3': 'Person 3',
  'Person 4': 'Person 4',
  'Person 5': 'Person 5',
};
const roster = files.write('roster.txt', 'Person 0 = Ann\nPerson 1 = Ann\nPerson 3\nPerson 4\nPerson 5\n');
const WINDOW = { from: 2005, to: 2014, weight: 'fractional', venueLinks: 'both' } as const;

const printed = async (...args: string[]) => (await dblp.ok(args)).stdout;
const pair = (...names: string[]) => names.sort().join(' | ');

/** The weight of each link among `names`, worked out from the papers. */
function weightsAmong(names: string[], settings: object) {
  const links = linksOf(papers, settings).filter(([a, b]) => names.includes(a) && names.includes(b));
  return Object.fromEntries(links.map(([a, b, weight]) => [pair(a, b), expect.closeTo(weight, 9)]));
}

async function expectNetwork({ nodes, links }, request: object, settings: object) {
  const { authors, venues } = await report({ connection, ...request });
  const rows = [
    ...authors.map((row) => ({ ...row, kind: 'author' })),
    ...venues.map((row) => ({ ...row, kind: 'venue' })),
  ];
  // What a report gives as null, an export leaves out.
  const known = (row: object) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));
  expect(nodes).toEqual(
    Object.fromEntries(rows.map(({ key, name, ...row }) => [`${row.kind}:${key}`, { label: name, ...known(row) }])),
  );
  const weights = Object.entries<{ weight: number }>(links).map(([ends, { weight }]) => [
    pair(...ends.split(' -- ').map((id) => nodes[id].label)),
    weight,
  ]);
  expect(weights.length).toBeGreaterThan(5);
  expect(Object.fromEntries(weights)).toEqual(
    weightsAmong(
      rows.map(({ name }) => name),
      settings,
    ),
  );
}

beforeAll(async () => {
  const disambiguation = personRecord('00/2', [SHARED_NAME], 'publtype="disambiguation"');
  await load([files.write('papers.xml', toXml(papers, disambiguation))], { connection });
  await rank({ connection });
  await rank({ connection, ranking: 'middle', ...WINDOW });
  await rank({ connection, ranking: 'few', roster, weight: 'none' });
});

describe('export', () => {
  test('warns of a folder that is named like a file of another format', async () => {
    const warningsFor = async (name: string) => (await dblp.json(['export', '--out', files.path(name)])).warnings;
    expect(await warningsFor('net.net')).toEqual([expect.stringMatching(/net.net is now a folder.*\.gexf, \.graphml/)]);
    expect(await warningsFor('net.gexf')).toEqual([]);
  });

  test('gives the top nodes and the links among them, weighted by papers', async () => {
    await expectNetwork(readGexf(await printed('export', '--top', '6')), { top: 6 }, { weight: 'papers' });
  });

  test("streams all of a ranking with that ranking's years and weights, less the disambiguation page", async () => {
    const out = files.path('all.graphml');
    await dblp.ok(['export', '--all', '--ranking', 'middle', '--out', out]);
    const network = readGraphml(readFileSync(out, 'utf8'));
    await expectNetwork(network, { top: Infinity, ranking: 'middle' }, WINDOW);
    expect(network.nodes).not.toHaveProperty('author:00/2');
  });

  test('writes two CSV files, and counts what it wrote', async () => {
    const flags = ['--all', '--kind', 'authors', '--disambiguation', '--format', 'csv', '--out', files.path('csv')];
    const { files: paths, counts } = await dblp.json(['export', ...flags]);
    const network = readCsv(readFileSync(paths[0], 'utf8'), readFileSync(paths[1], 'utf8'));
    await expectNetwork(network, { top: Infinity, kind: 'authors', disambiguation: true }, { weight: 'papers' });
    expect(network.nodes['author:00/2']).toMatchObject({ label: SHARED_NAME, disambiguation: true });
    expect(counts).toEqual({ nodes: Object.keys(network.nodes).length, links: Object.keys(network.links).length });
  });

  test("gives a roster's people with their places in the whole ranking", async () => {
    const names = [0, 1, 3, 4, 5, 6].map((at) => `Person ${at}`);
    const request = { roster: files.write('six.txt', names.join('\n')) };
    const network = readGraphml(await printed('export', '--format', 'graphml', '--roster', request.roster));
    expect(Object.keys(network.nodes)).toHaveLength(6);
    await expectNetwork(network, request, { weight: 'papers' });
  });

  test("joins the people whom a ranking's roster joins", async () => {
    const { nodes, links } = await dblp.json(['export', '--all', '--ranking', 'few']);
    const labels = Object.fromEntries(nodes.map(({ id, label }) => [id, label]));
    expect(links.map(({ source, target }) => pair(labels[source], labels[target])).sort()).toEqual(
      Object.keys(weightsAmong(Object.values(labels), { members })).sort(),
    );
    expect(Object.values(labels)).toContain('Ann');
  });

  test("gives the first and last year of each node's papers within the ranking's years", async () => {
    const { nodes } = await exportNetwork({ connection, ranking: 'middle', all: true, columns: ['firstYear'] });
    const within = papers.filter(({ year }) => year >= WINDOW.from && year <= WINDOW.to);
    expect(nodes.length).toBeGreaterThan(40);
    for (const { label, firstYear, lastYear } of nodes) {
      const own = within.filter(({ authors, venue }) => [venue, ...authors].includes(label as string));
      const years = own.map(({ year }) => year);
      expect([label, firstYear, lastYear]).toEqual([label, Math.min(...years), Math.max(...years)]);
    }
  });

  test("gives the communities of the page, as a column and as VOSviewer's clusters", async () => {
    const request = { connection, top: 40, kind: 'authors' } as const;
    const page = dataOf((await report({ ...request, format: 'html' })).text);
    const { nodes } = await exportNetwork({ ...request, columns: ['community'] });
    const communities = nodes.map(({ community }) => community);
    expect(new Set(communities).size).toBeGreaterThan(2);
    expect(communities).toEqual(page.nodes.map(({ colours }) => colours[0] + 1));

    const out = files.path('top.json');
    await exportNetwork({ ...request, format: 'vosviewer', out });
    const { items, links } = JSON.parse(readFileSync(out, 'utf8')).network;
    expect(items.map(({ cluster }) => cluster)).toEqual(communities);
    const labels = Object.fromEntries(items.map(({ id, label }) => [id, label]));
    expect(
      Object.fromEntries(links.map((link) => [pair(labels[link.source_id], labels[link.target_id]), link.strength])),
    ).toEqual(weightsAmong(Object.values(labels), { weight: 'papers' }));
  });

  describe("of a roster's own columns", () => {
    const staff = files.write('staff.csv', 'name,Area\nPerson 1,AI\nPerson 3,AI\nPerson 4,\nPerson 5,Logic\n');
    const request = { connection, roster: staff, ranking: 'few' };
    const AREAS = { 'Person 1': 'AI', 'Person 3': 'AI', 'Person 4': undefined, 'Person 5': 'Logic' };

    test('has those of a report, also for someone whom the ranking holds under the key of another', async () => {
      const { authors } = await report({ ...request, columns: ['Area'] });
      expect(Object.fromEntries(authors.map((row) => [row.name, row['Area'] ?? undefined]))).toEqual(AREAS);
      const out = files.path('staff.gexf');
      await exportNetwork({ ...request, columns: ['name', 'score'], colourBy: 'area', out });
      const nodes = Object.values(readGexf(readFileSync(out, 'utf8')).nodes);
      expect(Object.fromEntries(nodes.map(({ label, Area }) => [label, Area]))).toEqual(AREAS);
      expect(new Set(nodes.map(({ color }) => color)).size).toBe(3);
      expect(new Set(nodes.map(({ Area, color }) => `${Area} ${color}`)).size).toBe(3);
    });

    test("makes VOSviewer's clusters of one", async () => {
      const { text } = await exportNetwork({ ...request, colourBy: 'Area', format: 'vosviewer' });
      const { items, clusters } = JSON.parse(text).network;
      const named = items.map(({ label, cluster }) => [label, clusters[cluster - 1].label]);
      expect(Object.fromEntries(named)).toEqual({ ...AREAS, 'Person 4': '(no Area)' });
    });

    test.each([
      [{ columns: ['Aera'] }, /Choose from kind.*community.*roster's.*"Area"/],
      [{ columns: ['Area'], roster: undefined }, /add --roster FILE/],
      [{ colourBy: 'Aera' }, /no column "Aera".*"Area"/],
      [{ colourBy: 'Area', roster: undefined }, /Add --roster FILE/],
      [{ colourBy: 'Area', format: 'csv' }, /csv has no colours/],
    ] as const)('refuses %j before it looks for the ranking', async (options, message) => {
      await expect(exportNetwork({ ...request, ranking: 'missing', ...options })).rejects.toThrow(message);
    });
  });
});

test.each([
  ['middle', WINDOW],
  ['few', { members }],
])('the page of the ranking "%s" has its rows, its links, and contributions that add up', async (ranking, settings) => {
  const { nodes, links } = dataOf(await printed('report', '--format', 'html', '--top', '12', '--ranking', ranking));
  const { authors, venues } = await report({ connection, ranking, top: 12 });
  const rows = [...authors, ...venues];
  expect(nodes).toMatchObject(rows.map(({ rank, name, score }) => ({ rank, name, score })));
  expect(links.flatMap(({ pairs }) => pairs.map(([a, b]) => pair(nodes[a].name, nodes[b].name))).sort()).toEqual(
    Object.keys(
      weightsAmong(
        rows.map(({ name }) => name),
        settings,
      ),
    ).sort(),
  );
  for (const { score, origin } of nodes) {
    const { base, largest, others } = origin;
    expect(largest.reduce((sum, [, amount]) => sum + amount, base + others[1])).toBeCloseTo(score, 5);
  }
});

test("a comparison's page has the earlier places and the leavers of the other formats", async () => {
  const flags = ['report', '--kind', 'authors', '--top', '15', '--ranking', 'middle', '--compare', 'default'];
  const [page, { authors, leavers }] = await Promise.all([printed(...flags, '--format', 'html'), dblp.json(flags)]);
  expect(dataOf(page).nodes.map(({ earlier }) => earlier)).toEqual(
    authors.map(({ previousRank, previousScore }) => ({ rank: previousRank, score: previousScore })),
  );
  const left = page.slice(page.indexOf('Left the list')).split('</section>')[0];
  expect(left.match(/Person \d+/g)).toEqual(leavers.authors.map(({ name }) => name));
});

test("Wikipedia's links keep their direction, in an export and on the page", async () => {
  const history = files.write('history.txt', toSnap({ A: ['B', 'C&D'], B: ['A'], E: ['A'] }));
  const page = await printed('wiki', 'run', history, '--format', 'html', '--around', 'A');
  const { nodes, links } = dataOf(page);
  const arrows = ['A B', 'A C&D', 'B A', 'E A'];
  expect(links[0].pairs.map(([a, b]) => `${nodes[a].name} ${nodes[b].name}`).sort()).toEqual(arrows);
  expect(nodes.map(({ origin }) => origin.base)).toEqual([0.15, 0, 0, 0]);
  expect(page).toContain('<h1>The most central articles around A</h1>');

  const { counts, files: written } = await dblp.json([
    'wiki',
    'export',
    '--format',
    'vosviewer',
    '--out',
    files.path('wiki.json'),
  ]);
  const { network } = JSON.parse(readFileSync(written[0], 'utf8'));
  expect(counts).toEqual({ nodes: 4, links: 3 });
  expect(network.links.map(({ strength }) => strength).sort()).toEqual([1, 1, 2]);

  expect(readGexf(await printed('wiki', 'export', '--all')).links).toEqual(
    Object.fromEntries(
      arrows.map((arrow) => [`article:${arrow.replace(' ', ' -> article:')}`, { weight: 1, relationship: 'LINKS_TO' }]),
    ),
  );
});
