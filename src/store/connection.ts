import { DatabaseError, messageOf, UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { defaultHome } from '../server/folders.js';
import { ManagedServer, type ServerInfo } from '../server/managed-server.js';
import { cypher } from './cypher.js';
import { Database, type Access } from './database.js';
import { isStuck } from './failures.js';

/** Where the graph lives: the server at `uri`, or else the managed server of `home`. */
export interface ConnectionSettings {
  readonly uri?: string;
  readonly username?: string;
  readonly password?: string;
  /** Shown if the server refuses the login: why the password may have been misread. */
  readonly passwordHint?: string;
  readonly database?: string;
  readonly home?: string;
  /** Bytes that the managed server and this process may use together. */
  readonly memoryBudget?: number;
}

/**
 * The way to the database. Nothing is started or opened until it is needed. Calls may share it, because it never holds
 * the write lock: see writer.ts.
 */
export class Connection {
  /** Absent when the settings name another server. */
  readonly managed?: ManagedServer;
  /** Set once this process has started the managed server. */
  started?: ServerInfo;
  private opened?: Promise<Database>;

  constructor(
    readonly settings: ConnectionSettings,
    readonly reporter: Reporter,
    readonly access: Access = {},
  ) {
    const { uri, home = defaultHome(), memoryBudget } = settings;
    if (!uri) this.managed = new ManagedServer({ home, memoryBudget }, reporter);
  }

  /** False for a managed server that has never run, and so holds nothing. */
  async exists(): Promise<boolean> {
    return this.managed === undefined || this.opened !== undefined || this.managed.hasStore();
  }

  async database(): Promise<Database> {
    this.access.signal?.throwIfAborted();
    return (this.opened ??= this.open().catch((error: unknown) => {
      this.opened = undefined;
      throw error;
    }));
  }

  /** Refuses a job that would change the database, if this connection only reads. */
  requireWriting(job: string): void {
    if (this.access.readOnly)
      throw new UsageError(`"${job}" has to write to the database, but this call may only read.`);
  }

  /** Lets go of the database. It is opened again when next needed. */
  async close(): Promise<void> {
    const { opened } = this;
    this.opened = undefined;
    await (await opened?.catch(() => undefined))?.close();
  }

  private async open(): Promise<Database> {
    const { managed, access } = this;
    const { uri, username = 'neo4j', password, passwordHint, database } = this.settings;
    if (managed === undefined) return Database.open({ uri: uri!, username, password, passwordHint, database }, access);
    if (access.shared) {
      const running = await managed.running();
      if (running === undefined) throw new DatabaseError('Neo4j is not running. Run "dblp db start".');
      return Database.open(running, access);
    }
    const server = await managed.start();
    if (server.started) this.started = server;
    const opened = await Database.open(server, access);
    if (server.started || !(await needsRestart(opened))) return opened;
    await opened.close();
    return Database.open(await managed.restart(server.pid), access);
  }
}

/** After a write that the disk had no room for, Neo4j refuses all queries, or all writes, until it is restarted. */
async function needsRestart(database: Database): Promise<boolean> {
  try {
    const [{ names }] = await database.administer<{ names: string | null }>(cypher('server/read-only-databases'));
    return names?.includes('neo4j') === true;
  } catch (error) {
    return error instanceof DatabaseError && isStuck(messageOf(error.cause));
  }
}
