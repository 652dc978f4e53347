/**
 * The fields that are read from a record. Both readers, the scanner and sax, work from this table alone, so a new
 * field is one more entry here. An element that no entry names is checked for being well formed, and skipped.
 */
import { LIMITS } from '../limits.js';
import { describesPerson, orcidOfUrl, ROLES } from './record.js';

interface FieldBase {
  readonly tags: readonly string[];
  /** The records that have it. Default: all. */
  readonly of?: 'publications' | 'people';
}

/** Every element that has a text, in the record's order. A row has room for two attributes. */
interface RepeatedField extends FieldBase {
  readonly keep: 'mentions' | 'details';
  readonly attributes: readonly [string?, string?];
  readonly maxBytes: number;
  /** Set if it takes the place of a `SingleField` with the same tags, whose value it then gives too. */
  readonly as?: 'venue';
}

/** The first element that gives a value. */
interface SingleField extends FieldBase {
  readonly keep: 'first';
  /** The property of `DblpRecord` that takes the value. */
  readonly as: 'venue' | 'orcid';
  /** Turns the text into the value, or into '' if it holds none. */
  readonly convert?: (text: string) => string;
}

/** The first element that holds a number of up to four digits, other than 0. */
interface YearField extends FieldBase {
  readonly keep: 'year';
}

export type RecordField = RepeatedField | SingleField | YearField;

const VENUE_TAGS = ['journal', 'publisher', 'school', 'booktitle'] as const;
const PUBLICATION_DETAIL = { of: 'publications', keep: 'details', attributes: [], maxBytes: LIMITS.textBytes } as const;

/** Fields that are kept as `details` are read only on request, and cost nothing otherwise. */
export const RECORD_FIELDS = {
  people: { tags: ROLES, keep: 'mentions', attributes: ['pid', 'orcid'], maxBytes: LIMITS.nameBytes },
  venue: { tags: VENUE_TAGS, keep: 'first', as: 'venue' },
  year: { tags: ['year'], keep: 'year' },
  orcid: { tags: ['url'], of: 'people', keep: 'first', as: 'orcid', convert: orcidOfUrl },
  title: { tags: ['title'], ...PUBLICATION_DETAIL },
  /** The title, and with it `RecordRow.TITLE_HASH`. */
  hashedTitle: { tags: ['title'], ...PUBLICATION_DETAIL },
  /** The "electronic edition": the address of the paper itself, which is often its DOI. */
  ee: { tags: ['ee'], ...PUBLICATION_DETAIL },
  /** The issue of a journal. */
  number: { tags: ['number'], ...PUBLICATION_DETAIL },
  volume: { tags: ['volume'], ...PUBLICATION_DETAIL },
  pages: { tags: ['pages'], ...PUBLICATION_DETAIL },
  /** Every element that can be the venue, and not only the first. */
  venues: { tags: VENUE_TAGS, ...PUBLICATION_DETAIL, as: 'venue' },
  /** Affiliations and awards, among others. */
  note: { tags: ['note'], of: 'people', keep: 'details', attributes: ['type', 'label'], maxBytes: LIMITS.textBytes },
} as const satisfies Record<string, RecordField>;

type FieldName = keyof typeof RECORD_FIELDS;

export type DetailName = {
  [Name in FieldName]: (typeof RECORD_FIELDS)[Name]['keep'] extends 'details' ? Name : never;
}[FieldName];

const ALL_FIELDS: readonly (readonly [string, RecordField])[] = Object.entries(RECORD_FIELDS);

/** The tags of all fields. A tag's number is its place here. */
export const FIELD_TAGS: readonly string[] = [...new Set(ALL_FIELDS.flatMap(([, { tags }]) => tags))];

/** By tag, the fields to read from records of one kind, given the details that are asked for. The last for a tag counts. */
export function fieldsByTag(kind: number, details: readonly DetailName[]): ReadonlyMap<string, RecordField> {
  const records = describesPerson(kind) ? 'people' : 'publications';
  const fields = new Map<string, RecordField>();
  for (const [name, field] of ALL_FIELDS) {
    const isWanted = field.keep !== 'details' || details.includes(name as DetailName);
    if (isWanted && (field.of ?? records) === records) for (const tag of field.tags) fields.set(tag, field);
  }
  return fields;
}
