/** One page of a list, for a program that does not want all of it. Rows keep the ranks that they have in the whole list. */
import type { PAGE_OPTIONS } from '../options/common.js';
import type { OptionsOf } from '../options/option.js';

export type Paging = OptionsOf<typeof PAGE_OPTIONS>;

export function isPaged({ offset, limit }: Paging): boolean {
  return offset !== undefined || limit !== undefined;
}

export function pageOf<Row>(rows: readonly Row[], { offset = 0, limit = Infinity }: Paging): readonly Row[] {
  return rows.slice(offset, offset + limit);
}

export async function* streamedPageOf<Row>(
  rows: AsyncIterable<Row>,
  { offset = 0, limit = Infinity }: Paging,
): AsyncGenerator<Row> {
  let seen = 0;
  for await (const row of rows) {
    if (++seen > offset) yield row;
    if (seen === offset + limit) return;
  }
}
