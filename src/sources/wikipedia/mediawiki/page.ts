import type { History, RevisionStamp } from '../history.js';
import { inOtherNamespace, prefixOf, storedTitle, titleOfLink } from './titles.js';
import { linkTargets, redirectOpening } from './wikitext.js';

export interface DumpRevision extends RevisionStamp {
  readonly wikitext: string;
}

/** One `<page>` while it is read. It holds on to its best revision, and looks for links in that one alone. */
export class DumpPage {
  title: string = '';
  /** Dumps from before 2012 do not give it. */
  namespace?: string;
  redirectsToday: boolean = false;
  private best?: DumpRevision;
  private newest?: DumpRevision;

  constructor(private readonly history: History) {}

  get isArticle(): boolean {
    if (this.namespace !== undefined) return this.namespace === '0';
    const { site } = this.history;
    if (!site.listsNamespaces) return !inOtherNamespace(this.title, site);
    return this.prefix === undefined || !site.namespaces.has(this.prefix);
  }

  private get prefix(): string | undefined {
    const colon = this.title.indexOf(':');
    return colon > 0 ? prefixOf(this.title.slice(0, colon)) : undefined;
  }

  add(revision: DumpRevision): void {
    const { history } = this;
    if (!this.newest || history.isLater(revision, this.newest)) this.newest = revision;
    if (history.admit(revision) && (!this.best || history.isLater(revision, this.best))) this.best = revision;
  }

  close(): void {
    const { history, best, prefix } = this;
    const { site } = history;
    if (prefix && Number(this.namespace) > 0) site.namespaces.add(prefix);
    const today = this.redirectsToday && this.newest && redirectOpening(this.newest.wikitext);
    if (today) history.redirects.learn(today.word);
    if (!best) return;
    const page = history.titles.intern(storedTitle(this.title));
    if (!history.claim(page, best)) return;
    const opening = redirectOpening(best.wikitext);
    const targets = new Set([...(opening ? [opening.target] : []), ...linkTargets(best.wikitext)]);
    // The last space keeps the line of a redirect to no article from being empty.
    const line = Buffer.from([...targets].map((target) => `${titleOfLink(target, site) ?? ''} `).join(''));
    history.hasWikitext = true;
    history.redirects.setOpening(page, opening?.word);
    history.lines.set(page, line, 0, line.length);
  }
}
