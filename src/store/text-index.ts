/** Neo4j's full-text indexes on names and titles. They fill in the background, and only a search waits for them. */
import type { NodeKind, Schema } from '../graph/schema.js';
import { cypher, expression, joined } from './cypher.js';
import type { Database } from './database.js';
import { listIndexes, textIndexName, type IndexState } from './indexes.js';

export async function createTextIndexes(database: Database, schema: Schema): Promise<void> {
  const existing = await listIndexes(database);
  for (const kind of schema.nodes) {
    const { label, searched } = kind;
    const found = existing.find((index) => isTextIndexOf(kind, index));
    if (searched === undefined || (found && found.state !== 'FAILED')) continue;
    const name = textIndexName(label);
    const properties = joined(searched.map((property) => expression`n.${property}`));
    if (found) await database.write(cypher('dataset/drop-index', { name }));
    await database.write(cypher('dataset/text-index', { name, label, properties }));
  }
}

/** Neo4j allows one index for a label and properties, so if the user made it first, theirs is used. */
export async function findTextIndex(database: Database, kind: NodeKind): Promise<IndexState | undefined> {
  return (await listIndexes(database)).find((index) => isTextIndexOf(kind, index));
}

function isTextIndexOf({ label, searched }: NodeKind, index: IndexState): boolean {
  return index.type === 'FULLTEXT' && index.label === label && index.properties.join() === searched?.join();
}
