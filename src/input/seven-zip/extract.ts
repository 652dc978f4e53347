/** Streams the content of zip, 7z, tar, xz and zstd files out of 7-Zip, which runs on a thread of its own. */
import { on } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { InputError } from '../../common/errors.js';
import { packagePath } from '../../common/package-path.js';
import { cutShort, damaged, notReadToEnd, UnsupportedFileError } from '../errors.js';
import { SevenZipCounter, type SevenZipEvent, type SevenZipJob, type SevenZipType } from './protocol.js';

/** zip and 7z keep their list of members at the end, so they are read from a file. The others come as chunks. */
export type SevenZipInput =
  | { readonly descriptor: number; readonly onProgress?: (bytes: number) => void }
  | { readonly chunks: AsyncIterable<Buffer> };

/** Yields each member's name, and then its bytes. xz and zstd have one member, with no name. */
export async function* extract(
  type: SevenZipType,
  input: SevenZipInput,
  name: string,
): AsyncGenerator<string | Buffer> {
  const { port1, port2 } = new MessageChannel();
  const counters = new Int32Array(new SharedArrayBuffer(8));
  const descriptor = 'descriptor' in input ? input.descriptor : undefined;
  const job: SevenZipJob = { type, descriptor, input: port2, counters };
  const worker = new Worker(packagePath('dist/src/input/seven-zip/worker.js'), {
    workerData: job,
    transferList: [port2],
    execArgv: [],
  });
  const count = (counter: number): void => {
    Atomics.add(counters, counter, 1);
    Atomics.notify(counters, counter);
  };
  const chunks = 'chunks' in input ? input.chunks : undefined;
  const source = (chunks && type === 'tar' ? withEndMark(chunks, name) : chunks)?.[Symbol.asyncIterator]();
  let sourceFailure: unknown;
  let delivered = false;
  try {
    for await (const [event] of on(worker, 'message') as AsyncIterable<[SevenZipEvent]>) {
      if (event.is === 'needsInput') {
        const next = await source?.next().catch((error: unknown) => void (sourceFailure = error));
        port1.postMessage(next && !next.done ? next.value : null);
        count(SevenZipCounter.CHUNKS_SENT);
      } else if (event.is === 'member') {
        yield event.name;
      } else if (event.is === 'data') {
        count(SevenZipCounter.CHUNKS_TAKEN);
        if ('descriptor' in input) input.onProgress?.(event.bytesRead);
        delivered = true;
        yield Buffer.from(event.bytes.buffer);
      } else {
        if (sourceFailure !== undefined) throw sourceFailure;
        if (event.errorText) throw extractionFailure(type, name, event.errorText, delivered);
        return;
      }
    }
  } finally {
    port1.close();
    await worker.terminate();
  }
}

/** A tar archive ends with two blocks of zeros. 7-Zip does not miss them, and so overlooks a cut between members. */
async function* withEndMark(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer> {
  const endMark = Buffer.alloc(1024);
  let tail = Buffer.alloc(0);
  let size = 0;
  for await (const chunk of chunks) {
    tail = Buffer.concat([tail, chunk.subarray(-endMark.length)]).subarray(-endMark.length);
    size += chunk.length;
    yield chunk;
  }
  if (size % 512 !== 0 || !tail.equals(endMark)) throw cutShort(name);
}

function extractionFailure(type: SevenZipType, name: string, errorText: string, delivered: boolean): InputError {
  if (/password|encrypted/i.test(errorText))
    return new UnsupportedFileError(`${name} is protected by a password. Unpack it, and load its files.`);
  // tar has no checksums of its data, so missing data is the only error that can be found in it.
  if (/unexpected end/i.test(errorText) || (type === 'tar' && /data error/i.test(errorText))) return cutShort(name);
  if (/data after the end/i.test(errorText)) return notReadToEnd(name);
  if (/allocate/i.test(errorText))
    return new UnsupportedFileError(
      `${name} needs more memory to unpack than the built-in decompressor has. Unpack it, and load the result.`,
    );
  if (!delivered)
    return new UnsupportedFileError(`${name} cannot be opened: it is cut short or damaged. Fetch it again.`);
  return damaged(name, errorText.split('\n')[0].replace(/^ERROR: | : (archive)?~$/g, ''));
}
