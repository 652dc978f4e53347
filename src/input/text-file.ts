import { InputError } from '../common/errors.js';
import { formatBytes } from '../common/wording.js';
import { readChunks } from './chunks.js';
import { decodeText } from './encoding.js';
import { STANDARD_INPUT } from './files.js';

const MAX_TEXT_BYTES = 100_000_000;

/** For a caller who can tell another encoding from the content. */
export type Decoder = (bytes: Buffer) => string;

/** A small file or pipe as text, in any encoding and compression that `readChunks` knows. */
export function readTextFile(path: string, decode?: Decoder): Promise<string> {
  const name = path === STANDARD_INPUT ? 'standard input' : path;
  return textOfChunks(readChunks({ path, name, inFolder: false }), name, 'a list or settings', decode);
}

/** `purpose` says what the file should be, for the error if it is far too large for that. */
export async function textOfChunks(
  chunks: AsyncIterable<Buffer>,
  name: string,
  purpose: string,
  decode: Decoder = decodeText,
): Promise<string> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > MAX_TEXT_BYTES)
      throw new InputError(
        `${name} holds over ${formatBytes(MAX_TEXT_BYTES)}, too much for ${purpose}. Check that it is the file you meant.`,
      );
    all.push(chunk);
  }
  return decode(Buffer.concat(all));
}
