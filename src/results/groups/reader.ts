/** What a review asks of the graph, besides the places that its ranking gives. Authors go by their stored keys. */

/** How many fall in each year. The year 0 is for papers that have none. */
export type YearCounts = readonly (readonly [year: number, count: number])[];

export interface Coauthor {
  readonly key: string;
  readonly name: string;
  readonly affiliations: readonly string[];
  /** The given authors who have written with this one. */
  readonly with: readonly string[];
  /** The sum of the joint papers with each of them. */
  readonly coauthorships: number;
  /** 0 where it is unknown. */
  readonly lastYear: number;
}

export interface CoauthorSearch {
  readonly keys: readonly string[];
  /** Those who do not count as co-authors. */
  readonly inside: readonly string[];
  readonly top: number;
  readonly wanted: readonly string[];
}

/** A department has tens of thousands of co-authors, so most are only counted. Disambiguation pages are counted apart. */
export interface Coauthors {
  readonly people: number;
  readonly coauthorships: number;
  readonly disambiguationPages: number;
  /** At least the `top` by co-authorships, those who are `wanted`, and all who have an affiliation. */
  readonly listed: readonly Coauthor[];
}

/** What is not by year is within the ranking's years. */
export interface GroupsReader {
  /** The pairs among these authors who have written together, each once. */
  pairsAmong(keys: readonly string[]): Promise<(readonly [string, string])[]>;
  /** For each set of authors, the sum of their papers. */
  authorshipsByYear(sets: readonly (readonly string[])[]): Promise<YearCounts[]>;
  coauthors(search: CoauthorSearch): Promise<Coauthors>;
  /** Absent unless publications are stored. */
  readonly publications?: {
    /** For each set of authors, their papers, each once. */
    papersByYear(sets: readonly (readonly string[])[]): Promise<YearCounts[]>;
    /** For each paper that `keys` share with `others`, those of `others` who are on it. */
    sharedPapers(keys: readonly string[], others: readonly string[]): Promise<string[][]>;
  };
}
