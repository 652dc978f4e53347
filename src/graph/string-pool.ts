import { GROWTH, IntList } from './int-list.js';
import { release } from './release.js';
import { poolHash } from './text-hash.js';

const VIEWED_BYTES = 4096;
/** Up to this length, which takes 128 MB, `slots` grows in few steps. All of it is written, so then it only doubles. */
const LARGE_TABLE = 2 ** 25;
const MOST_BYTES = 2 ** 31 - 1;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Millions of distinct texts, numbered from 0 in the order first seen, with no JavaScript string for each.
 * The texts lie end to end as UTF-8 in `bytes`. `slots` is an open-addressed table of (hash, id + 1) pairs,
 * so a probe touches the text only when the hashes agree.
 */
export class StringPool {
  /** Replaced when the pool grows. */
  bytes: Buffer = Buffer.allocUnsafeSlow(1 << 14);
  /** Views of `bytes` and of the latest source, through which texts are compared and copied four bytes at a time. */
  private view: DataView = viewOf(this.bytes);
  private source: Uint8Array = this.bytes;
  private sourceView: DataView = this.view;
  private readonly bounds: IntList = new IntList();
  private slots: Int32Array = new Int32Array(2048);
  /** The ids whose hashes `prefetch` has found. */
  private readonly likely: Int32Array = new Int32Array(1024);
  /** Keeps the reads of `prefetch` from being optimised away. */
  private touched: number = 0;

  constructor() {
    this.bounds.push(0);
  }

  get size(): number {
    return this.bounds.length - 1;
  }

  start(id: number): number {
    return this.bounds.values[id];
  }

  end(id: number): number {
    return this.bounds.values[id + 1];
  }

  text(id: number): string {
    return this.bytes.toString('utf8', this.start(id), this.end(id));
  }

  /** The id of `text`, or -1. */
  find(text: string): number {
    const bytes = Buffer.from(text);
    return this.slots[this.slotOf(bytes, 0, bytes.length, poolHash(bytes, 0, bytes.length)) + 1] - 1;
  }

  intern(text: string): number {
    const bytes = Buffer.from(text);
    return this.internBytes(bytes, 0, bytes.length);
  }

  /** The id of the UTF-8 text in `source[start..end)`, which is added if it is new. */
  internBytes(source: Uint8Array, start: number, end: number, hash: number = poolHash(source, start, end)): number {
    const slot = this.slotOf(source, start, end, hash);
    if (this.slots[slot + 1] !== 0) return this.slots[slot + 1] - 1;
    this.append(source, start, end);
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.size;
    if (this.size * 3 > this.slots.length) this.growSlots();
    return this.size - 1;
  }

  /**
   * Brings into the cache what interning will read for the hashes at `from`, `from + step` and so on.
   * Interning waits for three cache misses in a row; here the misses of many texts overlap.
   */
  prefetch(hashes: Int32Array, from: number, to: number, step: number): void {
    const { slots, bytes, likely } = this;
    const bounds = this.bounds.values;
    const mask = slots.length - 1;
    let touched = 0;
    for (let at = from; at < to; at += step) touched ^= slots[(hashes[at] << 1) & mask];
    let count = 0;
    for (let at = from; at < to && count < likely.length; at += step) {
      let slot = (hashes[at] << 1) & mask;
      while (slots[slot] !== hashes[at] && slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      if (slots[slot + 1] !== 0) likely[count++] = slots[slot + 1] - 1;
    }
    for (let at = 0; at < count; at++) touched ^= bounds[likely[at]];
    for (let at = 0; at < count; at++) touched ^= bytes[bounds[likely[at]]] ^ bytes[bounds[likely[at] + 1] - 1];
    this.touched ^= touched;
  }

  /** Frees the memory of a pool that will not be used again. */
  release(): void {
    release(this.bytes, this.slots, this.bounds.values);
  }

  private slotOf(source: Uint8Array, start: number, end: number, hash: number): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot + 1] !== 0 && !(slots[slot] === hash && this.holds(slots[slot + 1] - 1, source, start, end))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private holds(id: number, source: Uint8Array, start: number, end: number): boolean {
    const { bytes } = this;
    let own = this.start(id);
    if (this.end(id) - own !== end - start) return false;
    if (end - start < 4 || !this.hasViewOf(source)) {
      for (let at = start; at < end; at++) if (bytes[own++] !== source[at]) return false;
      return true;
    }
    const { view, sourceView } = this;
    const shift = own - start;
    const last = end - 4;
    for (let at = start; at < last; at += 4)
      if (view.getInt32(at + shift, true) !== sourceView.getInt32(at, true)) return false;
    return view.getInt32(last + shift, true) === sourceView.getInt32(last, true);
  }

  private append(source: Uint8Array, start: number, end: number): void {
    let used = this.start(this.size);
    if (used + end - start > this.bytes.length) {
      const grown = Buffer.allocUnsafeSlow(
        Math.max(used + end - start, Math.min(MOST_BYTES, this.bytes.length * GROWTH)),
      );
      this.bytes.copy(grown, 0, 0, used);
      this.bytes = grown;
      this.view = viewOf(grown);
    }
    const { bytes, view } = this;
    let at = start;
    if (this.hasViewOf(source)) {
      const { sourceView } = this;
      for (; at + 4 <= end; at += 4, used += 4) view.setInt32(used, sourceView.getInt32(at, true), true);
    }
    for (; at < end; at++) bytes[used++] = source[at];
    this.bounds.push(used);
  }

  /** Making a view pays only for a source that is large enough to hold many texts. */
  private hasViewOf(source: Uint8Array): boolean {
    if (source === this.source) return true;
    if (source.length < VIEWED_BYTES) return false;
    this.source = source;
    this.sourceView = viewOf(source);
    return true;
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * (old.length < LARGE_TABLE ? GROWTH : 2)));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    release(old);
  }
}
