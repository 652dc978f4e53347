/** For a front end that stays open: whether another command is at work on the database, and what there is to show. */
import { DatabaseError } from '../common/errors.js';
import { summarize, type RankingSummary } from '../rank/describe.js';
import { listRankings } from '../rank/ranking.js';
import type { ConnectionSettings } from '../store/connection.js';
import { lastTransaction } from '../store/last-transaction.js';
import { lockHolder } from '../store/write-lock.js';
import type { Session } from './session.js';
import { NETWORKS } from './sources.js';

export type { RankingSummary };

export interface Activity {
  /** The command that is writing, such as `dblp load`. */
  readonly writer?: string;
  /** Changes with every write. Absent while a command is writing, or the database cannot be reached. */
  readonly version?: string;
}

export async function activity(session: Session): Promise<Activity> {
  const connection = await session.connect();
  const job = await connection.managed?.writingJob();
  if (job !== undefined) return { writer: job };
  if (!(await connection.exists())) return {};
  try {
    const database = await connection.database();
    const writer = await lockHolder(database);
    return writer === undefined ? { version: await lastTransaction(database) } : { writer };
  } catch (error) {
    if (error instanceof DatabaseError) return {};
    throw error;
  }
}

/** Whatever their state. Opening one that is not ready says what to run. */
export async function rankingsOf(session: Session, source: 'dblp' | 'wikipedia'): Promise<RankingSummary[]> {
  const network = NETWORKS.find(({ schema }) => schema.name === source)!;
  const connection = await session.connect();
  return (await connection.exists()) ? (await listRankings(await connection.database(), network)).map(summarize) : [];
}

/**
 * Starts the managed server if it holds anything, and checks the login of any other. A load that is under way leaves
 * the server running by itself. Returns the settings for later sessions.
 */
export async function startDatabase(session: Session): Promise<ConnectionSettings> {
  const connection = await session.connect();
  if ((await connection.exists()) && (await connection.managed?.writingJob()) === undefined)
    await connection.database();
  await connection.close();
  return connection.settings;
}
