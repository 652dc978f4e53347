/** Whom a report lists from one ranking: its best nodes, or the people of a roster. */
import type { RankedKind } from '../graph/ranked-network.js';
import type { Member } from '../rank/plan.js';
import type { OpenRanking, RowSearch } from './reader.js';
import { byScore, type ReportRow } from './row-order.js';
import { listedCount, readRows } from './rows.js';

export interface List {
  readonly open: OpenRanking;
  /** No fewer than its rows. */
  readonly size: number;
  rows(): AsyncIterable<ReportRow> | Iterable<ReportRow>;
  /** The same without the first `offset`, if it has a quicker way to those. */
  deepPage?(offset: number): Promise<readonly ReportRow[] | undefined>;
  /** Whether it lists the node that has this key and rank. */
  includes(key: string, rank: number): boolean;
}

export interface RosterList extends List {
  rows(): readonly ReportRow[];
  /** The rows before `top` cuts them. */
  readonly everyone: readonly ReportRow[];
  /** Those who are in the graph, but not in this ranking. */
  readonly unranked: readonly Pick<ReportRow, 'key' | 'name'>[];
  /** How many are left out because the search is for another field than theirs. */
  readonly inOtherFields: number;
}

export function bestOf(open: OpenRanking, kind: RankedKind, search: RowSearch): List {
  const { top = Infinity } = search;
  return {
    open,
    size: Math.min(top, listedCount(open, kind, { ...search, disambiguation: true })),
    rows: () => readRows(open, kind, search),
    deepPage: async (offset) => open.reader.deepPage?.(kind, search, offset),
    includes: (_, rank) => rank <= top,
  };
}

/** A person whom the ranking holds as several authors has a row for each; the further ones keep dblp's names. */
export async function rosterIn(open: OpenRanking, members: readonly Member[], search: RowSearch): Promise<RosterList> {
  const everyKey = members.flatMap(({ keys }) => keys);
  const places = await open.reader.places(open.ranking.network.subjects, everyKey, search);
  const byKey = new Map<string, ReportRow>();
  for (const { name, keys } of members) {
    for (const [at, { row, percentile }] of keys.flatMap((key) => places.get(key) ?? []).entries()) {
      if (!byKey.has(row.key)) byKey.set(row.key, { ...row, name: at === 0 ? name : row.name, percentile });
    }
  }
  const { field } = search;
  const everyone = [...byKey.values()];
  const chosen = field === undefined ? everyone : everyone.filter((row) => row.field === field).map(placedInField);
  const rows = chosen.sort((a, b) => a.rank - b.rank || byScore(a, b)).slice(0, search.top);
  const listed = new Set(rows.map(({ key }) => key));
  return {
    open,
    size: rows.length,
    inOtherFields: everyone.length - chosen.length,
    rows: () => rows,
    everyone: chosen,
    includes: (key) => listed.has(places.get(key)?.row.key ?? key),
    unranked: members
      .filter(({ keys }) => !keys.some((key) => places.has(key)))
      .map(({ key, name }) => ({ key, name })),
  };
}

function placedInField(row: ReportRow): ReportRow {
  return { ...row, rank: Number(row.fieldRank), percentile: row.fieldPercentile };
}
