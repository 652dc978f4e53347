/** What a person would recognise of an author, for `explain` and the HTML report. */
import type { Paper } from './papers/paper.js';

export interface YearSpan {
  readonly first: number;
  readonly last: number;
}

/** How long the lists of a `Background` are at most. */
export const BACKGROUND_ENTRIES: number = 5;

/** It covers a ranking's years. Each list holds only its first few. */
export interface Background {
  readonly affiliations: readonly string[];
  readonly awards: readonly string[];
  readonly activeYears: YearSpan | null;
  /** By their number of shared papers, whether or not they are on the ranking's roster. None is a disambiguation page. */
  readonly collaborators: readonly NamedCount[];
  readonly mainVenues: readonly NamedCount[];
  /** Empty unless publications are stored. */
  readonly latestPapers: readonly LatestPaper[];
  /** What those were chosen from; null if there are none. */
  readonly latestPapersOf: LatestYears | null;
}

interface NamedCount {
  readonly key: string;
  readonly name: string;
  readonly papers: number;
}

export type LatestPaper = Pick<Paper, 'key' | 'year' | 'title' | 'venue' | 'withdrawn'>;

/** An author's papers, from the newest back to the year of the last one listed. */
export interface LatestYears {
  /** All of them, as `dblp papers` counts them. */
  readonly papers: number;
  /** Null if none has a year. */
  readonly years: YearSpan | null;
  /** How many of them have no year. */
  readonly undated: number;
  /** How many of them are preprints that are left out, because their published twin is among the recent papers. */
  readonly preprintTwins: number;
  /** How many more the author has after the ranking's last year. */
  readonly later: number;
}
