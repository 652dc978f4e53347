/** GEXF, Gephi's own format, in version 1.2: the one that NetworkX reads by default. */
import type { Attribute, AttributeValues, Network } from '../../results/export/network.js';
import { DECLARATION, elementsOf, escaped } from './xml.js';

function declarations(of: 'node' | 'edge', attributes: readonly Attribute[]): string {
  const lines = attributes.map(
    ({ name, type }) => `<attribute id="${name}" title="${name}" type="${type === 'int' ? 'integer' : type}"/>\n`,
  );
  return `<attributes class="${of}">\n${lines.join('')}</attributes>\n`;
}

function attvalues(attributes: readonly Attribute[], values: AttributeValues): string {
  const elements = elementsOf(attributes, values, (name, value) => `<attvalue for="${name}" value="${value}"/>`);
  return `<attvalues>${elements}</attvalues>`;
}

export async function* gexf(network: Network): AsyncIterable<string> {
  const { description, directed, nodeAttributes, linkAttributes } = network;
  yield (
    `${DECLARATION}<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n` +
    `<meta><creator>dblp</creator><description>${escaped(description)}</description></meta>\n` +
    `<graph mode="static" defaultedgetype="${directed ? 'directed' : 'undirected'}">\n` +
    `${declarations('node', nodeAttributes)}${declarations('edge', linkAttributes)}<nodes>\n`
  );
  for await (const nodes of network.nodes()) {
    yield nodes
      .map(
        ({ id, label, values }) =>
          `<node id="${escaped(id)}" label="${escaped(label)}">${attvalues(nodeAttributes, values)}</node>\n`,
      )
      .join('');
  }
  yield '</nodes>\n<edges>\n';
  let id = 0;
  for await (const links of network.links()) {
    yield links
      .map(
        ({ source, target, weight, values }) =>
          `<edge id="${id++}" source="${escaped(source)}" target="${escaped(target)}" weight="${weight}">` +
          `${attvalues(linkAttributes, values)}</edge>\n`,
      )
      .join('');
  }
  yield '</edges>\n</graph>\n</gexf>\n';
}
