/** What the two methods of iterating take and give. Their own arrays end with the last sender. */
import type { Flow } from './flow.js';

export interface Iteration extends Pick<Flow, 'sent' | 'received'> {
  /** It may be 0. */
  readonly iterations: number;
  readonly damping: number;
  /** The share of a score by which it may be off. */
  readonly error: number;
  readonly starts: Float64Array;
  /** By node: 1 divided by its out-weight, or 0 if it has none. */
  readonly shares: Float64Array;
  /** One pass over the links among the senders. It is told what share of the work is done. */
  pass(shareDone: number): Promise<void>;
}

/** Each number is divided by its node's out-weight, and is 0 for a node that has none. */
export interface Iterated {
  readonly scores: Float64Array;
  /** At least what remains of the start values in each score; or else a bound on its share of any later score. */
  readonly remains: Float64Array | number;
}
