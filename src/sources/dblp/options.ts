export const PUBLICATION_TYPES: readonly string[] = [
  'article',
  'inproceedings',
  'proceedings',
  'book',
  'incollection',
  'phdthesis',
  'mastersthesis',
];

/** What `types` may name: data sets count as publications only on request. */
export const SELECTABLE_TYPES: readonly string[] = [...PUBLICATION_TYPES, 'data'];

export const VENUE_GROUPINGS = ['name', 'series'] as const;

/** Which records become the graph, and how. */
export interface DblpOptions {
  /** Default: the seven publication types. */
  readonly types?: readonly string[];
  /** The path of a roster: keep only its people, the links among them, and their venues. */
  readonly roster?: string;
  /** Keep only the roster's rows of this affiliation. Without a roster, keep the people whom dblp gives it. */
  readonly affiliation?: string;
  readonly venueBy?: (typeof VENUE_GROUPINGS)[number];
  /** Skip publications by more people than this. */
  readonly maxAuthors?: number;
  /** Skip preprints and withdrawn papers. */
  readonly skipInformal?: boolean;
  /** Keep only the publications whose title has all the words of one of these texts. */
  readonly topic?: readonly string[];
  /** The path of a list or table of venues: keep only their publications. */
  readonly venues?: string;
  /** Keep only that table's rows of these grades. */
  readonly grade?: readonly string[];
  /** Store the publications themselves too. */
  readonly publications?: boolean;
  /** Load the whole records of an input that is cut short or broken. */
  readonly partial?: boolean;
  /** The inputs go from newest to oldest, so a person's first record replaces the others instead of joining them. */
  readonly newestFirst?: boolean;
  /** Scanner threads. The graph never depends on it. */
  readonly threads?: number;
}
