import { InputError } from '../common/errors.js';
import { formatBytes } from '../common/wording.js';
import { readChunks } from './chunks.js';
import { decodeText } from './encoding.js';
import { namedFile } from './files.js';

const MAX_TEXT_BYTES = 100_000_000;

/** A small file or pipe as text, in any encoding and compression that `readChunks` knows. */
export function readTextFile(path: string): Promise<string> {
  const file = namedFile(path);
  return textOfChunks(readChunks(file), file.name, 'a query or settings');
}

/** `purpose` says what the file should be, for the error if it is far too large for that. */
export async function textOfChunks(chunks: AsyncIterable<Buffer>, name: string, purpose: string): Promise<string> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > MAX_TEXT_BYTES)
      throw new InputError(
        `${name} holds over ${formatBytes(MAX_TEXT_BYTES)}, too much for ${purpose}. Check that it is the file you meant.`,
      );
    all.push(chunk);
  }
  return decodeText(Buffer.concat(all));
}
