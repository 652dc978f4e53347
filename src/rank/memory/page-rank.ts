/**
 * The scores of exactly N iterations from 1, computed in this process. One of two methods finds the senders' scores
 * after N - 1 iterations. The last iteration is a plain one, and the only one to reach the nodes that pass nothing on,
 * as venues do by default. It adds up positive numbers, so no relative error grows in it.
 */
import { setImmediate } from 'node:timers/promises';
import type { Step } from '../../common/reporter.js';
import type { RankSettings } from '../settings.js';
import { canUseChebyshev, iterateByChebyshev } from './chebyshev.js';
import { LARGE_GRAPH, type FlowGraph } from './flow.js';
import type { Iteration } from './iteration.js';
import { iteratePlainly } from './plain-iteration.js';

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
  /** How many passes over the links were needed. */
  readonly passes: number;
}

/** On a small graph, only what rounding would lose is left out. */
const ROUNDING_ERROR = 1e-15;
/** The promise is one part in a million. */
const LARGE_GRAPH_ERROR = 3e-7;
/** Progress is drawn and Ctrl-C is heard after this many links. */
const LINKS_BETWEEN_PAUSES = 1_000_000;

/** Progress is in percent. */
export async function pageRank(graph: FlowGraph, options: PageRankOptions, step?: Step): Promise<Scores> {
  const { outWeights, links, isSymmetric } = graph;
  const { iterations, damping, sources, error = links >= LARGE_GRAPH ? LARGE_GRAPH_ERROR : ROUNDING_ERROR } = options;
  const size = outWeights.length;
  const senders = outWeights.findLastIndex((weight) => weight > 0) + 1;
  const starts = new Float64Array(size).fill(1, sources?.from, sources?.to);
  const flow = graph.open(senders, options.threads);
  const { sent, received } = flow;
  const pauseEvery = Math.ceil(LINKS_BETWEEN_PAUSES / links);
  let passes = 0;
  const pass = async (end: number, shareDone: number): Promise<void> => {
    await flow.pass(end);
    if (passes++ % pauseEvery > 0) return;
    step?.update(100 * shareDone);
    await setImmediate();
  };
  try {
    const iteration: Iteration = {
      ...{ iterations: iterations - 1, damping, error, sent, received },
      starts: starts.subarray(0, senders),
      shares: outWeights.subarray(0, senders).map((weight) => (weight > 0 ? 1 / weight : 0)),
      pass: (shareDone) => pass(senders, shareDone),
    };
    const usesChebyshev = isSymmetric && sources === undefined && canUseChebyshev(iteration);
    const { scores: before, remains } = await (usesChebyshev ? iterateByChebyshev : iteratePlainly)(iteration);

    sent.set(before);
    await pass(size, 1);
    const scores = starts;
    for (let node = 0; node < size; node++) scores[node] = (1 - damping) * starts[node] + damping * received[node];
    if (typeof remains === 'number') return { scores, remainder: remains, passes };
    sent.set(remains);
    await pass(size, 1);
    return { scores, remainder: damping * largestRatio(received, scores), passes };
  } finally {
    await flow.close?.();
  }
}

function largestRatio(parts: Float64Array, wholes: Float64Array): number {
  let largest = 0;
  for (let node = 0; node < parts.length; node++)
    if (parts[node] > largest * wholes[node] && wholes[node] > 0) largest = parts[node] / wholes[node];
  return largest;
}
