/** What a review asks of the graph, besides the places that its ranking gives. Authors go by their stored keys. */
import type { YearWindow } from '../papers/paper.js';

/** How many fall in each year. The year 0 is for papers that have none. */
export type YearCounts = readonly (readonly [year: number, count: number])[];

export interface Coauthor {
  readonly key: string;
  readonly name: string;
  readonly disambiguation: boolean;
  readonly affiliations: readonly string[];
  /** The given authors who have written with this one. */
  readonly with: readonly string[];
  /** The sum of the joint papers with each of them. */
  readonly coauthorships: number;
  /** 0 where it is unknown. */
  readonly lastYear: number;
}

export interface GroupsReader {
  /** The pairs among these authors who have written together, each once. */
  pairsAmong(keys: readonly string[], years: YearWindow): Promise<(readonly [string, string])[]>;
  /** For each set of authors, the sum of their papers. */
  authorshipsByYear(sets: readonly (readonly string[])[]): Promise<YearCounts[]>;
  /** The co-authors of `keys` who are not `inside`. */
  coauthorsOutside(keys: readonly string[], inside: readonly string[], years: YearWindow): Promise<Coauthor[]>;
  /** Absent unless publications are stored. */
  readonly publications?: {
    /** For each set of authors, their papers, each once. */
    papersByYear(sets: readonly (readonly string[])[]): Promise<YearCounts[]>;
    /** For each paper of `keys`, its authors who are not `inside`. */
    outsideAuthors(keys: readonly string[], inside: readonly string[], years: YearWindow): Promise<string[][]>;
  };
}
