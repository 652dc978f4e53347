/**
 * The places of a few nodes, exactly as the full list numbers them, without reading that list. The database counts
 * index entries between one wanted score and the next, and only the names within a wanted tie are fetched. They are
 * compared here, because Neo4j orders some characters otherwise than JavaScript does.
 */
import type { RankedKind } from '../../graph/ranked-network.js';
import { membersByKey, scoreProperty } from '../../rank/plan.js';
import { cypher, expression, type Cypher } from '../../store/cypher.js';
import type { Place, RowSearch } from '../reader.js';
import type { RowValues } from '../row-maker.js';
import type { ReportRow } from '../row-order.js';
import { leavesOutDisambiguation, listedCount } from '../rows.js';
import { placesInTie, tiesOf, type TiedScores } from '../ties.js';
import { findFieldPlaces } from './field-places.js';
import { fieldProperty, rowSlots, storedRowMaker } from './rows.js';
import type { StoredRanking } from './stored-ranking.js';

type TieCount = { at: number; between: number; names: string[]; keys: string[]; fields: number[] };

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
  const ties = tiesOf(rows);
  const leavesOut = leavesOutDisambiguation(open, kind, search);
  const isListed = leavesOut ? expression`NOT n:${kind.disambiguationLabel!}` : expression`true`;
  const [counts, leftOut] = await Promise.all([
    countAround(open, kind, ties, isListed),
    leavesOut ? disambiguationScores(open, kind.disambiguationLabel!, ties.at(-1)!.low) : [],
  ]);
  const members = membersByKey(open.ranking, kind);
  const listedTies = ties.map((tie, at) => {
    const { names, keys, fields } = counts[at];
    const listed = names.map((name, i) => ({
      key: keys[i],
      name: members.get(keys[i])?.name ?? name,
      field: open.fields?.names[fields[i]],
    }));
    return { ...tie, listed };
  });
  const inFields =
    kind.role === 'subjects' ? await findFieldPlaces(open, kind, listedTies, search, isListed) : undefined;
  const total = listedCount(open, kind, { ...search, field: undefined });
  let above = 0;
  let passed = 0;
  return listedTies.flatMap(({ low, high, rows, listed }, at) => {
    above += counts[at].between;
    for (; leftOut[passed] >= low; passed++) if (leftOut[passed] > high) above--;
    const places = placesInTie(rows, listed, { above, total, leavesOut });
    above += listed.length;
    return places.map((place) => ({ ...place, row: { ...place.row, ...inFields?.get(place.row.key) } }));
  });
}

async function countAround(
  open: StoredRanking,
  kind: RankedKind,
  ties: readonly TiedScores[],
  listed: Cypher,
): Promise<TieCount[]> {
  const { database, ranking } = open;
  const field = open.fields ? expression`coalesce(n.${fieldProperty(kind)}, -1)` : expression`null`;
  const counts = await database.read<TieCount>(cypher('report/ties', { ...rowSlots(open, kind), listed, field }), {
    ties: ties.map(({ low, high, rows }, at) => ({
      ...{ at, low, high },
      ceiling: ties[at - 1]?.low ?? Number.MAX_VALUE,
      names: rows.map(({ name }) => name),
    })),
    // A key settles the order of namesakes, and gives the name that a roster shows.
    everyKey: ranking.roster !== undefined,
  });
  return counts.sort((a, b) => a.at - b.at);
}

async function disambiguationScores(
  { database, ranking }: StoredRanking,
  disambiguationLabel: string,
  lowest: number,
): Promise<number[]> {
  const query = cypher('report/disambiguation-scores', { disambiguationLabel, score: scoreProperty(ranking) });
  return (await database.read<{ scores: number[] }>(query, { lowest }))[0].scores;
}

export async function countAbove(
  open: StoredRanking,
  falling: readonly number[],
  search: RowSearch,
): Promise<number[]> {
  if (falling.length === 0) return [];
  const kind = open.ranking.network.subjects;
  const query = cypher('report/count-between', { label: kind.label, score: scoreProperty(open.ranking) });
  const [[{ counts }], leftOut] = await Promise.all([
    open.database.read<{ counts: number[] }>(query, { bounds: [Number.MAX_VALUE, ...falling] }),
    leavesOutDisambiguation(open, kind, search)
      ? disambiguationScores(open, kind.disambiguationLabel!, falling.at(-1)!)
      : [],
  ]);
  let [above, passed] = [0, 0];
  return falling.map((score, at) => {
    while (leftOut[passed] > score) passed++;
    return (above += counts[at]) - passed;
  });
}
