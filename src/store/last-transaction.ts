import { cypher } from './cypher.js';
import type { Database } from './database.js';

/**
 * A text that changes with every write to the database, by anyone: the bookmark that a reading transaction ends with.
 * `SHOW DATABASES` has a column for this, but it is empty on a server that is not part of a cluster.
 */
export async function lastTransaction(database: Database): Promise<string> {
  const session = database.session('READ');
  try {
    await session.run(cypher('server/ping').text);
    return session.lastBookmarks().join();
  } catch (error) {
    throw database.explain(error);
  } finally {
    await session.close();
  }
}
