/** The one way from stored bytes to content: decompressed, out of its archives, and in an encoding that extends ASCII. */
import { InputError } from '../common/errors.js';
import { formatBytes, formatCount } from '../common/wording.js';
import { extractCopy, extractFile, membersOf } from './archive-members.js';
import { bunzip2 } from './bzip2.js';
import {
  archiveTypeOf,
  compressionOf,
  SIGNATURE_BYTES,
  unsupportedContainer,
  type ArchiveType,
  type Compression,
} from './containers.js';
import { utf16Of, utf16ToUtf8 } from './encoding.js';
import { damaged, UnsupportedFileError } from './errors.js';
import type { InputFile } from './files.js';
import { gunzip } from './gzip.js';
import { peek, type Peeked } from './peek.js';
import { extract } from './seven-zip/extract.js';
import type { StoredBytes } from './stored-bytes.js';
import { unzstd } from './zstd.js';

/** A tar.gz of compressed files has three layers, and servers and browsers sometimes add one. */
const MAX_LAYERS = 5;

export interface UnpackLimit {
  /** What any file may unpack to. */
  readonly bytes: number;
  /** Beyond that, how many times its own size. */
  readonly ratio: number;
}

/** Wikipedia's histories in 7z, the best-compressed real inputs, unpack to several hundred times their size. */
const UNPACK_LIMIT: UnpackLimit = { bytes: 256_000_000, ratio: 2_000 };

const BYTE_ORDER_MARK = Buffer.from('\ufeff');

/** A file, or a member of an archive. */
export interface Unpacked {
  /** A member is named as if its archive were a folder. */
  readonly file: InputFile;
  /** What it came out of, outermost first. */
  readonly layers: readonly (Compression | ArchiveType)[];
  /**
   * Chunks may be kept: none is written to again. A file that is cut short yields all it can, then throws
   * `CutShortError`; one that cannot be opened throws `UnsupportedFileError`.
   */
  readonly chunks: AsyncIterable<Buffer>;
  /** Set if `chunks` are the stored bytes themselves. */
  readonly isVerbatim?: boolean;
}

/** Each result is valid until the next is asked for. An archive's own fault comes as one more, whose chunks throw it. */
export function unpack(stored: StoredBytes, limit: UnpackLimit = UNPACK_LIMIT): AsyncGenerator<Unpacked> {
  let unpackedBytes = 0;

  async function* limited<T extends Buffer | string>(items: AsyncIterable<T>): AsyncGenerator<T> {
    for await (const item of items) {
      const allowed = Math.max(limit.bytes, limit.ratio * (stored.file.size ?? stored.bytesRead));
      if ((unpackedBytes += item.length) > allowed)
        throw new InputError(
          `${stored.file.name} unpacks to more than ${formatBytes(allowed)}, over ${formatCount(limit.ratio)} times ` +
            'its size, which real data does not. If you trust it, unpack it yourself and load the result.',
        );
      yield item;
    }
  }

  function extractArchive(type: ArchiveType, { file, layers, chunks }: Unpacked): AsyncIterable<string | Buffer> {
    if (type === 'tar') return extract(type, { chunks }, file.name);
    if (layers.length > 0 || file.size === undefined) return extractCopy(type, chunks, file.name);
    return extractFile(type, file, stored.onProgress);
  }

  async function* openArchive(type: ArchiveType, archive: Unpacked): AsyncGenerator<Unpacked> {
    const { file } = archive;
    const layers = [...archive.layers, type];
    let members = 0;
    try {
      for await (const { name, chunks } of membersOf(limited(extractArchive(type, archive)))) {
        members++;
        const member = name === '' ? file : { path: file.path, name: `${file.name}/${name}`, inFolder: true };
        yield* open({ file: member, layers, chunks });
      }
      if (members === 0)
        throw new UnsupportedFileError(
          `${file.name} is an archive with no files in it. Check that it is the one you meant.`,
        );
    } catch (error) {
      yield { file, layers, chunks: { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error) }) } };
    }
  }

  async function* open({ file, layers, chunks }: Unpacked): AsyncGenerator<Unpacked> {
    const peeked = await peek(chunks, SIGNATURE_BYTES);
    try {
      const archive = archiveTypeOf(peeked.head, file.name);
      const compression = compressionOf(peeked.head);
      if ((archive ?? compression) && layers.length === MAX_LAYERS)
        throw damaged(file.name, 'it is compressed over and over');
      if (archive) {
        yield* openArchive(archive, { file, layers, chunks: peeked.all });
      } else if (compression) {
        const decompressed = limited(decompress(compression, peeked, file));
        yield* open({ file, layers: [...layers, compression], chunks: decompressed });
      } else {
        const { head } = peeked;
        const isVerbatim = layers.length === 0 && !utf16Of(head) && !hasByteOrderMark(head);
        yield { file, layers, chunks: asciiCompatible(peeked, file), isVerbatim };
      }
    } finally {
      await peeked.close();
    }
  }

  return open({ file: stored.file, layers: [], chunks: stored });
}

function decompress(type: Compression, peeked: Peeked, file: InputFile): AsyncIterable<Buffer> {
  const chunks = peeked.all;
  if (type === 'zstd') return unzstd(peeked, file);
  if (type === 'gzip') return gunzip(chunks, file);
  if (type === 'bzip2') return bunzip2(chunks, file);
  return extract(type, { chunks }, file.name) as AsyncIterable<Buffer>;
}

function hasByteOrderMark(head: Buffer): boolean {
  return head.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK);
}

async function* asciiCompatible({ head, all }: Peeked, file: InputFile): AsyncGenerator<Buffer> {
  const unsupported = unsupportedContainer(head, file);
  if (unsupported) throw unsupported;
  const utf16 = utf16Of(head);
  if (utf16) return yield* utf16ToUtf8(all, utf16);
  let skip = hasByteOrderMark(head) ? BYTE_ORDER_MARK.length : 0;
  for await (const chunk of all) {
    if (chunk.length > skip) yield chunk.subarray(skip);
    skip = 0;
  }
}
