/** The communities and positions of an exported network, found as for the page's picture. They need it all in memory. */
import { UsageError } from '../../common/errors.js';
import { pagesOf } from '../../common/pages.js';
import { inStep, type Reporter } from '../../common/reporter.js';
import { formatCount } from '../../common/wording.js';
import { unbatched, type Network } from '../../results/export/network.js';
import { communitiesAmong, layOut, MOST_PICTURED } from '../html/layout/lay-out.js';
import { pairsOf } from './pairs.js';

const MOST_HELD = { nodes: 100_000, links: 1_000_000 } as const;

async function held<Item>(unit: 'nodes' | 'links', batches: AsyncIterable<readonly Item[]>): Promise<Item[]> {
  const all = await unbatched(batches, MOST_HELD[unit]);
  if (all.length <= MOST_HELD[unit]) return all;
  throw new UsageError(
    `The column community and the format vosviewer take at most ${formatCount(MOST_HELD[unit])} ${unit}, and this ` +
      'network has more. Export fewer nodes with --top, or all of them in another format and without that column.',
  );
}

export interface HeldNetwork extends Network {
  /** How many pairs of nodes are linked, in one direction or in both. */
  readonly pairs: number;
}

/** Reads the network, and gives each node its `community`. With `placed`, also its position, if they are few enough. */
export async function withCommunities(network: Network, placed: boolean, reporter: Reporter): Promise<HeldNetwork> {
  const nodes = await held('nodes', network.nodes());
  const links = await held('links', network.links());
  const ties = pairsOf(nodes, links, ({ values }) => Number(values.papers ?? 1));
  // VOSviewer can place the nodes by itself, but only if there are links.
  const layout =
    placed && (nodes.length <= MOST_PICTURED || ties.length === 0)
      ? await layOut(nodes.length, ties, reporter)
      : undefined;
  const communities =
    layout?.communities ??
    (await inStep(reporter, 'Finding the communities', async () => communitiesAmong(nodes.length, ties)));
  const numbers = new Map(communities.flatMap((members, at) => members.map((node) => [node, at + 1])));
  const found = nodes.map((node, at) => ({
    ...node,
    values: { ...node.values, community: numbers.get(at) ?? null },
    point: layout?.points[at],
  }));
  return { ...network, pairs: ties.length, nodes: () => pagesOf(found), links: () => pagesOf(links) };
}
