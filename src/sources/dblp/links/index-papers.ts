/**
 * Builds the `PaperIndex` from the tables. A paper's people are sorted by the hashes of their keys, and a pair's link
 * starts at the earlier of the two, so its direction is the same in every load.
 */
import { inSlices } from '../../../common/reporter.js';
import type { TextColumn } from '../../../graph/graph.js';
import { AFTER_PEOPLE, sortKeyOf, yearOfSortKey, type PaperIndex } from '../../../graph/paper-index.js';
import { sharedIntegers } from '../../../graph/shared-arrays.js';
import { hashBytes } from '../../../graph/text-hash.js';
import type { DblpTables } from '../tables/tables.js';

/** `places` is filled last, so it may be the very array of `tables.authorships.people`. */
export async function indexPapers(
  tables: DblpTables,
  paperCounts: Int32Array,
  places: Int32Array,
): Promise<PaperIndex> {
  const { rows, papers, years } = await sortedPapers(tables);
  const offsets = sharedIntegers(paperCounts.length + 1);
  for (let author = 0; author < paperCounts.length; author++)
    offsets[author + 1] = offsets[author] + paperCounts[author];
  const next = offsets.slice();
  let done = 0;
  await inSlices(papers, (from, to) => {
    let at = done;
    for (let paper = from; paper < to; paper++, at += AFTER_PEOPLE)
      for (; rows[at] >= 0; at++) places[next[rows[at]]++] = at;
    done = at;
  });
  return { rows, places, offsets, years, venueCount: tables.venues.key.ids.length };
}

/** A counting sort by sort key, with an insertion sort of each paper's people. */
async function sortedPapers(tables: DblpTables): Promise<Pick<PaperIndex, 'rows' | 'years'> & { papers: number }> {
  const { years, venues, teamSizes } = tables.publications;
  const { offsets, people } = tables.authorships;
  const sizeOf = (paper: number): number => offsets[paper + 1] - offsets[paper];
  const keyOf = (paper: number): number => sortKeyOf(years[paper], teamSizes?.[paper] ?? sizeOf(paper));

  const buckets = new Map<number, { size: number; next: number }>();
  let papers = 0;
  await inSlices(years.length, (from, to) => {
    for (let paper = from; paper < to; paper++) {
      if (sizeOf(paper) === 0) continue;
      let bucket = buckets.get(keyOf(paper));
      if (!bucket) buckets.set(keyOf(paper), (bucket = { size: 0, next: 0 }));
      bucket.size += sizeOf(paper) + AFTER_PEOPLE;
      papers++;
    }
  });
  let length = 0;
  const starts = new Map<number, number>();
  for (const [key, bucket] of [...buckets].sort(([a], [b]) => a - b)) {
    if (!starts.has(yearOfSortKey(key))) starts.set(yearOfSortKey(key), length);
    bucket.next = length;
    length += bucket.size;
  }

  const rows = sharedIntegers(length);
  const precedes = orderOfKeys(tables.people.key);
  await inSlices(years.length, (from, to) => {
    for (let paper = from; paper < to; paper++) {
      if (sizeOf(paper) === 0) continue;
      const bucket = buckets.get(keyOf(paper))!;
      const start = bucket.next;
      let end = start;
      for (let authorship = offsets[paper]; authorship < offsets[paper + 1]; authorship++) {
        const person = people[authorship];
        let at = end++;
        for (; at > start && precedes(person, rows[at - 1]); at--) rows[at] = rows[at - 1];
        rows[at] = person;
      }
      rows[end++] = ~keyOf(paper);
      rows[end++] = venues[paper];
      bucket.next = end;
    }
  });
  return { rows, papers, years: [...starts] };
}

/** Stored digests cover each link's direction, so this order must never change. */
function orderOfKeys({ pool, ids }: TextColumn): (a: number, b: number) => boolean {
  const hashes = ids.map((id) => hashBytes(pool.bytes, pool.start(id), pool.end(id)));
  const key = (author: number): Buffer => pool.bytes.subarray(pool.start(ids[author]), pool.end(ids[author]));
  return (a, b) => (hashes[a] === hashes[b] ? Buffer.compare(key(a), key(b)) < 0 : hashes[a] < hashes[b]);
}
