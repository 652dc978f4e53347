import { DatabaseError, UsageError } from '../common/errors.js';
import { packageVersion } from '../common/package-path.js';
import type { Schema } from '../graph/schema.js';
import { cypher } from './cypher.js';
import type { Database } from './database.js';
import { MIGRATIONS, type Migration } from './migrations.js';

export const SCHEMA_VERSION: number = MIGRATIONS.length + 1;

/**
 * Refuses a data set from a later release. One from an earlier release is migrated only for the holder of the write
 * lock; a reader, whose account may not be allowed to write, never changes it. Returns whether it was migrated.
 */
export async function migrate(
  database: Database,
  schema: Schema,
  stored: { readonly schemaVersion: number; readonly writtenBy: string },
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<boolean> {
  const current = migrations.length + 1;
  if (stored.schemaVersion > current) {
    throw new DatabaseError(
      `The ${schema.title} graph has schema version ${stored.schemaVersion}, and this release reads up to ${current}. ` +
        `Install dblp ${stored.writtenBy} or later.`,
    );
  }
  const pending = migrations.slice(stored.schemaVersion - 1);
  if (!database.writing) {
    if (pending.every(({ readableWithout }) => readableWithout)) return false;
    throw new UsageError(
      `The ${schema.title} graph was stored by an earlier release, and must be upgraded before it can be read. ` +
        `Any command that writes does that: run "${schema.command} rank" with an account that may write.`,
    );
  }
  // The version is raised after each migration, so that a killed upgrade goes on with the one that did not finish.
  for (const [done, migration] of pending.entries()) {
    await migration.run(database, schema);
    await database.write(cypher('dataset/write-version'), {
      name: schema.name,
      schemaVersion: stored.schemaVersion + done + 1,
      writtenBy: packageVersion(),
    });
  }
  return pending.length > 0;
}
