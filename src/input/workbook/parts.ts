/** The XML files within an .xlsx or .ods workbook. They are read as streams, so that memory does not grow with them. */
import { readFile, stat } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { utf16Of } from '../encoding.js';
import { LIST_LIMITS, type SizeCheck } from '../table/limits.js';
import { parseXml, type XmlListener } from './parse-xml.js';

const MOST_PARTS = 65_535;
const LONGEST_TAG = 1000;
/** A zip archive ends with such a record, whose last field is the length of a comment. */
const END_RECORD_BYTES = 22;

/** Some web servers add text to the workbooks that they send, which yauzl refuses. */
async function openWithoutTail(path: string, content?: Buffer): Promise<ZipFile> {
  if (!content && (await stat(path)).size > LIST_LIMITS.textBytes) throw new Error('it is no zip archive');
  const bytes = content ?? (await readFile(path));
  const end = bytes.lastIndexOf('PK\x05\x06') + END_RECORD_BYTES;
  return yauzl.fromBufferPromise(bytes.subarray(0, end + bytes.readUInt16LE(end - 2)));
}

export class WorkbookParts {
  private constructor(
    private readonly zip: ZipFile,
    /** By name in lower case. */
    private readonly entries: ReadonlyMap<string, Entry>,
    private readonly size: SizeCheck,
  ) {}

  /** The caller closes it. */
  static async open(size: SizeCheck, content?: Buffer): Promise<WorkbookParts> {
    const opening = content ? yauzl.fromBufferPromise(content) : yauzl.openPromise(size.path, { autoClose: false });
    const zip = await opening.catch(() => openWithoutTail(size.path, content));
    try {
      if (zip.entryCount > MOST_PARTS) throw new Error('it holds too many files');
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
      return new WorkbookParts(zip, entries, size);
    } catch (error) {
      zip.close();
      throw error;
    }
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  close(): void {
    this.zip.close();
  }

  async *text(name: string): AsyncGenerator<string> {
    const entry = this.entry(name);
    this.size.check('unpackedBytes', entry.uncompressedSize);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let checksum = 0;
    for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield (decoder ??= new TextDecoder(utf16Of(chunk))).decode(chunk, { stream: true });
    }
    if (checksum !== entry.crc32) throw new Error(`${entry.fileName} is damaged`);
  }

  parse(name: string, listener: XmlListener): Promise<void> {
    return parseXml(this.text(name), listener, this.size);
  }

  /**
   * Refuses sheets that are plainly past a limit, many times faster than parsing would. `marks` finds the value of a
   * cell, or, as its group, the end of a row.
   */
  async checkSize(names: readonly string[], marks: RegExp): Promise<void> {
    const size = this.size.afresh();
    const bytes = names.reduce((sum, name) => sum + this.entry(name).uncompressedSize, 0);
    size.check('unpackedBytes', bytes);
    // No row is written in fewer bytes.
    if (bytes < size.limits.rows * '<row><c><v>1</v></c></row>'.length) return;
    for (const name of names) {
      let [cells, rest] = [0, ''];
      for await (const chunk of this.text(name)) {
        // A mark lies within one tag, and the last tag of a chunk may be cut.
        const text = rest + chunk;
        const end = Math.max(text.lastIndexOf('>') + 1, text.length - LONGEST_TAG);
        rest = text.slice(end);
        for (const [, endOfRow] of text.slice(0, end).matchAll(marks)) {
          if (endOfRow === undefined) cells++;
          else {
            size.add('rows', Math.sign(cells));
            size.add('cells', cells);
            cells = 0;
          }
        }
      }
    }
  }

  private entry(name: string): Entry {
    const entry = this.entries.get(name.toLowerCase());
    if (entry === undefined) throw new Error(`it lacks the part ${name}`);
    return entry;
  }
}
