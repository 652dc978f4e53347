/** Node has no bzip2. An installed program is many times faster than JavaScript, so that is only the fallback. */
import { messageOf, type InputError } from '../common/errors.js';
import { cutShort, damaged, notReadToEnd } from './errors.js';
import type { InputFile } from './files.js';
import { PaddedSource } from './padding.js';
import { decompressedBy, startDecompressor } from './program.js';

const PARALLEL_FIRST: readonly string[] = ['lbzip2', 'pbzip2', 'bzip2'];

/** The parallel programs drop their last blocks when a file is cut, which may be all of a small one. */
const SMALL_BYTES = 4 << 20;

/** A stream ends in a checksum, some of whose bytes may look like padding. */
const CHECKSUM_BYTES = 4;

export async function* bunzip2(source: AsyncIterable<Buffer>, file: InputFile): AsyncGenerator<Buffer> {
  const small = (file.size ?? Infinity) < SMALL_BYTES;
  for (const program of small ? PARALLEL_FIRST.toReversed() : PARALLEL_FIRST) {
    const child = await startDecompressor(program);
    if (!child) continue;
    const padded = new PaddedSource(source);
    const warning = yield* decompressedBy(child, padded, file);
    // bzip2 says the same of padding as of a stream whose header is damaged.
    const isUnread = /trailing garbage/.test(warning) && (await padded.measure()).paddingBytes < CHECKSUM_BYTES;
    if (isUnread) throw notReadToEnd(file.name);
    return;
  }
  yield* withLibrary(source, file);
}

/** The library decodes within `write`, so small writes keep its output small and the event loop alive. */
const LIBRARY_WRITE = 65_536;

async function* withLibrary(source: AsyncIterable<Buffer>, file: InputFile): AsyncGenerator<Buffer> {
  const decoder = (await import('unbzip2-stream')).default();
  const ready: Buffer[] = [];
  const errors: unknown[] = [];
  decoder.on('data', (chunk: Buffer) => ready.push(chunk)).on('error', (error) => errors.push(error));
  for await (const chunk of source) {
    for (let at = 0; at < chunk.length; at += LIBRARY_WRITE) {
      decoder.write(chunk.subarray(at, at + LIBRARY_WRITE));
      yield* ready.splice(0);
      if (errors.length > 0) throw bzip2Failure(file, false, messageOf(errors[0]));
    }
  }
  decoder.end();
  yield* ready;
  // Reading past the last byte shows as a TypeError.
  if (errors.length > 0)
    throw bzip2Failure(
      file,
      errors[0] instanceof TypeError || /premature/.test(messageOf(errors[0])),
      messageOf(errors[0]),
    );
}

function bzip2Failure(file: InputFile, cut: boolean, detail: string): InputError {
  return cut ? cutShort(file.name) : damaged(file.name, detail);
}
