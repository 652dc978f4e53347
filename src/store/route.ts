/** Which way into the database is quicker. The rates are rough ones from two cores; only their ratios matter. */
import type { Graph } from '../graph/graph.js';
import { ownerOf } from '../graph/schema.js';
import type { StoreOptions } from '../options/load.js';
import { linksFrom } from './bolt/write-changes.js';
import { changesOf, type Changes } from './changes.js';
import { sizeOf } from './import/import-files.js';

export type Route = NonNullable<StoreOptions['via']>;

const BOLT_NODES_PER_SECOND = 15_000;
const BOLT_LINKS_PER_SECOND = 30_000;
const COMPARED_LINKS_PER_SECOND = 150_000;
const IMPORTED_LINKS_PER_SECOND = 400_000;
/** The search of the old store for the user's additions. */
const SEARCHED_LINKS_PER_SECOND = 800_000;
/** With their links. */
const REMOVED_PUBLICATIONS_PER_SECOND = 4_000;
const IMPORTER_START_SECONDS = 6;
const SERVER_RESTART_SECONDS = 12;

/** `changes` is absent when there is no store yet, and so no server to restart. */
export function importIsFaster(
  graph: Graph,
  changes: readonly Changes[] | undefined,
  storedLinks: number,
  droppedNodes: number = 0,
): boolean {
  const { nodes, relationships } = sizeOf(graph);
  const importing = IMPORTER_START_SECONDS + (nodes + relationships) / IMPORTED_LINKS_PER_SECOND;
  if (changes === undefined) return importing < nodes / BOLT_NODES_PER_SECOND + relationships / BOLT_LINKS_PER_SECOND;
  return (
    importing + SERVER_RESTART_SECONDS + storedLinks / SEARCHED_LINKS_PER_SECOND <
    boltSeconds(graph, changes, storedLinks) + droppedNodes / REMOVED_PUBLICATIONS_PER_SECOND
  );
}

function boltSeconds(graph: Graph, changes: readonly Changes[], storedLinks: number): number {
  const main = changesOf(changes, graph.schema.main);
  let written = (storedLinks * main.leaving) / Math.max(1, main.stored) + main.changed.length;
  let compared = 0;
  for (const table of graph.links) {
    const { added, changed } = changesOf(changes, ownerOf(table.kind));
    written += linksFrom(table, added);
    compared += linksFrom(table, changed);
  }
  const nodes = changes.reduce((sum, { added, changed, leaving }) => sum + added.length + changed.length + leaving, 0);
  return nodes / BOLT_NODES_PER_SECOND + written / BOLT_LINKS_PER_SECOND + compared / COMPARED_LINKS_PER_SECOND;
}
