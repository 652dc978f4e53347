/** GEXF, Gephi's own format, in version 1.2: the one that NetworkX reads by default. */
import { readFile } from 'node:fs/promises';
import { packagePath } from '../../common/package-path.js';
import {
  unbatched,
  type Attribute,
  type AttributeValues,
  type Network,
  type NetworkNode,
} from '../../results/export/network.js';
import { colourGroupsOf } from './colour-groups.js';
import { DECLARATION, elementWriter, escaped } from './xml.js';

const NAMESPACE = 'http://www.gexf.net/1.2draft';

const idOf = ({ name }: Attribute): string => escaped(name);

function declarations(of: 'node' | 'edge', attributes: readonly Attribute[]): string {
  const lines = attributes.map(
    (one) =>
      `<attribute id="${idOf(one)}" title="${escaped(one.name)}" type="${one.type === 'int' ? 'integer' : one.type}"/>\n`,
  );
  return `<attributes class="${of}">\n${lines.join('')}</attributes>\n`;
}

function attvalues(attributes: readonly Attribute[]): (values: AttributeValues) => string {
  const elementsOf = elementWriter(attributes, idOf, (id, value) => `<attvalue for="${id}" value="${value}"/>`);
  return (values) => `<attvalues>${elementsOf(values)}</attvalues>`;
}

/** By a node's id, the element for its colour, which is one of the page's. */
async function colourElements(nodes: readonly NetworkNode[], heading: string): Promise<Map<string, string>> {
  const theme = await readFile(packagePath('src', 'output', 'html', 'styles', '1-theme.css'), 'utf8');
  const named = (name: number | 'none'): RegExpExecArray | null =>
    new RegExp(`--community-${name}: #(..)(..)(..);`).exec(theme);
  return new Map(
    colourGroupsOf(nodes, heading).flatMap((group, at) => {
      const [r, g, b] = (named(group.isRest ? 'none' : at) ?? named('none')!).slice(1).map((hex) => parseInt(hex, 16));
      return group.nodes.map(({ id }) => [id, `<viz:color r="${r}" g="${g}" b="${b}"/>`]);
    }),
  );
}

export async function* gexf(network: Network): AsyncIterable<string> {
  const { description, directed, nodeAttributes, linkAttributes, colourBy } = network;
  const [nodeValues, linkValues] = [attvalues(nodeAttributes), attvalues(linkAttributes)];
  const coloured = colourBy === undefined ? undefined : await unbatched(network.nodes());
  const colours = coloured && (await colourElements(coloured, colourBy!));
  yield (
    `${DECLARATION}<gexf xmlns="${NAMESPACE}"${colours ? ` xmlns:viz="${NAMESPACE}/viz"` : ''} version="1.2">\n` +
    `<meta><creator>dblp</creator><description>${escaped(description)}</description></meta>\n` +
    `<graph mode="static" defaultedgetype="${directed ? 'directed' : 'undirected'}">\n` +
    `${declarations('node', nodeAttributes)}${declarations('edge', linkAttributes)}<nodes>\n`
  );
  for await (const nodes of coloured ? [coloured] : network.nodes()) {
    yield nodes
      .map(
        ({ id, label, values }) =>
          `<node id="${escaped(id)}" label="${escaped(label)}">${nodeValues(values)}${colours?.get(id) ?? ''}</node>\n`,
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
          `${linkValues(values)}</edge>\n`,
      )
      .join('');
  }
  yield '</edges>\n</graph>\n</gexf>\n';
}
