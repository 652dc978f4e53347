import neo4j from 'neo4j-driver';
import { afterAll, beforeAll, inject } from 'vitest';
import { silent } from '../../src/common/reporter.js';
import { Connection } from '../../src/store/connection.js';
import { Writer } from '../../src/store/writer.js';
import { warmCliWith } from './cli.js';
import { createSharedIndexes } from './indexes.js';

/** The server that this worker's test files use, one after the other. */
export function workerServer() {
  const servers = inject('servers');
  return servers[(Number(process.env.VITEST_POOL_ID) - 1) % servers.length];
}

/**
 * The worker's server, emptied of all but dblp's indexes before the test file. Call it at the top level.
 * `dblp` is the built command line; `connection` is for calling the source directly, which is quicker.
 */
export function useServer(route: 'managed' | 'uri' = 'managed') {
  const server = workerServer();
  const { home, uri, username, password } = server;
  const env =
    route === 'managed'
      ? { NEO4J_URI: '', DBLP_HOME: home, DBLP_MEMORY: '3g' }
      : { NEO4J_URI: uri, NEO4J_USERNAME: username, NEO4J_PASSWORD: password };
  const settings = route === 'managed' ? { home, memoryBudget: 3 * 2 ** 30 } : { uri, username, password };
  const connection = new Connection(settings, silent);
  const driver = neo4j.driver(uri, neo4j.auth.basic(username, password), { disableLosslessIntegers: true });

  /** Runs Cypher as a user would in Browser. Bookmarks would not outlive a bulk import's new store. */
  const query = async (text: string, parameters = {}) =>
    (await driver.executeQuery(text, parameters, { bookmarkManager: null })).records.map((record) => record.toObject());
  const wipe = async () => {
    await query('MATCH (n) DETACH DELETE n');
    for (const { name } of await query(
      "SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP' AND NOT name STARTS WITH 'dblp_'",
    )) {
      await query(`DROP INDEX ${name}`);
    }
  };

  const asWriter = <T>(work: (writer: Writer) => Promise<T>) => Writer.run(connection, 'a test', work);

  beforeAll(async () => {
    await wipe();
    await createSharedIndexes(await connection.database());
  });
  afterAll(() => Promise.all([driver.close(), connection.close()]));
  return { ...server, env, settings, connection, asWriter, query, wipe, dblp: warmCliWith({ env }) };
}

/** Every node and relationship but the records of loads and rankings, with each value's Cypher type, in a fixed order. */
export async function dumpGraph(query) {
  const typed = '[key IN keys(x) | [key, x[key], valueType(x[key])]]';
  const nodes = await query(
    `MATCH (x) WHERE NOT x:DblpDataset AND NOT x:DblpRanking RETURN labels(x) AS labels, ${typed} AS properties`,
  );
  const links = await query(
    `MATCH (a)-[x]->(b) RETURN [coalesce(a.key, a.title), type(x), coalesce(b.key, b.title)] AS link, ${typed} AS properties`,
  );
  return [
    ...nodes.map(({ labels, properties }) => JSON.stringify([labels.sort(), properties.sort()])),
    ...links.map(({ link, properties }) => JSON.stringify([link, properties.sort()])),
  ].sort();
}
