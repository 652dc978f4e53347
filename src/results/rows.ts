/** The list of one kind of node: who is on it, and in which order. */
import { UsageError } from '../common/errors.js';
import type { RankedKind } from '../graph/ranked-network.js';
import { rankCommand } from '../rank/describe.js';
import { lowestPossibleScore } from '../rank/score-bounds.js';
import { requireFields } from './fields.js';
import type { OpenRanking, RowSearch } from './reader.js';
import { byName, percentileOf, tieKey, type ReportRow } from './row-order.js';
import { goesByStanding, orderByStanding, standingTieKey } from './standing.js';

/** A roster names its people, so none of them is left out for being a disambiguation page. */
export function listsDisambiguation({ dataset, ranking }: OpenRanking, { disambiguation }: RowSearch): boolean {
  return disambiguation === true || ranking.roster !== undefined || dataset.options.roster !== undefined;
}

export function leavesOutDisambiguation(open: OpenRanking, kind: RankedKind, search: RowSearch): boolean {
  return kind.disambiguationLabel !== undefined && !listsDisambiguation(open, search);
}

/** The search for one list of a report. Only an open ranking shows whether it is a roster's, so `top` is settled here. */
export function searchFor({ dataset, ranking }: OpenRanking, kind: RankedKind, search: RowSearch): RowSearch {
  const isOfRoster = (ranking.roster ?? dataset.options.roster ?? dataset.options.affiliation) !== undefined;
  return search.wholeRoster && isOfRoster && kind.role === 'subjects' ? { ...search, top: undefined } : search;
}

/** The length of the full list by score. */
export function listedCount(open: OpenRanking, kind: RankedKind, search: RowSearch): number {
  const { ranking } = open;
  const { nodes, disambiguationPages } =
    search.field === undefined
      ? { nodes: ranking.sizes[kind.plural], disambiguationPages: ranking.disambiguationPages }
      : requireFields(open, '--field').sizeOf(kind, search.field);
  return nodes - (leavesOutDisambiguation(open, kind, search) ? disambiguationPages : 0);
}

/** What the ranking holds, but a report's lists skip. */
export interface LeftOut {
  readonly disambiguationPages: number;
}

export function leftOutOf(open: OpenRanking, kinds: readonly RankedKind[], search: RowSearch): LeftOut {
  const pages = kinds.map(
    (kind) => listedCount(open, kind, { ...search, disambiguation: true }) - listedCount(open, kind, search),
  );
  return { disambiguationPages: pages.reduce((sum, count) => sum + count, 0) };
}

/** Best first, each with its rank. Where there are fields, an author also has their place in their own. */
export async function* readRows(open: OpenRanking, kind: RankedKind, search: RowSearch): AsyncGenerator<ReportRow> {
  const { top = Infinity } = search;
  const placeInFields = open.fields && kind.role === 'subjects' ? fieldPlacer(open, kind, search) : undefined;
  let rank = 0;
  for await (const tie of equalRows(open, kind, search)) {
    tie.sort(byName);
    for (const row of placeInFields?.(tie) ?? tie) {
      yield { ...row, rank: ++rank };
      if (rank === top) return;
    }
  }
}

/** Returns a function that takes each group of tied rows in turn, and adds their places in their fields. */
function fieldPlacer(
  open: OpenRanking,
  kind: RankedKind,
  search: RowSearch,
): (tie: readonly ReportRow[]) => ReportRow[] {
  const passed = new Map<unknown, number>();
  return (tie) => {
    const ranks = tie.map(({ field }) => passed.set(field, (passed.get(field) ?? 0) + 1).get(field)!);
    return tie.map((row, at) => {
      const { field } = row;
      if (typeof field !== 'string') return { ...row, fieldRank: null, fieldPercentile: null };
      const listed = listedCount(open, kind, { ...search, field });
      return { ...row, fieldRank: ranks[at], fieldPercentile: percentileOf(passed.get(field)!, listed) };
    });
  };
}

/** The list in groups of rows that tie. */
async function* equalRows(open: OpenRanking, kind: RankedKind, search: RowSearch): AsyncGenerator<ReportRow[]> {
  const byStanding = goesByStanding(kind, search);
  const wanted = byStanding ? Infinity : (search.top ?? Infinity);
  const byScore =
    search.field === undefined
      ? open.reader.rows(kind, wanted)
      : requireFields(open, '--field').rows(kind, search.field, wanted);
  const withDisambiguation = listsDisambiguation(open, search);
  const lowest = lowestPossibleScore(open.ranking);
  let tie: ReportRow[] = [];
  let current = '';
  for await (const row of byStanding ? await orderByStanding(open, byScore, search) : byScore) {
    if (!(row.score >= lowest)) {
      // Release 1.0.0 stored such scores on servers with GDS 2.17 or later.
      throw new UsageError(
        `The stored score of ${row.name} is ${row.score}, which PageRank cannot give. Run: ${rankCommand(open.ranking)}`,
      );
    }
    if (row.disambiguation && !withDisambiguation) continue;
    const key = byStanding ? standingTieKey(row) : tieKey(row.score);
    if (key !== current) {
      yield tie;
      [tie, current] = [[], key];
    }
    tie.push(row);
  }
  yield tie;
}
