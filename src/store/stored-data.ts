/** Reads stored properties and links, and compares them with those of a graph in memory. */
import { tableOf, valueAt, type Graph, type LinkTable, type NodeTable, type Value } from '../graph/graph.js';
import { ownerOf, targetOf, type LinkKind, type NodeKind } from '../graph/schema.js';
import { ownedLinkSlots } from './counts.js';
import { cypher, expression, joined, NOTHING } from './cypher.js';
import type { Database } from './database.js';
import type { ElementIds } from './element-ids.js';

/** The element ids of a link's target and of the link, and then its properties. */
export type StoredLink = [target: string, id: string, ...values: Value[]];

type StoredNode = [id: string, disambiguation: boolean, ...values: Value[]];

/** How many nodes' stored links are fetched at a time. */
export const NODES_COMPARED_AT_ONCE = 500;

/** The links of one kind that each of the given nodes owns. */
export async function readStoredLinks(
  database: Database,
  kind: LinkKind,
  ids: readonly string[],
): Promise<Map<string, StoredLink[]>> {
  const values = kind.properties.map((name) => expression`r.${name}`);
  const query = cypher('load/stored-links', { ...ownedLinkSlots(kind), properties: joined([NOTHING, ...values]) });
  const rows = await database.read<{ id: string; links: StoredLink[] }>(query, { ids });
  return new Map(rows.map(({ id, links }) => [id, links]));
}

/** Those of the rows whose stored node differs from the graph's, in its properties or in the links that start at it. */
export async function findEditedRows(
  database: Database,
  graph: Graph,
  kind: NodeKind,
  rows: readonly number[],
  idsOf: (kind: NodeKind) => ElementIds,
): Promise<number[]> {
  const ids = rows.map((row) => idsOf(kind).get(row));
  const tables = graph.links.filter((table) => ownerOf(table.kind) === kind);
  const [nodes, links] = await Promise.all([
    readStoredNodes(database, kind, ids),
    Promise.all(tables.map((table) => readStoredLinks(database, table.kind, ids))),
  ]);
  const isIntact = (row: number, id: string): boolean =>
    sameNode(tableOf(graph, kind), row, nodes.get(id)) &&
    tables.every((table, index) => sameLinks(table, row, idsOf(targetOf(table.kind)), links[index].get(id) ?? []));
  return rows.filter((row, at) => !isIntact(row, ids[at]));
}

async function readStoredNodes(
  database: Database,
  { properties, disambiguationLabel }: NodeKind,
  ids: readonly string[],
): Promise<Map<string, StoredNode>> {
  const query = cypher('load/stored-properties', {
    disambiguation: disambiguationLabel === undefined ? expression`false` : expression`n:${disambiguationLabel}`,
    properties: joined(properties.map((name) => expression`n.${name}`)),
  });
  const [{ nodes }] = await database.read<{ nodes: StoredNode[] }>(query, { ids });
  return new Map(nodes.map((node) => [node[0], node]));
}

function sameNode({ columns, disambiguation }: NodeTable, row: number, stored: StoredNode | undefined): boolean {
  if (stored === undefined) return false;
  const [, isDisambiguation, ...values] = stored;
  return (
    isDisambiguation === Boolean(disambiguation?.[row]) &&
    columns.every((column, index) => sameValue(unlessEmpty(valueAt(column, row)), values[index]))
  );
}

function sameLinks(table: LinkTable, row: number, targetIds: ElementIds, stored: readonly StoredLink[]): boolean {
  const { count, targets, columns } = table.from(row);
  if (count !== stored.length) return false;
  const byTarget = new Map(stored.map((link) => [link[0], link]));
  for (let link = 0; link < count; link++) {
    const found = targetIds.has(targets[link]) && byTarget.get(targetIds.get(targets[link]));
    if (!found || columns.some((column, index) => !sameValue(valueAt(column, link), found[index + 2]))) return false;
  }
  return true;
}

export function sameValue(value: Value, stored: Value): boolean {
  if (!Array.isArray(value) || !Array.isArray(stored)) return value === stored;
  return value.length === stored.length && value.every((entry, at) => entry === stored[at]);
}

/** The importer stores no empty list, and both routes must give the same graph. */
export function unlessEmpty(value: Value): Value {
  return Array.isArray(value) && value.length === 0 ? null : value;
}
