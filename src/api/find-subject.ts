import type { Reporter } from '../common/reporter.js';
import type { Graph } from '../graph/graph.js';
import { NodeTexts } from '../graph/node-texts.js';
import type { RankedKind } from '../graph/ranked-network.js';
import { nodesOf } from '../rank/memory/ranked-links.js';
import type { RankPlan } from '../rank/plan.js';

/** Whom `--around` names, in a graph that has been read but not stored. */
export async function findSubject(
  graph: Graph,
  kind: RankedKind,
  text: string,
  reporter: Reporter,
): Promise<{ around: RankPlan['around']; row: number }> {
  const [{ lookUpNode }, { graphLookup }] = await Promise.all([
    import('../names/find-node.js'),
    import('../names/graph-lookup.js'),
  ]);
  const nodes = new NodeTexts(nodesOf(graph, kind));
  const { key, name } = await lookUpNode(graphLookup(nodes), [kind], text, reporter);
  return { around: { key, name }, row: nodes.rowWithKey(key) };
}
