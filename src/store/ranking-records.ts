/** `DblpRanking` nodes, as far as a load needs to know them. Their meaning is in src/rank/ranking.ts. */
import type { Schema } from '../graph/schema.js';
import { cypher } from './cypher.js';
import type { Database } from './database.js';
import { RANKING_NODE } from './ownership.js';

export interface RankingRecord {
  readonly dataset: string;
  readonly name: string;
  /** Every node property that the ranking may have written, the score first. */
  readonly properties: readonly string[];
  readonly [setting: string]: unknown;
}

/** Without the properties that the user added, which stay as they are because they are never written back. */
export async function readRankingRecords(database: Database, schema: Schema): Promise<RankingRecord[]> {
  const rows = await database.read<{ record: RankingRecord }>(cypher('rank/records'), { dataset: schema.name });
  return rows.map(
    ({ record }) =>
      Object.fromEntries(Object.entries(record).filter(([name]) => isRecordProperty(name))) as RankingRecord,
  );
}

export async function writeRankingRecord(database: Database, record: RankingRecord): Promise<void> {
  const unlisted = Object.keys(record).find((name) => !isRecordProperty(name));
  if (unlisted !== undefined)
    throw new Error(`The property ${unlisted} of a ranking is not among those of ownership.ts.`);
  await database.write(cypher('rank/write-record'), { record });
}

export async function deleteRankingRecord(database: Database, { dataset, name }: RankingRecord): Promise<void> {
  const remove = cypher('dataset/remove-record', { label: RANKING_NODE.label });
  await database.write(cypher('dataset/delete-ranking', { remove }), {
    dataset,
    name,
    ours: RANKING_NODE.properties,
  });
}

function isRecordProperty(name: string): boolean {
  return RANKING_NODE.properties.includes(name);
}

export function rankedProperties(records: readonly RankingRecord[]): string[] {
  return records.flatMap(({ properties }) => properties);
}
