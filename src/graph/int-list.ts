/** Room that is never written takes no memory, while each move to a new array copies everything. */
export const GROWTH: number = 4;

/** A growable list of 32-bit integers, outside the JavaScript heap. */
export class IntList {
  /** The backing array; it is replaced when the list grows, and only its first `length` entries count. */
  values: Int32Array;
  length: number = 0;

  constructor(capacity: number = 1024) {
    this.values = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.reserve(1);
    this.values[this.length++] = value;
  }

  /** Makes room for `extra` more entries. */
  reserve(extra: number): void {
    if (this.length + extra <= this.values.length) return;
    const grown = new Int32Array(Math.max(this.length + extra, this.values.length * GROWTH));
    grown.set(this.view());
    this.values = grown;
  }

  /** The entries, without a copy. */
  view(): Int32Array {
    return this.values.subarray(0, this.length);
  }
}
