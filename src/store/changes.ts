/** Finds out what a load has to write. */
import { inSlices, inStep, type Reporter, type Step } from '../common/reporter.js';
import { keysOf, type Graph, type NodeTable } from '../graph/graph.js';
import type { NodeKind } from '../graph/schema.js';
import { slicesOf } from './bolt/batches.js';
import { countNodes } from './counts.js';
import { cypher } from './cypher.js';
import type { Database } from './database.js';
import type { Digests } from './digest.js';
import { ElementIds } from './element-ids.js';
import { findEditedRows, NODES_COMPARED_AT_ONCE } from './stored-data.js';

/**
 * What shows that a stored node is up to date. Its digest is enough, unless the graph may have been edited by hand:
 * then its data must match too. After an unfinished load nothing does, and every node is written again.
 */
export type Evidence = 'digest' | 'data' | 'nothing';

/** How the stored nodes of one kind differ from a graph in memory. Nodes are named by their row in its table. */
export interface Changes {
  readonly table: NodeTable;
  /** Each row's id in the database. An added row has none until it is written. */
  readonly ids: ElementIds;
  readonly added: readonly number[];
  /** Stored, but with other properties or links. */
  readonly changed: readonly number[];
  /** Whether all of `changed` have only gained details, which no score depends on. */
  readonly onlyDetails: boolean;
  /** Those of `changed` that had left the input, and were kept for the user's additions. */
  readonly returning: readonly number[];
  /** The nodes that are not in the graph, including those kept from earlier loads. */
  readonly gone: ElementIds;
  /** How many of `gone` were part of the last load. */
  readonly leaving: number;
  /** How many nodes the last load left. */
  readonly stored: number;
}

interface StoredNodePage {
  readonly keys: string[];
  readonly ids: string[];
  readonly digests: number[];
}

/** The changes to each kind of node, in the order of the graph's tables. */
export async function findChanges(
  database: Database,
  graph: Graph,
  digests: Digests,
  evidence: Evidence,
  reporter: Reporter,
): Promise<Changes[]> {
  const totals: number[] = [];
  for (const { kind } of graph.nodes) totals.push(await countNodes(database, kind));

  const changes: Changes[] = [];
  for (const [index, table] of graph.nodes.entries()) {
    const { plural } = table.kind;
    const isCurrent = (row: number, digest: number): boolean =>
      evidence !== 'nothing' && digests.of(index, row) === digest;
    const lacksDetails = (row: number, digest: number): boolean =>
      evidence !== 'nothing' && digests.withoutDetails(index, row) === digest;
    changes.push(
      await inStep(
        reporter,
        `Comparing with the stored ${plural}`,
        (step) => compareDigests(database, table, totals[index], { isCurrent, lacksDetails }, step),
        { total: totals[index], unit: plural },
      ),
    );
  }
  if (evidence !== 'data') return changes;

  const verified: Changes[] = [];
  for (const ofKind of changes) {
    const { size, kind } = ofKind.table;
    verified.push(
      await inStep(
        reporter,
        `Checking the stored ${kind.plural} for edits`,
        (step) => withEditedRows(database, graph, ofKind, changes, step),
        { total: size, unit: kind.plural },
      ),
    );
  }
  return verified;
}

export function changesOf(changes: readonly Changes[], kind: NodeKind): Changes {
  return changes.find(({ table }) => table.kind === kind)!;
}

export function isUnchanged(changes: readonly Changes[]): boolean {
  return changes.every(({ added, changed, leaving }) => added.length + changed.length + leaving === 0);
}

async function compareDigests(
  database: Database,
  table: NodeTable,
  total: number,
  { isCurrent, lacksDetails }: Record<'isCurrent' | 'lacksDetails', (row: number, digest: number) => boolean>,
  step: Step,
): Promise<Changes> {
  const rowOf = rowFinder(table);
  const ids = new ElementIds(table.size);
  const same = new Uint8Array(table.size);
  const returning: number[] = [];
  const gone = new ElementIds();
  let leaving = 0;
  let stored = 0;
  let onlyDetails = true;
  const storedDigests = new Float64Array(table.size);
  for await (const page of storedNodePages(database, table)) {
    page.keys.forEach((key, at) => {
      const row = rowOf(key);
      const departed = page.digests[at] === 0;
      if (!departed) stored++;
      if (row < 0) {
        gone.push(page.ids[at]);
        if (!departed) leaving++;
      } else {
        ids.set(row, page.ids[at]);
        storedDigests[row] = page.digests[at];
        if (departed) returning.push(row);
      }
    });
    step.update(stored);
  }
  // In the order of the rows, in which links and titles are by far the quickest to read.
  await inSlices(table.size, (from, to) => {
    for (let row = from; row < to; row++) {
      if (!ids.has(row)) continue;
      same[row] = Number(isCurrent(row, storedDigests[row]));
      onlyDetails &&= same[row] === 1 || lacksDetails(row, storedDigests[row]);
    }
  });
  if (stored < total) {
    const { label, key } = table.kind;
    for await (const { id } of database.stream<{ id: string }>(cypher('load/keyless-nodes', { label, key }))) {
      gone.push(id);
      stored++;
      leaving++;
    }
  }
  const added: number[] = [];
  const changed: number[] = [];
  for (let row = 0; row < table.size; row++) if (!same[row]) (ids.has(row) ? changed : added).push(row);
  return { table, ids, added, changed, onlyDetails, returning, gone, leaving, stored };
}

/** Adds the nodes whose digest matches although their data do not. */
async function withEditedRows(
  database: Database,
  graph: Graph,
  changes: Changes,
  all: readonly Changes[],
  step: Step,
): Promise<Changes> {
  const { table, ids } = changes;
  const known = new Uint8Array(table.size);
  for (const row of changes.changed) known[row] = 1;
  const unchecked: number[] = [];
  for (let row = 0; row < table.size; row++) if (ids.has(row) && !known[row]) unchecked.push(row);

  const changed = [...changes.changed];
  for (const rows of slicesOf(unchecked, NODES_COMPARED_AT_ONCE)) {
    changed.push(...(await findEditedRows(database, graph, table.kind, rows, (kind) => changesOf(all, kind).ids)));
    step.update(rows.at(-1)! + 1);
  }
  return { ...changes, changed, onlyDetails: changes.onlyDetails && changed.length === changes.changed.length };
}

async function* storedNodePages(database: Database, { kind }: NodeTable): AsyncGenerator<StoredNodePage> {
  const query = cypher('load/stored-nodes', { label: kind.label, key: kind.key });
  for (let after = ''; ;) {
    const [page] = await database.read<StoredNodePage>(query, { after });
    if (page.keys.length === 0) return;
    yield page;
    after = page.keys.at(-1)!;
  }
}

function rowFinder(table: NodeTable): (key: string) => number {
  const { pool, ids } = keysOf(table);
  const rows = new Int32Array(pool.size).fill(-1);
  for (let row = 0; row < table.size; row++) rows[ids[row]] = row;
  return (key) => rows[pool.find(key)] ?? -1;
}
