import { inStep, type Reporter } from '../../common/reporter.js';
import { counted, listed } from '../../common/wording.js';
import { isOptionalKind } from '../../graph/schema-variants.js';
import { ownerOf, type LinkKind, type NodeKind, type Schema } from '../../graph/schema.js';
import { linksAreAllPlaced, linkSlots, ownedLinkSlots, rankedLabels } from '../counts.js';
import { cypher, type Cypher } from '../cypher.js';
import type { Database } from '../database.js';
import { DIGEST } from '../digest.js';
import { ElementIds } from '../element-ids.js';
import { dropKeyAndNameIndexes } from '../indexes.js';
import { DEPARTED, DEPARTED_FALLBACK, formerType, ourDepartedLabel, ourLabels, ourProperties } from '../ownership.js';
import { BATCH } from './batches.js';

/** What left the input, but stays in the database because the user added to it. */
export interface Kept {
  nodes: number;
  links: number;
}

export const NOTHING_KEPT: Readonly<Kept> = { nodes: 0, links: 0 };

const NODES_REMOVED_AT_ONCE = 1000;
const NAMES_SHOWN = 5;

export function retireLink(kind: LinkKind): Cypher {
  return cypher('load/retire-link', { former: formerType(kind) });
}

/**
 * Removes nodes, given for each of the schema's kinds, and the links that they own.
 * The caller has already removed the links that reach them from nodes that stay.
 */
export async function removeNodes(
  database: Database,
  schema: Schema,
  gone: readonly ElementIds[],
  ranked: readonly string[],
  reporter: Reporter,
): Promise<Kept> {
  const kept: Kept = { nodes: 0, links: 0 };
  if (gone.every(({ length }) => length === 0)) return kept;
  const departed = await chooseDepartedLabel(database);
  for (const kind of schema.links) {
    await inBatches(`Removing old ${kind.type} links`, ownerOf(kind), async (ids) => {
      kept.links += await removeLinksFrom(database, kind, ids);
    });
  }
  for (const kind of schema.nodes) {
    const names: string[] = [];
    await inBatches(`Removing old ${kind.plural}`, kind, async (ids) => {
      names.push(...(await removeOrKeep(database, kind, ids, ranked, departed)));
    });
    if (names.length > 0) reporter.warn(keptNodesWarning(kind, names, departed));
    kept.nodes += names.length;
  }
  return kept;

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
  await dropKeyAndNameIndexes(database, schema);
  const kept = await removeNodes(database, schema, gone, ranked, reporter);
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
): Promise<string[]> {
  const ours = ourProperties(kind, ranked);
  const cleared = ours.filter((name) => ![kind.key, kind.name, DIGEST].includes(name)).map((name) => [name, null]);
  const [{ kept }] = await database.write<{ kept: string[] }>(
    cypher('load/remove-nodes', { label: kind.label, name: kind.name, departed, ourDepartedLabel: ourDepartedLabel() }),
    { ids, ours, labels: ourLabels(kind), cleared: Object.fromEntries(cleared) },
  );
  return kept;
}

function keptNodesWarning(kind: NodeKind, names: string[], departed: string): string {
  const more = names.length - NAMES_SHOWN;
  const shown = [...names.slice(0, NAMES_SHOWN), ...(more > 0 ? [`${more} more`] : [])];
  return (
    `Kept ${counted(names.length, kind.singular)} that the data no longer holds, for what you added to them: ` +
    `${listed(shown)}. They are labelled ${departed} and are not ranked.`
  );
}

export function warnOfKeptLinks(schema: Schema, count: number, reporter: Reporter): void {
  if (count === 0) return;
  reporter.warn(
    `Kept ${counted(count, 'relationship')} that the data does not hold, for what you added to them, ` +
      `as ${listed(schema.links.map(formerType), 'or')}. Rankings do not follow them.`,
  );
}
