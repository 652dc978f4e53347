import { inStep, type Reporter } from '../../common/reporter.js';
import { isOptionalKind } from '../../graph/schema-variants.js';
import { ownerOf, type LinkKind, type NodeKind, type Schema } from '../../graph/schema.js';
import { keptNodesWarning, warnOfKeptLinks } from '../additions/messages.js';
import { moveToSuccessors } from '../additions/move-additions.js';
import type { Named, Succession } from '../additions/successors.js';
import { recordIdentities, tracePeople } from '../additions/trace-people.js';
import type { Moved } from '../additions/types.js';
import { linksAreAllPlaced, linkSlots, ownedLinkSlots, rankedLabels } from '../counts.js';
import { cypher, type Cypher } from '../cypher.js';
import type { Database } from '../database.js';
import { DIGEST } from '../digest.js';
import { ElementIds } from '../element-ids.js';
import { dropKeyAndNameIndexes } from '../indexes.js';
import {
  DEPARTED,
  DEPARTED_FALLBACK,
  formerType,
  IDENTITY,
  ourDepartedLabel,
  ourLabels,
  ourProperties,
} from '../ownership.js';
import { BATCH } from './batches.js';

/** What left the input, but stays in the database because the user added to it. */
export interface Kept {
  nodes: number;
  links: number;
}

export const NOTHING_KEPT: Readonly<Kept> = { nodes: 0, links: 0 };

/** What became of the additions to the nodes and links that left the input. */
export interface Outcome {
  readonly kept: Kept;
  /** Absent if nobody's additions moved. */
  readonly moved?: readonly Moved[];
}

const NODES_REMOVED_AT_ONCE = 1000;

export function retireLink(kind: LinkKind): Cypher {
  return cypher('load/retire-link', { former: formerType(kind) });
}

/**
 * Removes nodes, given for each of the schema's kinds, and the links that they own. A person's additions go to their
 * successor. The caller has already removed the links that reach them from nodes that stay.
 */
export async function removeNodes(
  database: Database,
  schema: Schema,
  gone: readonly ElementIds[],
  successions: readonly Succession[],
  ranked: readonly string[],
  reporter: Reporter,
): Promise<Outcome> {
  const kept: Kept = { nodes: 0, links: 0 };
  if (gone.every(({ length }) => length === 0)) return { kept };
  const departed = await chooseDepartedLabel(database);
  for (const kind of schema.links) {
    await inBatches(`Removing old ${kind.type} links`, ownerOf(kind), async (ids) => {
      kept.links += await removeLinksFrom(database, kind, ids);
    });
  }
  const moved = await moveToSuccessors(database, schema.main, successions, ranked, reporter);
  const traced = successions.filter(({ successor, candidates }) => successor || candidates.length > 0);
  const mayBeInData = new Set(traced.map(({ person }) => person.key));
  for (const kind of schema.nodes) {
    const nodes: Named[] = [];
    await inBatches(`Removing old ${kind.plural}`, kind, async (ids) => {
      nodes.push(...(await removeOrKeep(database, kind, ids, ranked, departed)));
    });
    const names = nodes.filter(({ key }) => kind !== schema.main || !mayBeInData.has(key)).map(({ name }) => name);
    if (names.length > 0) reporter.warn(keptNodesWarning(kind, names, departed));
    kept.nodes += nodes.length;
  }
  return { kept, ...(moved.length > 0 && { moved }) };

  async function inBatches(label: string, kind: NodeKind, work: (ids: string[]) => Promise<void>): Promise<void> {
    const all = gone[schema.nodes.indexOf(kind)];
    if (all.length === 0) return;
    await inStep(
      reporter,
      label,
      async (step) => {
        let done = 0;
        for (const ids of all.slices(NODES_REMOVED_AT_ONCE)) {
          await work(ids);
          step.update((done += ids.length));
        }
      },
      { total: all.length, unit: kind.plural },
    );
  }
}

/** Removes every node of ours of the schema's kinds, with their links and indexes. */
export async function removeAllNodes(
  database: Database,
  schema: Schema,
  ranked: readonly string[],
  reporter: Reporter,
): Promise<Kept> {
  const gone: ElementIds[] = [];
  for (const kind of schema.nodes) gone.push(await readOurNodeIds(database, kind));
  const ids = gone[schema.nodes.indexOf(schema.main)]?.slices(BATCH) ?? [];
  await recordIdentities(database, schema.main, await tracePeople(database, { schema, ranked, ids }, reporter));
  await dropKeyAndNameIndexes(database, schema);
  const { kept } = await removeNodes(database, schema, gone, [], ranked, reporter);
  warnOfKeptLinks(schema, kept.links, reporter);
  return kept;
}

/** Removes hand-made links that a ranking would follow, such as from a venue to an author. Returns how many were kept. */
export async function removeMisplacedLinks(database: Database, schema: Schema, kind: LinkKind): Promise<number> {
  if (isOptionalKind(schema, kind) || (await linksAreAllPlaced(database, kind))) return 0;
  const [{ kept }] = await database.write<{ kept: number }>(
    cypher('dataset/misplaced-links', { ...linkSlots(kind), then: retireLink(kind) }),
    { labels: rankedLabels(schema), ours: kind.properties },
  );
  return kept;
}

/** The ids of all our nodes of one kind. */
async function readOurNodeIds(database: Database, { label }: NodeKind): Promise<ElementIds> {
  const ids = new ElementIds();
  for await (const { id } of database.stream<{ id: string }>(cypher('load/our-nodes', { label }))) ids.push(id);
  return ids;
}

/** GDS ranks every node with our labels. This takes the given properties off those that have left the input. */
export async function clearDepartedNodes(database: Database, properties: readonly string[]): Promise<void> {
  const cleared = Object.fromEntries(properties.map((name) => [name, null]));
  await database.run(cypher('load/clear-departed'), { cleared });
}

async function chooseDepartedLabel(database: Database): Promise<string> {
  const used = await database.read(cypher('load/users-departed-label', { ourDepartedLabel: ourDepartedLabel() }));
  return used.length > 0 ? DEPARTED_FALLBACK : DEPARTED;
}

async function removeLinksFrom(database: Database, kind: LinkKind, ids: string[]): Promise<number> {
  const query = cypher('load/remove-links-from', { ...ownedLinkSlots(kind), retire: retireLink(kind) });
  const limit = 2 * BATCH;
  for (let kept = 0; ;) {
    const [batch] = await database.write<{ removed: number; kept: number }>(query, {
      ids,
      limit,
      ours: kind.properties,
    });
    kept += batch.kept;
    if (batch.removed < limit) return kept;
  }
}

async function removeOrKeep(
  database: Database,
  kind: NodeKind,
  ids: string[],
  ranked: readonly string[],
  departed: string,
): Promise<Named[]> {
  const ours = ourProperties(kind, ranked);
  const cleared = ours
    .filter((name) => ![kind.key, kind.name, DIGEST, IDENTITY].includes(name))
    .map((name) => [name, null]);
  const [{ kept }] = await database.write<{ kept: Named[] }>(
    cypher('load/remove-nodes', {
      label: kind.label,
      key: kind.key,
      name: kind.name,
      departed,
      ourDepartedLabel: ourDepartedLabel(),
    }),
    { ids, ours, labels: ourLabels(kind), cleared: Object.fromEntries(cleared) },
  );
  return kept;
}
