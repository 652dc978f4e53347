/**
 * Puts a user's additions into a newly imported store, with the result that a load over Bolt gives: a node or link that
 * left the input stays for what was added to it. Everything is read back and compared before the store is used.
 */
import { isDeepStrictEqual } from 'node:util';
import { DatabaseError, messageOf } from '../../common/errors.js';
import { inStep, type Reporter } from '../../common/reporter.js';
import type { LinkKind, Schema } from '../../graph/schema.js';
import { slicesOf } from '../bolt/batches.js';
import { removeNodes, type Outcome } from '../bolt/remove.js';
import { cypher, type Cypher } from '../cypher.js';
import type { Database } from '../database.js';
import { DIGEST } from '../digest.js';
import { ElementIds } from '../element-ids.js';
import { listIndexes } from '../indexes.js';
import { formerType } from '../ownership.js';
import { linksById, nodesById } from './find-additions.js';
import { arrowOf, restoreLinks } from './move-additions.js';
import type { Succession } from './successors.js';
import { recordIdentities } from './trace-people.js';
import type { AddedIndex, AddedLink, AddedNode, Additions, Properties, WholeLink } from './types.js';

/** The ids in the new store, by those in the old. */
type NewIds = Map<string, string>;

/** Marks a node as ours until the load marks it as departed. */
const ANY_DIGEST = 1;

/** These come before our own indexes, because Neo4j refuses one that covers the same as an existing index. */
export async function carryIndexes(database: Database, indexes: readonly AddedIndex[]): Promise<void> {
  for (const { name, statement } of indexes) {
    await database.run({ text: statement }).catch((error: unknown) => {
      throw new DatabaseError(
        `Your index or constraint ${name} cannot be made on the new data, so the old store was kept. ` +
          `Drop it, or correct the input. Neo4j says: ${messageOf(error)}`,
      );
    });
  }
}

/** `schema` has the kinds of both stores. The new one has its records and the indexes on its keys. */
export async function carryAdditions(
  database: Database,
  schema: Schema,
  additions: Additions,
  successions: readonly Succession[],
  reporter: Reporter,
): Promise<Outcome> {
  const { nodes, links } = additions;
  const [nodeIds, linkIds]: NewIds[] = [new Map(), new Map()];
  const { departed, retired } = await inStep(reporter, 'Carrying over your additions', async () => ({
    departed: await writeNodes(database, nodes, nodeIds),
    retired: await writeLinks(database, links, nodeIds, linkIds),
  }));
  await inStep(reporter, 'Checking your additions', () => verify(database, additions, nodeIds, linkIds));

  const gone = schema.nodes.map(({ label }) => {
    const ids = new ElementIds();
    for (const { id, ours } of departed) if (ours!.kind.label === label) ids.push(nodeIds.get(id)!);
    return ids;
  });
  await recordIdentities(database, schema.main, successions);
  const outcome = await removeNodes(database, schema, gone, successions, [], reporter);
  outcome.kept.links = await restoreLinks(database, schema, retired, reporter);
  return outcome;
}

/** Returns those of our nodes that the new store lacked. */
async function writeNodes(database: Database, nodes: readonly AddedNode[], ids: NewIds): Promise<AddedNode[]> {
  for (const kind of new Set(nodes.flatMap(({ ours }) => ours?.kind ?? []))) {
    const query = cypher('additions/find-ours', { label: kind.label, key: kind.key });
    for (const batch of slicesOf(nodes.filter(({ ours }) => ours?.kind === kind))) {
      const oldIds = new Map(batch.map(({ id, ours }) => [ours!.key, id]));
      for (const { key, id } of await database.read<{ key: string; id: string }>(query, { keys: [...oldIds.keys()] }))
        ids.set(oldIds.get(key)!, id);
    }
  }
  const found = nodes.filter(({ id }) => ids.has(id));
  const missing = nodes.filter(({ id }) => !ids.has(id));
  const additions = found.map(({ id, labels, properties }) => ({ id: ids.get(id), labels, properties }));
  await send(database, cypher('additions/add-to-nodes'), 'nodes', additions, ids);
  const whole = missing.map(({ id, labels, properties, ours }) => {
    if (ours === undefined) return { id, labels, properties };
    const { kind, key, name } = ours;
    const own: Properties = Object.entries({ [kind.name]: name ?? key, [kind.key]: key, [DIGEST]: ANY_DIGEST });
    return { id, labels: [kind.label, ...labels], properties: [...own, ...properties] };
  });
  await send(database, cypher('additions/create-nodes'), 'nodes', whole, ids);
  return missing.filter(({ ours }) => ours);
}

