import { UnsupportedFileError } from '../input/errors.js';
import { isNotes } from '../input/file-policy.js';
import type { InputFile } from '../input/files.js';
import { detectFormat, FORMAT_HEAD_BYTES } from '../input/formats.js';
import { peek } from '../input/peek.js';
import { StoredBytes } from '../input/stored-bytes.js';
import { unpack } from '../input/unpack.js';

/** Names the file's format if a load without Spark would read it, or stop at it, while Spark would skip or misread it. */
export async function formatUnknownToSpark(file: InputFile): Promise<string | undefined> {
  const stored = new StoredBytes(file);
  try {
    for await (const { file: member, layers, chunks } of unpack(stored)) {
      const { head, failure } = await peek(chunks, FORMAT_HEAD_BYTES);
      if (failure instanceof UnsupportedFileError && layers.length === 0) return 'in an unsupported format';
      const { format } = detectFormat(head);
      if (layers.length > 1 || layers.some((layer) => layer !== 'gzip' && layer !== 'bzip2'))
        return `stored as ${layers.toReversed().join(' within ')}`;
      if (isNotes({ file: member, format, head })) continue;
      if (format === 'search-answer') return "an answer of dblp's search";
      // In a folder, an edge list beside other data is skipped on either route.
      if (format === 'edge-list' && !file.inFolder) return 'an edge list';
    }
    return undefined;
  } finally {
    stored.close();
  }
}
