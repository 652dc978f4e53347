/**
 * `bare-load.js FILE`: the least that a load over Bolt can do. It reads the file as the product does, then sends
 * batches of CREATEs one after another into an empty database, with the same properties, constraints and indexes.
 * It takes the quick way at each choice: parallel lists as parameters, and links by internal id.
 */
import { inStep } from '../../src/common/reporter.js';
import { readDblp } from '../../src/sources/dblp/read-dblp.js';
import {
  tableOf,
  valueAt,
  type LinkColumn,
  type LinkTable,
  type NodeColumn,
  type NodeTable,
  type Value,
} from '../../src/graph/graph.js';
import { withQueries, type Query } from '../measure/queries.js';
import { printTimed } from './phases.js';

const BATCH = 10_000;

type Batch = Record<string, (Value | boolean)[]>;

function emptyBatch(...names: string[]): Batch {
  return Object.fromEntries(names.map((name) => [name, []]));
}

function addRow(
  batch: Batch,
  names: readonly string[],
  columns: readonly (NodeColumn | LinkColumn)[],
  row: number,
): void {
  columns.forEach((column, index) => batch[names[index]].push(valueAt(column, row)));
}

async function createNodes(query: Query, { kind, size, columns, disambiguation }: NodeTable): Promise<number[]> {
  const ids: number[] = [];
  for (let from = 0; from < size; from += BATCH) {
    const batch = emptyBatch('disambiguation', ...kind.properties);
    for (let row = from; row < Math.min(size, from + BATCH); row++) {
      addRow(batch, kind.properties, columns, row);
      batch.disambiguation.push(disambiguation?.[row] === 1);
    }
    ids.push(...(await query<number[]>(`create-${kind.plural}`, batch)));
  }
  return ids;
}

async function createLinks(query: Query, table: LinkTable, sourceIds: number[], targetIds: number[]): Promise<void> {
  const { properties, type } = table.kind;
  const name = `create-${type.toLowerCase().replaceAll('_', '-')}`;
  let batch = emptyBatch('sources', 'targets', ...properties);
  for (const [source, id] of sourceIds.entries()) {
    const { count, targets, columns } = table.from(source);
    for (let link = 0; link < count; link++) {
      addRow(batch, properties, columns, link);
      batch.sources.push(id);
      batch.targets.push(targetIds[targets[link]]);
    }
    if (batch.sources.length < BATCH && source < sourceIds.length - 1) continue;
    await query(name, batch);
    batch = emptyBatch(...Object.keys(batch));
  }
}

const { NEO4J_URI: uri = '', NEO4J_USERNAME: username = '', NEO4J_PASSWORD: password = '' } = process.env;

await printTimed(async (reporter) => {
  const { graph } = await readDblp([process.argv[2]], {}, reporter);
  return withQueries({ uri, username, password }, async (query) => {
    await inStep(reporter, 'Creating indexes', () => query('indexes'));
    const ids = new Map<NodeTable, number[]>();
    for (const table of graph.nodes) {
      ids.set(table, await inStep(reporter, `Writing ${table.kind.plural}`, () => createNodes(query, table)));
    }
    for (const table of graph.links) {
      const [from, to] = [table.kind.from, table.kind.to].map((kind) => ids.get(tableOf(graph, kind)) ?? []);
      await inStep(reporter, `Writing ${table.kind.type} links`, () => createLinks(query, table, from, to));
    }
    return {};
  });
});