/** Returns how many of our links the new store lacked. */
async function writeLinks(
  database: Database,
  links: readonly AddedLink[],
  nodeIds: NewIds,
  ids: NewIds,
): Promise<number> {
  const moved = ({ id, from, to }: AddedLink, type: string, properties: Properties): WholeLink => ({
    ...{ id, type, properties },
    from: nodeIds.get(from)!,
    to: nodeIds.get(to)!,
  });
  for (const kind of new Set(links.flatMap(({ ours }) => ours ?? []))) {
    const query = cypher('additions/add-to-links', { arrow: arrowOf(kind) });
    const own = links.filter(({ ours }) => ours === kind).map((link) => moved(link, kind.type, addedTo(link, kind)));
    await send(database, query, 'links', own, ids);
  }
  const missing = links.filter(({ id }) => !ids.has(id));
  const whole = missing.map((link) => moved(link, link.ours ? formerType(link.ours) : link.type, link.properties));
  await send(database, cypher('additions/create-links'), 'links', whole, ids);
  return missing.filter(({ ours }) => ours).length;
}

/** A batch is not tried again, since that could create something twice. A failure discards the new store. */
async function send(
  database: Database,
  query: Cypher,
  parameter: 'nodes' | 'links',
  items: readonly object[],
  ids: NewIds,
): Promise<void> {
  for (const batch of slicesOf(items))
    for (const { old, id } of await database.run<{ old: string; id: string }>(query, { [parameter]: batch }))
      ids.set(old, id);
}

function addedTo({ properties }: AddedLink, kind: LinkKind): Properties {
  return properties.filter(([name]) => !kind.properties.includes(name));
}

async function verify(
  database: Database,
  { nodes, links, indexes }: Additions,
  nodeIds: NewIds,
  linkIds: NewIds,
): Promise<void> {
  const holds = (found: Properties, wanted: Properties): boolean => {
    const values = new Map(found);
    return wanted.every(([name, value]) => isDeepStrictEqual(values.get(name), value));
  };
  const wantedNodes = new Map(nodes.map((node) => [nodeIds.get(node.id)!, node]));
  const wantedLinks = new Map(links.map((link) => [linkIds.get(link.id)!, link]));
  const present = new Set((await listIndexes(database)).map(({ name }) => name));
  let intact = indexes.filter(({ name }) => present.has(name)).length;
  for await (const found of nodesById(database, [...wantedNodes.keys()])) {
    const { labels, properties } = wantedNodes.get(found.id)!;
    if (labels.every((label) => found.labels.includes(label)) && holds(found.properties, properties)) intact++;
  }
  for await (const found of linksById(database, [...wantedLinks.keys()])) {
    const link = wantedLinks.get(found.id)!;
    const { ours, type, from, to } = link;
    const ends = [nodeIds.get(from), nodeIds.get(to)];
    if (ours?.undirected && found.from !== ends[0]) ends.reverse();
    const isInPlace = found.from === ends[0] && found.to === ends[1];
    const isRetired = ours !== undefined && found.type === formerType(ours);
    const properties = ours && !isRetired ? addedTo(link, ours) : link.properties;
    if (isInPlace && (isRetired || found.type === type) && holds(found.properties, properties)) intact++;
  }
  if (intact === nodes.length + links.length + indexes.length) return;
  throw new DatabaseError(
    'Some of your additions did not arrive whole in the new store, so the old store was kept. Load with --via bolt.',
  );
}
