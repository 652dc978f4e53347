/** Where a ranking's nodes stand in each of its periods, and what a reader must know to compare those places. */
import { counted, formatCount, listed } from '../common/wording.js';
import type { RankedKind } from '../graph/ranked-network.js';
import { periodName, type Period } from '../options/periods.js';
import { describeAllPapers, summarize } from '../rank/describe.js';
import { positionsIn } from './compare.js';
import type { OpenRanking, RowSearch } from './reader.js';
import { listedCount } from './rows.js';
import { goesByStanding } from './standing.js';

export const NO_PERIODS: string =
  'The ranking has no periods. Rank with a flag such as --periods 2016-2020,2021-2025 first.';

/** What the same report would say of a node on the ranking of those years. Rank and score are null if it has no paper there. */
export interface PeriodPlace extends Period {
  readonly rank: number | null;
  readonly score: number | null;
  /** A venue's are as loaded, and not of the period. */
  readonly papers: number;
}

export interface PeriodFacts {
  readonly name: string;
  /** The length of its list by score. */
  readonly among: number;
  /** The data end within it, or with it. */
  readonly partial: boolean;
}

/** It does not hold for the HTML page, whose places in periods go by score. */
export const PERIODS_BY_STANDING: string =
  "A venue's place in a period goes by its standing there, and not by the score beside it.";

/** Finds the places of at least these nodes. */
export async function periodFinder(
  { periods = [], reader }: OpenRanking,
  kind: RankedKind,
  keys: readonly string[],
  search: RowSearch,
): Promise<(key: string) => PeriodPlace[]> {
  const finders: ((key: string) => PeriodPlace)[] = [];
  for (const period of periods) {
    const positionOf = await positionsIn(period, kind, keys, search);
    const { from, to } = period.ranking.period!;
    finders.push((key) => {
      const { rank = null, score = null, papers = 0 } = positionOf(key) ?? {};
      return { from, to, rank, score, papers: Number(papers) };
    });
  }
  if (periods.length > 0) await reader.confirmUnchanged();
  return (key) => finders.map((find) => find(key));
}

/** Whether the `papers` of a node's periods are those of the periods. No link says in which year a venue's appeared. */
export function hasPapersByPeriod({ role }: RankedKind): boolean {
  return role === 'subjects';
}

/** By the papers, but no later than dblp's release or the load. */
export function lastYearOf({ ranking, dataset: { inputs, loadedAt } }: OpenRanking, ofPapers?: number): number {
  const latest = (inputs?.files ?? []).map(({ release }) => parseInt(release?.date ?? loadedAt));
  return Math.min(
    ofPapers ?? ranking.ofPeriods!.dataEnd,
    latest.reduce((a, b) => Math.max(a, b), 0) || parseInt(loadedAt),
  );
}

export function periodFacts(open: OpenRanking, kind: RankedKind, search: RowSearch): PeriodFacts[] {
  return (open.periods ?? []).map((one) => {
    const period = one.ranking.period!;
    return { name: periodName(period), among: listedCount(one, kind, search), partial: period.to >= lastYearOf(open) };
  });
}

export function periodNotes(open: OpenRanking, kinds: readonly RankedKind[], search: RowSearch): string[] {
  const { periods } = open;
  if (periods === undefined) return [];
  const sizes = kinds
    .filter((kind) => !goesByStanding(kind, search))
    .map((kind) => {
      const each = periodFacts(open, kind, search).map(
        ({ name, among }, at) =>
          `${at === 0 ? counted(among, kind.singular, kind.plural) : formatCount(among)} in ${name}`,
      );
      return listed(each);
    });
  const partial = periodFacts(open, kinds[0], search).flatMap(({ name, partial }) => (partial ? name : []));
  const unsettled = periods.flatMap(({ ranking }) => (summarize(ranking).settled ? [] : periodName(ranking.period!)));
  const lengths = new Set(open.ranking.periods!.map(({ from, to }) => to - from));
  const among = `${search.field === undefined ? 'all' : 'those of the field'} who have a paper in it`;
  return [
    `Each period is ranked by itself. A place there is among ${among}, so places in different periods are among different numbers` +
      `${sizes.length > 0 ? `: ${sizes.join('; ')}` : ''}.`,
    kinds.some((kind) => goesByStanding(kind, search)) && PERIODS_BY_STANDING,
    !kinds.every(hasPapersByPeriod) &&
      `A venue's number of papers is of ${describeAllPapers(open.ranking)}, and is not counted by period.`,
    lengths.size > 1 && 'The periods differ in length, so their numbers of papers cannot be compared as they are.',
    partial.length > 0 &&
      `The data end in ${lastYearOf(open)}, so they may cover ${listed(partial)} only in part. A fall there need not be real.`,
    unsettled.length > 0 && `The scores of ${listed(unsettled)} had not settled.`,
  ].filter((note) => note !== false);
}
