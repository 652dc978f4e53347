/** The part of a node's digest that comes from its links. It needs no more than the links, so any thread can do it. */
import type { Links } from '../graph/graph.js';

export function mixLow(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export function mixHigh(hash: number, value: number): number {
  const product = Math.imul(hash + value, 0x85ebca6b);
  return product ^ (product >>> 13);
}

export class LinkHasher {
  private hashes: Int32Array = new Int32Array(0);

  /** `table` is the index of the link table, and `targetHashes` has the two hashes of each target's key. */
  constructor(
    private readonly table: number,
    private readonly targetHashes: Int32Array,
  ) {}

  /**
   * Adds the links' hashes to `sums[at]` and `sums[at + 1]`. It goes column by column: the targets' hashes lie far
   * apart, and a tight loop waits for many of them at once.
   */
  addTo(sums: Int32Array, at: number, { count, targets, columns }: Links): void {
    if (this.hashes.length < 2 * count) this.hashes = new Int32Array(4 * count);
    const { hashes, table, targetHashes } = this;
    for (let link = 0; link < count; link++) {
      hashes[2 * link] = targetHashes[2 * targets[link]];
      hashes[2 * link + 1] = targetHashes[2 * targets[link] + 1];
    }
    for (const column of columns) {
      if (column.type === 'integers') mixLists(hashes, count, column.offsets, column.values);
      else if (column.type === 'float') mixFloats(hashes, count, column.values);
      else mixIntegers(hashes, count, column.values);
    }
    for (let link = 0; link < count; link++) {
      sums[at] += mixLow(hashes[2 * link], table);
      sums[at + 1] += mixHigh(hashes[2 * link + 1], table);
    }
  }
}

function mixInto(hashes: Int32Array, link: number, value: number): void {
  hashes[2 * link] = mixLow(hashes[2 * link], value);
  hashes[2 * link + 1] = mixHigh(hashes[2 * link + 1], value);
}

function mixIntegers(hashes: Int32Array, count: number, values: Int32Array | Uint8Array): void {
  for (let link = 0; link < count; link++) mixInto(hashes, link, values[link]);
}

function mixFloats(hashes: Int32Array, count: number, values: Float64Array): void {
  for (let link = 0; link < count; link++) mixInto(hashes, link, (values[link] * 2 ** 30) | 0);
}

function mixLists(hashes: Int32Array, count: number, offsets: Int32Array, values: Int32Array): void {
  for (let link = 0, at = offsets[0]; link < count; link++) {
    for (const end = offsets[link + 1]; at < end; at++) mixInto(hashes, link, values[at]);
  }
}
