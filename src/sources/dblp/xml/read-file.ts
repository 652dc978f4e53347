/**
 * Reads one file by both routes. sax is given every byte but those of the scanner's records, and a run of these is
 * accepted only where sax stands between records. So the result is that of sax alone, wherever the blocks are cut.
 */
import { InputError } from '../../../common/errors.js';
import type { FileOutcome } from '../../../input/source-reader.js';
import { RecordRow, type RecordSink } from './batch.js';
import type { DetailName } from './fields.js';
import { SaxReader, type Finding, type ReaderListener } from './sax/sax-reader.js';
import { REGULAR_DEPTH } from './scanner/scan-block.js';
import type { Scanned } from './scanner/scanner-pool.js';

/** A file that shows no sign of DBLP within either of these is not read to its end. */
const SEARCH_LIMIT = { faults: 1_000, bytes: 64 << 20 };

export interface DblpFileSettings {
  /** Whether reading goes on after a fault. */
  readonly partial: boolean;
  /** Whether the file starts like XML that may hold records. */
  readonly plausible: boolean;
  readonly details?: readonly DetailName[];
}

/** Ends the reading of a file whose outcome is settled. */
class StopReading extends Error {}

export class DblpFileReader {
  private readonly sax: SaxReader;
  private readonly sink: RecordSink;
  private bytesRead: number = 0;
  private faults: number = 0;
  private firstFault?: Finding;

  constructor(
    private readonly name: string,
    private readonly settings: DblpFileSettings,
    listener: Omit<ReaderListener, 'fault'>,
  ) {
    this.sink = listener.records;
    this.sax = new SaxReader(name, { ...listener, fault: (finding) => this.fault(finding) }, settings.details);
  }

  async read(blocks: AsyncIterable<Scanned>): Promise<FileOutcome> {
    try {
      for await (const scanned of blocks) this.take(scanned);
      return this.outcome(this.sax.end());
    } catch (error) {
      if (error instanceof StopReading) return this.outcome();
      // Whatever limit a foreign file runs into, the news is that it is foreign.
      if (error instanceof InputError && !this.sax.recognised && !this.settings.plausible) return this.outcome();
      if (error instanceof InputError && this.firstFault && !this.settings.partial) return this.outcome();
      throw error;
    }
  }

  private take({ block, end }: Scanned): void {
    const { sax } = this;
    const { bytes, records } = block;
    let fed = 0;
    for (let from = 0; from < end;) {
      sax.write(bytes.subarray(fed, (fed = records[from + RecordRow.START])));
      let to = from + RecordRow.SIZE;
      if (sax.expectsRecords(REGULAR_DEPTH)) {
        while (to < end && records[to + RecordRow.FOLLOWS] === 1) to += RecordRow.SIZE;
        const line = sax.line - records[from + RecordRow.LINE];
        sax.skip(records[to - RecordRow.SIZE + RecordRow.END_LINE] - records[from + RecordRow.LINE]);
        if (this.firstFault && !this.settings.partial) throw new StopReading();
        this.sink(block, from, to, { file: this.name, line });
        fed = records[to - RecordRow.SIZE + RecordRow.END];
      }
      from = to;
    }
    sax.write(bytes.subarray(fed, block.length));
    this.bytesRead += block.length;
    if (sax.recognised ? this.firstFault && !this.settings.partial : this.bytesRead > SEARCH_LIMIT.bytes)
      throw new StopReading();
  }

  private fault(finding: Finding): void {
    this.firstFault ??= finding;
    if (this.sax.recognised ? !this.settings.partial : ++this.faults > SEARCH_LIMIT.faults) throw new StopReading();
  }

  private outcome(unfinished?: string): FileOutcome {
    const { name } = this;
    const { recognised, dropped, line } = this.sax;
    if (!recognised) return { is: 'foreign' };
    if (this.firstFault) {
      const problem = `${name}, line ${this.firstFault.line}, is not well-formed XML: ${this.firstFault.what}`;
      return { is: 'broken', problem, dropped };
    }
    if (unfinished) return { is: 'cut', problem: `${name} is cut short at line ${line}: ${unfinished}`, dropped };
    return { is: 'whole' };
  }
}
