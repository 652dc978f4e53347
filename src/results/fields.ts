/** Research fields as a report sees them. `dblp fields` finds them; see src/fields/. */
import { UsageError } from '../common/errors.js';
import type { RankedKind } from '../graph/ranked-network.js';
import { FIELD_COLUMNS } from './columns.js';
import type { OpenRanking, RowSearch } from './reader.js';
import type { ReportRequest } from './report.js';
import type { ReportRow } from './row-order.js';

/** The fields of a ranking's nodes. Its rows and places then have the column `field`, which holds a field's name. */
export interface RankingFields {
  /** How many of the ranking's nodes of a kind are in a field, and how many of those are disambiguation pages. */
  sizeOf(kind: RankedKind, field: string): { readonly nodes: number; readonly disambiguationPages: number };
  /** The reader's `rows`, within one field. */
  rows(kind: RankedKind, field: string, wanted: number): AsyncIterable<ReportRow>;
  /** The name of the field that has this name, or a venue of this name. Throws if there is none. */
  find(text: string): Promise<string>;
}

export function needsFields({ field, columns }: Pick<ReportRequest, 'field' | 'columns'>): boolean {
  return field !== undefined || (columns ?? []).some((column) => FIELD_COLUMNS.includes(column));
}

export function requireFields({ fields, fieldsOutdated }: OpenRanking, purpose: string): RankingFields {
  if (fields !== undefined) return fields;
  const cause = fieldsOutdated ? 'a load has changed the graph since they were found' : 'they have not been found yet';
  throw new UsageError(`${purpose} needs the research fields, but ${cause}. Run: dblp fields`);
}

/** The search, with the field that the user typed replaced by that field's own name. */
export async function withFieldNamed<Search extends RowSearch>(open: OpenRanking, search: Search): Promise<Search> {
  if (search.field === undefined) return search;
  return { ...search, field: await requireFields(open, '--field').find(search.field) };
}
