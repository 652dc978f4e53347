/**
 * Settles the links that can be judged only when all pages are known: `It: Chapter Two` is an article if the dump has
 * that page, and otherwise leads to the Italian Wikipedia. Subpages and titles in a wiki's other script are alike.
 */
import type { Reporter } from '../../../common/reporter.js';
import { counted, formatCount, listed } from '../../../common/wording.js';
import type { StringPool } from '../../../graph/string-pool.js';
import { NO_ARTICLE } from '../follow-redirects.js';
import { hasUnconvertedScripts, inSerbianLatin, isSerbian } from './scripts.js';
import { leadsOutside, prefixOf, RELATIVE_TITLE, type Site } from './titles.js';

const [COLON_BYTE, SLASH_BYTE, DOT_BYTE] = Buffer.from(':/.');
const PREFIXES_NAMED = 5;

/** A namespace is typed with no space after its colon, unlike the subtitle in "Alien: Covenant". */
const NAMESPACE_LIKE = /^(\p{L}[\p{L}\p{M}_]*):[^_]/u;

export class LinkResolver {
  /** The titles below this number are pages of the dump. */
  private readonly pages: number;
  /** For each prefix that looks like a namespace but is not known as one, its links to titles that are no page. */
  private readonly doubtfulLinks: Map<string, number> = new Map();
  private prefixedLinks: number = 0;

  constructor(
    private readonly titles: StringPool,
    private readonly site: Site,
  ) {
    this.pages = titles.size;
  }

  /** The number of the title that a link on `page` leads to, or `NO_ARTICLE`. */
  resolve(page: number, line: Buffer, start: number, end: number, hash?: number): number {
    let plain = line[start] !== SLASH_BYTE && line[start] !== DOT_BYTE;
    for (let at = start; plain && at < end; at++) plain = line[at] !== COLON_BYTE;
    if (plain) return this.titles.internBytes(line, start, end, hash);
    const target = line.toString('utf8', start, end);
    const title = RELATIVE_TITLE.test(target) ? this.relativeTo(this.titles.text(page), target) : this.prefixed(target);
    return title ? this.titles.intern(title) : NO_ARTICLE;
  }

  /** Pairs each title that is only linked to with the page that has the same title in the other script. */
  pagesInOtherScript(): [title: number, page: number][] {
    if (!isSerbian(this.site.language)) return [];
    const pageOf = new Map<string, number>();
    const pairs: [number, number][] = [];
    for (let title = 0; title < this.titles.size; title++) {
      const latin = inSerbianLatin(this.titles.text(title));
      const page = pageOf.get(latin);
      if (title >= this.pages && page !== undefined) pairs.push([title, page]);
      else if (title < this.pages && (page === undefined || this.titles.text(title) < this.titles.text(page)))
        pageOf.set(latin, title);
    }
    return pairs;
  }

  /** Says what may have become an article by mistake. With `existingOnly`, no title does that is only linked to. */
  warnOfDoubts(existingOnly: boolean, reporter: Reporter): void {
    const remedy = existingOnly ? '' : ' Pass --existing-only to drop the titles that are only linked to.';
    if (hasUnconvertedScripts(this.site.language) && this.titles.size > this.pages) {
      reporter.warn(
        'This wiki is written in two scripts, and a link in the other script than its page is not credited to that ' +
          `page. Up to ${counted(this.titles.size - this.pages, 'linked title')} may be of this kind.${remedy}`,
      );
    }
    if (existingOnly) return;
    const withoutHeader = !this.site.listsNamespaces && this.prefixedLinks > 0;
    const prefixes = this.doubtfulPrefixes(withoutHeader ? 1 : 2);
    const doubt =
      prefixes && ` These prefixes may be namespaces, but their links were counted as articles: ${prefixes}.`;
    if (withoutHeader) {
      reporter.warn(
        'The dump has no <siteinfo> header to list its namespaces, so they were recognised by their usual names.' +
          `${doubt} Load the start of the dump with it.${remedy}`,
      );
    } else if (doubt) reporter.warn(`A dump does not list the aliases of its namespaces.${doubt}${remedy}`);
  }

  private isPage(title: string): boolean {
    const id = this.titles.find(title);
    return id >= 0 && id < this.pages;
  }

  private prefixed(title: string): string | undefined {
    if (!title.includes(':') || this.isPage(title)) return title;
    const prefix = NAMESPACE_LIKE.exec(title)?.[1];
    if (prefix) this.prefixedLinks++;
    if (leadsOutside(title, this.site)) return undefined;
    if (prefix) this.doubtfulLinks.set(prefix, (this.doubtfulLinks.get(prefix) ?? 0) + 1);
    return title;
  }

  /** Wikipedia has no subpages among its articles, so there `[[/dev/null]]` is a title as it stands. */
  private relativeTo(page: string, target: string): string | undefined {
    const levelsUp = (/^(?:\.\.\/)*/.exec(target)?.[0].length ?? 0) / 3;
    const path = page.split('/');
    const rest = target
      .slice(3 * levelsUp)
      .replace(/^\/?_?/, '')
      .replace(/_?(?<!\/)\/+$/, '');
    const subpage =
      levelsUp < path.length
        ? [...path.slice(0, path.length - levelsUp), ...(rest ? [rest] : [])].join('/')
        : undefined;
    const literal = levelsUp === 0 ? target : undefined;
    const readings = this.site.isWikipedia ? [literal, subpage] : [subpage, literal];
    return readings.find((title) => title !== undefined && this.isPage(title)) ?? readings[0];
  }

  /** A prefix that some page has in its title, as in "Re:Zero", is no namespace. */
  private doubtfulPrefixes(leastLinks: number): string {
    const doubtful = new Map([...this.doubtfulLinks].filter(([, links]) => links >= leastLinks));
    const ofPages = new Set<string>();
    for (let page = 0; page < this.pages && doubtful.size > 0 && this.site.listsNamespaces; page++) {
      const prefix = NAMESPACE_LIKE.exec(this.titles.text(page))?.[1];
      if (prefix) ofPages.add(prefixOf(prefix));
    }
    const names = [...doubtful]
      .filter(([prefix]) => !ofPages.has(prefixOf(prefix)))
      .sort(([a, linksOfA], [b, linksOfB]) => linksOfB - linksOfA || (a < b ? -1 : 1))
      .map(([prefix, links]) => `"${prefix}:" (${counted(links, 'link')})`);
    const more = names.length > PREFIXES_NAMED ? [`${formatCount(names.length - PREFIXES_NAMED)} more`] : [];
    return listed([...names.slice(0, PREFIXES_NAMED), ...more]);
  }
}
