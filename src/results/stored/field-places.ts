/** The places of a few authors within their own fields, exactly as the full list numbers them. */
import pLimit from 'p-limit';
import type { RankedKind } from '../../graph/ranked-network.js';
import { scoreProperty } from '../../rank/plan.js';
import { cypher, type Cypher } from '../../store/cypher.js';
import type { RowSearch } from '../reader.js';
import type { ReportRow } from '../row-order.js';
import { leavesOutDisambiguation, listedCount } from '../rows.js';
import { placesInTie, type TiedScores } from '../ties.js';
import { fieldProperty } from './rows.js';
import type { StoredRanking } from './stored-ranking.js';

const QUERIES_AT_ONCE = 4;

/** A tie, with every listed node that is in it. */
interface ListedTie extends TiedScores {
  readonly listed: readonly (Pick<ReportRow, 'key' | 'name'> & { readonly field?: string })[];
}

type FieldPlace = { readonly fieldRank: number; readonly fieldPercentile: number };

/** By key. `ties` fall, and `isListed` is a condition on the node `n`. */
export async function findFieldPlaces(
  open: StoredRanking,
  kind: RankedKind,
  ties: readonly ListedTie[],
  search: RowSearch,
  isListed: Cypher,
): Promise<Map<string, FieldPlace>> {
  const places = new Map<string, FieldPlace>();
  const leavesOut = leavesOutDisambiguation(open, kind, search);
  const slots = { label: kind.label, field: fieldProperty(kind), score: scoreProperty(open.ranking), listed: isListed };
  const placeWithin = async (field: string, number: number): Promise<void> => {
    const inField = (node: { readonly field?: unknown }): boolean => node.field === field;
    const own = ties.filter(({ rows }) => rows.some((row) => row.field === field));
    if (own.length === 0) return;
    const [found] = await open.database.read<{ scores: number[] }>(cypher('fields/scores-above', slots), {
      field: number,
      lowest: own.at(-1)!.high,
    });
    const scores = Float64Array.from(found.scores).sort().reverse();
    const total = listedCount(open, kind, { ...search, field });
    let above = 0;
    for (const { high, rows, listed } of own) {
      while (scores[above] > high) above++;
      const wanted = rows.filter((row) => row.field === field);
      for (const { row, percentile } of placesInTie(wanted, listed.filter(inField), { above, total, leavesOut }))
        places.set(row.key, { fieldRank: row.rank, fieldPercentile: percentile });
    }
  };
  await pLimit(QUERIES_AT_ONCE).map(open.fields?.names ?? [], placeWithin);
  return places;
}
