import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import neo4j, {
  type BookmarkManager,
  type Driver,
  type ManagedTransaction,
  type Session,
  type SessionMode,
} from 'neo4j-driver';
import { codeOf } from '../common/errors.js';
import type { Memo } from '../common/memo.js';
import { silent, type Reporter } from '../common/reporter.js';
import { cypher, textForServer, type Cypher } from './cypher.js';
import { newDriver, type Address, type SharedDriver } from './driver.js';
import { explainFailure, type ServerLocation } from './failures.js';

export type Parameters = Readonly<Record<string, unknown>>;

export interface Statement {
  readonly query: Cypher;
  readonly parameters: Parameters;
}

/** What the calls of a long-running program share. */
export interface SharedState {
  readonly driver: SharedDriver;
  readonly memo: Memo;
}

/** What limits the queries of a connection. */
export interface Access {
  /** Every query is sent as a read, so the server itself refuses one that writes. */
  readonly readOnly?: boolean;
  /** When it is aborted, the running queries are ended on the server. They and all later ones fail with its reason. */
  readonly signal?: AbortSignal;
  /** With it, a call never starts the managed server, which would undo a "dblp db stop" in another terminal. */
  readonly shared?: SharedState;
}

/** What the clients of one open database share. */
interface Link {
  readonly driver: Driver;
  readonly newExactDriver: () => Driver;
  readonly bookmarkManager: BookmarkManager;
  readonly access: Access;
  readonly clientIds: string[];
  exactDriver?: Driver;
  serverVersion: string;
}

const ALL_AT_ONCE = -1;
const ROWS_AT_ONCE = 5000;
/** A query that was on its way is not yet listed by the server, so a cancellation looks again after these pauses. */
const CANCEL_AGAIN_MS = [200, 2000];

/**
 * One Neo4j database. Integers come back as plain numbers; numbers go out as floats, so queries use `toInteger`.
 * Failures of the server or the connection are thrown as a DatabaseError with advice.
 */
export class Database {
  /** Marks every transaction of this client, so that they can be found and ended from outside. */
  readonly clientId: string = randomUUID();
  /** Set while this client holds the write lock. */
  writing: boolean = false;
  private revoked?: Error;
  private terminating?: Promise<void>;
  private closed: boolean = false;

  private constructor(
    private readonly link: Link,
    readonly where: ServerLocation,
    /** Is told of a migration, which any writer may set off. */
    readonly reporter: Reporter = silent,
  ) {
    link.clientIds.push(this.clientId);
  }

  static async open(address: Address, access: Access = {}): Promise<Database> {
    const { uri, database, logFile, passwordHint } = address;
    const driver = access.shared?.driver.to(address) ?? newDriver(address);
    const newExactDriver = (): Driver => newDriver(address, true);
    const bookmarkManager = neo4j.bookmarkManager();
    const link: Link = { driver, newExactDriver, bookmarkManager, access, clientIds: [], serverVersion: '' };
    const opened = new Database(link, { uri, database, logFile, passwordHint });
    try {
      const { agent = '' } = await driver.getServerInfo({ database });
      link.serverVersion = agent.replace(/^\D*/, '');
    } catch (error) {
      await opened.close();
      // A failed search for a cluster's members hides its cause, which a direct connection shows.
      if (uri.startsWith('neo4j') && codeOf(error) === 'ServiceUnavailable') {
        await (await Database.open({ ...address, uri: uri.replace(/^neo4j/, 'bolt').replace(/\?.*/, '') })).close();
      }
      throw opened.explain(error);
    }
    access.signal?.addEventListener('abort', opened.cancel);
    return opened;
  }

  get access(): Access {
    return this.link.access;
  }

  /** Another client on the same driver, with its own id and its own right to write. Only the first client is closed. */
  newClient(reporter: Reporter): Database {
    return new Database(this.link, this.where, reporter);
  }

  /** Runs a query that changes nothing, and retries it if the connection drops. */
  read<Row>(query: Cypher, parameters: Parameters = {}): Promise<Row[]> {
    return this.inSession('READ', (session) =>
      session.executeRead(
        async (tx) => recordsAsObjects<Row>(await tx.run(this.textOf(query), parameters)),
        this.transactionConfig(),
      ),
    );
  }

  /** Runs a query in one transaction, with retries. A reply can be lost after the commit, so it must be idempotent. */
  write<Row>(query: Cypher, parameters: Parameters = {}): Promise<Row[]> {
    return this.inWriteTransaction(async (tx) => recordsAsObjects<Row>(await tx.run(this.textOf(query), parameters)));
  }

  /** The same for several queries, which take effect together or not at all. */
  writeTogether(statements: readonly Statement[]): Promise<void> {
    return this.inWriteTransaction(async (tx) => {
      for (const { query, parameters } of statements) await tx.run(this.textOf(query), parameters);
    });
  }

