/**
 * The scores of exactly N iterations from 1, computed in this process.
 *
 * Let r(0) be the start values, and r(k + 1) what one iteration passes on of r(k). The score after N iterations is
 * (1 - d) * (r(0) + ... + r(N - 1)) + r(N), and the last term is what remains of the start values. Only the terms are
 * iterated. Nodes that pass nothing on, as venues do by default, are left out until the last iteration.
 *
 * No term is negative, which allows an early stop. If r(k) <= t * (r(0) + ... + r(k)) at every node that passes
 * something on, then each later term is at most t times the sum of k + 1 terms in a row. So leaving out all later terms
 * lowers no score by more than t * (k + 1 + 1 / (1 - d)) of itself, in a personalised ranking too.
 */
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Step } from '../../common/reporter.js';
import type { RankSettings } from '../settings.js';
import { PullThreads } from './pull-threads.js';
import type { Rows } from './rows.js';

export interface FlowGraph {
  /** By node: the nodes that it gets score from. */
  readonly inLinks: Rows;
  /** By node: the total weight of its out-links. */
  readonly outWeights: Float64Array;
}

export interface PageRankOptions extends Pick<RankSettings, 'iterations' | 'damping'> {
  /** The nodes that have a start value, up to but not including `to`. Default: all. */
  readonly sources?: { readonly from: number; readonly to: number };
  /** Threads beside the calling one. No score depends on it. */
  readonly threads?: number;
  /** The relative error that an early stop may cause. */
  readonly error?: number;
}

export interface Scores {
  readonly scores: Float64Array;
  /** The largest share of any score that still comes from the start values. After an early stop, a bound on it. */
  readonly remainder: number;
  /** How many iterations were needed. */
  readonly iterations: number;
}

/** Below this many links, all iterations take moments on one thread, so only what rounding would lose is left out. */
const LARGE_GRAPH = 1_000_000;
const ROUNDING_ERROR = 1e-15;
/** The promise is one part in a million. */
const LARGE_GRAPH_ERROR = 3e-7;
/** The memory bus is full with fewer than this. */
const MOST_THREADS = 15;
/** Progress is drawn and Ctrl-C is heard after this many links. */
const LINKS_BETWEEN_PAUSES = 1_000_000;

export async function pageRank(graph: FlowGraph, options: PageRankOptions, step?: Step): Promise<Scores> {
  const { inLinks, outWeights } = graph;
  const { iterations, damping, sources } = options;
  const size = outWeights.length;
  const links = inLinks.offsets[size];
  const isLarge = links >= LARGE_GRAPH;
  const {
    threads: extraThreads = isLarge ? Math.min(MOST_THREADS, availableParallelism() - 1) : 0,
    error = isLarge ? LARGE_GRAPH_ERROR : ROUNDING_ERROR,
  } = options;

  const senders = outWeights.findLastIndex((weight) => weight > 0) + 1;
  const shares = outWeights.map((weight) => (weight > 0 ? damping / weight : 0));
  const starts = new Float64Array(size).fill(1, sources?.from, sources?.to);
  const threads = new PullThreads(inLinks, senders, extraThreads);
  const { sent, received: term } = threads;
  try {
    // These hold r(k) and r(0) + ... + r(k).
    term.set(starts);
    const sums = new Float64Array(size);
    const pauseEvery = Math.ceil(LINKS_BETWEEN_PAUSES / links);
    let bound: number;
    let k = 0;
    for (; ; k++) {
      bound = addTerm(term, shares, sums, sent, senders) * (k + 1 + 1 / (1 - damping));
      if (k === iterations - 1 || bound <= error) break;
      await threads.pull(senders);
      if (k % pauseEvery > 0) continue;
      step?.update(k + 1);
      await setImmediate();
    }

    // The last iteration starts from the scores of the one before, and reaches every node.
    const ranToEnd = k === iterations - 1;
    const ofLastTerm = ranToEnd ? damping : 0;
    const sentBefore = shares.map((share, node) => share * (1 - damping) * sums[node] + ofLastTerm * sent[node]);
    if (ranToEnd) await threads.pull(size);
    const remains = ranToEnd ? term.slice() : undefined;
    sent.set(sentBefore);
    await threads.pull(size);
    const scores = starts.map((start, node) => (1 - damping) * start + term[node]);
    return { scores, remainder: remains ? largestRatio(remains, scores) : bound, iterations: k + 1 };
  } finally {
    await threads.close();
  }
}

/** Adds a term to the sums and makes ready to send it on. Returns its largest share of the sum of any sender. */
function addTerm(
  term: Float64Array,
  shares: Float64Array,
  sums: Float64Array,
  sent: Float64Array,
  senders: number,
): number {
  let largest = 0;
  for (let node = 0; node < senders; node++) {
    const sum = (sums[node] += term[node]);
    sent[node] = term[node] * shares[node];
    if (term[node] > largest * sum && shares[node] > 0) largest = term[node] / sum;
  }
  return largest;
}

function largestRatio(parts: Float64Array, wholes: Float64Array): number {
  return parts.reduce((largest, part, node) => (part > 0 ? Math.max(largest, part / wholes[node]) : largest), 0);
}
