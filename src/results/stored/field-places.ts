/** The places of a few authors within their own fields, exactly as the full list numbers them. */
import pLimit from 'p-limit';
import type { RankedKind } from '../../graph/ranked-network.js';
import type { RowSearch } from '../reader.js';
import { leavesOutDisambiguation, listedCount } from '../rows.js';
import { placesInTie, type TiedScores } from '../ties.js';
import { countHigher, fieldScores } from './list-scores.js';
import type { StoredRanking } from './stored-ranking.js';
import type { TieMember } from './tie-members.js';

const QUERIES_AT_ONCE = 4;

/** A tie, with every listed node that is in it. */
export interface ListedTie extends TiedScores {
  readonly listed: readonly TieMember[];
}

type FieldPlace = { readonly fieldRank: number; readonly fieldPercentile: number };

/** By key. `ties` fall. */
export async function findFieldPlaces(
  open: StoredRanking,
  kind: RankedKind,
  ties: readonly ListedTie[],
  search: RowSearch,
): Promise<Map<string, FieldPlace>> {
  const places = new Map<string, FieldPlace>();
  const leavesOut = leavesOutDisambiguation(open, kind, search);
  const placeWithin = async (field: string, number: number): Promise<void> => {
    const inField = (node: { readonly field?: unknown }): boolean => node.field === field;
    const own = ties.filter(({ rows }) => rows.some((row) => row.field === field));
    if (own.length === 0) return;
    const scores = await fieldScores(open, kind, search, number, own.at(-1)!.high);
    const total = listedCount(open, kind, { ...search, field });
    for (const { high, rows, listed } of own) {
      const above = countHigher(scores, high);
      const wanted = rows.filter((row) => row.field === field);
      for (const { row, percentile } of placesInTie(wanted, listed.filter(inField), { above, total, leavesOut }))
        places.set(row.key, { fieldRank: row.rank, fieldPercentile: percentile });
    }
  };
  await pLimit(QUERIES_AT_ONCE).map(open.fields?.names ?? [], placeWithin);
  return places;
}
