/**
 * MD5, because that is what dblp and Wikimedia publish beside their dumps. It takes a third as long as all the rest of
 * reading, so it is kept out of the way: a pipe is hashed on another thread, and a large file is read a second time.
 */
import { createHash } from 'node:crypto';
import { on, once } from 'node:events';
import { stat } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../common/package-path.js';
import type { InputFile } from './files.js';

/** Starting a thread takes about as long as hashing this much. */
const THREADED_CHECKSUM_BYTES = 16 << 20;
const MAX_UNHASHED_CHUNKS = 32;

export interface Checksum {
  update(chunk: Buffer): Promise<void> | void;
  digest(): Promise<string> | string;
  close(): Promise<unknown> | void;
}

export function isLargeFile({ size = 0 }: InputFile): boolean {
  return size >= THREADED_CHECKSUM_BYTES;
}

/** The checksum to feed while a file is read. A large file gets none: see `LaterChecksums`. */
export function startChecksum(file: InputFile): Checksum | undefined {
  if (file.size === undefined) return threadedChecksum();
  if (isLargeFile(file)) return undefined;
  const hash = createHash('md5');
  return { update: (chunk) => void hash.update(chunk), digest: () => hash.digest('hex'), close: () => undefined };
}

function startWorker(): Worker {
  return new Worker(packagePath('dist/src/input/checksum-worker.js'), { execArgv: [] });
}

function threadedChecksum(): Checksum {
  const worker = startWorker();
  const answers = on(worker, 'message');
  let unanswered = 0;
  const send = async (chunk: Buffer | null, mayStayUnanswered: number): Promise<string> => {
    worker.postMessage(chunk);
    let answer = '';
    for (unanswered++; unanswered > mayStayUnanswered; unanswered--)
      [answer] = (await answers.next()).value as string[];
    return answer;
  };
  return {
    update: async (chunk) => void (await send(chunk, MAX_UNHASHED_CHUNKS)),
    digest: () => send(null, 0),
    close: () => worker.terminate(),
  };
}

/**
 * Hashes files that have been read, on a thread that reads them again. Reading fills the cores, but the linking that
 * follows leaves some free. The thread keeps the process alive only once its results are asked for.
 */
export class LaterChecksums {
  private readonly worker?: Worker;
  private readonly answer: Promise<(string | undefined)[]> = Promise.resolve([]);

  constructor(private readonly files: readonly InputFile[]) {
    if (files.length === 0) return;
    const worker = (this.worker = startWorker());
    this.answer = once(worker, 'message')
      .then(([md5s]) => md5s as (string | undefined)[])
      .finally(() => void worker.terminate());
    // A failure is thrown when the results are asked for.
    this.answer.catch(() => undefined);
    worker.postMessage(files.map(({ path }) => path));
    worker.unref();
  }

  /** A file that has changed or gone meanwhile has none, since it would not be the checksum of what was read. */
  async digests(): Promise<Map<InputFile, string | undefined>> {
    this.worker?.ref();
    const md5s = await this.answer;
    const unchanged = await Promise.all(this.files.map(isUnchanged));
    return new Map(this.files.map((file, at) => [file, unchanged[at] ? md5s[at] : undefined]));
  }
}

async function isUnchanged({ path, size, modified }: InputFile): Promise<boolean> {
  const now = await stat(path).catch(() => undefined);
  return now !== undefined && now.size === size && now.mtime.getTime() === modified?.getTime();
}
