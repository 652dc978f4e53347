/** GraphML. It has no label or weight of its own, so those are attributes, under the names that readers look for. */
import type { Attribute, AttributeValues, Network } from '../../results/export/network.js';
import { DECLARATION, elementsOf, escaped } from './xml.js';

function keys(of: 'node' | 'edge', attributes: readonly Attribute[]): string {
  return attributes
    .map(({ name, type }) => `<key id="${of}_${name}" for="${of}" attr.name="${name}" attr.type="${type}"/>\n`)
    .join('');
}

function data(of: 'node' | 'edge', attributes: readonly Attribute[], values: AttributeValues): string {
  return elementsOf(attributes, values, (name, value) => `<data key="${of}_${name}">${value}</data>`);
}

export async function* graphml(network: Network): AsyncIterable<string> {
  const { description, directed, nodeAttributes, linkAttributes } = network;
  yield (
    `${DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n<desc>${escaped(description)}</desc>\n` +
    keys('node', [{ name: 'label', type: 'string' }, ...nodeAttributes]) +
    keys('edge', [{ name: 'weight', type: 'double' }, ...linkAttributes]) +
    `<graph edgedefault="${directed ? 'directed' : 'undirected'}">\n`
  );
  for await (const nodes of network.nodes()) {
    yield nodes
      .map(
        ({ id, label, values }) =>
          `<node id="${escaped(id)}"><data key="node_label">${escaped(label)}</data>` +
          `${data('node', nodeAttributes, values)}</node>\n`,
      )
      .join('');
  }
  for await (const links of network.links()) {
    yield links
      .map(
        ({ source, target, weight, values }) =>
          `<edge source="${escaped(source)}" target="${escaped(target)}"><data key="edge_weight">${weight}</data>` +
          `${data('edge', linkAttributes, values)}</edge>\n`,
      )
      .join('');
  }
  yield '</graph>\n</graphml>\n';
}
