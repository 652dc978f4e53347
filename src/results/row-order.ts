/** A row of a report, and the order of rows: best first, and by name where the scores are equal. */

/** Besides these, a row has its kind's counts, such as `papers`, and the other fields of `columnsOf`. */
export interface ReportRow {
  readonly rank: number;
  readonly key: string;
  readonly name: string;
  readonly score: number;
  /** Present for the kinds that have disambiguation pages. */
  readonly disambiguation?: boolean;
  readonly [field: string]: string | number | boolean | null | undefined;
}

type Scored = Pick<ReportRow, 'name' | 'key' | 'score'>;

/** The percentage of a list that has a lower score, where `notLower` have the same score or a higher one. */
export function percentileOf(notLower: number, listed: number): number {
  return (100 * (listed - notLower)) / Math.max(1, listed);
}

/** Scores with the same tie key are equal to ten significant digits, and go by name. */
export function tieKey(score: number): string {
  return score.toPrecision(10);
}

/** Numbers that tie differ by less than this share of either. */
export const TIE_WIDTH: number = 2e-9;

/** Compares scores, or figures made of them. Those that tie give 0, since their last digits change from run to run. */
export function highestFirst(a: number, b: number): number {
  // Tie keys are slow to make, and most pairs need none.
  if (a === b || Math.abs(a - b) > TIE_WIDTH * a) return b - a;
  return tieKey(a) === tieKey(b) ? 0 : b - a;
}

export function byScore(a: Scored, b: Scored): number {
  return highestFirst(a.score, b.score) || byName(a, b);
}

export function byName(a: Pick<ReportRow, 'name' | 'key'>, b: Pick<ReportRow, 'name' | 'key'>): number {
  return (a.name === b.name ? a.key < b.key : a.name < b.name) ? -1 : 1;
}
