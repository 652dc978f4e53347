/**
 * The small steps of the scanner through a block. Each takes a position and returns the position after what it
 * read, or UNSURE for anything that is not plainly regular XML. None of them reports an error: sax will.
 */
import { isXmlCharacter, STANDARD_ENTITIES } from '../../../../input/entities.js';
import { WORD_START, WordTable } from './word-table.js';

export const UNSURE: number = -1;

// Each file of the scanner has its own byte constants, because V8 reads imported ones more slowly.
const TAB = 0x09;
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const AMPERSAND = 0x26;
const SLASH = 0x2f;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
const GREATER = 0x3e;
const LETTER_A = 0x61;
const LETTER_X = 0x78;
const LONGEST_WORD = 24;
const LONGEST_NUMBER = 7;

const ENTITY_WORDS = new WordTable([...STANDARD_ENTITIES].map(([name, text]) => [name, text.charCodeAt(0)]));

/** Sets the top bit of the first byte of `four` that equals `byte`, and of none before it. */
function marksOf(four: number, byte: number): number {
  const differences = four ^ Math.imul(byte, 0x01010101);
  return ((differences - 0x01010101) | 0) & ~differences;
}

function digitOf(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  return (byte | 0x20) >= LETTER_A ? (byte | 0x20) - LETTER_A + 10 : 16;
}

export class Cursor {
  /** Line breaks passed so far. */
  line: number = 0;
  /** What the last `word` or `entity` stood for. */
  value: number = 0;
  readonly view: DataView;

  constructor(readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  space(at: number): number {
    const { bytes } = this;
    for (let byte = bytes[at]; byte <= SPACE; byte = bytes[++at]) {
      if (byte === NEWLINE) this.line++;
      else if (byte !== SPACE && byte !== TAB && byte !== RETURN) break;
    }
    return at;
  }

  /** Reads lower-case letters, and looks them up. */
  word(start: number, table: WordTable): number {
    const { bytes } = this;
    let at = start;
    let state = WORD_START;
    for (let byte = bytes[at]; (byte - LETTER_A) >>> 0 < 26; byte = bytes[++at]) state = table.step(state, byte);
    this.value = table.valueAt(state);
    return at === start || at - start > LONGEST_WORD ? UNSURE : at;
  }

  /** Skips text up to the next `<`. Most of a dump goes through here, so it takes four bytes at a time. */
  text(at: number): number {
    const { bytes, view } = this;
    for (;;) {
      const four = view.getInt32(at, true);
      const marks = (marksOf(four, LESS) | marksOf(four, AMPERSAND) | marksOf(four, NEWLINE)) & 0x80808080;
      if (marks === 0) {
        at += 4;
        continue;
      }
      at += (31 - Math.clz32(marks & ~(marks - 1))) >> 3;
      if (bytes[at] === LESS) return at;
      at = bytes[at] === NEWLINE ? this.space(at) : this.entity(at);
      if (at < 0) return UNSURE;
    }
  }

  /** Skips an attribute's value, up to its closing quote. */
  quoted(at: number, quote: number): number {
    const { bytes } = this;
    for (let byte = bytes[at]; byte !== quote; byte = bytes[at]) {
      if (byte === LESS || byte === NEWLINE) return UNSURE;
      at = byte === AMPERSAND ? this.entity(at) : at + 1;
      if (at < 0) return UNSURE;
    }
    return at;
  }

  /** Reads the closing tag of the element whose name is at `name`. */
  closingTag(at: number, name: number, length: number): number {
    const { bytes, view } = this;
    if (bytes[at + 1] !== SLASH || bytes[at + 2 + length] !== GREATER) return UNSURE;
    for (let done = 0; done < length; done += 4) {
      const differences = view.getInt32(at + 2 + done, true) ^ view.getInt32(name + done, true);
      if (differences << (Math.max(0, done + 4 - length) << 3) !== 0) return UNSURE;
    }
    return at + length + 3;
  }

  /** Reads `&name;` or `&#number;` as a code point. */
  entity(at: number): number {
    const { bytes } = this;
    if (bytes[++at] === HASH) return this.numberedCharacter(at + 1);
    let state = WORD_START;
    for (; state !== 0 && bytes[at] !== SEMICOLON; at++)
      state = bytes[at] < 0x80 ? ENTITY_WORDS.step(state, bytes[at]) : 0;
    this.value = ENTITY_WORDS.valueAt(state);
    return this.value < 0 ? UNSURE : at + 1;
  }

  private numberedCharacter(at: number): number {
    const { bytes } = this;
    const base = bytes[at] === LETTER_X ? 16 : 10;
    if (base === 16) at++;
    let code = 0;
    for (const last = at + LONGEST_NUMBER; at < last && digitOf(bytes[at]) < base; at++)
      code = code * base + digitOf(bytes[at]);
    this.value = code;
    return bytes[at] === SEMICOLON && isXmlCharacter(code) ? at + 1 : UNSURE;
  }
}
