/**
 * Which pages are redirects. One starts with `#REDIRECT [[Target]]`, but each language has words of its own that the
 * dump does not list, and `#See [[Target]]` only starts a numbered list. The dump does mark the pages that redirect
 * today, so the words are learned from those, and each page is judged when all is read.
 */
import { IntList } from '../../graph/int-list.js';
import { StringPool } from '../../graph/string-pool.js';

const NO_WORD = -1;

export class RedirectWords {
  private readonly words: StringPool = new StringPool();
  private readonly known: Set<number> = new Set([this.words.intern('redirect')]);
  private readonly wordOf: IntList = new IntList();

  learn(word: string): void {
    this.known.add(this.words.intern(word));
  }

  /** Notes the word, if any, that stands between a page's opening `#` and a link. */
  setOpening(page: number, word: string | undefined): void {
    while (this.wordOf.length <= page) this.wordOf.push(NO_WORD);
    this.wordOf.values[page] = word === undefined ? NO_WORD : this.words.intern(word);
  }

  has(page: number): boolean {
    return page < this.wordOf.length && this.known.has(this.wordOf.values[page]);
  }
}
