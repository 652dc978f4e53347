/**
 * sax, fitted to the files that people have: bytes in either encoding, cut anywhere; any number of roots, or none;
 * and texts handed on with their entities still in them, for `EntityDecoder`.
 */
import { randomUUID } from 'node:crypto';
import sax from 'sax';
import { decodeText } from '../../../../input/encoding.js';

export interface XmlListener {
  open(tag: string, rawAttributes: Record<string, string>): void;
  close(): void;
  /** A text that starts on `line`. */
  text(raw: string, line: number): void;
  cdata(text: string): void;
  doctype(text: string): void;
  /** XML that is not well formed. Unless this throws, sax recovers as best it can. */
  fault(problem: string): void;
}

/** What sax has, but its type declarations lack. */
interface Parser extends sax.SAXParser {
  state: number;
  bufferCheckPosition: number;
}
const TEXT_STATE = (sax as unknown as { STATE: { TEXT: number } }).STATE.TEXT;

/** Wraps the whole input, so that sax sees one root. Its name is one that no file would close. */
const WRAPPER = `<input-${randomUUID()}>`;

const NO_BYTES = Buffer.alloc(0);

export class XmlEvents {
  /** The open elements, outermost first. */
  readonly open: string[] = [];
  /** The line on which the latest opening tag began. */
  tagLine: number = 1;
  private readonly parser: Parser = sax.parser(true) as Parser;
  private skippedLines: number = 0;
  private textLine: number = 1;
  /** The start of a UTF-8 sequence whose end is still to come. */
  private held: Buffer = NO_BYTES;

  constructor(listener: XmlListener) {
    const { parser } = this;
    // sax's own limit strikes or not by where the chunks end. The listener has limits that do not.
    parser.bufferCheckPosition = Infinity;
    parser.write(WRAPPER);
    const markupEnded = (): void => void (this.textLine = this.line);
    // sax reports a tag's start one character after its name, and that may be a line break.
    parser.onopentagstart = () => void (this.tagLine = this.line - Number(parser.column === 0));
    parser.onopentag = ({ name, attributes }) => {
      this.open.push(name);
      listener.open(name, attributes as Record<string, string>);
      markupEnded();
    };
    parser.onclosetag = () => {
      listener.close();
      this.open.pop();
      markupEnded();
    };
    parser.ontext = (raw) => listener.text(raw, this.textLine);
    parser.oncdata = (text) => listener.cdata(unescaped(text));
    parser.ondoctype = (text) => listener.doctype(unescaped(text));
    parser.onclosecdata = parser.oncomment = parser.onprocessinginstruction = markupEnded;
    parser.onerror = ({ message }) => {
      parser.resume();
      if (!message.startsWith('Inappropriately located doctype')) listener.fault(message.split('\n')[0]);
    };
  }

  get line(): number {
    return 1 + this.parser.line + this.skippedLines;
  }

  /** Counts the characters that sax has read. */
  get position(): number {
    return this.parser.position;
  }

  /** False within a tag, comment, CDATA section or character. */
  get inText(): boolean {
    return this.parser.state === TEXT_STATE && this.held.length === 0;
  }

  write(bytes: Buffer): void {
    const all = this.held.length === 0 ? bytes : Buffer.concat([this.held, bytes]);
    const whole = wholeCharacters(all);
    this.held = whole === all.length ? NO_BYTES : Buffer.from(all.subarray(whole));
    this.parse(all.subarray(0, whole));
  }

  /** Accounts for whole elements that were read by other means. */
  skip(lines: number): void {
    this.skippedLines += lines;
  }

  end(): void {
    this.parse(this.held);
    this.held = NO_BYTES;
  }

  private parse(bytes: Buffer): void {
    if (bytes.length > 0) this.parser.write(decodeText(bytes).replaceAll('&', '&amp;'));
  }
}

function unescaped(text: string): string {
  return text.replaceAll('&amp;', '&');
}

/** The length of `bytes` less a last UTF-8 sequence that may be unfinished. */
function wholeCharacters(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--)
    if (bytes[at] >= 0xc0) return at;
  return bytes.length;
}
