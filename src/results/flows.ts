/** A ranking's own links at given nodes, and the score that flows along them, under its years, weights and roster. */
import type { RankedKind } from '../graph/ranked-network.js';
import { flowsBothWays, hasBaseScore, membersByKey, nameInScope, type RankPlan } from '../rank/plan.js';
import type { LinkEnd, OpenRanking, Way } from './reader.js';
import { byName, highestFirst } from './row-order.js';

interface RankedLink extends LinkEnd {
  readonly kind: RankedKind;
}

export interface LinksAround {
  /** Largest flow first, up to the limit. */
  readonly links: RankedLink[];
  /** The number and the total flow of all the links, those beyond the limit too. */
  count: number;
  total: number;
  /** The same for each kind of node at the other end. */
  readonly byKind: { kind: RankedKind; count: number; total: number }[];
}

interface LinkSearch {
  readonly kind: RankedKind;
  readonly keys: readonly string[];
  /** `in`: where the nodes' scores come from. `out`: where they flow on to. */
  readonly direction: 'in' | 'out';
  readonly limit?: number;
  /** Only links to these nodes, by key, for each kind's plural. A kind that is not named is left out. */
  readonly among?: Readonly<Record<string, readonly string[]>>;
}

/** The part of a node's score that it has without any link. */
export function baseScore(plan: RankPlan, kind: RankedKind, key: string): number {
  return hasBaseScore(plan, kind, key) ? 1 - plan.settings.damping : 0;
}

/** Largest first, and by name where the flows tie. links/largest.cypher has the same order. */
export function byFlow(a: LinkEnd, b: LinkEnd): number {
  return highestFirst(a.flow, b.flow) || byName(a, b);
}

/** The links of each of `search.keys`. */
export async function linksAround(
  { reader, ranking }: OpenRanking,
  search: LinkSearch,
): Promise<Map<string, LinksAround>> {
  const { kind, keys, direction, limit = Infinity } = search;
  const ownMembers = membersByKey(ranking, kind);
  const nodes = keys.map((key) => ({ key, keys: ownMembers.get(key)?.keys ?? [key] }));
  const result = new Map<string, LinksAround>(keys.map((key) => [key, { links: [], count: 0, total: 0, byKind: [] }]));
  for (const way of waysFrom(ranking, search)) {
    const wanted = search.among?.[way.other.plural];
    if (search.among && !wanted) continue;
    const members = membersByKey(ranking, way.other);
    const among = wanted?.flatMap((key) => members.get(key)?.keys ?? [key]);
    for (const { key, links, count, total } of await reader.linksAlong({
      ...way,
      kind,
      nodes,
      direction,
      among,
      limit,
    })) {
      const around = result.get(key)!;
      around.count += count;
      around.total += total;
      if (count > 0) around.byKind.push({ kind: way.other, count, total });
      for (const link of links) {
        const { name, disambiguation } = members.get(link.key) ?? {
          ...link,
          name: nameInScope(ranking, way.other, link),
        };
        around.links.push({ ...link, kind: way.other, name, disambiguation });
      }
    }
  }
  for (const { links } of result.values()) links.sort(byFlow).splice(limit);
  return result;
}

function waysFrom({ network, settings }: RankPlan, { kind, direction }: LinkSearch): Way[] {
  return network.links.flatMap((link): Way[] => {
    const both = flowsBothWays(link, settings);
    if (link.undirected) return link.from === kind ? [{ link, other: link.to, end: 'either' }] : [];
    if (link.from === kind && (both || direction === 'out')) return [{ link, other: link.to, end: 'start' }];
    if (link.to === kind && (both || direction === 'in')) return [{ link, other: link.from, end: 'end' }];
    return [];
  });
}
