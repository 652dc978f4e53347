/**
 * Finds the regular records in a block of bytes: lower-case tags, quoted attributes, and standard entities.
 * It gives up on any other record and goes on at the next. It cannot know whether the block
 * begins inside a comment, say, so its finds are proposals, which are accepted only where sax agrees.
 */
import { ElementRow, hasText, narrowKeyToPid, RecordRow, setTitleHash, textOf } from '../batch.js';
import { FIELD_TAGS } from '../fields.js';
import { describesPerson, PUBLTYPE_FLAGS, RECORD_TAGS } from '../record.js';
import { addTerminator, type Block } from './block.js';
import { Cursor, UNSURE } from './cursor.js';
import { plansFor, type FieldPlan, type FieldPlans } from './field-plans.js';
import { TextCopier } from './text-copier.js';
import { WordTable } from './word-table.js';

/** How deep a regular record goes, itself included. */
export const REGULAR_DEPTH: number = 8;

const SPACE = 0x20;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const ZERO = 0x30;
const LESS = 0x3c;
const EQUALS = 0x3d;
const GREATER = 0x3e;

// A record's tag stands for its kind. The numbers of the fields' tags follow.
const FIRST_FIELD_TAG = RECORD_TAGS.length;
const TAGS = new WordTable([...RECORD_TAGS, ...FIELD_TAGS].map((tag, number) => [tag, number]));
const isRecordTag = (tag: number): boolean => tag >= 0 && tag < FIRST_FIELD_TAG;

// An attribute stands for the place in a row that takes its value.
const RECORD_ATTRIBUTES = new WordTable(Object.entries({ key: RecordRow.KEY, publtype: RecordRow.FLAGS }));
const NO_ATTRIBUTES = new WordTable([]);
const PUBLTYPES = new WordTable(PUBLTYPE_FLAGS);

/** The rows of a block's mentions or details, and the place of the next one. */
interface ElementList {
  readonly rows: Int32Array;
  next: number;
}

/** Fills the block's batch, and returns the place in `records` after the last row. */
export function scanBlock(block: Block): number {
  addTerminator(block);
  return new BlockScanner(block).scan();
}

class BlockScanner {
  private readonly bytes: Buffer;
  private readonly records: Int32Array;
  private readonly mentions: ElementList;
  private readonly details: ElementList;
  private readonly plans: FieldPlans;
  private readonly hashesTitles: boolean;
  private readonly cursor: Cursor;
  private readonly copier: TextCopier;
  /** The place in `records` of the row being written. */
  private row: number = 0;

  constructor(private readonly block: Block) {
    this.bytes = block.bytes;
    this.records = block.records;
    this.mentions = { rows: block.mentions, next: 0 };
    this.details = { rows: block.details, next: 0 };
    this.plans = plansFor(block.wantedDetails);
    this.hashesTitles = block.wantedDetails.includes('hashedTitle');
    this.cursor = new Cursor(block.bytes);
    this.copier = new TextCopier(this.cursor, block.texts);
  }

  scan(): number {
    const { bytes, records, cursor } = this;
    let follows = 0;
    for (let at = 0; at < this.block.length && this.row < records.length;) {
      const end = bytes[at] === LESS ? this.record(at) : UNSURE;
      if (end < 0) {
        do at++;
        while (bytes[at] !== LESS);
        follows = 0;
        continue;
      }
      records[this.row + RecordRow.START] = at;
      records[this.row + RecordRow.END] = end;
      records[this.row + RecordRow.END_LINE] = cursor.line;
      records[this.row + RecordRow.FOLLOWS] = follows;
      this.row += RecordRow.SIZE;
      at = cursor.space(end);
      follows = 1;
    }
    return this.row;
  }

  private record(start: number): number {
    const { bytes, records, cursor, row } = this;
    const nameEnd = cursor.word(start + 1, TAGS);
    const kind = cursor.value;
    if (nameEnd < 0 || !isRecordTag(kind)) return UNSURE;
    for (let place = row; place < row + RecordRow.LINE; place++) records[place] = 0;
    records[row + RecordRow.KIND] = kind;
    records[row + RecordRow.LINE] = cursor.line;
    records[row + RecordRow.MENTIONS_START] = this.mentions.next;
    records[row + RecordRow.DETAILS_START] = this.details.next;

    const plans = this.plans[kind];
    let at = this.attributes(nameEnd, RECORD_ATTRIBUTES, records, row);
    while (at >= 0) {
      at = cursor.space(at);
      if (bytes[at] !== LESS) return UNSURE;
      if (bytes[at + 1] === SLASH) break;
      at = this.field(at + 1, plans);
    }
    if (at < 0) return UNSURE;

    records[row + RecordRow.MENTIONS_END] = this.mentions.next;
    records[row + RecordRow.DETAILS_END] = this.details.next;
    if (!hasText(records, row + RecordRow.KEY) && this.mentions.next === records[row + RecordRow.MENTIONS_START])
      return UNSURE;
    if (describesPerson(kind)) narrowKeyToPid(this.block, row);
    else if (this.hashesTitles) setTitleHash(this.block, row);
    return cursor.closingTag(at, start + 1, nameEnd - start - 1);
  }

