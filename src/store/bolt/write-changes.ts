import { inStep, type Reporter } from '../../common/reporter.js';
import type { Graph, LinkTable } from '../../graph/graph.js';
import { ownerOf, targetOf } from '../../graph/schema.js';
import { restoreLinks } from '../additions/move-additions.js';
import type { Succession } from '../additions/successors.js';
import { changesOf, type Changes } from '../changes.js';
import type { Database } from '../database.js';
import type { Digests } from '../digest.js';
import { removeMisplacedLinks, removeNodes, type Outcome } from './remove.js';
import { LinkWriter } from './write-links.js';
import { writeNodes } from './write-nodes.js';

/** Makes the stored graph equal to `graph` over Bolt, writing only `changes`. */
export async function writeChanges(
  database: Database,
  graph: Graph,
  changes: readonly Changes[],
  digests: Digests,
  successions: readonly Succession[],
  ranked: readonly string[],
  reporter: Reporter,
): Promise<Outcome> {
  const { schema } = graph;
  for (const [index, nodes] of changes.entries()) {
    const { plural } = nodes.table.kind;
    const size = { total: nodes.added.length + nodes.changed.length, unit: plural };
    await inStep(
      reporter,
      `Writing ${plural}`,
      (step) => writeNodes(database, nodes, (row) => digests.of(index, row), step),
      size,
    );
  }
  let keptLinks = 0;
  for (const table of graph.links) {
    const { type } = table.kind;
    const [from, to] = [ownerOf(table.kind), targetOf(table.kind)];
    const { added, changed } = changesOf(changes, from);
    const writer = new LinkWriter(database, schema, table, changesOf(changes, from), changesOf(changes, to).ids);
    const size = { total: linksFrom(table, added) + linksFrom(table, changed), unit: 'links' };
    await inStep(reporter, `Writing ${type} links`, (step) => writer.write((done) => step.update(done)), size);
    keptLinks += writer.kept + (await removeMisplacedLinks(database, schema, table.kind));
  }
  const gone = changes.map((nodes) => nodes.gone);
  const outcome = await removeNodes(database, schema, gone, successions, ranked, reporter);
  outcome.kept.links = await restoreLinks(database, schema, outcome.kept.links + keptLinks, reporter);
  return outcome;
}

/** How many links start at the given rows, estimated from a sample when they are many. */
export function linksFrom(table: LinkTable, rows: readonly number[]): number {
  const stride = Math.max(1, Math.floor(rows.length / 100_000));
  let links = 0;
  for (let at = 0; at < rows.length; at += stride) links += table.from(rows[at]).count;
  return links * stride;
}
