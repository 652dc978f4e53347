import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import type { Checksum } from './checksum.js';
import { SIGNATURE_BYTES } from './containers.js';
import { unreadable } from './errors.js';
import { STANDARD_INPUT, type InputFile } from './files.js';

const FILE_CHUNK = 1 << 20;
const PIPE_CHUNK = 1 << 16;

/** A file or pipe as it is stored, read once from its start. A second loop over it goes on where the first stopped. */
export class StoredBytes implements AsyncIterable<Buffer> {
  bytesRead: number = 0;
  private readonly stream: Readable;
  private readonly chunks: AsyncIterator<Buffer>;

  constructor(
    readonly file: InputFile,
    /** Called with how far into the file the work has come. */
    readonly onProgress?: (bytes: number) => void,
    private readonly checksum?: Checksum,
  ) {
    const highWaterMark = file.size === undefined ? PIPE_CHUNK : Math.min(FILE_CHUNK, file.size + SIGNATURE_BYTES);
    if (file.content) this.stream = Readable.from([file.content]);
    else this.stream = file.path === STANDARD_INPUT ? process.stdin : createReadStream(file.path, { highWaterMark });
    this.chunks = this.stream[Symbol.asyncIterator]();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    for (let chunk; (chunk = await this.next());) {
      this.onProgress?.(this.bytesRead);
      yield chunk;
    }
  }

  /** Takes into the checksum what no reader asked for: padding, or an archive that was read out of order. */
  async readToEnd(): Promise<void> {
    while (await this.next());
  }

  close(): void {
    this.stream.destroy();
  }

  private async next(): Promise<Buffer | undefined> {
    const next = await this.chunks.next().catch((error: unknown) => Promise.reject(unreadable(this.file.name, error)));
    if (next.done) return undefined;
    this.bytesRead += next.value.length;
    await this.checksum?.update(next.value);
    return next.value;
  }
}
