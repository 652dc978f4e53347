/**
 * One replaceable line of bytes for each of millions of pages, outside the JavaScript heap.
 * Lines lie end to end in slabs. Replacing the line written last reuses its place, which is all that a history
 * grouped by article ever does. In any other order a replaced line leaves a hole, and a slab that is a quarter holes
 * has its living lines moved out and is dropped. So the store holds at most 4/3 of its lines, plus one slab.
 */
import { IntList } from '../../graph/int-list.js';

const NOWHERE = -1;

interface Slab {
  readonly id: number;
  readonly bytes: Buffer;
  /** Every page that was ever written here. */
  readonly pages: IntList;
  used: number;
  dead: number;
}

export type LineVisitor = (page: number, bytes: Buffer, start: number, end: number) => void;

export class LineStore {
  private readonly slabs: Map<number, Slab> = new Map();
  private readonly slabOf: IntList = new IntList();
  private readonly starts: IntList = new IntList();
  private readonly ends: IntList = new IntList();
  private readonly wasteful: Set<Slab> = new Set();
  private slabsMade: number = 0;
  private open: Slab;

  constructor(private readonly slabSize: number = 1 << 22) {
    this.open = this.newSlab(slabSize);
  }

  /** The bytes held, holes included. */
  get size(): number {
    return [...this.slabs.values()].reduce((sum, slab) => sum + slab.bytes.length, 0);
  }

  set(page: number, source: Buffer, start: number, end: number): void {
    while (this.slabOf.length <= page) for (const list of [this.slabOf, this.starts, this.ends]) list.push(NOWHERE);
    this.release(page);
    if (end > start) this.append(page, source, start, end);
    if (this.wasteful.size > 0) this.reclaim();
  }

  /** Visits every line that is not empty and gives up its memory, pausing after each slab with the bytes done so far. */
  *drain(visit: LineVisitor): Generator<number> {
    let done = 0;
    for (const slab of this.slabs.values()) {
      this.empty(slab, visit);
      yield (done += slab.bytes.length);
    }
  }

  private release(page: number): void {
    const slab = this.slabs.get(this.slabOf.values[page]);
    if (!slab) return;
    this.slabOf.values[page] = NOWHERE;
    if (slab === this.open && slab.used === this.ends.values[page]) {
      slab.used = this.starts.values[page];
      slab.pages.length--;
    } else {
      slab.dead += this.ends.values[page] - this.starts.values[page];
      this.checkWaste(slab);
    }
  }

  private append(page: number, source: Buffer, start: number, end: number): void {
    if (this.open.used + end - start > this.open.bytes.length) {
      const full = this.open;
      this.open = this.newSlab(Math.max(this.slabSize, end - start));
      this.checkWaste(full);
    }
    const slab = this.open;
    slab.pages.push(page);
    this.slabOf.values[page] = slab.id;
    this.starts.values[page] = slab.used;
    this.ends.values[page] = slab.used += source.copy(slab.bytes, slab.used, start, end);
  }

  private checkWaste(slab: Slab): void {
    if (slab !== this.open && slab.dead * 4 >= slab.used) this.wasteful.add(slab);
  }

  private reclaim(): void {
    for (const slab of this.wasteful) this.empty(slab, (...line) => this.append(...line));
    this.wasteful.clear();
  }

  private empty(slab: Slab, visit: LineVisitor): void {
    for (const page of slab.pages.view()) {
      if (this.slabOf.values[page] !== slab.id) continue;
      this.slabOf.values[page] = NOWHERE;
      visit(page, slab.bytes, this.starts.values[page], this.ends.values[page]);
    }
    this.slabs.delete(slab.id);
  }

  private newSlab(size: number): Slab {
    const slab = { id: this.slabsMade++, bytes: Buffer.allocUnsafeSlow(size), pages: new IntList(), used: 0, dead: 0 };
    this.slabs.set(slab.id, slab);
    return slab;
  }
}
