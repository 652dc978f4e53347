import { IntList } from '../graph/int-list.js';

const TAIL_DIGITS = 9;
const ABSENT = 0;

/**
 * A list of Neo4j's element ids in 8 bytes each; as strings, 4 million of them would take 300 MB. An id is kept as
 * a head, which most ids share, and its last digits. Any text comes back exactly, so nothing depends on their format.
 */
export class ElementIds {
  private readonly headTexts: string[] = [];
  private readonly headNumbers: Map<string, number> = new Map();
  private readonly heads: IntList;
  /** The last digits after a leading 1, which preserves zeros at their start. */
  private readonly tails: IntList;

  /** Starts with `length` entries that have no id yet. */
  constructor(length: number = 0) {
    this.heads = new IntList(length);
    this.tails = new IntList(length);
    this.heads.length = this.tails.length = length;
  }

  get length(): number {
    return this.tails.length;
  }

  has(at: number): boolean {
    return this.tails.values[at] !== ABSENT;
  }

  get(at: number): string {
    return this.headTexts[this.heads.values[at]] + String(this.tails.values[at]).slice(1);
  }

  set(at: number, id: string): void {
    let end = id.length;
    let tail = 0;
    let place = 1;
    for (; end > 0 && id.length - end < TAIL_DIGITS; end--, place *= 10) {
      const digit = id.charCodeAt(end - 1) - 0x30;
      if (digit < 0 || digit > 9) break;
      tail += digit * place;
    }
    this.heads.values[at] = this.numberOf(id.slice(0, end));
    this.tails.values[at] = place + tail;
  }

  push(id: string): void {
    this.heads.push(0);
    this.tails.push(ABSENT);
    this.set(this.length - 1, id);
  }

  /** All the ids in order, `size` at a time. */
  *slices(size: number): Generator<string[]> {
    for (let from = 0; from < this.length; from += size) {
      yield Array.from({ length: Math.min(size, this.length - from) }, (_, at) => this.get(from + at));
    }
  }

  private numberOf(head: string): number {
    if (head === this.headTexts.at(-1)) return this.headTexts.length - 1;
    if (!this.headNumbers.has(head)) this.headNumbers.set(head, this.headTexts.push(head) - 1);
    return this.headNumbers.get(head)!;
  }
}
