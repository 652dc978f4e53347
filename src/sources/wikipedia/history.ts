/**
 * What is remembered of a revision history: for each title, the latest revision seen so far and its link targets,
 * still as one line of bytes. Nothing is kept of a revision that loses, so memory does not grow with the revisions.
 */
import { UsageError } from '../../common/errors.js';
import { StringPool } from '../../graph/string-pool.js';
import type { WikipediaOptions } from '../../options/load.js';
import { parseAsOf } from './as-of.js';
import { LineStore } from './line-store.js';
import { newSite, type Site } from './mediawiki/titles.js';
import { RedirectWords } from './redirect-words.js';

export interface RevisionStamp {
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly id: number;
}

/** The time of a revision that has no timestamp. It is before every other. */
export const UNDATED: number = Number.MIN_SAFE_INTEGER;

export class History {
  /** The titles that have a revision by the date. A title's number here is its page. */
  readonly titles: StringPool = new StringPool();
  /** Each page's targets, between spaces. A redirect's line starts with its target, or a space if that is no article. */
  readonly lines: LineStore = new LineStore();
  readonly redirects: RedirectWords = new RedirectWords();
  readonly site: Site = newSite();
  /** Whether any line came from wikitext. SNAP's targets are articles already, and are taken as they are. */
  hasWikitext: boolean = false;
  /** Revisions without a timestamp. */
  undated: number = 0;
  /** Every revision read, whatever its date. */
  revisions: number = 0;
  /** Revisions of articles whose text is hidden, or left out as in a stub dump. They are skipped. */
  withoutText: number = 0;
  earliest: number = Infinity;
  private readonly times: number[] = [];
  private readonly ids: number[] = [];
  private readonly limit: number;
  private readonly byId: boolean;

  constructor(options: WikipediaOptions) {
    this.limit = options.asOf === undefined ? Infinity : parseAsOf(options.asOf);
    this.byId = options.latestBy === 'id';
  }

  /** Counts a revision, and tells whether it was made by the date. */
  admit({ time }: RevisionStamp): boolean {
    this.revisions++;
    if (time === UNDATED) {
      if (this.limit < Infinity)
        throw new UsageError(
          '--as-of needs the time of each revision, and the dump has revisions without a timestamp. Leave the flag out, or load a dump that has them.',
        );
      this.undated++;
    }
    if (time < this.earliest) this.earliest = time;
    return time <= this.limit;
  }

  isLater(stamp: RevisionStamp, than: RevisionStamp): boolean {
    const byTime = stamp.time - than.time;
    const byId = stamp.id - than.id;
    return (this.byId ? byId || byTime : byTime || byId) > 0;
  }

  /** Makes an admitted revision the page's own, unless a later one is known. If so, the caller sets the page's line. */
  claim(page: number, stamp: RevisionStamp): boolean {
    if (page < this.ids.length && !this.isLater(stamp, { time: this.times[page], id: this.ids[page] })) return false;
    this.times[page] = stamp.time;
    this.ids[page] = stamp.id;
    return true;
  }
}
