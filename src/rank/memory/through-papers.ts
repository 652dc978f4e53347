/**
 * Weighted links, followed through the papers. A link's weight is a sum over its papers, so what a paper brings to one
 * of its people is its weight times what all the others send. That takes two steps for each authorship, where a list
 * of pairs would take one for each pair, and a gigabyte for all of dblp.
 */
import { AFTER_PEOPLE, teamOfSortKey, type PaperIndex, type Stretch } from '../../graph/paper-index.js';
import { weightProperty } from '../link-values.js';
import { flowsBothWays, type RankPlan } from '../plan.js';
import type { FlowGraph } from './flow.js';

interface Weighting {
  readonly isFractional: boolean;
  /** 1 if score flows that way, and otherwise 0. */
  readonly toVenues: number;
  readonly fromVenues: number;
}

/** `size` is the number of ranked nodes. */
export function flowsThroughPapers(index: PaperIndex, stretch: Stretch, plan: RankPlan, size: number): FlowGraph {
  const { network, settings } = plan;
  const isFractional = weightProperty(network.peerLinks, settings) === 'fractional';
  const [toVenues, fromVenues] = [network.venues !== undefined, flowsBothWays(network.venueLinks!, settings)].map(
    Number,
  );
  // The arrays have room for the venues even if those are not ranked, so that the loop need not ask.
  const firstVenue = index.offsets.length - 1;
  const room = firstVenue + index.venueCount;
  const [sent, received] = [new Float64Array(room).fill(1), new Float64Array(room)];
  const papers = { rows: inOrderOfAuthors(index.rows, stretch, firstVenue), firstVenue };
  // A node's out-weight is what it would receive along its out-links, were they turned round, if everyone sent 1.
  sweep(papers, { isFractional, toVenues: fromVenues, fromVenues: toVenues }, sent, received);
  return {
    outWeights: received.slice(0, size),
    links: 2 * papers.rows.length,
    isSymmetric: true,
    open: () => ({
      sent: sent.fill(0).subarray(0, size),
      received: received.subarray(0, size),
      pass: () => sweep(papers, { isFractional, toVenues, fromVenues }, sent, received),
    }),
  };
}

/** The authors of one block fit in the processor's cache. */
const BLOCK_BITS = 14;

/**
 * A copy of the papers, in blocks by their author with the highest number. Authors are numbered as they are first seen,
 * so papers that were read together, and share authors, come together again.
 */
function inOrderOfAuthors(rows: Int32Array, { start, end }: Stretch, authorCount: number): Int32Array {
  const visit = (take: (block: number, from: number, to: number) => void): void => {
    for (let from = start, at = start; from < end; from = at) {
      let highest = 0;
      for (; rows[at] >= 0; at++) highest = Math.max(highest, rows[at]);
      take(highest >> BLOCK_BITS, from, (at += AFTER_PEOPLE));
    }
  };
  const next = new Int32Array((authorCount >> BLOCK_BITS) + 2);
  visit((block, from, to) => (next[block + 1] += to - from));
  for (let block = 1; block < next.length; block++) next[block] += next[block - 1];
  const copy = new Int32Array(end - start);
  visit((block, from, to) => {
    for (let at = from; at < to; at++) copy[next[block]++] = rows[at];
  });
  return copy;
}

function sweep(
  { rows, firstVenue }: { readonly rows: Int32Array; readonly firstVenue: number },
  { isFractional, toVenues, fromVenues }: Weighting,
  sent: Float64Array,
  received: Float64Array,
): void {
  received.fill(0);
  for (let first = 0; first < rows.length;) {
    let last = first;
    let sum = 0;
    for (let person = rows[last]; person >= 0; person = rows[++last]) sum += sent[person];
    const weight = isFractional && last - first > 1 ? 1 / (teamOfSortKey(~rows[last]) - 1) : 1;
    const venue = firstVenue + rows[last + 1];
    const ofVenue = fromVenues * sent[venue];
    received[venue] += toVenues * sum;
    for (let at = first; at < last; at++) received[rows[at]] += weight * (sum - sent[rows[at]]) + ofVenue;
    first = last + AFTER_PEOPLE;
  }
}
