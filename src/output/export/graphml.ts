/** GraphML. It has no label or weight of its own, so those are attributes, under the names that readers look for. */
import type { Attribute, AttributeValues, Network } from '../../results/export/network.js';
import { DECLARATION, elementWriter, escaped } from './xml.js';

/** A roster's heading may hold characters that the id of a key cannot. */
function idOf({ name }: Attribute, at: number): string {
  return /^[a-z]\w*$/i.test(name) ? name : `column-${at}`;
}

function keys(of: 'node' | 'edge', attributes: readonly Attribute[]): string {
  return attributes
    .map(
      (one, at) =>
        `<key id="${of}_${idOf(one, at)}" for="${of}" attr.name="${escaped(one.name)}" attr.type="${one.type}"/>\n`,
    )
    .join('');
}

function data(of: 'node' | 'edge', attributes: readonly Attribute[]): (values: AttributeValues) => string {
  return elementWriter(attributes, idOf, (id, value) => `<data key="${of}_${id}">${value}</data>`);
}

export async function* graphml(network: Network): AsyncIterable<string> {
  const { description, directed, nodeAttributes, linkAttributes } = network;
  const [nodeData, linkData] = [data('node', nodeAttributes), data('edge', linkAttributes)];
  yield (
    `${DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n<desc>${escaped(description)}</desc>\n` +
    keys('node', [{ name: 'label', type: 'string' }]) +
    keys('node', nodeAttributes) +
    keys('edge', [{ name: 'weight', type: 'double' }, ...linkAttributes]) +
    `<graph edgedefault="${directed ? 'directed' : 'undirected'}">\n`
  );
  for await (const nodes of network.nodes()) {
    yield nodes
      .map(
        ({ id, label, values }) =>
          `<node id="${escaped(id)}"><data key="node_label">${escaped(label)}</data>` + `${nodeData(values)}</node>\n`,
      )
      .join('');
  }
  for await (const links of network.links()) {
    yield links
      .map(
        ({ source, target, weight, values }) =>
          `<edge source="${escaped(source)}" target="${escaped(target)}"><data key="edge_weight">${weight}</data>` +
          `${linkData(values)}</edge>\n`,
      )
      .join('');
  }
  yield '</graph>\n</graphml>\n';
}
