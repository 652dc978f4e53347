import { withCleanup } from '../common/cleanup.js';
import { DatabaseError, messageOf } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { RESERVE_BYTES, watchingDisk } from '../server/disk-reserve.js';
import { defaultHome } from '../server/folders.js';
import { ManagedServer, type ServerInfo } from '../server/managed-server.js';
import { cypher } from './cypher.js';
import { Database } from './database.js';
import { isStuck } from './failures.js';
import { WriteLock } from './write-lock.js';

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

/** The way to the database. Nothing is started or opened until it is needed. */
export class Connection {
  /** Absent when the settings name another server. */
  readonly managed?: ManagedServer;
  /** Set once this process has started the managed server. */
  started?: ServerInfo;
  private opened?: Database;
  private job?: string;
  private lock?: WriteLock;

  constructor(
    readonly settings: ConnectionSettings,
    readonly reporter: Reporter,
  ) {
    const { uri, home = defaultHome(), memoryBudget } = settings;
    if (!uri) this.managed = new ManagedServer({ home, memoryBudget }, reporter);
  }

  /** False for a managed server that has never run, and so holds nothing. */
  async exists(): Promise<boolean> {
    return this.managed === undefined || this.opened !== undefined || this.managed.hasStore();
  }

  async database(): Promise<Database> {
    this.opened ??= await this.open();
    if (this.job !== undefined && this.lock === undefined) {
      const { uri, database } = this.opened.where;
      // A NEO4J_URI in .env is easily forgotten, so a server that is not ours is named before anything is written.
      if (!this.managed)
        this.reporter.info(`Writing to the Neo4j at ${uri}${database ? `, database ${database}` : ''}.`);
      this.opened.reporter = this.reporter;
      this.lock = await WriteLock.acquire(this.opened, this.job);
    }
    return this.opened;
  }

  /** Runs `work` as the database's only writer. Calls may nest. */
  async exclusively<T>(job: string, work: () => Promise<T>): Promise<T> {
    if (this.job !== undefined) return work();
    this.job = job;
    const locked = (): Promise<T> => withCleanup(() => this.unlock(), work);
    try {
      return await (this.managed ? this.asManagedWriter(this.managed, job, locked) : locked());
    } finally {
      this.job = undefined;
    }
  }

  /** Stops what this writer has running on the server. */
  async cancelWork(): Promise<void> {
    await this.lock?.cancelWork();
  }

  /** Lets go of the database. It is opened again when next needed. */
  async close(): Promise<void> {
    await this.unlock();
    await this.opened?.close();
    this.opened = undefined;
  }

  /** When the disk is nearly full, the next query fails, before Neo4j does. */
  private async asManagedWriter<T>(managed: ManagedServer, job: string, work: () => Promise<T>): Promise<T> {
    let stopped = false;
    const stopWriting = (error: Error): void => {
      stopped = true;
      this.opened?.revoke(error);
    };
    try {
      return await watchingDisk(managed.home, RESERVE_BYTES, stopWriting, () => managed.withWriteLock(job, work));
    } finally {
      if (stopped) await this.close();
    }
  }

  private async unlock(): Promise<void> {
    const { lock } = this;
    this.lock = undefined;
    await lock?.release();
  }

  private async open(): Promise<Database> {
    const { uri, username = 'neo4j', password, passwordHint, database } = this.settings;
    if (this.managed === undefined) return Database.open({ uri: uri!, username, password, passwordHint, database });
    const server = await this.managed.start();
    if (server.started) this.started = server;
    const opened = await Database.open(server);
    if (server.started || !(await needsRestart(opened))) return opened;
    await opened.close();
    return Database.open(await this.managed.restart(server.pid));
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
