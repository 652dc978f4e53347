import { formatCount } from '../../common/wording.js';

/** A stored publication, as the lists of papers show it. */
export interface Paper {
  readonly key: string;
  readonly year: number | null;
  readonly title: string | null;
  /** The element of its record, such as `article`. */
  readonly type: string;
  readonly venue: string;
  /** Everyone on it, in the record's order. */
  readonly authors: readonly string[];
  /** Those of them whom the list is not about. */
  readonly coauthors: readonly string[];
  /** Whether its people are its editors. */
  readonly edited: boolean;
  readonly doi: string | null;
  readonly url: string | null;
  readonly volume: string | null;
  readonly number: string | null;
  /** As dblp writes them, such as `11-29`. */
  readonly pages: string | null;
  readonly publisher: string | null;
  readonly school: string | null;
  /** The record's own journal or booktitle, which need not be the venue's name. */
  readonly publishedIn: string | null;
  /** Null if the graph does not say. */
  readonly withdrawn: boolean | null;
}

/** In the order of their columns. */
export const CITATION_COLUMNS = [
  'volume',
  'number',
  'pages',
  'publisher',
  'school',
  'publishedIn',
  'withdrawn',
] as const;

/** For a list that people read. The mark goes first, since a long title may be cut short. */
export function markedTitle({ title, withdrawn }: Pick<Paper, 'title' | 'withdrawn'>, untitled: string = ''): string {
  return `${withdrawn ? '[withdrawn] ' : ''}${title ?? untitled}`;
}

/** Several papers as one cell. */
export function describeEvidence(
  papers: readonly (Pick<Paper, 'key' | 'title' | 'year'> & Partial<Pick<Paper, 'withdrawn'>>)[],
): string {
  return papers
    .map(
      ({ key, title, year, withdrawn = null }) => markedTitle({ title, withdrawn }, key) + (year ? ` (${year})` : ''),
    )
    .join('; ');
}

const NAMES_SHOWN = 6;

/** For a table that people read, where one paper by hundreds would widen every row. */
export function briefNames(names: readonly string[]): string {
  return firstNames(names).join('; ');
}

/** The same as a list, whose last entry may count the rest. */
export function firstNames(names: readonly string[]): readonly string[] {
  const more = names.length - NAMES_SHOWN;
  return more > 1 ? [...names.slice(0, NAMES_SHOWN), `and ${formatCount(more)} more`] : names;
}

/** The first and last year whose papers count. With neither, those of unknown year count too. */
export interface YearWindow {
  readonly from?: number;
  readonly to?: number;
}

/** `$from` and `$to` for a year that is 0 where it is unknown. Such a paper is in no window. */
export function windowParameters({ from, to }: YearWindow): Required<YearWindow> {
  const isOpen = from === undefined && to === undefined;
  return { from: isOpen ? 0 : Math.max(1, from ?? 1), to: to ?? Number.MAX_SAFE_INTEGER };
}
