/** Numbers as ASCII, put straight into a buffer. Each function returns the position after what it wrote. */

/** Room for any number, and for the few bytes past its end that these functions may overwrite. */
export const NUMBER_ROOM = 32;

const GROUP = 10_000;
/** For each number below 10,000, its four digits as one little-endian word, and how many are leading zeros. */
const DIGITS = Uint32Array.from({ length: GROUP }, (_, value) =>
  Buffer.from(String(value).padStart(4, '0')).readUInt32LE(),
);
const ZEROS = Uint8Array.from({ length: GROUP }, (_, value) => 4 - String(value).length);

function putGroup(view: DataView, at: number, value: number): number {
  view.setUint32(at, DIGITS[value] >>> (ZEROS[value] << 3), true);
  return at + 4 - ZEROS[value];
}

/** A whole number from 0 to 2^31 - 1. */
export function putInteger(view: DataView, at: number, value: number): number {
  if (value < GROUP) return putGroup(view, at, value);
  const high = (value / GROUP) | 0;
  at = high < GROUP ? putGroup(view, at, high) : putInteger(view, at, high);
  view.setUint32(at, DIGITS[value - high * GROUP], true);
  return at + 4;
}

/** A few floats make up most of a column, so each is formatted once and kept in a slot chosen by its value. */
const SLOTS = 1 << 14;
const slotValues = new Float64Array(SLOTS).fill(NaN);
const slotLengths = new Uint8Array(SLOTS);
const slotBytes = Buffer.alloc(SLOTS * NUMBER_ROOM);
const slotWords = new DataView(slotBytes.buffer, slotBytes.byteOffset, slotBytes.length);

export function putFloat(view: DataView, at: number, value: number): number {
  const slot = Math.imul((value * 2 ** 20) | 0, 0x9e3779b1) >>> 18;
  if (slotValues[slot] !== value) {
    slotValues[slot] = value;
    slotLengths[slot] = slotBytes.write(String(value), slot * NUMBER_ROOM, 'latin1');
  }
  const length = slotLengths[slot];
  for (let done = 0; done < length; done += 4) {
    view.setUint32(at + done, slotWords.getUint32(slot * NUMBER_ROOM + done, true), true);
  }
  return at + length;
}
