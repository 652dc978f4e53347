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
}

const NAMES_SHOWN = 6;

/** For a table that people read, where one paper by hundreds would widen every row. */
export function briefNames(names: readonly string[]): string {
  const more = names.length - NAMES_SHOWN;
  return (more > 1 ? [...names.slice(0, NAMES_SHOWN), `and ${formatCount(more)} more`] : names).join('; ');
}

/** The first and last year whose papers count. With neither, those of unknown year count too. */
export interface YearWindow {
  readonly from?: number;
  readonly to?: number;
}
