import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseError } from '../common/errors.js';
import { inStep, type Reporter } from '../common/reporter.js';
import type { NodeKind, Schema } from '../graph/schema.js';
import { cypher, type Slots } from './cypher.js';
import type { Database } from './database.js';
import { AUTHOR_FIELD, isScoreProperty } from './ownership.js';

export interface IndexState {
  readonly name: string;
  readonly type: string;
  readonly state: string;
  readonly label: string;
  readonly properties: readonly string[];
  /** How much of it has been filled. */
  readonly percent: number;
  readonly isConstraint: boolean;
  /** Of a full-text index on one label. */
  readonly analyzer: string | null;
}

/** `text` folds accents and leaves out stop words; `words` keeps both. */
export const TEXT_INDEX_SORTS = ['text', 'words'] as const;

export type TextIndexSort = (typeof TEXT_INDEX_SORTS)[number];

/** The properties that we index besides scores: keys, names and fields. */
const INDEXED_PROPERTY = /^(key|name|title|dblpMainField)$/;

function indexName(label: string, property: string): string {
  return `dblp_${label}_${property}`;
}

export function textIndexName(label: string, sort: TextIndexSort): string {
  return indexName(label, sort);
}

/** A user may well start an index's name with `dblp_` too, so the whole name must be one that we give. */
export function isOurIndex({ name, type, label, properties: [property] }: IndexState): boolean {
  if (type === 'FULLTEXT') return TEXT_INDEX_SORTS.some((sort) => name === textIndexName(label, sort));
  return name === indexName(label, property) && (INDEXED_PROPERTY.test(property) || isScoreProperty(property));
}

function indexSlots({ label }: NodeKind, property: string): Slots {
  return { name: indexName(label, property), label, property };
}

/** Makes keys unique and indexes names. */
export async function indexKeysAndNames(database: Database, schema: Schema, reporter: Reporter): Promise<void> {
  const existing = await listIndexes(database);
  const indexOf = ({ label }: NodeKind, property: string): IndexState | undefined =>
    existing.find(({ name }) => name === indexName(label, property));
  await inStep(reporter, 'Indexing keys and names', async () => {
    // An index fills in the background while a constraint blocks, so in this order they are built side by side.
    for (const kind of schema.nodes)
      if (kind.name !== kind.key && !indexOf(kind, kind.name)) await createIndex(database, kind, kind.name);
    for (const kind of schema.nodes) {
      const found = indexOf(kind, kind.key);
      if (found?.isConstraint) continue;
      // A server that dies while it builds a constraint leaves the index behind, which blocks the next try.
      if (found) await dropIndex(database, kind, kind.key);
      await database.write(cypher('dataset/unique', indexSlots(kind, kind.key)));
    }
    await awaitIndexes(database);
  });
}

export async function dropKeyAndNameIndexes(database: Database, schema: Schema): Promise<void> {
  for (const kind of schema.nodes) {
    await database.write(cypher('dataset/drop-unique', indexSlots(kind, kind.key)));
    await dropIndex(database, kind, kind.name);
    await dropIndex(database, kind, AUTHOR_FIELD);
    for (const sort of TEXT_INDEX_SORTS)
      await database.write(cypher('dataset/drop-index', { name: textIndexName(kind.label, sort) }));
  }
}

export async function createIndex(database: Database, kind: NodeKind, property: string): Promise<void> {
  await database.write(cypher('dataset/index', indexSlots(kind, property)));
}

/** Each property on each kind. Indexes that are made in one transaction are filled by one pass over the nodes. */
export function createIndexes(
  database: Database,
  kinds: readonly NodeKind[],
  properties: readonly string[],
): Promise<void> {
  const queries = kinds.flatMap((kind) => properties.map((name) => cypher('dataset/index', indexSlots(kind, name))));
  return database.writeTogether(queries.map((query) => ({ query, parameters: {} })));
}

export async function dropIndex(database: Database, kind: NodeKind, property: string): Promise<void> {
  await database.write(cypher('dataset/drop-index', indexSlots(kind, property)));
}

/** Drops the indexes of the scores among a ranking's properties. */
export async function dropScoreIndexes(
  database: Database,
  kinds: readonly NodeKind[],
  properties: readonly string[],
): Promise<void> {
  for (const score of properties.filter(isScoreProperty))
    for (const kind of kinds) await dropIndex(database, kind, score);
}

export function listIndexes(database: Database): Promise<IndexState[]> {
  return database.read<IndexState>(cypher('dataset/indexes'));
}

/** Waits for our own indexes; the user's, and the full-text ones, may take as long as they like. */
export async function awaitIndexes(database: Database): Promise<void> {
  for (let pause = 20; ; pause = Math.min(250, pause * 2)) {
    const ours = (await listIndexes(database)).filter((index) => isOurIndex(index) && index.type !== 'FULLTEXT');
    const failed = ours.find(({ state }) => state === 'FAILED');
    if (failed) {
      await database.write(cypher('dataset/drop-index', { name: failed.name }));
      throw new DatabaseError(`Neo4j could not build the index ${failed.name}. Check its disk space, then try again.`);
    }
    if (ours.every(({ state }) => state === 'ONLINE')) return;
    await sleep(pause);
  }
}
