import type { Graph } from '../../graph/graph.js';
import { ownerOf } from '../../graph/schema.js';
import { changesOf, type Changes } from '../changes.js';
import { linksFrom } from './write-changes.js';

/** Rough bytes for each node or link, in the store with its indexes and in the transaction log. */
const STORED_BYTES = { node: 400, link: 130, bareLink: 40 };
const LOGGED_BYTES = { node: 600, link: 350, bareLink: 120 };
/** Neo4j deletes its older logs at each checkpoint, so a long load never holds all of them. */
const LARGEST_LOG = 2e9;

/** About how much disk space the server needs to write `changes`. */
export function boltDiskNeeded(graph: Graph, changes: readonly Changes[]): number {
  let stored = 0;
  let logged = 0;
  for (const { added, changed } of changes) {
    stored += added.length * STORED_BYTES.node;
    logged += (added.length + changed.length) * LOGGED_BYTES.node;
  }
  for (const table of graph.links) {
    const links = linksFrom(table, changesOf(changes, ownerOf(table.kind)).added);
    const size = table.kind.properties.length > 0 ? 'link' : 'bareLink';
    stored += links * STORED_BYTES[size];
    logged += links * LOGGED_BYTES[size];
  }
  return stored + Math.min(logged, LARGEST_LOG);
}
