import { inStep, type Reporter } from '../common/reporter.js';
import type { Schema } from '../graph/schema.js';
import { hasAdditions } from './additions/find-additions.js';
import { removeAllNodes, type Kept } from './bolt/remove.js';
import type { Database } from './database.js';
import { deleteDataset, writeDataset, type Dataset } from './dataset.js';
import { replaceWithEmptyStore } from './import/bulk-import.js';
import { dropScoreIndexes } from './indexes.js';
import { lastTransaction } from './last-transaction.js';
import { deleteRankingRecord, rankedProperties, readRankingRecords } from './ranking-records.js';
import { Writer } from './writer.js';

export interface LoadedDataset {
  readonly schema: Schema;
  readonly dataset: Dataset;
}

/** Beyond this, restarting on an empty store is quicker than deleting. */
const LINKS_WORTH_A_NEW_STORE = 500_000;

/** Removes data sets with their rankings and indexes, and nothing that the user added. */
export async function removeDatasets(
  writer: Writer,
  loaded: readonly LoadedDataset[],
  reporter: Reporter,
): Promise<Kept> {
  const database = await writer.database();
  const kept: Kept = { nodes: 0, links: 0 };
  const links = loaded.flatMap(({ schema, dataset }) => schema.links.map(({ plural }) => dataset.counts[plural]));
  if (writer.managed && links.reduce((sum, count) => sum + count, 0) > LINKS_WORTH_A_NEW_STORE) {
    const schemas = loaded.map(({ schema }) => schema);
    const records = await Promise.all(schemas.map((schema) => readRankingRecords(database, schema)));
    const checkedAt = await lastTransaction(database);
    const holdsMore = await inStep(reporter, 'Looking for your additions to the store', () =>
      hasAdditions(database, schemas, rankedProperties(records.flat())),
    );
    if (!holdsMore) {
      await replaceWithEmptyStore(writer, checkedAt);
      return kept;
    }
  }
  for (const one of loaded) {
    const { nodes, links } = await removeOverBolt(database, one, reporter);
    kept.nodes += nodes;
    kept.links += links;
  }
  return kept;
}

async function removeOverBolt(
  database: Database,
  { schema, dataset }: LoadedDataset,
  reporter: Reporter,
): Promise<Kept> {
  await writeDataset(database, schema, { ...dataset, sources: [], finished: false });
  const rankings = await readRankingRecords(database, schema);
  await dropScoreIndexes(database, schema.nodes, rankedProperties(rankings));
  const kept = await removeAllNodes(database, schema, rankedProperties(rankings), reporter);
  for (const record of rankings) await deleteRankingRecord(database, record);
  await deleteDataset(database, schema);
  return kept;
}
