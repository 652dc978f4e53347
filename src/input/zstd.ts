/** 7-Zip reads Zstandard, except where its 2 GiB of memory cannot hold the window, as after `zstd --long=31`. */
import { UnsupportedFileError } from './errors.js';
import type { InputFile } from './files.js';
import type { Peeked } from './peek.js';
import { decompressedBy, startDecompressor } from './program.js';
import { extract } from './seven-zip/extract.js';

const LARGEST_BUILT_IN_WINDOW = 2 ** 30;
const FRAME_START = Buffer.from([0x28, 0xb5, 0x2f, 0xfd]);

/** From the header of the first frame: see RFC 8878, section 3.1.1.1. */
function windowBytes(head: Buffer): number {
  const header = Buffer.alloc(14);
  head.copy(header, 0, head.indexOf(FRAME_START) + FRAME_START.length);
  const [flags, window] = header;
  const isSingleSegment = (flags & 0x20) !== 0;
  if (!isSingleSegment) return 2 ** (10 + (window >> 3)) * (1 + (window & 7) / 8);
  // The window is then the whole content, whose size follows the dictionary's id.
  return header.readUIntLE(1 + [0, 1, 2, 4][flags & 3], [1, 2, 4, 6][flags >> 6]);
}

export async function* unzstd({ head, all }: Peeked, file: InputFile): AsyncGenerator<Buffer> {
  if (windowBytes(head) <= LARGEST_BUILT_IN_WINDOW)
    return yield* extract('zstd', { chunks: all }, file.name) as AsyncIterable<Buffer>;
  const child = await startDecompressor('zstd', '--long=31');
  if (!child) {
    throw new UnsupportedFileError(
      `${file.name} was compressed with a window of over 1 GiB (zstd --long=31), which only the program zstd can unpack. ` +
        'Install that, and run the same command again.',
    );
  }
  yield* decompressedBy(child, all, file);
}
