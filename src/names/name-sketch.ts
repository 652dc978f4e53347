/**
 * A few hashes of a name, such that a misspelt, shortened or reordered form of it very likely shares one.
 * A typo spoils the given name or the surname, and only one end of it, so each is hashed whole with either end of
 * the other. It works on UTF-8 bytes and allocates nothing, because it runs on every name in dblp.
 */
import { hashBytes } from '../graph/text-hash.js';
import { fold } from './fold.js';

const MAX_LETTERS = 256;
const SPACE = 32;

/** What a character adds to a word: its plain letters, a space between words, or nothing. */
function lettersOf(character: string): Buffer {
  return Buffer.from(
    fold(character)
      .replaceAll("'", '')
      .replace(/[^\p{L}\p{N}]/gu, ' '),
  );
}

const ASCII = Uint8Array.from({ length: 128 }, (_, code) => lettersOf(String.fromCharCode(code))[0] ?? 0);
const beyondAscii = new Map<number, Buffer>();

const [A, E, O, U] = Buffer.from('aeou');

/** The second letter of `ae`, `oe`, `ue` or `aa` is left out, so that Mueller has the hashes of Müller. */
function spellsOutAccent(previous: number, letter: number): boolean {
  return letter === E ? previous === A || previous === O || previous === U : letter === A && previous === A;
}

function mix(kind: number, a: number, b: number): number {
  const hash = Math.imul(Math.imul(a ^ kind, 0x9e3779b1) + b, 0x85ebca6b);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

export class NameSketch {
  /** The first is the same for all names with the same words, in any order. The last is of the surname alone. */
  readonly hashes: Int32Array = new Int32Array(7);
  words: number = 0;
  /** The folded words, end to end; word `i` is `letters[bounds[i]..bounds[i + 1])`. */
  private readonly letters: Uint8Array = new Uint8Array(MAX_LETTERS);
  private readonly bounds: Int32Array = new Int32Array(MAX_LETTERS + 2);

  /** Sketches the name in `bytes[start..end)`. */
  read(bytes: Buffer, start: number, end: number): void {
    this.split(bytes, start, end);
    const { letters, bounds, hashes } = this;
    // The number that tells namesakes apart is no part of the name.
    if (this.words > 1 && letters[bounds[this.words - 1]] <= 57 && this.lengthOf(this.words - 1) === 4) this.words--;
    const last = Math.max(0, this.words - 1);
    let first = 0;
    while (first < last && this.lengthOf(first) === 1) first++;
    if (first === last) first = 0;
    let all = 0;
    let given = 0;
    let surname = 0;
    for (let word = 0; word <= last; word++) {
      surname = hashBytes(letters, bounds[word], bounds[word + 1]);
      if (word === first) given = surname;
      all = (all + surname) | 0;
    }
    hashes[0] = mix(1, all, 0);
    hashes[1] = mix(2, surname, letters[bounds[first]]);
    hashes[2] = mix(2, surname, letters[0]);
    hashes[3] = mix(3, surname, this.endOf(first));
    hashes[4] = mix(4, given, letters[bounds[last]]);
    hashes[5] = mix(5, given, this.endOf(last));
    hashes[6] = mix(6, surname, 0);
  }

  /** One bit for each pair of neighbouring letters: like names differ in few bits. */
  pairBits(): number {
    const { letters } = this;
    let bits = 0;
    for (let at = 1; at < this.bounds[this.words]; at++) {
      bits |= 1 << (Math.imul((letters[at - 1] << 8) | letters[at], 0x9e3779b1) >>> 27);
    }
    return bits;
  }

  private lengthOf(word: number): number {
    return this.bounds[word + 1] - this.bounds[word];
  }

  private endOf(word: number): number {
    return this.letters[Math.max(0, this.bounds[word + 1] - 1)];
  }

  private split(bytes: Buffer, start: number, end: number): void {
    const { letters, bounds } = this;
    let length = 0;
    let words = 0;
    bounds[1] = letters[0] = 0;
    for (let at = start; at < end && length < MAX_LETTERS; at++) {
      if (bytes[at] < 128) {
        const letter = ASCII[bytes[at]];
        if (letter > SPACE) {
          if (length === bounds[words] || !spellsOutAccent(letters[length - 1], letter)) letters[length++] = letter;
        } else if (letter === SPACE && length > bounds[words]) bounds[++words] = length;
        continue;
      }
      const from = at;
      let code = bytes[at];
      while (at + 1 < end && (bytes[at + 1] & 0xc0) === 0x80) code = (code << 6) ^ bytes[++at];
      let plain = beyondAscii.get(code);
      if (!plain) beyondAscii.set(code, (plain = lettersOf(bytes.toString('utf8', from, at + 1))));
      for (let i = 0; i < plain.length && length < MAX_LETTERS; i++) {
        if (plain[i] > SPACE) {
          if (length === bounds[words] || !spellsOutAccent(letters[length - 1], plain[i])) letters[length++] = plain[i];
        } else if (length > bounds[words]) bounds[++words] = length;
      }
    }
    if (length > bounds[words]) bounds[++words] = length;
    this.words = words;
  }
}
