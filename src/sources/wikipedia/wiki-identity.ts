/** Articles are keyed by title alone, so one load must hold one wiki: "Gift" is not one article in English and German. */
import { InputError } from '../../common/errors.js';

/** What a file says of its wiki, surest first. Any of it may be missing. */
export interface WikiIdentity {
  /** As in `enwiki`. */
  database?: string;
  host?: string;
  language?: string;
}

/** SNAP's history is of the English Wikipedia. */
export const SNAP_WIKI: WikiIdentity = { database: 'enwiki', host: 'en.wikipedia.org' };

const nameOfWiki = ({ database, host, language }: WikiIdentity): string =>
  database ?? host ?? `a wiki in the language "${language}"`;

export class OneWikiCheck {
  /** Each different identity, with the first file that gave it. */
  private readonly seen: Map<string, { readonly wiki: WikiIdentity; readonly file: string }> = new Map();

  add(wiki: WikiIdentity, file: string): void {
    const key = [wiki.database, wiki.host, wiki.language].join(' ');
    if (this.seen.has(key)) return;
    for (const other of this.seen.values()) {
      const field = (['database', 'host', 'language'] as const).find((name) => wiki[name] && other.wiki[name]);
      if (!field || wiki[field] === other.wiki[field]) continue;
      throw new InputError(
        `The input holds two wikis: ${nameOfWiki(other.wiki)} in ${other.file}, and ${nameOfWiki(wiki)} in ${file}. ` +
          'Their articles would be merged by title. Load one at a time, or give each its own --home.',
      );
    }
    this.seen.set(key, { wiki, file });
  }
}
