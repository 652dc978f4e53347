/** `LinkFiles` on a thread of its own, which works through the slices in the order in which they are asked for. */
import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../common/package-path.js';
import type { ThreadLinks } from '../../graph/graph.js';
import type { LinkFile, LinkFileWriter, WrittenSlice } from './link-files.js';

export type ThreadFile = LinkFile & { readonly links: ThreadLinks };

export class LinkThread implements LinkFileWriter {
  private readonly worker: Worker;
  private readonly answers: AsyncIterator<WrittenSlice[]>;

  constructor(files: readonly ThreadFile[]) {
    this.worker = new Worker(packagePath('dist/src/store/import/link-worker.js'), { execArgv: [], workerData: files });
    this.answers = on(this.worker, 'message');
  }

  async write(from: number, to: number): Promise<WrittenSlice> {
    this.worker.postMessage([from, to]);
    return (await this.answers.next()).value[0];
  }

  /** A thread's files are closed when it ends. */
  async close(): Promise<void> {
    await this.worker.terminate();
  }
}
