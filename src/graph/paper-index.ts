/**
 * The papers behind a graph's links, laid out so that an author's links can be read off when they are needed. Storing
 * the 47 million links of all dblp with their properties would take several times the memory.
 *
 * `rows` holds each paper as: its people, `~sortKey`, its venue. The sort key combines the year and the team's size.
 * The papers are sorted by it, which is the order of a link's `years` and `teams`, and makes any window of years one
 * stretch of `rows`.
 */

export interface PaperIndex {
  readonly rows: Int32Array;
  /** Author by author, the places in `rows` that hold that author, in rising order. */
  readonly places: Int32Array;
  /** Author `i` has `places[offsets[i]..offsets[i + 1])`. */
  readonly offsets: Int32Array;
  readonly venueCount: number;
  /** Each year that has a paper, in order, with the place in `rows` where its papers start. */
  readonly years: readonly (readonly [year: number, start: number])[];
}

/** The papers in `rows[start..end)`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** The sort key and the venue. */
export const AFTER_PEOPLE: number = 2;

/** Enough for the largest team that is read. */
const TEAM_BITS = 13;

export const sortKeyOf = (year: number, team: number): number => (year << TEAM_BITS) | team;
export const yearOfSortKey = (sortKey: number): number => sortKey >> TEAM_BITS;
export const teamOfSortKey = (sortKey: number): number => sortKey & ((1 << TEAM_BITS) - 1);

/** The papers of these years, inclusive. An unknown year is 0. */
export function stretchOf({ rows, years }: PaperIndex, from: number = 0, to: number = Infinity): Stretch {
  const startOf = (first: number): number => years.find(([year]) => year >= first)?.[1] ?? rows.length;
  return { start: startOf(from), end: startOf(to + 1) };
}

/** The authors are read in order, so this many of the coming papers are fetched into the cache together. */
const LOOK_AHEAD = 256;

export class PaperPrefetcher {
  private fetchedTo: number = 0;
  /** Keeps the reads from being optimised away. */
  private touched: number = 0;

  constructor(
    private readonly index: PaperIndex,
    private readonly stretch: Stretch = stretchOf(index),
  ) {}

  before(author: number): void {
    const { rows, places, offsets } = this.index;
    const last = offsets[author + 1];
    if (last <= this.fetchedTo && last >= this.fetchedTo - LOOK_AHEAD) return;
    const { start, end } = this.stretch;
    const fetchedTo = (this.fetchedTo = Math.min(places.length, last + LOOK_AHEAD));
    let touched = 0;
    for (let paper = offsets[author]; paper < fetchedTo; paper++)
      if (places[paper] >= start && places[paper] < end) touched ^= rows[places[paper] + 1];
    this.touched ^= touched;
  }
}
