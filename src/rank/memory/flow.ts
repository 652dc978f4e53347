/** What PageRank needs of a graph. The nodes of all kinds have one numbering, kind by kind. */

export interface FlowGraph {
  /** By node: the total weight of its out-links. Nodes that have any are senders. */
  readonly outWeights: Float64Array;
  /** About how many links one pass follows. */
  readonly links: number;
  /** Whether every link between two senders has one of the same weight in the other direction. */
  readonly isSymmetric: boolean;
  /** No node from `senders` on is a sender. `threads` are those beside the calling one; no sum depends on them. */
  open(senders: number, threads?: number): Flow;
}

export interface Flow {
  /** By node: what it sends along a link of weight 1. */
  readonly sent: Float64Array;
  /** By node: the sum of what came in the last pass. */
  readonly received: Float64Array;
  /** One pass over the links. It fills `received` at least up to `end`, which is `senders` or the number of nodes. */
  pass(end: number): Promise<void> | void;
  close?(): Promise<void>;
}

/** Below this many links, all iterations take moments on one thread. */
export const LARGE_GRAPH: number = 1_000_000;
