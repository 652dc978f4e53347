/** A stored ranking's nodes, as rows. */
import { toArray } from '../../common/pages.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import { countProperty, scoreProperty } from '../../rank/plan.js';
import { cypher, expression, joined, type Slots } from '../../store/cypher.js';
import { detailOf } from '../../store/dataset.js';
import { AUTHOR_FIELD, VENUE_FIELD } from '../../store/ownership.js';
import { rowMaker, type RowValues } from '../row-maker.js';
import type { ReportRow } from '../row-order.js';
import { remembered, remembers } from './remembered.js';
import type { StoredRanking } from './stored-ranking.js';

const BYTES_PER_ROW = 300;

/** With `field`, only the nodes of the field that has this number. Venues are few enough to be remembered. */
export async function* storedRows(
  open: StoredRanking,
  kind: RankedKind,
  wanted: number,
  field?: number,
): AsyncGenerator<ReportRow> {
  if (kind.role !== 'venues' || !remembers(open)) return yield* streamRows(open, kind, wanted, field);
  const read = (): Promise<ReportRow[]> => toArray(streamRows(open, kind, Infinity, field));
  yield* await remembered(open, ['venues', field], read, ({ length }) => length * BYTES_PER_ROW);
}

async function* streamRows(
  open: StoredRanking,
  kind: RankedKind,
  wanted: number,
  field?: number,
): AsyncGenerator<ReportRow> {
  const toRow = storedRowMaker(open, kind);
  // The sum keeps Neo4j from using the index on the field, after which it would have to sort.
  const inField = field === undefined ? expression`true` : expression`n.${fieldProperty(kind)} + 0 = $field`;
  const query = cypher('report/rows', { ...rowSlots(open, kind), inField });
  const fetchSize = Math.min(5000, 2 * wanted + 100);
  for await (const { row } of open.database.stream<{ row: RowValues }>(query, { field: field ?? null }, fetchSize))
    yield toRow(row);
}

/** The slots of a query that returns the RowValues for the node `n`. */
export function rowSlots({ dataset, ranking: plan, fields }: StoredRanking, kind: RankedKind): Slots {
  return {
    label: kind.label,
    key: kind.key,
    name: kind.name,
    score: scoreProperty(plan),
    disambiguation:
      kind.disambiguationLabel === undefined ? expression`false` : expression`n:${kind.disambiguationLabel}`,
    values: joined([
      ...kind.counts.map((count) => expression`n.${countProperty(plan, kind, count)}`),
      ...Object.values(kind.profileColumns ?? {}).map((property) => detailOf(dataset, 'n', property)),
      ...(fields ? [expression`n.${fieldProperty(kind)}`] : []),
    ]),
  };
}

export function fieldProperty({ role }: RankedKind): string {
  return role === 'venues' ? VENUE_FIELD : AUTHOR_FIELD;
}

/** Where there are fields, the last of the values is the number of the node's own. */
export function storedRowMaker({ ranking, fields }: StoredRanking, kind: RankedKind): (values: RowValues) => ReportRow {
  const toRow = rowMaker(ranking, kind);
  if (fields === undefined) return toRow;
  return (values) => Object.assign(toRow(values), { field: fields.names[values.at(-1) as number] ?? null });
}
