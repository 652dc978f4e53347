/** Lets a long-running program keep what is slow to read of a ranking, until anybody writes to the database. */
import { scoreProperty } from '../../rank/plan.js';
import type { Database } from '../../store/database.js';
import { lastTransaction } from '../../store/last-transaction.js';
import type { StoredRanking } from './stored-ranking.js';

/** Each call has a database of its own, and asks once. */
const versions = new WeakMap<Database, Promise<string>>();

export function remembers({ database }: StoredRanking): boolean {
  return database.access.shared !== undefined;
}

/** `question` holds all that the answer depends on besides the ranking. Nobody may change an answer. */
export async function remembered<Answer>(
  open: StoredRanking,
  question: readonly unknown[],
  answer: () => Promise<Answer>,
  bytesOf: (answer: Answer) => number = (found) => 4 * JSON.stringify(found).length,
): Promise<Answer> {
  const { database, ranking, fields } = open;
  const memo = database.access.shared?.memo;
  if (memo === undefined) return answer();
  if (!versions.has(database)) versions.set(database, lastTransaction(database));
  // A store that was imported or restored counts its transactions anew, but has another time of ranking.
  const version = [await versions.get(database), ranking.rankedAt];
  const subject = [ranking.network.schema.name, scoreProperty(ranking), fields !== undefined];
  return memo.get({ key: JSON.stringify([version, subject, question]), answer, bytesOf });
}
