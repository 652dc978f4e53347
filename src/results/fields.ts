/** Research fields as a report sees them. `dblp fields` finds them; see src/fields/. */
import { UsageError } from '../common/errors.js';
import { FIELD_COLUMNS } from './columns.js';
import type { OpenRanking, RankingFields, RowSearch } from './reader.js';

export function needsFields({ field, columns }: RowSearch & { readonly columns?: readonly string[] }): boolean {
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
