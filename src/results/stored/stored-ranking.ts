/** An open ranking as the readers in this folder see it: with its database. */
import type { Database } from '../../store/database.js';
import type { OpenRanking } from '../reader.js';

export interface StoredRanking extends OpenRanking {
  readonly database: Database;
  readonly periods?: readonly StoredRanking[];
}
