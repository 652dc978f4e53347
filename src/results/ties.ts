/** Places within runs of equal scores, for readers that find a few places without reading the whole list. */
import type { Place } from './reader.js';
import { byName, percentileOf, TIE_WIDTH, tieKey, type ReportRow } from './row-order.js';

/** The least and the greatest number that count as the same score. */
export interface TieEdges {
  readonly low: number;
  readonly high: number;
}

export interface TiedScores extends TieEdges {
  /** The wanted nodes with this score, by name. */
  readonly rows: ReportRow[];
}

interface TiePosition {
  /** How many listed nodes have a higher score. */
  readonly above: number;
  /** The length of the full list. */
  readonly total: number;
  /** Whether that list is without disambiguation pages. */
  readonly leavesOut: boolean;
}

/** The places of the wanted `rows` of one tie. `listed` has every listed node of that tie, in any order. */
export function placesInTie(
  rows: readonly ReportRow[],
  listed: readonly Pick<ReportRow, 'name' | 'key'>[],
  { above, total, leavesOut }: TiePosition,
): Place[] {
  const ahead = new Int32Array(rows.length + 1);
  for (const other of listed) ahead[firstAfter(rows, other)]++;
  let rank = above + 1;
  return rows.map((row, at) => ({
    row: { ...row, rank: (rank += ahead[at]) },
    percentile: percentileOf(above + listed.length, total),
    tied: listed.length - (leavesOut && row.disambiguation ? 0 : 1),
  }));
}

/** Best first. */
export function tiesOf(rows: readonly ReportRow[]): TiedScores[] {
  const ties: TiedScores[] = [];
  for (const row of [...rows].sort((a, b) => b.score - a.score)) {
    const last = ties.at(-1);
    if (last && row.score >= last.low) last.rows.push(row);
    else ties.push({ ...edgesOfTie(row.score), rows: [row] });
  }
  for (const tie of ties) tie.rows.sort(byName);
  return ties;
}

export function edgesOfTie(score: number): TieEdges {
  return { low: edgeOfTie(score, -1), high: edgeOfTie(score, 1) };
}

/** The least (-1) or greatest (1) number that ties with `score`, by bisection. */
function edgeOfTie(score: number, side: -1 | 1): number {
  const key = tieKey(score);
  let [inside, outside] = [score, score * (1 + side * TIE_WIDTH)];
  for (;;) {
    const middle = inside + (outside - inside) / 2;
    if (middle === inside || middle === outside) return inside;
    if (tieKey(middle) === key) inside = middle;
    else outside = middle;
  }
}

/** The position of the first of the sorted rows that `other` precedes. */
function firstAfter(rows: readonly ReportRow[], other: Pick<ReportRow, 'name' | 'key'>): number {
  let [from, to] = [0, rows.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (byName(other, rows[middle]) < 0) to = middle;
    else from = middle + 1;
  }
  return from;
}
