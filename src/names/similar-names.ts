/**
 * Finds, in one pass over a pool of millions, the few names that resemble each of some texts. Names are filed under
 * the hashes that they share with a text, and thinned out by their letter pairs; only the rest become strings.
 */
import { IntList } from '../graph/int-list.js';
import type { StringPool } from '../graph/string-pool.js';
import { givenNameFirst } from './fold.js';
import { NameSketch } from './name-sketch.js';

const SHORTLIST = 40;
/** Most names share no hash with any text; a table this small says so from the processor's cache. */
const FILTER_SIZE = 1 << 18;

function countBits(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class SimilarNames {
  /** For each hash of a text, the names that share it, as (id, pair bits). */
  private readonly filed: Map<number, IntList> = new Map();
  private readonly sketch: NameSketch = new NameSketch();

  /** Only `texts` can be asked about later, and only the names that are `usable` are found. */
  constructor(pool: StringPool, texts: readonly string[], usable: (nameId: number) => boolean) {
    const filter = new Uint8Array(FILTER_SIZE);
    for (const hash of texts.flatMap((text) => this.hashesOf(text))) {
      filter[hash & (FILTER_SIZE - 1)] = 1;
      if (!this.filed.has(hash)) this.filed.set(hash, new IntList(8));
    }
    if (texts.length > 0) this.file(pool, filter, usable);
  }

  /** The ids of all names with the words of `text`, whatever their order, case, accents, punctuation and number. */
  withSameWords(text: string): number[] {
    return Array.from(this.filedUnder(this.hashesOf(text)[0]).filter((_, at) => at % 2 === 0));
  }

  /** The ids of the names that look most like `text`. */
  shortlist(text: string): number[] {
    const lists = [...new Set(this.hashesOf(text))].map((hash) => this.filedUnder(hash));
    const bits = this.sketch.pairBits();
    const byDifference: number[][] = Array.from({ length: 33 }, () => []);
    let worst = 32;
    for (const list of lists) {
      for (let at = 0; at < list.length; at += 2) {
        const difference = countBits(bits ^ list[at + 1]);
        if (difference <= worst && byDifference[difference].push(list[at]) === SHORTLIST * 4) worst = difference - 1;
      }
    }
    const ids = new Set<number>();
    for (let difference = 0; difference <= 32 && ids.size < SHORTLIST; difference++) {
      for (const id of byDifference[difference]) ids.add(id);
    }
    return [...ids];
  }

  private filedUnder(hash: number): Int32Array {
    return this.filed.get(hash)?.view() ?? new Int32Array(0);
  }

  private hashesOf(text: string): number[] {
    const bytes = Buffer.from(givenNameFirst(text));
    this.sketch.read(bytes, 0, bytes.length);
    const hashes = Array.from(this.sketch.hashes);
    // A surname alone brings up too many people, unless it is all there is to go by.
    return this.sketch.words > 1 ? hashes.slice(0, -1) : hashes;
  }

  private file(pool: StringPool, filter: Uint8Array, usable: (nameId: number) => boolean): void {
    const { sketch } = this;
    const { hashes } = sketch;
    for (let id = 0; id < pool.size; id++) {
      sketch.read(pool.bytes, pool.start(id), pool.end(id));
      let bits: number | undefined;
      for (let i = 0; i < hashes.length; i++) {
        if (filter[hashes[i] & (FILTER_SIZE - 1)] === 0 || (i > 0 && hashes[i] === hashes[i - 1])) continue;
        const list = this.filed.get(hashes[i]);
        if (!list) continue;
        if (bits === undefined && !usable(id)) break;
        list.push(id);
        list.push((bits ??= sketch.pairBits()));
      }
    }
  }
}
