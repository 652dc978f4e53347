/**
 * A 64-bit hash of a `bareTitle`, so that titles can be compared without being kept. Only the titles of one person are
 * ever compared: for all of dblp, the chance that any two of those share a hash by accident is below one in a billion.
 * It is two lanes of MurmurHash3, each of which takes in every byte.
 */
import { bareTitle } from '../../../names/preprints.js';

/** By an ASCII byte: the byte that it is in a bare title, or 0 if it is dropped. */
const BARE_BYTES = Uint8Array.from({ length: 0x80 }, (_, byte) => bareTitle(String.fromCharCode(byte)).charCodeAt(0));

/** The bare title at hand, with room to fill up its last four bytes. */
let bare = Buffer.alloc(1024);
let bareView = new DataView(bare.buffer, bare.byteOffset);

/** Puts the hash of the title in `texts[start..end)` into `rows[field]` and the next place. An empty one gets 0 and 0. */
export function hashTitle(texts: Buffer, start: number, end: number, rows: Int32Array, field: number): void {
  const length = writeBareTitle(texts, start, end);
  const view = bareView;
  view.setInt32(length, 0);
  let first = length;
  let second = length;
  for (let at = 0; at < length; at += 4) {
    const four = view.getInt32(at, true);
    first ^= Math.imul(rotated(Math.imul(four, 0x239b961b), 15), 0xab0e9789);
    first = (Math.imul(rotated(first, 19) + second, 5) + 0x561ccd1b) | 0;
    second ^= Math.imul(rotated(Math.imul(four, 0x38b34ae5), 17), 0xa1e38b93);
    second = (Math.imul(rotated(second, 15) + first, 5) + 0x96cd1c35) | 0;
  }
  rows[field] = mixed(first);
  rows[field + 1] = mixed(second);
}

/** Returns its length. Only a title that is not all ASCII becomes a string. */
function writeBareTitle(texts: Buffer, start: number, end: number): number {
  const target = withRoomFor(end - start);
  let length = 0;
  let allBits = 0;
  for (let at = start; at < end; at++) {
    const byte = BARE_BYTES[texts[at] & 0x7f];
    allBits |= texts[at];
    target[length] = byte;
    // Adds 1 unless the byte is 0. A test would be guessed wrong at the end of every word.
    length += (byte + 0xff) >> 8;
  }
  if (allBits < 0x80) return length;
  const title = bareTitle(texts.toString('utf8', start, end));
  return withRoomFor(Buffer.byteLength(title)).write(title);
}

function withRoomFor(length: number): Buffer {
  if (length + 4 > bare.length) {
    bare = Buffer.alloc(2 * length + 4);
    bareView = new DataView(bare.buffer, bare.byteOffset);
  }
  return bare;
}

function rotated(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}

/** Lets every bit depend on all others. 0 stays 0. */
function mixed(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}
