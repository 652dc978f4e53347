/** The page on dblp.org of an author or venue: its own where the key gives it, else a search for the name. */
import type { RankedKind } from '../graph/ranked-network.js';

const PATH = /^[\w-]+\/[\w-]+$/;

/** Articles have none, because a dump does not always say which wiki it is from. */
export function addressOf({ label }: RankedKind, key: string, name: string): string | undefined {
  const own = key !== name && PATH.test(key);
  const query = new URLSearchParams({ q: name }).toString();
  if (label === 'Author') return `https://dblp.org/${own ? `pid/${key}` : `search/author?${query}`}`;
  if (label === 'Venue') return `https://dblp.org/${own ? `db/${key}/` : `search?${query}`}`;
  return undefined;
}
