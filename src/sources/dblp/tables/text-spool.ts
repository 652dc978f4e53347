/**
 * Rows of a few texts each, kept in a temporary file: the titles and addresses of all dblp take over a gigabyte.
 * A row is its texts, each after its length in two bytes. Rows are read mostly in order, through one window.
 */
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf, DblpError } from '../../../common/errors.js';
import { IntList } from '../../../graph/int-list.js';

/** Far more than any row. Input that fits in it never reaches the disk. */
const WINDOW_BYTES = 1 << 22;
const LENGTH_BYTES = 2;

export class TextSpool {
  /** Holds one page of rows: the one being written, or the one read last. */
  private readonly window: Buffer = Buffer.allocUnsafeSlow(WINDOW_BYTES);
  private pageInWindow: number = 0;
  private used: number = 0;
  private writing: boolean = true;
  /** By page: where it starts in the file, and its first row. */
  private readonly pages: { readonly start: number; readonly firstRow: number }[] = [{ start: 0, firstRow: 0 }];
  /** By row: its place in its page. */
  private readonly places: IntList = new IntList();
  private descriptor?: number;

  /** Each text has at most 65,535 bytes. All rows are added before any is read. */
  add(texts: readonly string[]): void {
    const most = texts.reduce((sum, text) => sum + LENGTH_BYTES + 3 * text.length, 0);
    if (this.used + most > WINDOW_BYTES) {
      this.pages.push({ start: this.writePage(), firstRow: this.places.length });
      this.pageInWindow++;
    }
    this.places.push(this.used);
    for (const text of texts) {
      const length = this.window.write(text, this.used + LENGTH_BYTES);
      this.used = this.window.writeUInt16LE(length, this.used) + length;
    }
  }

  /** One text of a row, as UTF-8. The bytes are valid until the next call. */
  read(row: number, index: number): Buffer {
    this.showPageOf(row);
    const { window } = this;
    let at = this.places.values[row];
    for (let skipped = 0; skipped < index; skipped++) at += LENGTH_BYTES + window.readUInt16LE(at);
    return window.subarray(at + LENGTH_BYTES, at + LENGTH_BYTES + window.readUInt16LE(at));
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private showPageOf(row: number): void {
    const { pages } = this;
    const isOn = (page: number): boolean =>
      pages[page].firstRow <= row && row < (pages[page + 1]?.firstRow ?? Infinity);
    if (isOn(this.pageInWindow)) return;
    if (this.writing) this.writePage();
    this.writing = false;
    this.pageInWindow = pages.findIndex((_, page) => isOn(page));
    readSync(this.descriptor!, this.window, 0, WINDOW_BYTES, pages[this.pageInWindow].start);
  }

  /** Returns where the next page starts. */
  private writePage(): number {
    try {
      if (this.descriptor === undefined) {
        const path = join(tmpdir(), `dblp-titles-${randomUUID()}`);
        this.descriptor = openSync(path, 'wx+', 0o600);
        // An open file can be used without its name, and then goes with the process, however that ends.
        unlinkSync(path);
      }
      writeFileSync(this.descriptor, this.window.subarray(0, this.used));
    } catch (error) {
      throw new DblpError(
        `The titles cannot be kept in the temporary folder ${tmpdir()} (${codeOf(error) === 'ENOSPC' ? 'its disk is full' : codeOf(error)}). ` +
          'They need about a quarter of the size of the input. Free some space, or set TMPDIR (on Windows, TEMP) to another folder.',
        { cause: error },
      );
    }
    const end = this.pages.at(-1)!.start + this.used;
    this.used = 0;
    return end;
  }
}
