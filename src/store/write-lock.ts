/**
 * One writer for each database, from whichever machine. The lock is an open, empty transaction whose metadata
 * names its holder. The server ends it with the holder's connection, so no lock outlives a killed process.
 */
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Session, Transaction } from 'neo4j-driver';
import { DatabaseError, UsageError } from '../common/errors.js';
import { cypher } from './cypher.js';
import type { Database } from './database.js';

interface OpenTransaction {
  readonly id: string;
  readonly writer: string | null;
  readonly lock: string | null;
  readonly holder: string | null;
}

const LOCK_ATTEMPTS = 4;
const HEARTBEAT_MS = 2000;
const TERMINATION_MS = 120_000;

async function databaseName(database: Database): Promise<string> {
  return (await database.read<{ name: string }>(cypher('server/database-name')))[0].name;
}

function writersOf(database: Database, name: string): Promise<OpenTransaction[]> {
  return database.administer<OpenTransaction>(cypher('server/transactions'), { database: name });
}

/** The job of the command that holds the lock, if one does. */
export async function lockHolder(database: Database): Promise<string | undefined> {
  const open = await writersOf(database, await databaseName(database));
  return open.find(({ lock }) => lock !== null)?.holder?.split('"')[1];
}

export class WriteLock {
  private held?: { session: Session; transaction: Transaction };
  private heartbeat?: NodeJS.Timeout;
  private beating: Promise<void> = Promise.resolve();

  private constructor(
    private readonly database: Database,
    private readonly name: string,
    private readonly holder: string,
  ) {}

  static async acquire(database: Database, job: string): Promise<WriteLock> {
    const name = await databaseName(database);
    const holder = `"${job}" (process ${process.pid} on ${hostname()}, since ${new Date().toISOString()})`;
    const lock = new WriteLock(database, name, holder);
    await lock.take();
    try {
      await lock.endWriters((writer) => writer !== database.clientId);
    } catch (error) {
      await lock.release();
      throw error;
    }
    database.writing = true;
    lock.heartbeat = setInterval(() => (lock.beating = lock.beating.then(() => lock.renew())), HEARTBEAT_MS).unref();
    return lock;
  }

  /** Ends whatever this client still has running on the server, and waits until it has stopped. */
  async cancelWork(): Promise<void> {
    await this.endWriters((writer) => writer === this.database.clientId);
  }

  async release(): Promise<void> {
    clearInterval(this.heartbeat);
    this.database.writing = false;
    await this.beating;
    await this.closeTransaction();
  }

  /** Opens the transaction, then looks for another writer's. Two that see each other both wait a random time and retry. */
  private async take(): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      await this.announce();
      const rival = (await this.list()).find(({ lock }) => lock !== null && lock !== this.database.clientId);
      if (rival === undefined) return;
      await this.closeTransaction();
      if (attempt === LOCK_ATTEMPTS) {
        throw new UsageError(
          `The database is being written by ${rival.holder}. Wait for it to finish, then try again.`,
        );
      }
      await sleep(100 + Math.random() * 400);
    }
  }

  private async announce(): Promise<void> {
    const session = this.database.session('WRITE');
    const metadata = { dblpLock: this.database.clientId, holder: this.holder };
    try {
      const transaction = await session.beginTransaction({ metadata, timeout: 0 });
      this.held = { session, transaction };
    } catch (error) {
      await session.close();
      throw this.database.explain(error);
    }
  }

  /** Keeps an idle connection open, and takes the lock again after one was cut. */
  private async renew(): Promise<void> {
    try {
      await (this.held ? this.held.transaction.run(cypher('server/ping').text) : this.take());
    } catch (error) {
      await this.closeTransaction();
      // Another writer came in while the connection was down: this one must not write another batch.
      if (error instanceof UsageError) this.database.revoke(error);
    }
  }

  private async closeTransaction(): Promise<void> {
    const { held } = this;
    this.held = undefined;
    await held?.session.close().catch(() => undefined);
  }

  /** A killed writer's last transaction can run on for a while, and must not overlap the next writer's. */
  private async endWriters(chosen: (writer: string) => boolean): Promise<void> {
    const deadline = Date.now() + TERMINATION_MS;
    for (;;) {
      const ids = (await this.list()).filter(({ writer }) => writer !== null && chosen(writer)).map(({ id }) => id);
      if (ids.length === 0) return;
      if (Date.now() > deadline) {
        throw new DatabaseError(`An earlier command's work (${ids.join(', ')}) will not stop. Restart the database.`);
      }
      await this.database.administer(cypher('server/terminate'), { ids });
      await sleep(100);
    }
  }

  private list(): Promise<OpenTransaction[]> {
    return writersOf(this.database, this.name);
  }
}
