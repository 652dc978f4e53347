/** Reads one file's records with sax, at any depth. It alone decides what is well formed and what is within limits. */
import { InputError } from '../../../../common/errors.js';
import { formatCount } from '../../../../common/wording.js';
import type { KeyedName } from '../../../../input/coverage.js';
import { decodeEntities } from '../../../../input/entities.js';
import { LIMITS } from '../../limits.js';
import { batchOf, RecordRow, type RecordSink } from '../batch.js';
import { fieldsByTag, type DetailName, type RecordField } from '../fields.js';
import { RECORD_TAGS } from '../record.js';
import { EntityDecoder } from './entity-decoder.js';
import { OpenRecord } from './open-record.js';
import { XmlEvents, type XmlListener } from './xml-events.js';

const PAGE_ROOT = 'dblpperson';
const DBLP_ROOTS: readonly string[] = ['dblp', PAGE_ROOT];

/** Something wrong in a file, in words that can follow "FILE, line N: ". */
export interface Finding {
  readonly line: number;
  readonly what: string;
}

export interface ReaderListener {
  readonly records: RecordSink;
  /** Unless this throws, the record that holds the fault is dropped and reading goes on. */
  fault(finding: Finding): void;
  /** An entity or a bare `&` that is kept as typed. The line is worked out only on request. */
  unknownEntity(reference: string, line: () => number): void;
  /** A person page begins, with its owner as its first tag names them. */
  startPage(owner: KeyedName): void;
  /** It ends, and was whole unless it had a fault. One that is cut short never ends. */
  endPage(isWhole: boolean): void;
}

export class SaxReader implements XmlListener {
  /** Whether anything so far shows that this is a DBLP file. */
  recognised: boolean = false;
  /** Records that were begun, and dropped for a fault. */
  dropped: number = 0;
  private readonly xml: XmlEvents = new XmlEvents(this);
  private readonly entities: EntityDecoder = new EntityDecoder();
  /** By the tag of a record. */
  private readonly fields: ReadonlyMap<string, ReadonlyMap<string, RecordField>>;
  private current?: OpenRecord;
  /** The depths of the elements that broken records have left open. They do not count as nesting. */
  private readonly abandoned: number[] = [];
  /** Where the current record, or the stretch between two tags outside the records, began. */
  private start: number = 0;
  /** What entities have added to the current record. */
  private growth: number = 0;
  private isPageWhole: boolean = true;

  constructor(
    private readonly file: string,
    private readonly listener: ReaderListener,
    details: readonly DetailName[] = [],
  ) {
    this.fields = new Map(RECORD_TAGS.map((tag, kind) => [tag, fieldsByTag(kind, details)]));
  }

  get line(): number {
    return this.xml.line;
  }

  /** Whether whole records, `depth` elements deep and with standard entities, would be read as such if they came next. */
  expectsRecords(depth: number): boolean {
    return this.xml.inText && !this.current && !this.entities.redefinesStandard && this.depth + depth <= LIMITS.depth;
  }

  write(bytes: Buffer): void {
    this.xml.write(bytes);
    this.checkSize();
  }

  /** Accounts for records that the scanner has read. */
  skip(lines: number): void {
    this.xml.skip(lines);
    this.recognised = true;
    this.start = this.xml.position;
  }

  /** Says what is left unfinished, if anything. */
  end(): string | undefined {
    const { xml, current } = this;
    xml.end();
    if (current) return `it ends inside ${current.label}`;
    if (xml.open.length > 0) return `its <${xml.open[0]}> is never closed`;
    return xml.inText ? undefined : 'it ends inside a tag or comment';
  }

  open(tag: string, attributes: Record<string, string>): void {
    this.checkSize();
    if (this.depth > LIMITS.depth)
      this.refuse(`elements are nested more than ${LIMITS.depth} deep. Check for tags that are not closed.`);
    const startsRecord = RECORD_TAGS.includes(tag) && (!this.current?.genuine || 'key' in attributes);
    if (startsRecord && this.current?.genuine) this.fault('it is not closed before the next begins', 1);
    if (startsRecord) this.current = undefined;
    if (!this.current) this.restart();
    if (startsRecord || this.current)
      for (const name of Object.keys(attributes)) attributes[name] = this.decode(attributes[name], this.line);

    if (startsRecord)
      this.current = new OpenRecord(tag, attributes, this.xml.tagLine, this.fields.get(tag)!, (why) =>
        this.refuse(why),
      );
    else this.current?.open(tag, attributes);
    this.recognised ||= this.current?.genuine || DBLP_ROOTS.includes(tag);
    if (tag !== PAGE_ROOT) return;
    this.isPageWhole = true;
    this.listener.startPage({ key: attributes.pid ?? '', name: decodeEntities(attributes.name ?? '') });
  }

  close(): void {
    this.checkSize();
    const { current } = this;
    if (this.xml.open.at(-1) === PAGE_ROOT) this.listener.endPage(this.isPageWhole);
    if (current && current.depth > 0) return current.close();
    if (this.abandoned.at(-1) === this.xml.open.length) this.abandoned.pop();
    this.current = undefined;
    this.restart();
    if (current?.genuine)
      this.listener.records(batchOf(current.record), 0, RecordRow.SIZE, { file: this.file, line: 0 });
  }

  text(raw: string, line: number): void {
    if (this.current?.genuine) this.current.text(this.decode(raw, line));
  }

  cdata(text: string): void {
    this.current?.text(text);
  }

  doctype(text: string): void {
    this.entities.declare(text);
  }

  /** `unaffected` counts the innermost open elements that are not part of the broken record. */
  fault(problem: string, unaffected: number = 0): void {
    const { current } = this;
    const depth = this.xml.open.length - unaffected;
    const what = this.within(problem.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, ''));
    for (let inner = current?.depth ?? -1; inner >= 0; inner--) this.abandoned.push(depth - inner);
    if (current?.genuine) this.dropped++;
    this.isPageWhole = false;
    this.current = undefined;
    this.listener.fault({ line: this.line, what });
  }

  private get depth(): number {
    return this.xml.open.length - this.abandoned.length;
  }

  private restart(): void {
    this.start = this.xml.position;
    this.growth = 0;
  }

  private decode(raw: string, line: number): string {
    const text = this.entities.decode(raw, {
      unknown: (reference, offset) =>
        this.listener.unknownEntity(reference, () => line + raw.slice(0, offset).split('\n').length - 1),
      refuse: (reason) => this.refuse(reason),
    });
    this.growth += Math.max(0, text.length - raw.length);
    return text;
  }

  private checkSize(): void {
    if (this.xml.position - this.start + this.growth <= LIMITS.recordCharacters) return;
    this.refuse(
      `${this.current ? 'it' : 'a text or comment'} runs on for over ${formatCount(LIMITS.recordCharacters)} ` +
        'characters. Check for a missing closing tag or quote, or remove it.',
    );
  }

  private within(problem: string): string {
    return this.current ? `in ${this.current.label}, ${problem}` : problem;
  }

  private refuse(reason: string): never {
    throw new InputError(`${this.file}, line ${this.line}: ${this.within(reason)}`);
  }
}
