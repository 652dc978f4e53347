/** Which attributes the nodes of an export have. This needs no database, so that a wrong choice is refused at once. */
import type { RankedKind } from '../../graph/ranked-network.js';
import { COLUMNS, EXPORT_COLUMNS, type ColumnType, type Extras } from '../column-table.js';
import { columnsOf, isOfKind } from '../columns.js';
import type { Attribute } from './network.js';

const ATTRIBUTE_TYPES: Readonly<Record<ColumnType, Attribute['type']>> = {
  text: 'string',
  boolean: 'boolean',
  count: 'int',
  year: 'int',
  score: 'double',
  percentile: 'double',
  percentage: 'double',
};

export const YEAR_COLUMNS: readonly string[] = ['firstYear', 'lastYear'];

/** The columns of the report, but for the key and the name, which are a node's id and label. */
export function usualAttributes(kinds: readonly RankedKind[], extras: Extras): string[] {
  const columns = kinds.flatMap((kind) => columnsOf(kind, extras));
  return ['kind', ...Object.keys(COLUMNS).filter((name) => columns.includes(name) && !isIdOrLabel(name))];
}

/** All of ours that can be asked for. */
export function knownAttributes(kinds: readonly RankedKind[], extras: Extras): string[] {
  const further = Object.keys(EXPORT_COLUMNS).filter((name) =>
    kinds.some((kind) => isOfKind(EXPORT_COLUMNS[name], kind)),
  );
  return [...usualAttributes(kinds, extras), ...further];
}

/** Every node has these two, so asking for them adds nothing. */
export function isIdOrLabel(column: string): boolean {
  return column === 'key' || column === 'name';
}

/** A column that is not declared holds text, as a roster's do. */
export function attributeOf(name: string): Attribute {
  return { name, type: ATTRIBUTE_TYPES[(COLUMNS[name] ?? EXPORT_COLUMNS[name])?.type ?? 'text'] };
}
