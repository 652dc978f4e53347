/** MediaWiki's XML export format, with current pages or their full history, through `sax`. */
import sax from 'sax';
import { decodeText } from '../../../input/encoding.js';
import { UNDATED, type History } from '../history.js';
import type { OnFault, Scanner } from '../scanner.js';
import type { WikiIdentity } from '../wiki-identity.js';
import { DumpPage } from './page.js';
import { prefixOf } from './titles.js';

const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;

interface RevisionFields {
  id?: string;
  timestamp?: string;
  model?: string;
  text?: string;
}

export class DumpScanner implements Scanner {
  private readonly parser: sax.SAXParser = sax.parser(true);
  private readonly path: sax.Tag[] = [];
  private identity: WikiIdentity = {};
  /** Counts `<text>` and the elements open within it. Some tools leave the wikitext's own tags unescaped. */
  private textDepth: number = 0;
  private page?: DumpPage;
  private fields: RevisionFields = {};
  private text: string = '';
  private undecoded: Buffer = Buffer.alloc(0);
  private broken: boolean = false;

  constructor(
    private readonly history: History,
    private readonly onFault: OnFault,
    /** Called before each page with the wiki that the header names. */
    private readonly onWiki: (identity: WikiIdentity) => void = () => undefined,
  ) {
    const { parser } = this;
    // Under a root of our own, several dumps can follow one another, as they do when they are piped in.
    parser.write('<dumps>');
    parser.onopentag = (tag) => this.open(tag as sax.Tag);
    parser.onclosetag = () => this.close();
    parser.ontext = parser.oncdata = (text) => void (this.text += text);
    parser.onerror = (error) => {
      this.breakOff(`the XML is malformed (${error.message.split('\n')[0].replace(/\.$/, '')})`);
    };
  }

  write(chunk: Buffer): void {
    if (this.broken) return;
    const bytes = Buffer.concat([this.undecoded, chunk]);
    // A character may be cut at the end of the chunk, but never just after an ASCII byte.
    const whole = bytes.findLastIndex((byte) => byte < 0x80) + 1;
    this.undecoded = bytes.subarray(whole);
    this.parser.write(decodeText(bytes.subarray(0, whole)));
  }

  end(): void {
    if (this.path.length > 0) this.breakOff(`the file ends inside <${this.path.at(-1)?.name}>`);
    else if (!this.broken) this.parser.write('</dumps>');
  }

  /** XML cannot be trusted after a fault, so the rest of the file is left. */
  private breakOff(what: string): void {
    if (this.broken) return;
    this.broken = true;
    this.page?.close();
    this.onFault(this.parser.line + 1, what);
  }

  private open(tag: sax.Tag): void {
    if (this.broken) return;
    if (this.textDepth > 0) {
      this.textDepth++;
      this.text += `<${tag.name}${tag.isSelfClosing ? '/' : ''}>`;
    } else {
      if (tag.name === 'mediawiki') this.startDump(tag.attributes['xml:lang']);
      else if (tag.name === 'page') this.startPage();
      else if (tag.name === 'revision') this.fields = {};
      else if (tag.name === 'text') this.textDepth = 1;
      this.text = '';
    }
    this.path.push(tag);
  }

  private startDump(language?: string): void {
    this.identity = { language };
    this.history.site.language ??= language;
  }

  private startPage(): void {
    this.onWiki(this.identity);
    this.page = new DumpPage(this.history);
  }

  private close(): void {
    const tag = this.broken ? undefined : this.path.pop();
    if (!tag) return;
    if (this.textDepth > 0 && --this.textDepth > 0) {
      if (!tag.isSelfClosing) this.text += `</${tag.name}>`;
      return;
    }
    const parent = this.path.at(-1)?.name;
    if (parent === 'revision') this.readRevisionField(tag);
    else if (parent === 'page' && this.page) this.readPageField(tag, this.page);
    else if (parent === 'siteinfo' || parent === 'namespaces') this.readSiteField(tag);
    else if (tag.name === 'page') {
      this.page?.close();
      this.page = undefined;
    }
    this.text = '';
  }

  /** Takes one element of a dump's `<siteinfo>` into what is known of the wiki. */
  private readSiteField({ name, attributes }: sax.Tag): void {
    const { identity } = this;
    const { site } = this.history;
    const text = this.text.trim();
    if (name === 'case') site.caseSensitive = text === 'case-sensitive';
    else if (name === 'dbname') identity.database = text || undefined;
    else if (name === 'sitename') site.isWikipedia ||= text === 'Wikipedia';
    else if (name === 'base') {
      identity.host = /\/\/([^/]+)/.exec(text)?.[1];
      site.isWikipedia = identity.host?.endsWith('.wikipedia.org') ?? site.isWikipedia;
      // The address is the better guide: Simple English is written in `en`, but `en:` leads away from it.
      site.language = /\/\/([a-z-]+)\.wik[a-z]+\.org\//.exec(text)?.[1] ?? site.language;
    } else if (name === 'namespace') {
      site.listsNamespaces = true;
      if (text !== '') site.namespaces.add(prefixOf(text));
      else if (attributes.case) site.caseSensitive = attributes.case === 'case-sensitive';
    }
  }

  private readPageField({ name }: sax.Tag, page: DumpPage): void {
    if (name === 'title') page.title = this.text.trim();
    else if (name === 'ns') page.namespace = this.text.trim();
    else if (name === 'redirect') page.redirectsToday = true;
    else if (name === 'revision' && page.isArticle) this.addRevision(page);
  }

  private readRevisionField({ name, attributes }: sax.Tag): void {
    if (name === 'id' || name === 'timestamp' || name === 'model') this.fields[name] = this.text.trim();
    if (name !== 'text') return;
    const isWithheld = 'deleted' in attributes || Number(attributes.bytes ?? attributes.id) > 0;
    if (this.text !== '' || !isWithheld) this.fields.text = this.text;
  }

  private addRevision(page: DumpPage): void {
    const { id, timestamp = '', model = 'wikitext', text } = this.fields;
    const time = timestamp === '' ? UNDATED : TIMESTAMP.test(timestamp) ? Date.parse(timestamp) : NaN;
    const line = this.parser.line + 1;
    if (!/[^\s_\p{C}]/u.test(page.title)) this.onFault(line, 'the revision that ends here is of a page with no title');
    else if (Number.isNaN(time)) this.onFault(line, 'the revision that ends here has no valid timestamp');
    else if (text === undefined) this.history.withoutText++;
    else {
      // With neither a time nor an id, the revision that stands later in the input is the later one.
      const fallbackId = time === UNDATED ? this.history.revisions : 0;
      page.add({ time, id: Number(id) || fallbackId, wikitext: model === 'wikitext' ? text : '' });
    }
  }
}
