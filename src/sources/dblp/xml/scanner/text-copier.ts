/** Copies the texts that matter out of a block, as `cleanText` would leave them. Only rare ones become strings. */
import { finishHash, hashFour } from '../../../../graph/text-hash.js';
import { sequenceLength, windowsCodePoint } from '../../../../input/encoding.js';
import { LIMITS } from '../../limits.js';
import { setText } from '../batch.js';
import { cleanText } from '../text.js';
import { UNSURE, type Cursor } from './cursor.js';

const NEWLINE = 0x0a;
const SPACE = 0x20;
const AMPERSAND = 0x26;
const LESS = 0x3c;
const GREATER = 0x3e;

/** Below the combining marks, every text is in NFC already. */
const FIRST_COMBINING = 0x300;

/** A byte of input becomes at most four of UTF-8, so a text this long is within the limit. */
const LONGEST_INPUT = LIMITS.nameBytes / 4;

/** Multiplying a byte by this repeats it four times. */
const EACH_BYTE = 0x01010101;

/**
 * Sets the top bit of the first of four bytes that does not stand for itself, and of none before it. That is a byte
 * outside printable ASCII, a `<`, a `&`, the byte that fills `stops`, or a space after a space. A subtraction sets the
 * top bit of each byte that was too small for it.
 */
function marksOfSpecial(four: number, previous: number, stops: number): number {
  // Of two printable bytes, only two spaces make a space.
  const pairs = four | (four << 8) | previous;
  return (
    (four |
      (four - SPACE * EACH_BYTE) |
      ((four ^ (LESS * EACH_BYTE)) - EACH_BYTE) |
      ((four ^ (AMPERSAND * EACH_BYTE)) - EACH_BYTE) |
      ((four ^ stops) - EACH_BYTE) |
      ((pairs ^ (SPACE * EACH_BYTE)) - EACH_BYTE)) &
    0x80808080
  );
}

export class TextCopier {
  /** How much of `texts` is taken. */
  used: number = 0;
  private readonly view: DataView;

  constructor(
    private readonly cursor: Cursor,
    private readonly texts: Buffer,
  ) {
    this.view = new DataView(texts.buffer, texts.byteOffset, texts.length);
  }

  /** Copies the text from `start` to the byte `stop` into a field of `rows`, and returns where that byte is. */
  copy(start: number, stop: number, rows: Int32Array, field: number): number {
    const { bytes, view: input } = this.cursor;
    const { view: output } = this;
    const stops = Math.imul(stop, EACH_BYTE);
    const shift = this.used - start;
    const limit = Math.min(start + LONGEST_INPUT, this.texts.length - shift) - 4;
    let at = start;
    let hash = 0;
    for (let previous = SPACE; ; at += 4) {
      if (at > limit) return UNSURE;
      const four = input.getInt32(at, true);
      output.setInt32(at + shift, four, true);
      const marks = marksOfSpecial(four, previous, stops);
      if (marks !== 0) {
        const plainBits = 24 - Math.clz32(marks & ~(marks - 1));
        hash = finishHash(hash, four & ~(-1 << plainBits));
        at += plainBits >> 3;
        break;
      }
      hash = hashFour(hash, four);
      previous = four >>> 24;
    }
    if (bytes[at] !== stop || at === start || bytes[at - 1] === SPACE) return this.decode(start, stop, rows, field);
    rows[field] = this.used;
    rows[field + 1] = this.used = at + shift;
    rows[field + 2] = hash;
    return at;
  }

  /** The same for the well-formed content of an element, which ends at `end`. Its inner tags are left out. */
  copyWithoutTags(start: number, end: number, rows: Int32Array, field: number): number {
    return this.decode(start, LESS, rows, field, end);
  }

  /** The same for a text with entities, accents or loose white space. */
  private decode(start: number, stop: number, rows: Int32Array, field: number, tagsUntil: number = 0): number {
    const { cursor, texts } = this;
    const { bytes } = cursor;
    let { used } = this;
    let at = start;
    let rare = false;
    while (bytes[at] !== stop || at < tagsUntil) {
      if (bytes[at] === LESS && at < tagsUntil) {
        // An attribute's value may hold a `>`, so a tag with attributes is left to sax.
        while (bytes[at] !== GREATER) if (bytes[at++] <= SPACE) return UNSURE;
        at++;
        continue;
      }
      if (bytes[at] === LESS || at - start >= LONGEST_INPUT || used + 4 > texts.length) return UNSURE;
      if ((at = this.character(at)) < 0) return UNSURE;
      const code = cursor.value;
      if (code <= SPACE || code === 0x85 || code === 0xa0) {
        if (used > this.used && texts[used - 1] !== SPACE) texts[used++] = SPACE;
      } else if (code < 0x80) {
        texts[used++] = code;
      } else if (code < FIRST_COMBINING) {
        texts[used++] = 0xc0 | (code >> 6);
        texts[used++] = 0x80 | (code & 0x3f);
      } else {
        used += texts.write(String.fromCodePoint(code), used);
        rare = true;
      }
    }
    if (used > this.used && texts[used - 1] === SPACE) used--;
    if (rare) return this.set(cleanText(texts.toString('utf8', this.used, used)), rows, field) ? at : UNSURE;
    setText(texts, rows, field, this.used, (this.used = used));
    return at;
  }

  /** Puts a clean text into a field, if it fits. */
  set(text: string, rows: Int32Array, field: number): boolean {
    if (Buffer.byteLength(text) > Math.min(LIMITS.nameBytes, this.texts.length - this.used)) return false;
    setText(this.texts, rows, field, this.used, (this.used += this.texts.write(text, this.used)));
    return true;
  }

  /** Reads one character into `cursor.value`. */
  private character(at: number): number {
    const { cursor } = this;
    const { bytes } = cursor;
    const byte = bytes[at];
    if (byte === AMPERSAND) return cursor.entity(at);
    if (byte === NEWLINE) cursor.line++;
    const length = byte < 0x80 ? 0 : sequenceLength(bytes, at, bytes.length);
    let code = length === 0 ? windowsCodePoint(byte) : byte & (0x7f >> length);
    for (let next = 1; next < length; next++) code = (code << 6) | (bytes[at + next] & 0x3f);
    cursor.value = code;
    return at + (length || 1);
  }
}
