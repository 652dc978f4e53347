/** What a group's people add up to, in a ranking and in each year. */
import { windowParameters, type YearWindow } from '../papers/paper.js';
import type { YearCounts } from './reader.js';
import type { Totals, YearCount } from './review.js';
import { sumOf, type Standing } from './staff.js';

function isInWindow(year: number, years: YearWindow): boolean {
  const { from, to } = windowParameters(years);
  return from <= year && year <= to;
}

function medianOf(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** `papers` holds all their years, of which the ranking's `years` count. */
export function totalsOf(standings: readonly Standing[], papers: YearCounts | undefined, years: YearWindow): Totals {
  const people = standings.length;
  const score = sumOf(standings, (one) => one.score);
  return {
    people,
    authorships: sumOf(standings, (one) => one.papers),
    papers: papers ? sumOf(papers, ([year, count]) => (isInWindow(year, years) ? count : 0)) : null,
    score,
    meanScore: people > 0 ? score / people : null,
    medianPercentile: people > 0 ? medianOf(standings.map(({ percentile }) => percentile)) : null,
  };
}

export function yearsOf(authorships: YearCounts, papers: YearCounts | undefined, years: YearWindow): YearCount[] {
  const once = papers && new Map(papers);
  return authorships
    .filter(([year]) => year > 0 && isInWindow(year, years))
    .map(([year, count]) => ({ year, authorships: count, papers: once ? (once.get(year) ?? 0) : null }))
    .sort((a, b) => a.year - b.year);
}
