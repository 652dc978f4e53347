import { codeOf, DatabaseError, messageOf } from '../common/errors.js';
import { cypher } from './cypher.js';
import type { Database } from './database.js';
import { isAtLeast } from './version.js';

export interface Versions {
  readonly neo4j: string;
  readonly gds: string;
}

/** Refuses a server that could not rank, before any time is spent on it. */
export async function checkServer(database: Database): Promise<Versions> {
  const server = `Neo4j at ${database.where.uri}`;
  const neo4j = await serverVersion(database);
  if (!isAtLeast(neo4j, 5, 17)) throw new DatabaseError(`${server} is version ${neo4j}. Use 5.17 or later.`);
  const gds = await gdsVersion(database, server, /aura/i.test(neo4j));
  if (!isAtLeast(gds, 2, 6)) throw new DatabaseError(`${server} has Graph Data Science ${gds}. Install 2.6 or later.`);
  return { neo4j, gds };
}

async function serverVersion(database: Database): Promise<string> {
  return (await database.read<{ version: string }>(cypher('server/version')))[0].version;
}

async function gdsVersion(database: Database, server: string, isAura: boolean): Promise<string> {
  try {
    return (await database.run<{ version: string }>(cypher('server/gds-version')))[0].version;
  } catch (error) {
    if (/sandboxed/.test(messageOf(error))) {
      throw new DatabaseError(
        `${server} keeps Graph Data Science in a sandbox. Add dbms.security.procedures.unrestricted=gds.* to its neo4j.conf and restart it.`,
      );
    }
    const isMissing = /ProcedureNotFound|SyntaxError/.test(codeOf(error));
    if (/Aura Graph Analytics/i.test(messageOf(error)) || (isAura && isMissing)) {
      throw new DatabaseError(
        `${server} is an Aura instance without the Graph Data Science plugin, and dblp cannot rank with Aura's serverless ` +
          'graph analytics. Use an AuraDS instance, or one with that plugin; or leave NEO4J_URI empty to use the managed server.',
      );
    }
    if (!isMissing) throw error;
    throw new DatabaseError(
      `${server} has no Graph Data Science library. Put the GDS jar in its plugins folder, set ` +
        'dbms.security.procedures.unrestricted=gds.* (and allow gds.* in dbms.security.procedures.allowlist, if that is set), ' +
        'and restart it; or leave NEO4J_URI empty to use the managed server.',
    );
  }
}

export async function hasConcurrentTransactions(database: Database): Promise<boolean> {
  return isAtLeast(await serverVersion(database), 5, 21);
}
