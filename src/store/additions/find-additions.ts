/** Finds all that a store holds besides the given data sets. A new store would lose it. */
import type { LinkKind, Schema } from '../../graph/schema.js';
import { slicesOf } from '../bolt/batches.js';
import { countOf, linksAreAllPlaced, linkSlots } from '../counts.js';
import { cypher, expression, isIdentifier, type Slots } from '../cypher.js';
import type { Database, Parameters } from '../database.js';
import { isOurIndex, listIndexes } from '../indexes.js';
import { DEPARTED, ourDepartedLabel, ourLabels, ourProperties, RECORDS } from '../ownership.js';
import type { AddedIndex, AddedLink, AddedNode, Addition, Additions } from './types.js';
import type { Obstacle, OurKind, WholeLink, WholeNode } from './types.js';

type NodeRow = WholeNode & { readonly hasOurDepartedLabel: boolean };

/** Additions wait in memory during an import. These are rough sizes there. */
const BYTES = { most: 300 * 2 ** 20, item: 300, value: 50, listEntry: 16 };

/** `ranked` names the properties of the stored rankings. */
export async function hasAdditions(
  database: Database,
  schemas: readonly Schema[],
  ranked: readonly string[],
): Promise<boolean> {
  const found = additionsIn(database, schemas, ourKinds(schemas, ranked));
  const { done } = await found.next();
  await found.return();
  return !done;
}

/** All additions, or the first thing that rules out moving them to another store. */
export async function readAdditions(
  database: Database,
  schema: Schema,
  ranked: readonly string[],
  mostBytes: number = BYTES.most,
): Promise<Additions | Obstacle> {
  const kinds = ourKinds([schema], ranked);
  const nodes = new Map<string, AddedNode>();
  const links: AddedLink[] = [];
  const indexes: AddedIndex[] = [];
  let bytes = 0;
  for await (const addition of additionsIn(database, [schema], kinds)) {
    if (addition.is === 'obstacle') return addition;
    if (addition.is === 'index') indexes.push(addition);
    else if (addition.is === 'link') links.push(addition);
    else nodes.set(addition.id, addition);
    if (addition.is !== 'index') bytes += sizeOf(addition);
    if (bytes > mostBytes) return obstacle('more additions of yours than can be carried over');
  }
  const ends = new Set(links.flatMap(({ from, to }) => [from, to]).filter((id) => !nodes.has(id)));
  for await (const row of nodesById(database, [...ends])) nodes.set(row.id, addedNode(row, kinds));
  const keyless = [...nodes.values()].find(({ ours }) => ours && typeof ours.key !== 'string');
  if (keyless) return obstacle(`${keyless.ours!.kind.label} nodes without a key`);
  return { nodes: [...nodes.values()], links, indexes };
}

export async function* nodesById(database: Database, all: readonly string[]): AsyncGenerator<NodeRow> {
  for (const ids of slicesOf(all)) yield* readNodes(database, 'additions/nodes-by-id', {}, { ids });
}

export async function* linksById(database: Database, all: readonly string[]): AsyncGenerator<WholeLink> {
  for (const ids of slicesOf(all)) yield* readLinks(database, 'additions/links-by-id', {}, { ids });
}

