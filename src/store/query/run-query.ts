/**
 * Runs the user's Cypher. It has a driver of its own, because ours rounds integers beyond 2^53 to floats.
 * Without `write` the transaction is opened in read mode, in which the server itself refuses every change.
 */
import neo4j, { type Plan, type Record as DriverRecord, type ResultSummary } from 'neo4j-driver';
import { withCleanup } from '../../common/cleanup.js';
import { codeOf, messageOf, UsageError } from '../../common/errors.js';
import { toArray } from '../../common/pages.js';
import { inStep, type Reporter } from '../../common/reporter.js';
import type { Schema } from '../../graph/schema.js';
import type { Connection, ConnectionSettings } from '../connection.js';
import { cypher } from '../cypher.js';
import type { Database } from '../database.js';
import { Writer } from '../writer.js';
import type { Values } from './parameters.js';
import { watchForEdits } from './watch-edits.js';

export interface Query {
  readonly text: string;
  readonly values: Values;
  readonly write: boolean;
  /** The data sets to mark as edited if a write changes them. */
  readonly schemas?: readonly Schema[];
}

export interface Answer {
  readonly columns: readonly string[];
  /** The driver's values, in the order of the columns. They can be read once, and must be. */
  readonly rows: AsyncIterable<unknown[]> | Iterable<unknown[]>;
  /** What a write did, such as `nodesCreated`. */
  readonly changes?: Readonly<Record<string, number>>;
}

export type Login = Pick<ConnectionSettings, 'username' | 'password'>;

interface RunningQuery extends Answer {
  /** Known once the rows have been read. */
  summary(): ResultSummary;
}

const FETCH_SIZE = 5000;

/** A read is streamed. A write is complete, and its lock released, before its first row is handed out. */
export async function runQuery(
  connection: Connection,
  login: Login,
  query: Query,
  reporter: Reporter,
): Promise<Answer> {
  const begin = async (database: Database): Promise<RunningQuery> => {
    const account = (await connection.managed?.running()) ?? login;
    return inStep(reporter, 'Running the query', () => startQuery(database, account, query, reporter));
  };
  if (!query.write) return begin(await connection.database());
  const complete = async (database: Database): Promise<Answer> => {
    const { columns, rows, summary } = await begin(database);
    const held = await toArray(rows);
    const { counters } = summary();
    const counts = Object.entries({ ...counters.updates(), systemUpdates: counters.systemUpdates() });
    return { columns, rows: held, changes: Object.fromEntries(counts.filter(([, count]) => count > 0)) };
  };
  return Writer.run(connection, 'dblp query --write', async (writer) => {
    const database = await writer.database();
    const planned = { text: query.text, plan: await queryPlanOf(database, query) };
    return watchForEdits(database, query.schemas ?? [], planned, reporter, () => complete(database));
  });
}

/** The server's plan for a query, which it does not run. A query with its own EXPLAIN or PROFILE may get none. */
async function queryPlanOf(database: Database, { text, values }: Query): Promise<Plan | undefined> {
  const session = database.session('WRITE');
  try {
    return (await session.run(`EXPLAIN\n${text}`, values)).summary.plan || undefined;
  } catch (error) {
    if (!codeOf(error).endsWith('SyntaxError') || /\b(EXPLAIN|PROFILE)\b/i.test(text)) return undefined;
    throw explainQueryFailure(error, database);
  } finally {
    await session.close();
  }
}

/** Returns when the first row is in, so that most failures come before any output. */
async function startQuery(
  database: Database,
  { username = 'neo4j', password }: Login,
  { text, values, write }: Query,
  reporter: Reporter,
): Promise<RunningQuery> {
  const { where, clientId, access } = database;
  access.signal?.throwIfAborted();
  const auth = password === undefined ? undefined : neo4j.auth.basic(username, password);
  const driver = neo4j.driver(where.uri, auth, { useBigInt: true, telemetryDisabled: true });
  const defaultAccessMode = write ? 'WRITE' : 'READ';
  const session = driver.session({ database: where.database, defaultAccessMode, fetchSize: FETCH_SIZE });
  const metadata = { dblpQuery: clientId, [write ? 'dblpWriter' : 'dblpReader']: clientId };
  const result = session.run(text, values, { metadata });
  const records = result[Symbol.asyncIterator]();

  let finished = false;
  const close = closeOnInterrupt(async () => {
    if (!finished) await terminateQuery(database).catch(() => undefined);
    await driver.close();
  });
  const next = async (): Promise<IteratorResult<DriverRecord, ResultSummary>> => {
    const step = await records.next().catch(async (error: unknown) => {
      finished = true;
      await close();
      throw explainQueryFailure(error, database);
    });
    if (step.done) {
      finished = true;
      reportPlan(step.value, reporter);
    }
    return step;
  };

  let step = await next();
  const columns = await result.keys();
  // With no rows there may be no reader, so such a query is closed here.
  if (step.done) await close();
  // The rows of a call that is cancelled now may never be asked for.
  const closeUnread = (): void => void close().catch(() => undefined);
  if (access.signal?.aborted) closeUnread();
  else if (!step.done) access.signal?.addEventListener('abort', closeUnread);
  async function* rows(): AsyncGenerator<unknown[]> {
    access.signal?.removeEventListener('abort', closeUnread);
    try {
      access.signal?.throwIfAborted();
      for (; !step.done; step = await next()) yield [...step.value.values()];
    } finally {
      await close();
    }
  }
  return { columns, rows: rows(), summary: () => step.value as ResultSummary };
}

/** Returns a function that runs `cleanup`. An interrupt before then runs it too. */
function closeOnInterrupt(cleanup: () => Promise<void>): () => Promise<void> {
  let end: () => void;
  const done = withCleanup(cleanup, () => new Promise<void>((resolve) => (end = resolve)));
  return () => {
    end();
    return done;
  };
}

async function terminateQuery(database: Database): Promise<void> {
  const open = await database.administer<{ id: string }>(cypher('server/query-transactions'), {
    client: database.clientId,
  });
  if (open.length > 0) await database.administer(cypher('server/terminate'), { ids: open.map(({ id }) => id) });
}

/** Only EXPLAIN and PROFILE give a plan. */
function reportPlan({ plan }: ResultSummary, reporter: Reporter): void {
  const drawn = plan && plan.arguments['string-representation'];
  if (drawn) reporter.info(drawn);
}

function explainQueryFailure(error: unknown, database: Database): unknown {
  const code = codeOf(error);
  const detail = messageOf(error).trimEnd();
  const refusal = (message: string): UsageError => new UsageError(message, { cause: error });
  if (
    code.endsWith('Statement.AccessMode') ||
    /in read access mode|(overridden|restricted) (by|to) READ/.test(detail)
  ) {
    const advice = database.access.readOnly ? 'This call may only read.' : 'Add --write to allow it.';
    return refusal(`This query would change the database, and nothing was changed. ${advice}`);
  }
  if (code.endsWith('ParameterMissing')) return refusal(`${detail}. Give each with --param NAME=VALUE.`);
  const explained = database.explain(error);
  if (explained !== error || !code.startsWith('Neo.ClientError')) return explained;
  return refusal(`Neo4j refused the query. Correct it and try again.\n${detail}`);
}