  /** Runs a query once, on the writer: for GDS, whose projections live there, and for `IN TRANSACTIONS`. */
  run<Row>(query: Cypher, parameters: Parameters = {}): Promise<Row[]> {
    return this.inSession('WRITE', async (session) =>
      recordsAsObjects<Row>(await session.run(this.textOf(query), parameters, this.transactionConfig())),
    );
  }

  /** The same for a query that frees what this client holds on the server. It runs even after a cancellation. */
  async cleanUp(query: Cypher, parameters: Parameters): Promise<void> {
    if (this.revoked) throw this.revoked;
    await this.administer(query, parameters);
  }

  /** Runs a query that is not itself listed among this client's transactions. */
  async administer<Row>(query: Cypher, parameters: Parameters = {}): Promise<Row[]> {
    return this.inSession('WRITE', async (session) =>
      recordsAsObjects<Row>(await session.run(this.textOf(query), parameters)),
    );
  }

  /** Makes every later query fail with `reason`. */
  revoke(reason: Error): void {
    this.revoked = reason;
  }

  /** The rows of a read-only query, fetched as they are consumed. */
  stream<Row>(query: Cypher, parameters: Parameters = {}, fetchSize: number = ROWS_AT_ONCE): AsyncGenerator<Row> {
    return this.streamIn(() => this.session('READ', fetchSize), query, parameters);
  }

  /** The same with integers as `bigint`, so that a value can be written back as it was. */
  streamExactly<Row>(query: Cypher, parameters: Parameters = {}): AsyncGenerator<Row> {
    const open = (): Session =>
      this.session('READ', ROWS_AT_ONCE, (this.link.exactDriver ??= this.link.newExactDriver()));
    return this.streamIn(open, query, parameters);
  }

  /** A bare session, for callers that manage a transaction themselves. They close it, and `explain` its errors. */
  session(mode: SessionMode, fetchSize: number = ALL_AT_ONCE, driver: Driver = this.link.driver): Session {
    const { bookmarkManager, access } = this.link;
    const defaultAccessMode = access.readOnly ? 'READ' : mode;
    return driver.session({ database: this.where.database, defaultAccessMode, fetchSize, bookmarkManager });
  }

  explain(error: unknown): unknown {
    const { signal } = this.access;
    return signal?.aborted ? signal.reason : explainFailure(error, this.where);
  }

  async close(): Promise<void> {
    const { driver, exactDriver, access } = this.link;
    this.closed = true;
    access.signal?.removeEventListener('abort', this.cancel);
    await this.terminating;
    await Promise.all([access.shared ? undefined : driver.close(), exactDriver?.close()]);
  }

  private readonly cancel = async (): Promise<void> => {
    for (const pause of [0, ...CANCEL_AGAIN_MS]) {
      if (pause > 0) await sleep(pause, undefined, { ref: false });
      // Closing a driver of one's own ends its queries, but a shared one stays open.
      if (this.closed && !this.access.shared) return;
      // If the server cannot be reached, the queries fail by themselves.
      await (this.terminating = this.terminateQueries().catch(() => undefined));
    }
  };

  private async terminateQueries(): Promise<void> {
    const clients = this.link.clientIds;
    const open = await this.administer<{ id: string }>(cypher('server/client-transactions'), { clients });
    if (open.length > 0) await this.administer(cypher('server/terminate'), { ids: open.map(({ id }) => id) });
  }

  private async *streamIn<Row>(open: () => Session, query: Cypher, parameters: Parameters): AsyncGenerator<Row> {
    const session = open();
    try {
      for await (const record of session.run(this.textOf(query), parameters, this.transactionConfig())) {
        this.access.signal?.throwIfAborted();
        yield record.toObject() as Row;
      }
    } catch (error) {
      throw this.explain(error);
    } finally {
      await session.close();
    }
  }

  private textOf(query: Cypher): string {
    return textForServer(query, this.link.serverVersion);
  }

  private transactionConfig(): { metadata: object } {
    if (this.revoked) throw this.revoked;
    this.access.signal?.throwIfAborted();
    return { metadata: this.writing ? { dblpWriter: this.clientId } : { dblpReader: this.clientId } };
  }

  private inWriteTransaction<T>(work: (transaction: ManagedTransaction) => Promise<T>): Promise<T> {
    const execute = this.access.readOnly ? 'executeRead' : 'executeWrite';
    return this.inSession('WRITE', (session) => session[execute](work, this.transactionConfig()));
  }

  private async inSession<T>(mode: SessionMode, work: (session: Session) => Promise<T>): Promise<T> {
    const session = this.session(mode);
    try {
      return await work(session);
    } catch (error) {
      throw this.explain(error);
    } finally {
      await session.close();
    }
  }
}

function recordsAsObjects<Row>(result: { records: { toObject(): unknown }[] }): Row[] {
  return result.records.map((record) => record.toObject() as Row);
}
