/**
 * Who is linked to whom by the papers of some years. One pass over the authors gives the counts that are stored and
 * reported, and with them the lists that PageRank runs on where links have no weights.
 */
import { inSlices } from '../common/reporter.js';
import { PaperPrefetcher, type PaperIndex, type Stretch } from './paper-index.js';
import { sharedIntegers } from './shared-arrays.js';

export interface Neighbours {
  /** By author. */
  readonly papers: Int32Array;
  readonly coauthors: Int32Array;
  readonly venues: Int32Array;
  /** By venue. */
  readonly authors: Int32Array;
  /** Only if they were asked for. */
  readonly lists?: NeighbourLists;
}

/**
 * The venues are numbered after the authors. Node `i` has `nodes[offsets[i]..offsets[i + 1])`: an author first the
 * co-authors and then the venues, and a venue its authors. Threads can share both arrays.
 */
export interface NeighbourLists {
  readonly offsets: Int32Array;
  readonly nodes: Int32Array;
}

export interface NeighbourSearch {
  readonly stretch: Stretch;
  readonly withLists: boolean;
  /** Is told the share of the work that is done. */
  onProgress(share: number): void;
}

/** In dblp, the lists take about twice the room of the papers. Room that is not used costs no memory. */
const FIRST_ROOM = 3;

export async function findNeighbours(index: PaperIndex, search: NeighbourSearch): Promise<Neighbours> {
  const finder = new NeighbourFinder(index, search);
  const { papers, coauthors, venues, authors } = finder;
  await inSlices(papers.length, (from, to) => {
    for (let author = from; author < to; author++) finder.add(author);
    search.onProgress(index.offsets[to] / index.places.length);
  });
  return { papers, coauthors, venues, authors, lists: search.withLists ? finder.finishLists() : undefined };
}

class NeighbourFinder {
  readonly papers: Int32Array;
  readonly coauthors: Int32Array;
  readonly venues: Int32Array;
  readonly authors: Int32Array;
  private readonly prefetcher: PaperPrefetcher;
  /** By node: the last author whose list got it, plus 1. */
  private readonly listedBy: Int32Array;
  private readonly ownVenues: Int32Array;
  /** Without lists, each author's entries overwrite the last one's. */
  private nodes: Int32Array;
  private used: number = 0;

  constructor(
    private readonly index: PaperIndex,
    private readonly search: NeighbourSearch,
  ) {
    const authorCount = index.offsets.length - 1;
    const { start, end } = search.stretch;
    [this.papers, this.coauthors, this.venues] = [0, 0, 0].map(() => new Int32Array(authorCount));
    [this.authors, this.ownVenues] = [0, 0].map(() => new Int32Array(index.venueCount));
    this.prefetcher = new PaperPrefetcher(index, search.stretch);
    this.listedBy = new Int32Array(authorCount + index.venueCount);
    this.nodes = sharedIntegers(search.withLists ? FIRST_ROOM * (end - start) : 0);
  }

  add(author: number): void {
    const { rows, places, offsets } = this.index;
    const { start, end } = this.search.stretch;
    const { listedBy, ownVenues, authors } = this;
    const nodes = this.withRoomFor(listedBy.length);
    const [first, firstVenue, mark] = [this.used, this.papers.length, author + 1];
    let used = first;
    let papers = 0;
    let venues = 0;
    this.prefetcher.before(author);
    listedBy[author] = mark;
    for (let paper = offsets[author]; paper < offsets[author + 1]; paper++) {
      let at = places[paper];
      if (at < start || at >= end) continue;
      papers++;
      // The paper before ends in a negative number and its venue.
      while (at > 1 && rows[at - 2] >= 0) at--;
      if (at === 1) at = 0;
      for (let person = rows[at]; person >= 0; person = rows[++at]) {
        // A repeat is written too, and then overwritten, which is quicker than a branch that cannot be predicted.
        nodes[used] = person;
        used += Number(listedBy[person] !== mark);
        listedBy[person] = mark;
      }
      const venue = rows[at + 1];
      if (listedBy[firstVenue + venue] === mark) continue;
      listedBy[firstVenue + venue] = mark;
      ownVenues[venues++] = venue;
      authors[venue]++;
    }
    this.papers[author] = papers;
    this.coauthors[author] = used - first;
    this.venues[author] = venues;
    if (!this.search.withLists) return;
    for (let at = 0; at < venues; at++) nodes[used++] = firstVenue + ownVenues[at];
    this.used = used;
  }

  /** Adds the lists of the venues, which are those of the authors turned round. */
  finishLists(): NeighbourLists {
    const { coauthors, venues, authors } = this;
    const firstVenue = coauthors.length;
    const offsets = sharedIntegers(this.listedBy.length + 1);
    for (let node = 0; node < this.listedBy.length; node++)
      offsets[node + 1] =
        offsets[node] + (node < firstVenue ? coauthors[node] + venues[node] : authors[node - firstVenue]);
    const nodes = this.withRoomFor(offsets.at(-1)! - this.used);
    const next = offsets.slice(firstVenue);
    for (let author = 0; author < firstVenue; author++)
      for (let entry = offsets[author] + coauthors[author]; entry < offsets[author + 1]; entry++)
        nodes[next[nodes[entry] - firstVenue]++] = author;
    return { offsets, nodes };
  }

  private withRoomFor(entries: number): Int32Array {
    if (this.used + entries <= this.nodes.length) return this.nodes;
    const grown = sharedIntegers(2 * this.used + entries);
    grown.set(this.nodes.subarray(0, this.used));
    return (this.nodes = grown);
  }
}
