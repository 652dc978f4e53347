/**
 * Records as rows of integers, so that they cross between threads without an object or a string each.
 * A text takes three integers: its start and end in `texts`, where it lies as clean UTF-8, and its `poolHash`.
 */
import type { StringPool } from '../../../graph/string-pool.js';
import { poolHash } from '../../../graph/text-hash.js';
import { FIELD_TAGS } from './fields.js';
import { describesPerson, ROLES, type DblpRecord, type RecordDetail } from './record.js';
import { hashTitle } from './title-hash.js';

/** Places within a record's row. */
export const RecordRow = {
  KIND: 0,
  FLAGS: 1,
  YEAR: 2,
  /** Its mentions' rows lie between these two places in `mentions`. */
  MENTIONS_START: 3,
  MENTIONS_END: 4,
  /** Likewise in `details`. */
  DETAILS_START: 5,
  DETAILS_END: 6,
  /** Of a person record: the pid, or nothing if the key does not hold one. */
  KEY: 7,
  VENUE: 10,
  ORCID: 13,
  /** Two integers. Read them only if the detail `hashedTitle` was asked for. */
  TITLE_HASH: 16,
  /** Counted from `RecordOrigin.line`. */
  LINE: 18,
  /** The rest is set by the scanner only: where in its block the record lies. */
  END_LINE: 19,
  START: 20,
  END: 21,
  /** 1 if there is only white space between it and the record before. */
  FOLLOWS: 22,
  SIZE: 23,
} as const;

/** Places within the row of a mention or detail: its text, the values of two attributes, and its tag's number. */
export const ElementRow = { TEXT: 0, FIRST_ATTRIBUTE: 3, SECOND_ATTRIBUTE: 6, TAG: 9, SIZE: 10 } as const;

/** The same places, by what they hold for a mention. `ROLES` are the first of the `FIELD_TAGS`. */
export const MentionRow = { NAME: 0, PID: 3, ORCID: 6, ROLE: 9, SIZE: 10 } as const;

/** Where the value of a field that keeps its first element goes. */
export const PLACE_OF_VALUE = { venue: RecordRow.VENUE, orcid: RecordRow.ORCID } as const;

export interface Batch {
  readonly records: Int32Array;
  readonly mentions: Int32Array;
  readonly details: Int32Array;
  readonly texts: Buffer;
}

export interface RecordOrigin {
  readonly file: string;
  readonly line: number;
}

/** Takes the rows between the places `from` and `to` of `batch.records`, which are overwritten afterwards. */
export type RecordSink = (batch: Batch, from: number, to: number, origin: RecordOrigin) => void;

export function hasText(rows: Int32Array, field: number): boolean {
  return rows[field + 1] > rows[field];
}

export function textOf(texts: Buffer, rows: Int32Array, field: number): string {
  return texts.toString('utf8', rows[field], rows[field + 1]);
}

/** Whether the text in this field of `batch.records` starts with these bytes. */
export function textStartsWith({ records, texts }: Batch, field: number, prefix: Buffer): boolean {
  const start = records[field];
  if (records[field + 1] - start < prefix.length) return false;
  for (let at = 0; at < prefix.length; at++) if (texts[start + at] !== prefix[at]) return false;
  return true;
}

export function intern(pool: StringPool, texts: Buffer, rows: Int32Array, field: number): number {
  return pool.internBytes(texts, rows[field], rows[field + 1], rows[field + 2]);
}

export function setText(texts: Buffer, rows: Int32Array, field: number, start: number, end: number): void {
  rows[field] = start;
  rows[field + 1] = end;
  rows[field + 2] = poolHash(texts, start, end);
}

/** The details of the record at `row` that have this tag, in the record's order. */
export function detailsOf({ records, details, texts }: Batch, row: number, tag: string): RecordDetail[] {
  const found: RecordDetail[] = [];
  for (
    let at = records[row + RecordRow.DETAILS_START];
    at < records[row + RecordRow.DETAILS_END];
    at += ElementRow.SIZE
  ) {
    if (FIELD_TAGS[details[at + ElementRow.TAG]] !== tag) continue;
    const text = (place: number): string => textOf(texts, details, at + place);
    const attributes = [text(ElementRow.FIRST_ATTRIBUTE), text(ElementRow.SECOND_ATTRIBUTE)];
    found.push({ tag, text: text(ElementRow.TEXT), attributes });
  }
  return found;
}

const HOMEPAGES = Buffer.from('homepages/');

export function narrowKeyToPid(batch: Batch, row: number): void {
  const { records, texts } = batch;
  const key = row + RecordRow.KEY;
  const end = records[key + 1];
  setText(texts, records, key, textStartsWith(batch, key, HOMEPAGES) ? records[key] + HOMEPAGES.length : end, end);
}

const TITLE_TAG = FIELD_TAGS.indexOf('title');

/** From the first title among the record's details, if it has one. */
export function setTitleHash({ records, details, texts }: Batch, row: number): void {
  const end = records[row + RecordRow.DETAILS_END];
  let at = records[row + RecordRow.DETAILS_START];
  while (at < end && details[at + ElementRow.TAG] !== TITLE_TAG) at += ElementRow.SIZE;
  const text = at + ElementRow.TEXT;
  if (at < end) hashTitle(texts, details[text], details[text + 1], records, row + RecordRow.TITLE_HASH);
}

/** A batch of one record. */
export function batchOf(record: DblpRecord): Batch {
  const { key, venue, orcid, people, details = [] } = record;
  const mentions = people.map(({ name, pid, orcid, role = ROLES[0] }) => ({
    tag: role,
    text: name,
    attributes: [pid, orcid],
  }));
  const elementTexts = [...mentions, ...details].map(({ text, attributes }) => text + attributes.join(''));
  const texts = Buffer.from(key + venue + orcid + elementTexts.join(''));
  let used = 0;
  const place = (rows: Int32Array, field: number, text: string = ''): void =>
    setText(texts, rows, field, used, (used += Buffer.byteLength(text)));
  const elementRows = (elements: readonly RecordDetail[]): Int32Array => {
    const rows = new Int32Array(elements.length * ElementRow.SIZE);
    elements.forEach(({ tag, text, attributes }, index) => {
      const row = index * ElementRow.SIZE;
      rows[row + ElementRow.TAG] = FIELD_TAGS.indexOf(tag);
      place(rows, row + ElementRow.TEXT, text);
      place(rows, row + ElementRow.FIRST_ATTRIBUTE, attributes[0]);
      place(rows, row + ElementRow.SECOND_ATTRIBUTE, attributes[1]);
    });
    return rows;
  };

  const records = new Int32Array(RecordRow.SIZE);
  place(records, RecordRow.KEY, key);
  place(records, RecordRow.VENUE, venue);
  place(records, RecordRow.ORCID, orcid);
  const batch = { records, mentions: elementRows(mentions), details: elementRows(details), texts };
  records[RecordRow.KIND] = record.kind;
  records[RecordRow.FLAGS] = record.flags;
  records[RecordRow.YEAR] = record.year;
  records[RecordRow.LINE] = record.line;
  records[RecordRow.MENTIONS_END] = batch.mentions.length;
  records[RecordRow.DETAILS_END] = batch.details.length;
  if (describesPerson(record.kind)) narrowKeyToPid(batch, 0);
  else setTitleHash(batch, 0);
  return batch;
}