  private field(name: number, plans: FieldPlans[number]): number {
    const { records, cursor, row } = this;
    const nameEnd = cursor.word(name, TAGS);
    if (nameEnd < 0 || isRecordTag(cursor.value)) return UNSURE;
    const tag = cursor.value - FIRST_FIELD_TAG;
    const plan = tag < 0 ? undefined : plans[tag];
    let at: number;
    if (plan?.keep === 'mentions' || plan?.keep === 'details') {
      at = this.listElement(nameEnd, tag, plan, plan.keep === 'mentions' ? this.mentions : this.details);
    } else if ((at = this.otherAttributes(nameEnd)) >= 0) {
      if (plan?.keep === 'first' && !hasText(records, row + plan.place)) at = this.firstValue(at, plan);
      else if (plan?.keep === 'year' && records[row + RecordRow.YEAR] === 0) at = this.year(at);
      else at = this.content(at, 2);
    }
    return at < 0 ? UNSURE : cursor.closingTag(at, name, nameEnd - name);
  }

  /** Adds the element to a list, if it has a text. The first such text also fills the plan's place, if it has one. */
  private listElement(at: number, tag: number, { attributes, place }: FieldPlan, list: ElementList): number {
    const { rows, next } = list;
    if (next === rows.length) return UNSURE;
    rows[next + ElementRow.TAG] = tag;
    rows[next + ElementRow.FIRST_ATTRIBUTE] = rows[next + ElementRow.FIRST_ATTRIBUTE + 1] = 0;
    rows[next + ElementRow.SECOND_ATTRIBUTE] = rows[next + ElementRow.SECOND_ATTRIBUTE + 1] = 0;
    at = this.bytes[at] === GREATER ? at + 1 : this.attributes(at, attributes, rows, next);
    if (at >= 0) at = this.text(at, rows, next + ElementRow.TEXT);
    if (at < 0 || !hasText(rows, next + ElementRow.TEXT)) return at;
    list.next += ElementRow.SIZE;
    if (place > 0 && !hasText(this.records, this.row + place))
      for (let part = 0; part < 3; part++) this.records[this.row + place + part] = rows[next + ElementRow.TEXT + part];
    return at;
  }

  private firstValue(at: number, { place, convert }: FieldPlan): number {
    const { records } = this;
    const field = this.row + place;
    at = this.text(at, records, field);
    if (at < 0 || convert === undefined) return at;
    return this.copier.set(convert(textOf(this.block.texts, records, field)), records, field) ? at : UNSURE;
  }

  /** Copies all the text of an element, up to its closing tag. */
  private text(start: number, rows: Int32Array, field: number): number {
    const { cursor, copier } = this;
    const { line } = cursor;
    const at = copier.copy(start, LESS, rows, field);
    if (at < 0 || this.bytes[at + 1] === SLASH) return at;
    // There is markup within, as in `On <i>k</i>-means`. Check it, then copy the text again, counting its lines once.
    const end = this.content(at, 2);
    cursor.line = line;
    return end < 0 ? UNSURE : copier.copyWithoutTags(start, end, rows, field);
  }

  private year(start: number): number {
    let year = 0;
    for (let at = start; at < start + 4; at++) {
      const digit = this.bytes[at] - ZERO;
      if (digit >>> 0 > 9) return UNSURE;
      year = year * 10 + digit;
    }
    this.records[this.row + RecordRow.YEAR] = year;
    return this.bytes[start + 4] === LESS ? start + 4 : UNSURE;
  }

  /** Skips text and the elements within it, up to the closing tag. */
  private content(at: number, depth: number): number {
    at = this.cursor.text(at);
    while (at >= 0 && this.bytes[at + 1] !== SLASH) {
      at = this.innerElement(at + 1, depth + 1);
      if (at >= 0) at = this.cursor.text(at);
    }
    return at;
  }

  private innerElement(name: number, depth: number): number {
    const nameEnd = this.cursor.word(name, TAGS);
    if (nameEnd < 0 || isRecordTag(this.cursor.value) || depth > REGULAR_DEPTH) return UNSURE;
    let at = this.otherAttributes(nameEnd);
    if (at >= 0) at = this.content(at, depth);
    return at < 0 ? UNSURE : this.cursor.closingTag(at, name, nameEnd - name);
  }

  private otherAttributes(at: number): number {
    return this.bytes[at] === GREATER ? at + 1 : this.attributes(at, NO_ATTRIBUTES, this.records, 0);
  }

  /** Reads the rest of an opening tag, and puts the values of the `wanted` attributes into a row. */
  private attributes(at: number, wanted: WordTable, rows: Int32Array, row: number): number {
    const { bytes, cursor } = this;
    for (let seen = 0; ; at++) {
      const name = cursor.space(at);
      if (bytes[name] === GREATER) return name + 1;
      if (name === at || (at = cursor.word(name, wanted)) < 0) return UNSURE;
      const place = cursor.value;
      const quote = bytes[at + 1];
      if (bytes[at] !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) return UNSURE;
      if (place < 0) at = cursor.quoted(at + 2, quote);
      else if (seen & (1 << place)) return UNSURE;
      else {
        seen |= 1 << place;
        const isPubltype = wanted === RECORD_ATTRIBUTES && place === RecordRow.FLAGS;
        at = isPubltype ? this.publtype(at + 2, quote) : this.copier.copy(at + 2, quote, rows, row + place);
      }
      if (at < 0) return UNSURE;
    }
  }

  private publtype(at: number, quote: number): number {
    for (; (at = this.cursor.word(at, PUBLTYPES)) >= 0; at++) {
      if (this.cursor.value > 0) this.records[this.row + RecordRow.FLAGS] |= this.cursor.value;
      if (this.bytes[at] !== SPACE) return this.bytes[at] === quote ? at : UNSURE;
    }
    return UNSURE;
  }
}
