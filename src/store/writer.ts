/**
 * The right to change the database. Each call that writes gets a `Writer` of its own, which is a separate client to the
 * server. So two calls that share a connection compete for the lock, just as two processes do.
 */
import { withCleanup } from '../common/cleanup.js';
import { RESERVE_BYTES, watchingDisk } from '../server/disk-reserve.js';
import type { ManagedServer } from '../server/managed-server.js';
import type { Connection } from './connection.js';
import type { Database } from './database.js';
import { WriteLock } from './write-lock.js';

export class Writer {
  readonly managed?: ManagedServer;
  private client?: Database;
  private lock?: Promise<WriteLock>;

  private constructor(
    readonly connection: Connection,
    private readonly job: string,
  ) {
    this.managed = connection.managed;
  }

  /** Runs `work` as the database's only writer. Work that needs the lock too is handed the writer. */
  static async run<T>(connection: Connection, job: string, work: (writer: Writer) => Promise<T>): Promise<T> {
    connection.requireWriting(job);
    const writer = new Writer(connection, job);
    const locked = (): Promise<T> =>
      withCleanup(
        () => writer.unlock(),
        () => work(writer),
      );
    const { managed } = connection;
    if (managed === undefined) return locked();
    // When the disk is nearly full, the next query fails, before Neo4j does.
    const stopWriting = (error: Error): void => writer.client?.revoke(error);
    return watchingDisk(managed.home, RESERVE_BYTES, stopWriting, () => managed.withWriteLock(job, locked));
  }

  exists(): Promise<boolean> {
    return this.connection.exists();
  }

  /** The lock on the server is taken here, so that a first load need not start one before it imports. */
  async database(): Promise<Database> {
    const shared = await this.connection.database();
    const client = (this.client ??= shared.newClient(this.connection.reporter));
    await (this.lock ??= this.takeLock(client));
    return client;
  }

  /** Stops what this writer has running on the server. */
  async cancelWork(): Promise<void> {
    await (await this.lock)?.cancelWork();
  }

  /** Lets go of a server that is about to stop. The next use connects and locks again. */
  async disconnect(): Promise<void> {
    await this.unlock();
    this.client = undefined;
    await this.connection.close();
  }

  private takeLock(client: Database): Promise<WriteLock> {
    const { uri, database } = client.where;
    // A NEO4J_URI in .env is easily forgotten, so a server that is not ours is named before anything is written.
    if (!this.managed)
      client.reporter.info(`Writing to the Neo4j at ${uri}${database ? `, database ${database}` : ''}.`);
    return WriteLock.acquire(client, this.job);
  }

  private async unlock(): Promise<void> {
    const { lock } = this;
    this.lock = undefined;
    await (await lock?.catch(() => undefined))?.release();
  }
}
