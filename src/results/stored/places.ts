/**
 * The places of a few nodes, exactly as the full list numbers them, without reading that list. The database counts
 * index entries between one wanted score and the next, unless the list's scores are remembered. Only the names within a
 * wanted tie are fetched. They are compared here, because Neo4j orders some characters otherwise than JavaScript does.
 */
import type { RankedKind } from '../../graph/ranked-network.js';
import { membersByKey, scoreProperty } from '../../rank/plan.js';
import { cypher } from '../../store/cypher.js';
import type { Place, RowSearch } from '../reader.js';
import type { RowValues } from '../row-maker.js';
import type { ReportRow } from '../row-order.js';
import { leavesOutDisambiguation, listedCount } from '../rows.js';
import { placesInTie, tiesOf, type TiedScores } from '../ties.js';
import { findFieldPlaces, type ListedTie } from './field-places.js';
import { countHigher, leftOutScores, listedScores } from './list-scores.js';
import { remembers } from './remembered.js';
import { rowSlots, storedRowMaker } from './rows.js';
import type { StoredRanking } from './stored-ranking.js';
import { orderedTies, readTies } from './tie-members.js';

interface PlacedTie extends ListedTie {
  /** How many listed nodes have a higher score. */
  readonly above: number;
}

/** The places of those of `keys` that the ranking holds. Authors whom its roster joins share one place. */
export async function findPlaces(
  open: StoredRanking,
  kind: RankedKind,
  keys: readonly string[],
  search: RowSearch,
): Promise<Map<string, Place>> {
  const members = membersByKey(open.ranking, kind);
  const standIn = (key: string): string => members.get(key)?.key ?? key;
  const query = cypher('report/rows-by-key', rowSlots(open, kind));
  const stored = await open.database.read<{ row: RowValues }>(query, { keys: [...new Set(keys.map(standIn))] });
  const rows = stored.map(({ row }) => row).map(storedRowMaker(open, kind));
  const places = new Map((await placesOf(open, kind, rows, search)).map((place) => [place.row.key, place]));
  return new Map(keys.flatMap((key) => (places.has(standIn(key)) ? [[key, places.get(standIn(key))!]] : [])));
}

async function placesOf(open: StoredRanking, kind: RankedKind, rows: ReportRow[], search: RowSearch): Promise<Place[]> {
  if (rows.length === 0) return [];
  const ties = await (remembers(open) ? placeByScores : placeByCounting)(open, kind, search, tiesOf(rows));
  const inFields = kind.role === 'subjects' ? await findFieldPlaces(open, kind, ties, search) : undefined;
  const total = listedCount(open, kind, { ...search, field: undefined });
  const leavesOut = leavesOutDisambiguation(open, kind, search);
  return ties
    .flatMap(({ rows, listed, above }) => placesInTie(rows, listed, { above, total, leavesOut }))
    .map((place) => ({ ...place, row: { ...place.row, ...inFields?.get(place.row.key) } }));
}

async function placeByCounting(
  open: StoredRanking,
  kind: RankedKind,
  search: RowSearch,
  ties: readonly TiedScores[],
): Promise<PlacedTie[]> {
  const sought = ties.map(({ low, high, rows }, at) => ({
    ...{ low, high },
    ceiling: ties[at - 1]?.low ?? Number.MAX_VALUE,
    names: rows.map(({ name }) => name),
  }));
  const [found, leftOut] = await Promise.all([
    readTies(open, kind, search, sought),
    leftOutScores(open, kind, search, ties.at(-1)!.low),
  ]);
  let [next, passed] = [0, 0];
  return ties.map((tie, at) => {
    const { between, members } = found[at];
    let above = next + between;
    for (; leftOut[passed] >= tie.low; passed++) if (leftOut[passed] > tie.high) above--;
    next = above + members.length;
    return { ...tie, above, listed: members };
  });
}

async function placeByScores(
  open: StoredRanking,
  kind: RankedKind,
  search: RowSearch,
  ties: readonly TiedScores[],
): Promise<PlacedTie[]> {
  const scores = await listedScores(open, kind, search, (best) => best.at(-1)! < ties.at(-1)!.low);
  const members = await orderedTies(open, kind, search, ties, scores);
  return ties.map((tie, at) => ({ ...tie, above: countHigher(scores, tie.high), listed: members[at] }));
}

export async function countAbove(
  open: StoredRanking,
  falling: readonly number[],
  search: RowSearch,
): Promise<number[]> {
  if (falling.length === 0) return [];
  const kind = open.ranking.network.subjects;
  const lowest = falling.at(-1)!;
  if (remembers(open)) {
    const scores = await listedScores(open, kind, search, (best) => best.at(-1)! < lowest);
    return falling.map((score) => countHigher(scores, score));
  }
  const query = cypher('report/count-between', { label: kind.label, score: scoreProperty(open.ranking) });
  const [[{ counts }], leftOut] = await Promise.all([
    open.database.read<{ counts: number[] }>(query, { bounds: [Number.MAX_VALUE, ...falling] }),
    leftOutScores(open, kind, search, lowest),
  ]);
  let above = 0;
  return falling.map((score, at) => (above += counts[at]) - countHigher(leftOut, score));
}
