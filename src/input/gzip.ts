import { createGunzip } from 'node:zlib';
import { codeOf, messageOf } from '../common/errors.js';
import { cutShort, damaged, notReadToEnd } from './errors.js';
import type { InputFile } from './files.js';
import { filtered } from './filter.js';
import { PaddedSource } from './padding.js';

/** zlib works on the thread pool but returns here after every chunk, so chunks are large. */
const LARGEST_CHUNK = 4 << 20;

export async function* gunzip(source: AsyncIterable<Buffer>, file: InputFile): AsyncGenerator<Buffer> {
  const inflater = createGunzip({ chunkSize: Math.min(LARGEST_CHUNK, 65_536 + 8 * (file.size ?? Infinity)) });
  const padded = new PaddedSource(source);
  try {
    yield* filtered(padded, inflater, inflater);
  } catch (error) {
    if (codeOf(error) === 'Z_BUF_ERROR') throw cutShort(file.name);
    throw codeOf(error).startsWith('Z_') ? damaged(file.name, messageOf(error)) : error;
  }
  // zlib stops at a zero byte after a member, whatever comes later.
  if ((await padded.measure()).dataBytes > inflater.bytesWritten) throw notReadToEnd(file.name);
}
