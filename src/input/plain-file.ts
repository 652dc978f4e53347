/**
 * A large file whose stored bytes are its content. A source may read it straight into memory of its own, which saves a
 * new buffer and a copy for every chunk. The calling thread reads: with every core busy, another one would have to wait
 * for its turn each time, and the system reads ahead from the disk anyway.
 */
import { readSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { unreadable } from './errors.js';
import type { InputFile } from './files.js';

export class PlainFile {
  private handle?: Promise<FileHandle>;
  private position: number = 0;

  constructor(
    private readonly file: InputFile,
    private readonly onProgress: (bytes: number) => void,
  ) {}

  /** Reads up to `length` further bytes, and returns how many there were: 0 at the end. One call at a time. */
  async readInto(target: Buffer, length: number): Promise<number> {
    try {
      const handle = await (this.handle ??= open(this.file.path));
      // Progress is drawn and Ctrl-C is heard here.
      await setImmediate();
      const bytesRead = readSync(handle.fd, target, 0, length, this.position);
      this.onProgress((this.position += bytesRead));
      return bytesRead;
    } catch (error) {
      throw unreadable(this.file.name, error);
    }
  }

  async close(): Promise<void> {
    await (await this.handle?.catch(() => undefined))?.close();
  }
}
