/**
 * One product of the link matrix with a vector, which is nearly all the work of PageRank. Each node pulls from its own
 * row of in-links, so threads never write to the same place, and no sum depends on which thread made it.
 */
import type { Rows } from './rows.js';

/** Everything here is in shared memory. */
export interface PullTask {
  readonly rows: Rows;
  /** By node: what it sends along a link of weight 1. */
  readonly sent: Float64Array;
  /** By node: the result. */
  readonly received: Float64Array;
  /** Chunk `i` holds the nodes from `chunks[i]` up to `chunks[i + 1]`. */
  readonly chunks: Int32Array;
  /** The next chunk that no thread has taken, and the chunk at which to stop. */
  readonly queue: Int32Array;
}

/** Every thread calls this, and takes chunks until none is left. */
export function pullChunks({ rows, sent, received, chunks, queue }: PullTask): void {
  const { offsets, ends = offsets.subarray(1), nodes, weights } = rows;
  for (let chunk; (chunk = Atomics.add(queue, 0, 1)) < queue[1];) {
    if (weights === undefined) pull(offsets, ends, nodes, sent, received, chunks[chunk], chunks[chunk + 1]);
    else pullWeighted(offsets, ends, nodes, weights, sent, received, chunks[chunk], chunks[chunk + 1]);
  }
}

function pull(
  offsets: Int32Array,
  ends: Int32Array,
  nodes: Int32Array,
  sent: Float64Array,
  received: Float64Array,
  from: number,
  to: number,
): void {
  for (let node = from; node < to; node++) {
    let sum = 0;
    for (let entry = offsets[node], end = ends[node]; entry < end; entry++) sum += sent[nodes[entry]];
    received[node] = sum;
  }
}

function pullWeighted(
  offsets: Int32Array,
  ends: Int32Array,
  nodes: Int32Array,
  weights: Float64Array,
  sent: Float64Array,
  received: Float64Array,
  from: number,
  to: number,
): void {
  for (let node = from; node < to; node++) {
    let sum = 0;
    for (let entry = offsets[node], end = ends[node]; entry < end; entry++) sum += sent[nodes[entry]] * weights[entry];
    received[node] = sum;
  }
}
