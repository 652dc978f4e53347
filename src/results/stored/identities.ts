import type { RankedKind } from '../../graph/ranked-network.js';
import { cypher } from '../../store/cypher.js';
import { DIGEST } from '../../store/digest.js';
import { cypherSet } from '../../store/lookup/stored-people.js';
import type { Identity } from '../reader.js';
import { rowSlots } from './rows.js';
import type { StoredRanking } from './stored-ranking.js';

const TEXTS_AT_ONCE = 100_000;

export async function readIdentities(
  open: StoredRanking,
  kind: RankedKind,
  all: readonly string[],
): Promise<Identity[]> {
  const query = cypher('report/identities', { ...rowSlots(open, kind), digest: DIGEST });
  const hasAliases = kind.properties.includes('aliases');
  const found = new Map<string, Identity>();
  for (let from = 0; from < all.length; from += TEXTS_AT_ONCE) {
    const texts = all.slice(from, from + TEXTS_AT_ONCE);
    const nodes = await open.database.read<Identity>(query, { texts, hasAliases, wanted: cypherSet(texts) });
    for (const node of nodes) found.set(node.key, node);
  }
  return [...found.values()];
}
