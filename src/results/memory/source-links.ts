/** The links that bring score to some authors of a ranking in memory. It takes one pass over all the links. */
import { inSlices } from '../../common/reporter.js';
import type { Graph } from '../../graph/graph.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import { LinkValues } from '../../rank/memory/link-values.js';
import { directionRuleOf, linksOf } from '../../rank/memory/ranked-links.js';
import { flowsBothWays, type RankPlan } from '../../rank/plan.js';
import type { SourceLinkVisitor } from '../reader.js';
import type { RankedNodes } from './ranked-nodes.js';

export async function visitSourceLinks(
  graph: Graph,
  plan: RankPlan,
  nodesOf: (kind: RankedKind) => RankedNodes,
  keys: readonly string[],
  visit: SourceLinkVisitor,
): Promise<void> {
  const { network, settings } = plan;
  const authors = nodesOf(network.subjects);
  const positions = new Int32Array(authors.table.size).fill(-1);
  keys.forEach((key, at) => (positions[authors.rowWithKey(key)] = at));
  for (const kind of network.links) {
    if (!kind.undirected && !flowsBothWays(kind, settings)) continue;
    const [table, values, senders] = [linksOf(graph, kind), new LinkValues(kind, plan), nodesOf(kind.to)];
    const rule = directionRuleOf(graph, plan, kind);
    await inSlices(authors.table.size, (from, to) => {
      for (let start = from; start < to; start++) {
        if (!kind.undirected && positions[start] < 0) continue;
        const links = table.from(start);
        const bring = (link: number, sender: number, receiver: number): void => {
          const papers = values.papers(links, link);
          if (papers === 0 || rule?.(sender, receiver) === false) return;
          const flowPerWeight = (settings.damping * senders.scores[sender]) / senders.outWeights[sender];
          visit(positions[receiver], { flowPerWeight, papers, teams: values.teams(links, link) });
        };
        for (let link = 0; link < links.count; link++) {
          const end = links.targets[link];
          if (positions[start] >= 0) bring(link, end, start);
          if (kind.undirected && positions[end] >= 0) bring(link, start, end);
        }
      }
    });
  }
}
