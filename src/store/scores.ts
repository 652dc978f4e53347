/** Numbers that were computed for a graph in memory, and are stored with it. They are no part of a node's digest. */
import { inStep, type Reporter } from '../common/reporter.js';
import { keysOf, valueAt, type NodeTable } from '../graph/graph.js';
import { BATCH, Batches } from './bolt/batches.js';
import { cypher, expression, joined } from './cypher.js';
import type { Database } from './database.js';
import type { Dataset } from './dataset.js';

/** It is stored as a float, as Graph Data Science would store it. */
export interface ScoreColumn {
  /** Of the nodes whose rows `values` goes by. */
  readonly label: string;
  readonly property: string;
  readonly values: Float64Array | Int32Array;
  /** A node has the property unless its entry here is negative. */
  readonly present: Float64Array;
}

/** What a bulk import puts into the new store besides the graph, so that both arrive together or not at all. */
export interface ImportedScores {
  readonly columns: readonly ScoreColumn[];
  /** Runs on the new store, before that takes the place of the old one. */
  finish(database: Database, dataset: Dataset): Promise<void>;
}

export function columnsOfTable(columns: readonly ScoreColumn[], { kind }: NodeTable): ScoreColumn[] {
  return columns.filter(({ label }) => label === kind.label);
}

/** Writes the columns to stored nodes, each node once. */
export async function writeScoreColumns(
  database: Database,
  tables: readonly NodeTable[],
  columns: readonly ScoreColumn[],
  reporter: Reporter,
): Promise<void> {
  for (const table of tables) {
    const own = columnsOfTable(columns, table);
    if (own.length === 0) continue;
    const { label, key, plural } = table.kind;
    const entries = own.map(({ property }, at) => expression`${property}: $values[${at}][i]`);
    const query = cypher('rank/write-columns', { label, key, properties: joined(entries) });
    // A transaction's changes wait on the server's heap, so more properties mean fewer nodes.
    const size = Math.ceil(BATCH / own.length);
    const write = async (onRows: (done: number) => void): Promise<void> => {
      const batches = new Batches();
      for (let from = 0; from < table.size; from += size) {
        const slice = Array.from({ length: Math.min(size, table.size - from) }, (_, at) => from + at);
        const rows = slice.filter((row) => own.some(({ present }) => present[row] >= 0));
        const keys = rows.map((row) => valueAt(keysOf(table), row));
        const values = own.map((column) => rows.map((row) => (column.present[row] < 0 ? null : column.values[row])));
        if (rows.length > 0) await batches.add(() => database.write(query, { keys, values }));
        onRows(from + slice.length);
      }
      await batches.finish();
    };
    await inStep(reporter, `Writing the ${plural}`, (step) => write((done) => step.update(done)), {
      total: table.size,
      unit: plural,
    });
  }
}