/** What is found at once comes first. Labels and properties need a pass over the whole store. */
async function* additionsIn(
  database: Database,
  schemas: readonly Schema[],
  kinds: readonly OurKind[],
): AsyncGenerator<Addition, void> {
  const datasets = schemas.map(({ name }) => name);
  for (const { label, dataset } of RECORDS) {
    const query = cypher('additions/other-records', { label, dataset });
    const [other] = await database.read<{ name: string }>(query, { datasets });
    if (other) yield obstacle(`the data set "${other.name}"`);
  }
  const names = (await listIndexes(database)).filter((index) => !isOurIndex(index)).map(({ name }) => name);
  for (const index of await database.read<AddedIndex>(cypher('additions/index-statements'), { names }))
    yield { ...index, is: 'index' };

  const linkKinds = schemas.flatMap((schema) => schema.links);
  const [{ types, nodes }] = await database.read<{ types: string[]; nodes: number }>(cypher('additions/tokens'));
  for (const type of types.filter((name) => !linkKinds.some((kind) => kind.type === name))) {
    // An unusual name cannot stand in a query, so its links are picked from all.
    const r = isIdentifier(type) ? expression`r:${type}` : expression`r`;
    for await (const link of readLinks(database, 'additions/other-links', { r }, { type }))
      yield { ...link, is: 'link' };
  }
  const labels = kinds.map(({ label }) => label);
  let ourNodes = 0;
  for (const label of labels) ourNodes += await countOf(database, cypher('additions/count-label', { label }));
  if (nodes !== ourNodes)
    for await (const row of readNodes(database, 'additions/other-nodes', {}, { labels })) yield addedNode(row, kinds);

  for (const { label } of schemas.flatMap((schema) => schema.nodes)) {
    if ((await countOf(database, cypher('dataset/count-foreign', { label }))) > 0)
      yield obstacle(`${label} nodes that dblp did not write`);
  }
  for (const { label, labels, properties: ours } of kinds)
    for await (const row of readNodes(database, 'additions/on-nodes', { label }, { labels, ours }))
      yield addedNode(row, kinds);
  for (const kind of linkKinds) yield* additionsToLinks(database, kind);
}

async function* additionsToLinks(database: Database, kind: LinkKind): AsyncGenerator<Addition, void> {
  const { type, from, to, properties: ours } = kind;
  for await (const link of readLinks(
    database,
    'additions/on-links',
    { type },
    { ours, from: from.label, to: to.label },
  )) {
    const isOurs = ours.every((wanted) => link.properties.some(([name]) => name === wanted));
    yield isOurs ? { ...link, is: 'link', ours: kind } : obstacle(`hand-made ${type} relationships`);
  }
  if (await linksAreAllPlaced(database, kind)) return;
  for await (const link of readLinks(database, 'additions/links-elsewhere', linkSlots(kind), {}))
    yield { ...link, is: 'link' };
}

function ourKinds(schemas: readonly Schema[], ranked: readonly string[]): OurKind[] {
  return [
    ...schemas
      .flatMap(({ nodes }) => nodes)
      .map((kind) => ({ ...kind, labels: ourLabels(kind), properties: ourProperties(kind, ranked) })),
    ...RECORDS.map(({ label, properties }) => ({ label, key: 'name', name: 'name', labels: [label], properties })),
  ];
}

function addedNode({ id, labels, properties, hasOurDepartedLabel }: NodeRow, kinds: readonly OurKind[]): AddedNode {
  const kind = kinds.find(({ label }) => labels.includes(label));
  if (kind === undefined) return { is: 'node', id, labels, properties };
  const valueOf = (wanted: string): unknown => properties.find(([name]) => name === wanted)?.[1];
  return {
    ...{ is: 'node', id, ours: { kind, key: valueOf(kind.key), name: valueOf(kind.name) } },
    labels: labels.filter((label) => !kind.labels.includes(label) && !(label === DEPARTED && hasOurDepartedLabel)),
    properties: properties.filter(([name]) => !kind.properties.includes(name)),
  };
}

function readNodes(database: Database, name: string, slots: Slots, parameters: Parameters): AsyncGenerator<NodeRow> {
  const departed = { ourDepartedLabel: ourDepartedLabel() };
  const node = cypher('additions/node', departed);
  return database.streamExactly(cypher(name, { ...slots, ...departed, node }), parameters);
}

function readLinks(database: Database, name: string, slots: Slots, parameters: Parameters): AsyncGenerator<WholeLink> {
  return database.streamExactly(cypher(name, { ...slots, link: cypher('additions/link') }), parameters);
}

function obstacle(what: string): Obstacle {
  return { is: 'obstacle', what };
}

function sizeOf({ properties }: WholeNode | WholeLink): number {
  const sizeOfValue = (value: unknown): number => {
    if (Array.isArray(value))
      return value.reduce((sum: number, entry) => sum + BYTES.listEntry + sizeOfValue(entry), 0);
    return typeof value === 'string' || value instanceof Int8Array ? value.length : 0;
  };
  return properties.reduce((sum, [, value]) => sum + BYTES.value + sizeOfValue(value), BYTES.item);
}
