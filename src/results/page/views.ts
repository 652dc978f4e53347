/**
 * Which rows a page holds. Its reader cannot ask for more, so every order and every field that a table offers brings
 * its own best rows: sorting or filtering the top 100 by score would give a wrong answer that looks right.
 */
import pLimit from 'p-limit';
import { toArray } from '../../common/pages.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import { DEFAULT_MIN_PAPERS } from '../../options/report.js';
import type { OpenRanking, RowSearch } from '../reader.js';
import { highestFirst, type ReportRow } from '../row-order.js';
import { listedCount, readRows } from '../rows.js';
import { goesByStanding, hasStanding } from '../standing.js';
import type { View } from './page.js';

/** No list on a page is longer. */
export const MOST_LISTED: number = 5000;

/** Each field shows its best 20, or fewer if that would add over 1,000 rows to one order, but at least 3. */
const FIELD_ROWS = { most: 20, least: 3, ofAllFields: 1000 } as const;
const QUERIES_AT_ONCE = 4;

/** A view while its rows are chosen. `rows` is as much of its beginning as was read, ranked within the view. */
interface Ordered extends Omit<View, 'places'> {
  readonly rows: readonly ReportRow[];
}

export interface ChosenRows {
  /** The report's own rows, and then the others. Each has its rank by score. */
  readonly rows: readonly ReportRow[];
  readonly views: readonly View[];
}

/** `listed` are the report's own rows. `roster` has all of its people, if it lists them among everyone. */
export async function chooseRows(
  open: OpenRanking,
  kind: RankedKind,
  listed: readonly ReportRow[],
  search: RowSearch,
  roster?: readonly ReportRow[],
): Promise<ChosenRows> {
  const lists =
    kind.role === 'venues'
      ? await venueLists(open, kind, listed, search)
      : await subjectLists(open, kind, listed, search, roster);
  const byKey = new Map(listed.map((row) => [row.key, row]));
  for (const { rows, shown } of lists)
    for (const row of rows.slice(0, shown)) if (!byKey.has(row.key)) byKey.set(row.key, row);

  const byScore = lists.find(({ by }) => by === 'score')!;
  const ranks = new Map(byScore.rows.map(({ key, rank }) => [key, rank]));
  const further = [...byKey.keys()].filter((key) => !ranks.has(key));
  if (further.length > 0)
    for (const [key, { row }] of await open.reader.places(kind, further, search)) ranks.set(key, row.rank);

  const rows = [...byKey.values()].map((row): ReportRow => ({ ...row, rank: ranks.get(row.key)! }));
  const views = lists.map((list): View => {
    const { rows: read, ...view } = list;
    const ordered =
      list === byScore ? rows.toSorted((a, b) => a.rank - b.rank || highestFirst(a.score, b.score)) : read;
    const places = new Map(ordered.filter(({ key }) => byKey.has(key)).map(({ key, rank }) => [key, rank]));
    // An author of the report's own list may lie beyond what was read of their field.
    for (const { key, field, fieldRank } of listed)
      if (field === view.field && typeof fieldRank === 'number') places.set(key, fieldRank);
    return { ...view, places: [...places] };
  });
  return { rows, views };
}

/** Venues are few, so each order is read whole, and the fields are picked from it. */
async function venueLists(
  open: OpenRanking,
  kind: RankedKind,
  listed: readonly ReportRow[],
  search: RowSearch,
): Promise<Ordered[]> {
  const own: View['by'] = goesByStanding(kind, search) ? 'standing' : 'score';
  const orders = new Set<View['by']>(hasStanding(open.ranking, kind) ? [own, 'score', 'standing'] : [own]);
  const { fields, length } = fieldsOffered(open, kind, search);
  const lists: Ordered[] = [];
  for (const by of orders) {
    const order = { by, minPapers: by === 'standing' ? (search.minPapers ?? DEFAULT_MIN_PAPERS) : undefined };
    const rows = await toArray(readRows(open, kind, { ...search, ...order, top: undefined }));
    const most = by === own ? listed.length : Math.min(search.top ?? MOST_LISTED, MOST_LISTED);
    lists.push({ ...order, ...wholeList(rows, most) });
    for (const field of fields) {
      const within = rows.filter((row) => row.field === field).map((row, at) => ({ ...row, rank: at + 1 }));
      lists.push({ ...order, field, ...wholeList(within, rows.length <= most ? Infinity : length) });
    }
  }
  // A field keeps its empty list by standing, so that choosing it does not change the order unasked.
  const hasOrder = (by: View['by']): boolean => lists.some((list) => list.by === by && list.size > 0);
  return lists.filter(({ by }) => by === own || by === 'score' || hasOrder(by));
}

/** Authors are many, so unless all are at hand, only the beginning of each field is read. */
async function subjectLists(
  open: OpenRanking,
  kind: RankedKind,
  listed: readonly ReportRow[],
  search: RowSearch,
  roster?: readonly ReportRow[],
): Promise<Ordered[]> {
  const size = roster?.length ?? listedCount(open, kind, search);
  const isWhole = listed.length === size;
  const everyone = isWhole ? listed : roster;
  const { fields, length } = fieldsOffered(open, kind, search);
  const ofFields = await pLimit(QUERIES_AT_ONCE).map(fields, async (field): Promise<Ordered> => {
    if (everyone === undefined) {
      const rows = await toArray(readRows(open, kind, { ...search, field, top: length }));
      return { by: 'score', field, rows, shown: rows.length, size: listedCount(open, kind, { ...search, field }) };
    }
    const rows = everyone.filter((row) => row.field === field).map((row) => ({ ...row, rank: Number(row.fieldRank) }));
    return { by: 'score', field, ...wholeList(rows, isWhole ? Infinity : length) };
  });
  return [
    { by: 'score', rows: everyone ?? listed, shown: listed.length, size },
    ...ofFields.filter((list) => list.size > 0),
  ];
}

/** The fields that have nodes of this kind, and how many rows each of them shows. */
function fieldsOffered(open: OpenRanking, kind: RankedKind, search: RowSearch): { fields: string[]; length: number } {
  const names = search.field === undefined ? (open.fields?.names ?? []) : [];
  const fields = names.filter((field) => listedCount(open, kind, { ...search, field, disambiguation: true }) > 0);
  const share = Math.max(FIELD_ROWS.least, Math.floor(FIELD_ROWS.ofAllFields / fields.length));
  return { fields, length: Math.min(search.top ?? Infinity, FIELD_ROWS.most, share) };
}

function wholeList(rows: readonly ReportRow[], most: number): Pick<Ordered, 'rows' | 'size' | 'shown'> {
  return { rows, size: rows.length, shown: Math.min(rows.length, most) };
}
