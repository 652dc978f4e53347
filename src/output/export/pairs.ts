import type { NetworkLink, NetworkNode } from '../../results/export/network.js';
import { merged, type Tie } from '../html/layout/backbone.js';

/**
 * One tie for each linked pair, between their positions among the nodes. Two articles that link to each other have two
 * links, which add up. A link that counts papers is the same link in both directions, and counts once.
 */
export function pairsOf(
  nodes: readonly NetworkNode[],
  links: readonly NetworkLink[],
  weightOf: (link: NetworkLink) => number,
): Tie[] {
  const positions = new Map(nodes.map(({ id }, at) => [id, at]));
  const ties = new Map<number, Tie>();
  for (const link of links) {
    const ends = [positions.get(link.source)!, positions.get(link.target)!];
    const [a, b] = link.values.papers === undefined ? ends : ends.sort((one, other) => one - other);
    ties.set(a * nodes.length + b, { a, b, weight: weightOf(link) });
  }
  return merged([...ties.values()]);
}
