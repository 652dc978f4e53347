/** Runs the kernel on the calling thread and on some more beside it. */
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../common/package-path.js';
import { sharedFloats, sharedIntegers } from '../../graph/shared-arrays.js';
import { LARGE_GRAPH, type FlowGraph, type Flow } from './flow.js';
import { pullChunks, type PullTask } from './kernel.js';
import type { Rows } from './rows.js';

/** Small enough that the threads finish together, and large enough that taking a chunk costs nothing. */
const MOST_CHUNK_LINKS = 1 << 17;
const CHUNKS_PER_THREAD = 8;

/** The memory bus is full with fewer than this. */
const MOST_THREADS = 15;

/** `inLinks` holds, by node, the nodes that it gets score from. */
export function flowsAlongRows(inLinks: Rows, outWeights: Float64Array, isSymmetric: boolean): FlowGraph {
  const links = inLinks.offsets[outWeights.length];
  const mostThreads = links >= LARGE_GRAPH ? Math.min(MOST_THREADS, availableParallelism() - 1) : 0;
  const rows = { ...inLinks, offsets: inLinks.offsets.subarray(0, outWeights.length + 1) };
  return {
    outWeights,
    links,
    isSymmetric,
    open: (senders, threads = mostThreads) => new PullThreads(rows, senders, threads),
  };
}

class PullThreads implements Flow {
  readonly sent: Float64Array;
  readonly received: Float64Array;
  private readonly task: PullTask;
  private readonly workers: readonly Worker[];
  private failure?: Error;

  /** A chunk ends at the node `border`, so that the nodes before it can be pulled alone. */
  constructor(rows: Rows, border: number, extraThreads: number) {
    const size = rows.offsets.length - 1;
    const chunkLinks = Math.min(MOST_CHUNK_LINKS, rows.offsets[size] / (CHUNKS_PER_THREAD * extraThreads + 1));
    const [sent, received] = [(this.sent = sharedFloats(size)), (this.received = sharedFloats(size))];
    this.task = { rows, sent, received, chunks: chunksOf(rows, border, chunkLinks), queue: sharedIntegers(2) };
    const script = packagePath('dist/src/rank/memory/worker.js');
    this.workers = Array.from({ length: extraThreads }, () =>
      new Worker(script, { execArgv: [], workerData: this.task }).on('error', (error) => (this.failure = error)),
    );
  }

  async pass(end: number): Promise<void> {
    const { task, workers } = this;
    if (this.failure) throw this.failure;
    task.queue.set([0, task.chunks.indexOf(end)]);
    for (const worker of workers) worker.postMessage(null);
    pullChunks(task);
    await Promise.all(workers.map((worker) => once(worker, 'message')));
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}

function chunksOf({ offsets }: Rows, border: number, links: number): Int32Array {
  const size = offsets.length - 1;
  const starts = [0];
  for (let node = 1, last = 0; node <= size; node++) {
    if (node === border || node === size || offsets[node] - offsets[last] >= links) starts.push((last = node));
  }
  const chunks = sharedIntegers(starts.length);
  chunks.set(starts);
  return chunks;
}
