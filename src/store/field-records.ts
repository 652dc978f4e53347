/**
 * What `dblp fields` stores: each field's number on its venues and authors, and the list of fields on the data set's
 * node. That list is written last, and counts only for the revision of the graph that it names.
 */
import { hash } from 'node:crypto';
import type { Schema } from '../graph/schema.js';
import { cypher } from './cypher.js';
import type { Database } from './database.js';
import type { Dataset } from './dataset.js';

/** Field 0 holds general venues such as CoRR, unconnected ones, and the authors who publish nowhere else. */
export const NO_SINGLE_FIELD: string = 'No single field';

export interface StoredField {
  readonly name: string;
  readonly venues: number;
  readonly papers: number;
  /** Disambiguation pages included. */
  readonly authors: number;
  readonly disambiguationPages: number;
  /** The names of the first few. */
  readonly largestVenues: readonly string[];
}

interface FieldsRecord {
  readonly basis: string;
  readonly fields: readonly StoredField[];
}

/** A table of venues may name other fields, and yet give the same graph. */
function basisOf({ revision, venueFields }: Dataset): string {
  return venueFields === undefined ? revision : `${revision} ${hash('sha1', JSON.stringify(venueFields))}`;
}

/** The fields by their numbers; or nothing, if they were never found. */
export async function readFields(
  database: Database,
  { name }: Schema,
  dataset: Dataset,
): Promise<readonly StoredField[] | 'outdated' | undefined> {
  const [row] = await database.read<{ json: string | null }>(cypher('fields/read-record'), { name });
  if (!row?.json) return undefined;
  const { basis, fields } = JSON.parse(row.json) as FieldsRecord;
  return basis === basisOf(dataset) ? fields : 'outdated';
}

/** Without `fields`, the record is removed. */
export async function writeFields(
  database: Database,
  { name }: Schema,
  dataset: Dataset,
  fields?: readonly StoredField[],
): Promise<void> {
  const record: FieldsRecord | undefined = fields && { basis: basisOf(dataset), fields };
  await database.write(cypher('fields/write-record'), { name, json: record ? JSON.stringify(record) : null });
}

/** How many nodes with this label each field has, by its number. With `having`, only nodes with that property count. */
export async function countByField(
  database: Database,
  label: string,
  field: string,
  having: string = field,
): Promise<Map<number, number>> {
  const rows = await database.read<{ field: number; count: number }>(cypher('fields/count', { label, field, having }));
  return new Map(rows.map((row) => [row.field, row.count]));
}
