import { InputError } from '../common/errors.js';
import type { InputFile } from './files.js';
import { StoredBytes } from './stored-bytes.js';
import { unpack } from './unpack.js';

/** The content of one file, as `unpack` gives it, for readers that take no folders. An archive must hold one file. */
export async function* readChunks(file: InputFile, onProgress?: (bytes: number) => void): AsyncGenerator<Buffer> {
  const stored = new StoredBytes(file, onProgress);
  let members = 0;
  try {
    for await (const { chunks } of unpack(stored)) {
      if (++members > 1)
        throw new InputError(`${file.name} is an archive of several files. Unpack it, and give the one that you mean.`);
      yield* chunks;
    }
  } finally {
    stored.close();
  }
}
