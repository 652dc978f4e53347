/**
 * What a stored ranking keeps of its largest venues. Reading all links of a venue such as CoRR takes seconds, and the
 * HTML report would do it for a hundred of them each time. So it is done once, with the ranking, for the venues that a
 * report lists by default, and the standing is kept of all that a page can order by it. All this can also be computed on
 * demand, and is where it is missing.
 */
import type { Ranking } from '../rank/plan.js';
import type { FoundLinks } from './reader.js';

/** Its links are those from its authors. */
export interface VenueSummary extends FoundLinks {
  readonly standing: number | null;
}

/** It is stored as JSON. */
export interface SummariesRecord {
  /** Release 1.0.0 replaces a ranking without removing this. */
  readonly rankedAt: string;
  readonly venues: readonly VenueSummary[];
  /** Of the other venues. Absent if release 1.1.0 made the ranking. */
  readonly standings?: readonly (readonly [key: string, standing: number])[];
}

/** The links of a venue with fewer authors are read in a few hundredths of a second. */
export const LEAST_AUTHORS: number = 10_000;

export function mayHaveLargeVenues({ network, roster, sizes }: Ranking, leastAuthors: number = LEAST_AUTHORS): boolean {
  return network.venues !== undefined && roster === undefined && sizes[network.subjects.plural] >= leastAuthors;
}
