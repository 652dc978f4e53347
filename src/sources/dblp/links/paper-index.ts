/**
 * The papers of each author, laid out so that the author's links can be read off when they are needed. Storing the
 * 47 million links of all dblp would take several times the memory.
 *
 * `rows` holds each paper as: its people, `~sortKey`, its venue. The sort key combines the year and the team's size.
 * The papers are sorted by it, which is the order of a link's `years` and `teams`. A paper's people are sorted by the
 * hashes of their keys, and a pair's link starts at the earlier of the two, so its direction is the same in every load.
 */
import { inSlices } from '../../../common/reporter.js';
import type { TextColumn } from '../../../graph/graph.js';
import { sharedIntegers } from '../../../graph/shared-arrays.js';
import { hashBytes } from '../../../graph/text-hash.js';
import type { DblpTables } from '../tables/tables.js';

export interface PaperIndex {
  readonly rows: Int32Array;
  /** Author by author, the places in `rows` that hold that author. */
  readonly places: Int32Array;
  /** Author `i` has `places[offsets[i]..offsets[i + 1])`. */
  readonly offsets: Int32Array;
}

/** Enough for `LIMITS.team`. */
const TEAM_BITS = 13;

/** The sort key and the venue. */
const INTEGERS_AFTER_PEOPLE = 2;

export const yearOfSortKey = (sortKey: number): number => sortKey >> TEAM_BITS;
export const teamOfSortKey = (sortKey: number): number => sortKey & ((1 << TEAM_BITS) - 1);

/** `places` is filled last, so it may be the very array of `tables.authorships.people`. */
export async function indexPapers(
  tables: DblpTables,
  paperCounts: Int32Array,
  places: Int32Array,
): Promise<PaperIndex> {
  const { rows, papers } = await sortedPapers(tables);
  const offsets = sharedIntegers(paperCounts.length + 1);
  for (let author = 0; author < paperCounts.length; author++)
    offsets[author + 1] = offsets[author] + paperCounts[author];
  const next = offsets.slice();
  let done = 0;
  await inSlices(papers, (from, to) => {
    let at = done;
    for (let paper = from; paper < to; paper++, at += INTEGERS_AFTER_PEOPLE)
      for (; rows[at] >= 0; at++) places[next[rows[at]]++] = at;
    done = at;
  });
  return { rows, places, offsets };
}

/** A counting sort by sort key, with an insertion sort of each paper's people. */
async function sortedPapers(tables: DblpTables): Promise<{ rows: Int32Array; papers: number }> {
  const { years, venues, teamSizes } = tables.publications;
  const { offsets, people } = tables.authorships;
  const sizeOf = (paper: number): number => offsets[paper + 1] - offsets[paper];
  const sortKeyOf = (paper: number): number => (years[paper] << TEAM_BITS) | (teamSizes?.[paper] ?? sizeOf(paper));

  const buckets = new Map<number, { size: number; next: number }>();
  let papers = 0;
  await inSlices(years.length, (from, to) => {
    for (let paper = from; paper < to; paper++) {
      if (sizeOf(paper) === 0) continue;
      let bucket = buckets.get(sortKeyOf(paper));
      if (!bucket) buckets.set(sortKeyOf(paper), (bucket = { size: 0, next: 0 }));
      bucket.size += sizeOf(paper) + INTEGERS_AFTER_PEOPLE;
      papers++;
    }
  });
  let length = 0;
  for (const [, bucket] of [...buckets].sort(([a], [b]) => a - b)) {
    bucket.next = length;
    length += bucket.size;
  }

  const rows = sharedIntegers(length);
  const precedes = orderOfKeys(tables.people.key);
  await inSlices(years.length, (from, to) => {
    for (let paper = from; paper < to; paper++) {
      if (sizeOf(paper) === 0) continue;
      const bucket = buckets.get(sortKeyOf(paper))!;
      const start = bucket.next;
      let end = start;
      for (let authorship = offsets[paper]; authorship < offsets[paper + 1]; authorship++) {
        const person = people[authorship];
        let at = end++;
        for (; at > start && precedes(person, rows[at - 1]); at--) rows[at] = rows[at - 1];
        rows[at] = person;
      }
      rows[end++] = ~sortKeyOf(paper);
      rows[end++] = venues[paper];
      bucket.next = end;
    }
  });
  return { rows, papers };
}

/** Stored digests cover each link's direction, so this order must never change. */
function orderOfKeys({ pool, ids }: TextColumn): (a: number, b: number) => boolean {
  const hashes = ids.map((id) => hashBytes(pool.bytes, pool.start(id), pool.end(id)));
  const key = (author: number): Buffer => pool.bytes.subarray(pool.start(ids[author]), pool.end(ids[author]));
  return (a, b) => (hashes[a] === hashes[b] ? Buffer.compare(key(a), key(b)) < 0 : hashes[a] < hashes[b]);
}
