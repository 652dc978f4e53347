/** The longer lists about one author or venue, which `explain --list` gives. All cover the ranking's years and people. */
import type { RankedKind } from '../../graph/ranked-network.js';
import type { Paper } from '../papers/paper.js';

/** A co-author, a venue of an author, or an author of a venue. */
export interface Partner {
  readonly key: string;
  readonly name: string;
  /** Those that the two have together, and their first and last year. */
  readonly papers: number;
  readonly first: number | null;
  readonly last: number | null;
}

export interface YearCounts {
  /** Without stored publications, a venue's papers are known only once for each of their authors. */
  readonly unit: 'papers' | 'authorships';
  /** Ascending, and last the papers that have no year. */
  readonly years: readonly { readonly year: number | null; readonly count: number }[];
}

export interface ListReader {
  /** By falling number of papers. No disambiguation page is among them. */
  partners(other: RankedKind, top: number): Promise<Partner[]>;
  years(): Promise<YearCounts>;
  /** Newest year first, and within a year by title. */
  latestPapers(top: number): Promise<Paper[]>;
}
