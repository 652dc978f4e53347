/**
 * SNAP's wiki-meta format, read as bytes. A record is
 *
 *     REVISION article_id revision_id title timestamp user user_id
 *     CATEGORY ...    IMAGE ...    MAIN target target ...    and eight more lines
 *     TEXTDATA words
 *
 * Only the REVISION line is parsed. The other lines are recognised by their first bytes and stepped over, and the MAIN
 * line is copied as it is if its revision is the best so far. A record counts once its TEXTDATA line is there.
 */
import type { History, RevisionStamp } from '../history.js';
import { asUtf8 } from '../link-articles.js';
import type { OnFault, Scanner } from '../scanner.js';
import { LineSplitter } from './line-splitter.js';

const LAST_BLANK_BYTE = 0x20;
const [REVISION, MAIN, TEXTDATA] = ['REVISION', 'MAIN', 'TEXTDATA'].map((tag) => Buffer.from(tag));
const HEADER = /^REVISION[ \t]+\d+[ \t]+(\d+)[ \t]+([!-\xff]+)[ \t]+(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ)(?![!-\xff])/;

interface SnapRevision extends RevisionStamp {
  /** One character for each byte. */
  readonly title: string;
  readonly line: number;
  targets?: Buffer;
}

function hasTag(tag: Buffer, bytes: Buffer, start: number, end: number): boolean {
  if (bytes[start] !== tag[0] || end - start < tag.length) return false;
  for (let at = 1; at < tag.length; at++) if (bytes[start + at] !== tag[at]) return false;
  return end - start === tag.length || bytes[start + tag.length] <= LAST_BLANK_BYTE;
}

function isBlank(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] > LAST_BLANK_BYTE) return false;
  return true;
}

export class SnapScanner implements Scanner {
  private readonly lines: LineSplitter = new LineSplitter((bytes, start, end) => this.readLine(bytes, start, end));
  private line: number = 0;
  private revision?: SnapRevision;
  /** Set from a damaged place to the next record, so that it is reported once. */
  private lost: boolean = false;
  private atEnd: boolean = false;
  private lastTitle: string = '';
  private lastPage: number = 0;

  constructor(
    private readonly history: History,
    private readonly onFault: OnFault,
  ) {}

  write(chunk: Buffer): void {
    this.lines.write(chunk);
  }

  end(): void {
    this.atEnd = true;
    this.lines.end();
    if (this.revision) this.fault(this.revision.line, 'the file ends inside this record');
  }

  private readLine(bytes: Buffer, start: number, end: number): void {
    this.line++;
    const { revision } = this;
    if (hasTag(REVISION, bytes, start, end)) {
      if (revision) this.fault(revision.line, 'this record breaks off before its TEXTDATA line');
      this.open(bytes.toString('latin1', start, end));
    } else if (!revision) {
      if (!this.lost && !isBlank(bytes, start, end)) this.refuseLine('a record should start here, with REVISION');
    } else if (hasTag(MAIN, bytes, start, end)) {
      if (revision.targets) this.fault(revision.line, 'this record breaks off and runs into the next');
      else revision.targets = bytes.subarray(start + MAIN.length, end);
    } else if (hasTag(TEXTDATA, bytes, start, end)) {
      if (!this.atEnd || !isBlank(bytes, start + TEXTDATA.length, end)) this.close(revision);
    }
  }

  private open(header: string): void {
    const fields = HEADER.exec(header);
    const time = fields ? Date.parse(fields[3]) : NaN;
    if (!fields || Number.isNaN(time)) {
      return this.refuseLine('this is not "REVISION article_id revision_id title timestamp user user_id"');
    }
    this.revision = { time, id: Number(fields[1]), title: fields[2], line: this.line, targets: undefined };
    this.lost = false;
  }

  private close(revision: SnapRevision): void {
    const { targets } = revision;
    if (!targets) return this.fault(revision.line, 'this record has no MAIN line');
    this.revision = undefined;
    if (!this.history.admit(revision)) return;
    const page = this.pageOf(revision.title);
    if (this.history.claim(page, revision)) this.history.lines.set(page, targets, 0, targets.length);
  }

  private pageOf(title: string): number {
    if (title !== this.lastTitle) {
      const bytes = asUtf8(Buffer.from(title, 'latin1'));
      this.lastPage = this.history.titles.internBytes(bytes, 0, bytes.length);
      this.lastTitle = title;
    }
    return this.lastPage;
  }

  private refuseLine(what: string): void {
    this.fault(this.line, this.atEnd ? 'the file ends inside this record' : what);
  }

  private fault(line: number, what: string): void {
    this.revision = undefined;
    this.lost = true;
    this.onFault(line, what);
  }
}
