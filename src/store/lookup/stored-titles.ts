/** The stored nodes that are no people and have no aliases: venues, and Wikipedia's articles. */
import type { RankedKind } from '../../graph/ranked-network.js';
import { findTitles, type TitledNode, type Titles } from '../../names/find-titles.js';
import { cypher } from '../cypher.js';
import type { Database } from '../database.js';

const MOST_WITH_PART = 2000;

export function findStoredTitles(
  database: Database,
  kind: RankedKind,
  typed: string,
  scan: boolean = true,
): ReturnType<typeof findTitles> {
  const slots = { label: kind.label, key: kind.key, name: kind.name, size: kind.counts[0] };
  const titles: Titles = {
    withKeyOrName: (text) => database.read<TitledNode>(cypher('titles/by-key-or-name', slots), { text }),
    withPart: (parts) =>
      database.read<TitledNode>(cypher('titles/by-part', slots), { ...parts, limit: MOST_WITH_PART }),
  };
  return findTitles(titles, kind, typed, scan);
}
