import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { linksCsv, nodesCsv } from '../../../../src/output/export/csv.js';
import { gexf } from '../../../../src/output/export/gexf.js';
import { graphml } from '../../../../src/output/export/graphml.js';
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
