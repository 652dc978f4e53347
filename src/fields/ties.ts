/**
 * How strongly venues are tied by the authors they share. An author who publishes in n venues ties each two of them by
 * 1/n, so that somebody who publishes everywhere does not join everything.
 * Each term is rounded to a whole number, which makes the sums exact, and so the same in any order of the authors.
 */
import { IntList } from '../graph/int-list.js';

const PRECISION = 2 ** 20;

/** The venues of each author. Venues are numbered from 0. */
export class AuthorVenues {
  private readonly venues: IntList = new IntList();
  private readonly ends: IntList = new IntList();

  add(venues: ReadonlySet<number>): void {
    if (venues.size < 2) return;
    for (const venue of venues) this.venues.push(venue);
    this.ends.push(this.venues.length);
  }

  /**
   * The ties from each of the first `rows` venues to each of `groups` groups of venues. `groupOf` gives -1 for a venue
   * that is in none. A venue's tie to its own group leaves out the venue itself.
   */
  tiesToGroups(rows: number, groupOf: Int32Array, groups: number): Float64Array[] {
    const [venues, ends] = [this.venues.values, this.ends.values];
    const ties = Array.from({ length: rows }, () => new Float64Array(groups));
    const venuesInGroup = new Int32Array(groups);
    const ownGroups: number[] = [];
    for (let author = 0, start = 0; author < this.ends.length; start = ends[author++]) {
      const end = ends[author];
      for (let at = start; at < end; at++) {
        const group = groupOf[venues[at]];
        if (group >= 0 && venuesInGroup[group]++ === 0) ownGroups.push(group);
      }
      const share = Math.round(PRECISION / (end - start));
      for (let at = start; at < end; at++) {
        const venue = venues[at];
        if (venue >= rows) continue;
        const row = ties[venue];
        for (const group of ownGroups) row[group] += share * venuesInGroup[group];
        if (groupOf[venue] >= 0) row[groupOf[venue]] -= share;
      }
      for (const group of ownGroups) venuesInGroup[group] = 0;
      ownGroups.length = 0;
    }
    return ties;
  }
}

export interface VenueLink {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

/**
 * Links each venue to the few that are most like it. Likeness is the tie over the geometric mean of the two venues'
 * total ties, so that size alone makes no venue a neighbour. `ties` is square.
 */
export function nearestLinks(
  ties: readonly Float64Array[],
  leftOut: ReadonlySet<number>,
  nearest: number,
): VenueLink[] {
  const totals = ties.map(sumOf);
  const links = new Map<number, VenueLink>();
  for (const [from, row] of ties.entries()) {
    if (leftOut.has(from)) continue;
    const best: VenueLink[] = [];
    for (let to = 0; to < row.length; to++) {
      if (row[to] === 0) continue;
      const weight = row[to] / Math.sqrt(totals[from] * totals[to]);
      if (weight <= (best[nearest - 1]?.weight ?? 0) || leftOut.has(to)) continue;
      best.push({ from, to, weight });
      best.sort((a, b) => b.weight - a.weight).splice(nearest);
    }
    for (const link of best) links.set(Math.min(from, link.to) * ties.length + Math.max(from, link.to), link);
  }
  return [...links.values()];
}

export function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}
