/** The order of `--sort change`. It changes no rank, and nobody joins or leaves the list for it. */
import { IntList } from '../graph/int-list.js';
import { StringPool } from '../graph/string-pool.js';
import type { ReportRow } from './row-order.js';

export const CHANGE_ORDER_NOTE: string =
  'Sorted by the places gained, most first. Those with no earlier place follow those who fell. ' +
  'Low places move furthest, since scores lie closest there.';

const NO_CHANGE = -(2 ** 31);

/** Rows of equal change stay in their order. Millions of them wait as text, outside the JavaScript heap. */
export async function* byChange(rows: AsyncIterable<ReportRow>): AsyncGenerator<ReportRow> {
  const held = new StringPool();
  const changes = new IntList();
  for await (const row of rows) {
    held.intern(JSON.stringify(row));
    changes.push(Number(row.rankChange ?? NO_CHANGE));
  }
  const { values } = changes;
  const order = Int32Array.from({ length: held.size }, (_, at) => at).sort((a, b) => values[b] - values[a] || a - b);
  for (const at of order) yield JSON.parse(held.text(at));
}
