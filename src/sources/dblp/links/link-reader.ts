/**
 * The links of one author at a time, read off the `PaperIndex`. First an entry is listed for each paper and each
 * target (a co-author or the venue) on it. Then the entries are grouped by target, keeping the order of the index.
 */
import type { Links } from '../../../graph/graph.js';
import { PaperPrefetcher, teamOfSortKey, yearOfSortKey, type PaperIndex } from '../../../graph/paper-index.js';
import { LIMITS } from '../limits.js';

/** Room for `capacity` entries, and for as many links. */
class LinkBuffers {
  /** By entry: its link. Until the entries are grouped, it holds the link's target instead. */
  readonly linkOf: Int32Array;
  readonly sortKeys: Int32Array;
  /** An open-addressed table of link + 1 by target. Only as much is used as an author needs, so it stays in cache. */
  readonly slots: Int32Array;
  readonly targets: Int32Array;
  readonly papers: Int32Array;
  readonly fractional: Float64Array;
  readonly offsets: Int32Array;
  readonly years: Int32Array;
  readonly teams: Int32Array;
  readonly coauthorColumns: Links['columns'];
  readonly venueColumns: Links['columns'];

  constructor(readonly capacity: number) {
    const integers = (): Int32Array => new Int32Array(capacity + 1);
    this.linkOf = integers();
    this.sortKeys = integers();
    this.slots = new Int32Array(4 * capacity);
    this.targets = integers();
    this.papers = integers();
    this.fractional = new Float64Array(capacity);
    this.offsets = integers();
    this.years = integers();
    this.teams = integers();
    const papers = { type: 'integer', values: this.papers } as const;
    const years = { type: 'integers', offsets: this.offsets, values: this.years } as const;
    const teams = { type: 'integers', offsets: this.offsets, values: this.teams } as const;
    this.coauthorColumns = [papers, { type: 'float', values: this.fractional }, years, teams];
    this.venueColumns = [papers, years];
  }
}

export class LinkReader {
  private buffers: LinkBuffers = new LinkBuffers(4 * LIMITS.team);
  private entries: number = 0;
  private readonly prefetcher: PaperPrefetcher;

  constructor(private readonly index: PaperIndex) {
    this.prefetcher = new PaperPrefetcher(index);
  }

  coauthors(author: number): Links {
    const count = this.findCoauthors(author);
    this.fillColumns(count, true);
    return { count, targets: this.buffers.targets, columns: this.buffers.coauthorColumns };
  }

  venues(author: number): Links {
    const count = this.findVenues(author);
    this.fillColumns(count, false);
    return { count, targets: this.buffers.targets, columns: this.buffers.venueColumns };
  }

  /** Counts the co-authors whose link starts at this author. */
  private findCoauthors(author: number): number {
    const { rows, places, offsets } = this.index;
    const { linkOf, sortKeys, capacity } = this.buffers;
    this.prefetcher.before(author);
    let entries = 0;
    for (let paper = offsets[author]; paper < offsets[author + 1]; paper++) {
      if (entries + LIMITS.team > capacity) return this.grown().findCoauthors(author);
      let at = places[paper] + 1;
      let first = entries;
      while (rows[at] >= 0) linkOf[entries++] = rows[at++];
      while (first < entries) sortKeys[first++] = ~rows[at];
    }
    return this.group(entries);
  }

  private findVenues(author: number): number {
    const { rows, places, offsets } = this.index;
    const { linkOf, sortKeys, capacity } = this.buffers;
    if (offsets[author + 1] - offsets[author] > capacity) return this.grown().findVenues(author);
    this.prefetcher.before(author);
    let entries = 0;
    for (let paper = offsets[author]; paper < offsets[author + 1]; paper++) {
      let at = places[paper] + 1;
      while (rows[at] >= 0) at++;
      sortKeys[entries] = ~rows[at];
      linkOf[entries++] = rows[at + 1];
    }
    return this.group(entries);
  }

  private grown(): this {
    this.buffers = new LinkBuffers(2 * this.buffers.capacity);
    return this;
  }

  private group(entries: number): number {
    const { linkOf, slots, targets, papers } = this.buffers;
    this.entries = entries;
    if (entries === 0) return 0;
    const shift = Math.clz32(entries) - 1;
    const mask = -1 >>> shift;
    for (let slot = 0; slot <= mask; slot++) slots[slot] = 0;
    let count = 0;
    for (let entry = 0; entry < entries; entry++) {
      const target = linkOf[entry];
      let slot = Math.imul(target, 0x9e3779b1) >>> shift;
      while (slots[slot] !== 0 && targets[slots[slot] - 1] !== target) slot = (slot + 1) & mask;
      if (slots[slot] === 0) {
        targets[count] = target;
        papers[count] = 0;
        slots[slot] = ++count;
      }
      papers[(linkOf[entry] = slots[slot] - 1)]++;
    }
    return count;
  }

  private fillColumns(count: number, withTeams: boolean): void {
    const { linkOf, sortKeys, papers, fractional, offsets, years, teams } = this.buffers;
    // Each link's end starts out as its start, and moves up as its papers are put in.
    for (let link = 0, start = 0; link < count; start += papers[link++]) {
      offsets[link + 1] = start;
      fractional[link] = 0;
    }
    for (let entry = 0; entry < this.entries; entry++) {
      const link = linkOf[entry];
      const at = offsets[link + 1]++;
      years[at] = yearOfSortKey(sortKeys[entry]);
      if (withTeams) fractional[link] += 1 / ((teams[at] = teamOfSortKey(sortKeys[entry])) - 1);
    }
  }
}
