/** Cuts a stream into blocks, has them scanned, on other threads if the stream is long, and returns them in order. */
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../../../common/package-path.js';
import { PlainFile } from '../../../../input/plain-file.js';
import type { DetailName } from '../fields.js';
import { newBlock, type Block } from './block.js';
import { scanBlock } from './scan-block.js';

const BLOCK_BYTES = 1 << 20;

/** Starting a thread takes about as long as scanning this many blocks. */
const BLOCKS_BEFORE_THREADS = 16;
const BLOCKS_PER_THREAD = 4;

/** One thread takes in all that the others find, and cannot keep up with more. */
const MAX_SCANNER_THREADS = 3;

export type BlockSource = AsyncIterable<Buffer> | PlainFile;

export interface Scanned {
  readonly block: Block;
  /** The place in `block.records` after the last row. */
  readonly end: number;
}

export class ScannerPool {
  private readonly threads: ScannerThread[] = [];
  private readonly spare: Block[] = [];

  /** With no threads, all is scanned on the calling one. */
  constructor(
    private readonly threadCount: number = Math.min(MAX_SCANNER_THREADS, availableParallelism() - 1),
    private readonly blockBytes: number = BLOCK_BYTES,
    private readonly details: readonly DetailName[] = [],
  ) {}

  /** A block is valid until the next is asked for. If `source` fails, all that came before is returned first. */
  async *scan(source: BlockSource): AsyncGenerator<Scanned> {
    const queue: Promise<Scanned>[] = [];
    const failures: unknown[] = [];
    let count = 0;
    for await (const block of this.blocks(source, failures)) {
      // When every thread has its hands full, this one scans too, instead of waiting for them.
      const thread = ++count > BLOCKS_BEFORE_THREADS ? this.threadWithRoom() : undefined;
      queue.push(thread?.scan(block) ?? Promise.resolve({ block, end: scanBlock(block) }));
      if (queue.length > 2 * BLOCKS_PER_THREAD * this.threads.length) yield* this.yieldThenRecycle(queue.splice(0, 1));
    }
    yield* this.yieldThenRecycle(queue);
    if (failures.length > 0) throw failures[0];
  }

  /** The same blocks, with no record found in them. */
  async *unscanned(source: BlockSource): AsyncGenerator<Scanned> {
    const failures: unknown[] = [];
    for await (const block of this.blocks(source, failures))
      yield* this.yieldThenRecycle([Promise.resolve({ block, end: 0 })]);
    if (failures.length > 0) throw failures[0];
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.splice(0).map((thread) => thread.stop()));
  }

  private threadWithRoom(): ScannerThread | undefined {
    while (this.threads.length < this.threadCount) this.threads.push(new ScannerThread());
    return this.threads.filter(({ backlog }) => backlog < BLOCKS_PER_THREAD).sort((a, b) => a.backlog - b.backlog)[0];
  }

  private async *yieldThenRecycle(results: readonly Promise<Scanned>[]): AsyncGenerator<Scanned> {
    for await (const scanned of results) {
      yield scanned;
      this.spare.push(scanned.block);
    }
  }

  private blocks(source: BlockSource, failures: unknown[]): AsyncGenerator<Block> {
    return source instanceof PlainFile ? this.readBlocks(source, failures) : this.copiedBlocks(source, failures);
  }

  private async *readBlocks(file: PlainFile, failures: unknown[]): AsyncGenerator<Block> {
    try {
      for (let block = this.emptyBlock(); ; block = this.emptyBlock()) {
        block.length = await file.readInto(block.bytes, this.blockBytes);
        if (block.length === 0) return;
        yield block;
      }
    } catch (error) {
      failures.push(error);
    }
  }

  private async *copiedBlocks(chunks: AsyncIterable<Buffer>, failures: unknown[]): AsyncGenerator<Block> {
    let block: Block | undefined;
    try {
      for await (const chunk of chunks) {
        for (let at = 0; at < chunk.length;) {
          block ??= this.emptyBlock();
          const piece = chunk.subarray(at, at + this.blockBytes - block.length);
          // `copy` and `set` move shared memory a word or even a byte at a time; `fill` does not.
          block.bytes.fill(piece, block.length, (block.length += piece.length));
          at += piece.length;
          if (block.length < this.blockBytes) break;
          yield block;
          block = undefined;
        }
      }
    } catch (error) {
      failures.push(error);
    }
    if (block) yield block;
  }

  private emptyBlock(): Block {
    const block = this.spare.pop() ?? newBlock(this.blockBytes, this.details);
    block.length = 0;
    return block;
  }
}

class ScannerThread {
  private readonly worker: Worker = new Worker(packagePath('dist/src/sources/dblp/xml/scanner/worker.js'), {
    execArgv: [],
  });
  private readonly waiting: { resolve(end: number): void; reject(error: Error): void }[] = [];
  private failure?: Error;

  constructor() {
    this.worker.on('message', (end: number) => this.waiting.shift()?.resolve(end));
    this.worker.on('error', (error) => {
      this.failure = error;
      for (const { reject } of this.waiting.splice(0)) reject(error);
    });
  }

  get backlog(): number {
    return this.waiting.length;
  }

  scan(block: Block): Promise<Scanned> {
    const scanned = new Promise<Scanned>((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.push({ resolve: (end) => resolve({ block, end }), reject });
      this.worker.postMessage(block);
    });
    // A failure is thrown when the block's turn comes.
    scanned.catch(() => undefined);
    return scanned;
  }

  stop(): Promise<number> {
    return this.worker.terminate();
  }
}
