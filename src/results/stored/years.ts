/** The first and last year of a node's papers, within a ranking's years, roster and scope. */
import type { RankedKind } from '../../graph/ranked-network.js';
import { matchLinks, type LinkEnds } from '../../rank/link-patterns.js';
import { linkParameters } from '../../rank/link-values.js';
import { membersByKey, type RankPlan } from '../../rank/plan.js';
import { cypher, expression, type Slots } from '../../store/cypher.js';
import type { YearSpan } from '../background.js';
import { remembered } from './remembered.js';
import type { StoredRanking } from './stored-ranking.js';

/** For a query that goes from an author or a venue, `own`, along the `links` between them that are `counted`. */
export function venueLinkSlots(plan: RankPlan, kind: RankedKind): Slots {
  const link = plan.network.venueLinks!;
  const ends: LinkEnds =
    kind === link.from
      ? { own: 'author', end: 'start', other: 'venue' }
      : { own: 'venue', end: 'end', other: 'author' };
  return {
    ...{ own: ends.own, label: kind.label },
    links: matchLinks(plan, link, ends),
    counted: plan.roster ? expression`$standIns[author.key] IS NOT NULL` : expression`true`,
  };
}

/** By key. A node is missing if none of its papers has a year. */
export async function readYears(
  open: StoredRanking,
  kind: RankedKind,
  keys: readonly string[],
): Promise<Map<string, YearSpan>> {
  const { database, ranking } = open;
  const years = ranking.network.venueLinks?.years;
  if (years === undefined) return new Map();
  const query = cypher('explain/years', { ...venueLinkSlots(ranking, kind), years });
  const members = membersByKey(ranking, kind);
  const nodes = keys.map((key) => ({ key, keys: members.get(key)?.keys ?? [key] }));
  const read = (): Promise<(YearSpan & { key: string })[]> =>
    database.read(query, { ...linkParameters(ranking), nodes });
  const rows = await (kind.role === 'venues' ? remembered(open, ['years', keys], read) : read());
  return new Map(rows.map(({ key, ...span }) => [key, span]));
}
