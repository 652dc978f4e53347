import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { silent } from '../../../../src/common/reporter.js';
import { withCommunities } from '../../../../src/output/export/communities.js';
import { linksCsv, nodesCsv } from '../../../../src/output/export/csv.js';
import { gexf } from '../../../../src/output/export/gexf.js';
import { graphml } from '../../../../src/output/export/graphml.js';
import { vosviewer } from '../../../../src/output/export/vosviewer.js';
import type { Network } from '../../../../src/results/export/network.js';
import { readCsv, readGexf, readGraphml } from '../../../support/read-network.js';

const ODD = `Zoë "Z" <b>&amp; 李, 𝒳 ]]>`;

function example(directed: boolean, name: string = ODD): Network {
  return {
    description: `Around ${name}`,
    directed,
    nodeAttributes: [
      { name: 'score', type: 'double' },
      { name: 'papers', type: 'int' },
      { name: 'marked', type: 'boolean' },
    ],
    linkAttributes: [{ name: 'papers', type: 'int' }],
    async *nodes() {
      yield [{ id: `b:${name}`, label: name, values: { score: 1 / 3, papers: 2, marked: false } }];
      yield [];
      yield [{ id: 'a', label: 'Ann', values: { score: 1.5e-12, marked: true } }];
    },
    async *links() {
      yield [{ source: `b:${name}`, target: 'a', weight: 0.25, values: { papers: 7 } }];
    },
  };
}

const readers = {
  gexf: async (network: Network) => readGexf(await text(gexf(network))),
  graphml: async (network: Network) => readGraphml(await text(graphml(network))),
  csv: async (network: Network) => readCsv(await text(nodesCsv(network)), await text(linksCsv(network))),
};

describe.each(Object.entries(readers))('%s', (_, readBack) => {
  test.each([false, true])('gives another reader the same graph back (directed: %s)', async (directed) => {
    expect(await readBack(example(directed))).toEqual({
      nodes: {
        [`b:${ODD}`]: { label: ODD, score: 1 / 3, papers: 2, marked: false },
        a: { label: 'Ann', score: 1.5e-12, marked: true },
      },
      links: { [directed ? `b:${ODD} -> a` : `a -- b:${ODD}`]: { weight: 0.25, papers: 7 } },
    });
  });

  test("keeps a roster's heading as it is", async () => {
    const { nodes } = await readBack({
      ...example(false),
      nodeAttributes: [{ name: ODD, type: 'string' }],
      async *nodes() {
        yield ['a', `b:${ODD}`].map((id) => ({ id, label: id, values: { [ODD]: 'Dean' } }));
      },
    });
    expect(nodes.a).toEqual({ label: 'a', [ODD]: 'Dean' });
  });

  test('writes no control character, and keeps the links of a name that has one', async () => {
    const { nodes, links } = await readBack(example(true, 'a\u001b[2J\u009bb'));
    expect(Object.keys(nodes)[0]).toMatch(/^b:a\P{Cc}+b$/u);
    expect(Object.keys(links)).toEqual([`${Object.keys(nodes)[0]} -> a`]);
  });
});

test('a name that a spreadsheet would run as a formula is made harmless', async () => {
  const { nodes } = await readers.csv(example(false, '=1+1'));
  expect(nodes['b:=1+1'].label).toBe("'=1+1");
});

describe('vosviewer', () => {
  const read = async (network: Network) =>
    JSON.parse(await text(vosviewer(await withCommunities(network, true, silent))));

  /** Nodes that are linked in twos, each to the other. */
  const couples = (size: number, values = {}): Network => ({
    ...example(true),
    async *nodes() {
      yield Array.from({ length: size }, (_, at) => ({ id: `n${at}`, label: `N${at}`, values: {} }));
    },
    async *links() {
      yield Array.from({ length: size }, (_, at) => ({ source: `n${at}`, target: `n${at ^ 1}`, weight: 3, values }));
    },
  });

  test('gives every item every weight, and writes text so that a description shows it as it is', async () => {
    const attributes = [...example(false).nodeAttributes, { name: 'Area', type: 'string' } as const];
    const { network } = await read({
      ...example(false),
      nodeAttributes: attributes,
      async *nodes() {
        yield [{ id: `b:${ODD}`, label: ODD, values: { score: 2, papers: 7 } }];
        yield [{ id: 'a', label: 'Ann', values: { score: 1, Area: '<i>{label}' } }];
      },
    });
    expect(network.items.map(({ label, weights, scores }) => [label, weights, scores])).toEqual([
      [ODD, { PageRank: 2, Papers: 7 }, { PageRank: 2, Papers: 7 }],
      ['Ann', { PageRank: 1, Papers: 0 }, { PageRank: 1 }],
    ]);
    expect(network.items[1].description).toBe('<div>Area: &#60;i&#62;{<wbr>label}</div>');
  });

  test.each([
    [{ papers: 3 }, 3],
    [{}, 6],
  ])('has one link for each pair, and counts no paper twice (%j)', async (values, strength) => {
    expect((await read(couples(2, values))).network.links).toEqual([{ source_id: 'n0', target_id: 'n1', strength }]);
  });

  test('has at most 1,000 clusters, and loses nobody', async () => {
    const { items, clusters } = (await read(couples(5002))).network;
    expect(clusters).toHaveLength(1000);
    expect(items.map(({ cluster }) => cluster)).toEqual(
      Array.from({ length: 5002 }, (_, at) => Math.min(1000, 1 + (at >> 1))),
    );
  });

  test('is refused for a network that is too large to hold', async () => {
    await expect(read(couples(100_002))).rejects.toThrow(/at most 100,000 nodes.*--top/);
  });
});
