/** Loads a graph with Neo4j's bulk importer, which cannot add to a store: it builds a new one. */
import { UsageError } from '../../common/errors.js';
import type { Reporter } from '../../common/reporter.js';
import type { Graph } from '../../graph/graph.js';
import type { Schema } from '../../graph/schema.js';
import { carryAdditions, carryIndexes } from '../additions/carry-additions.js';
import type { Succession } from '../additions/successors.js';
import type { Additions } from '../additions/types.js';
import { NOTHING_KEPT, type Outcome } from '../bolt/remove.js';
import { verifyCounts } from '../counts.js';
import { Database } from '../database.js';
import { writeDataset, type Dataset } from '../dataset.js';
import { indexKeysAndNames } from '../indexes.js';
import { lastTransaction } from '../last-transaction.js';
import { writeRankingRecord, type RankingRecord } from '../ranking-records.js';
import type { ImportedScores } from '../scores.js';
import { Writer } from '../writer.js';
import { diskNeeded, sizeOf, writeImportFiles } from './import-files.js';

export interface BulkImport {
  readonly graph: Graph;
  /** The record of the data set, as it is to be stored. */
  readonly dataset: Dataset;
  /** The old store's rankings. Their records carry over, outdated, as they do over Bolt. */
  readonly rankings: readonly RankingRecord[];
  /** Absent if there is no store yet. */
  readonly old?: OldStore;
  /** What becomes of the old store's people whose keys the graph lacks. */
  readonly successions?: readonly Succession[];
  /** The caller indexes the keys and names, beside its next work. Beside the projection or PageRank is equally quick. */
  readonly indexesLater?: boolean;
  readonly scores?: ImportedScores;
}

export interface OldStore {
  /** Its last transaction when it was searched for additions. */
  readonly checkedAt: string;
  readonly schema: Schema;
  /** Absent if it has none. */
  readonly additions?: Additions;
}

/** Replaces the managed server's store. If any step fails, the old store stays. */
export function bulkImport(writer: Writer, job: BulkImport, reporter: Reporter): Promise<Outcome> {
  const { graph, dataset, rankings, old, successions = [], indexesLater, scores } = job;
  const { access } = writer.connection;
  return writer.managed!.withNewStore(diskNeeded(graph, scores?.columns), async (store) => {
    const files = await writeImportFiles(graph, store.inputFolder, reporter, { scores: scores?.columns });

    await leaveOldStore(writer, old?.checkedAt);
    await store.stopOldServer();
    await store.importFiles(files, sizeOf(graph));

    const server = await store.start();
    const database = await Database.open(server, access);
    let outcome: Outcome = { kept: NOTHING_KEPT };
    try {
      await carryIndexes(database, old?.additions?.indexes ?? []);
      if (old?.additions || !indexesLater) await indexKeysAndNames(database, graph.schema, reporter);
      for (const record of rankings) await writeRankingRecord(database, record);
      await writeDataset(database, graph.schema, dataset);
      if (old?.additions) outcome = await carryAdditions(database, old.schema, old.additions, successions, reporter);
      await scores?.finish(database, dataset);
      await verifyCounts(database, graph.schema, dataset.counts);
    } finally {
      await database.close();
    }

    access.signal?.throwIfAborted();
    await store.commit();
    if (old === undefined || writer.connection.started) writer.connection.started = server;
    return outcome;
  });
}

/** Replaces the managed server's store by an empty one, which is quicker than deleting a large graph. */
export async function replaceWithEmptyStore(writer: Writer, checkedAt: string): Promise<void> {
  await writer.managed!.withNewStore(0, async (store) => {
    await leaveOldStore(writer, checkedAt);
    await store.stopOldServer();
    const server = await store.start();
    writer.connection.access.signal?.throwIfAborted();
    await store.commit();
    if (writer.connection.started) writer.connection.started = server;
  });
}

/** Disconnects from the old store, or refuses if somebody has written to it since it was checked. */
async function leaveOldStore(writer: Writer, checkedAt: string | undefined): Promise<void> {
  if (checkedAt !== undefined && (await lastTransaction(await writer.database())) !== checkedAt) {
    throw new UsageError(
      'Something else wrote to the database meanwhile, so it was left as it is. Run the same command again.',
    );
  }
  await writer.disconnect();
}
