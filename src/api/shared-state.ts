import { Memo } from '../common/memo.js';
import type { SharedState } from '../store/database.js';
import { SharedDriver } from '../store/driver.js';

/** Room for the scores of the whole dump in a ranking with five periods. */
const MEMO_BYTES = 400_000_000;

/** For the sessions of a program that answers many questions. It closes the driver when it ends. */
export function newSharedState(): SharedState {
  return { driver: new SharedDriver(), memo: new Memo(MEMO_BYTES) };
}
