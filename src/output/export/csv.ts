/** A table of nodes and a table of links, under the headings that Gephi's spreadsheet import knows. */
import { stringify } from 'csv-stringify/sync';
import type { Attribute, AttributeValues, Network } from '../../results/export/network.js';
import { csvCell } from '../formats/delimited.js';

function lines(rows: unknown[][]): string {
  return stringify(rows.map((row) => row.map(csvCell)));
}

function cells(attributes: readonly Attribute[], values: AttributeValues): unknown[] {
  return attributes.map(({ name }) => values[name]);
}

export async function* nodesCsv(network: Network): AsyncIterable<string> {
  const attributes = network.nodeAttributes;
  yield lines([['Id', 'Label', ...attributes.map(({ name }) => name)]]);
  for await (const nodes of network.nodes()) {
    yield lines(nodes.map(({ id, label, values }) => [id, label, ...cells(attributes, values)]));
  }
}

export async function* linksCsv(network: Network): AsyncIterable<string> {
  const attributes = network.linkAttributes;
  const type = network.directed ? 'Directed' : 'Undirected';
  yield lines([['Source', 'Target', 'Type', 'Weight', ...attributes.map(({ name }) => name)]]);
  for await (const links of network.links()) {
    yield lines(
      links.map(({ source, target, weight, values }) => [source, target, type, weight, ...cells(attributes, values)]),
    );
  }
}
