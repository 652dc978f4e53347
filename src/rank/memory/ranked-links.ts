/** The links of a graph in memory that a ranking covers. */
import { inSlices } from '../../common/reporter.js';
import { columnOf, type Graph, type IntegerColumn, type LinkTable, type NodeTable } from '../../graph/graph.js';
import type { RankedKind, RankedLinkKind } from '../../graph/ranked-network.js';
import { flowsTowardSenior, isFollowed, NO_FIRST_YEAR, type RankPlan } from '../plan.js';
import { LinkValues } from './link-values.js';

export function nodesOf(graph: Graph, { label }: RankedKind): NodeTable {
  return graph.nodes.find(({ kind }) => kind.label === label)!;
}

export function linksOf(graph: Graph, { type }: RankedLinkKind): LinkTable {
  return graph.links.find(({ kind }) => kind.type === type)!;
}

export function integersOf(graph: Graph, kind: RankedKind, property: string): Int32Array {
  return (columnOf(nodesOf(graph, kind), property) as IntegerColumn).values;
}

export type LinkVisitor = (start: number, end: number, papers: number, weight: number) => void;

/** Visits each link of a kind that has a paper in the ranking's years. An undirected link comes once. */
export async function visitLinks(
  graph: Graph,
  plan: RankPlan,
  kind: RankedLinkKind,
  visit: LinkVisitor,
  onProgress?: (links: number) => void,
): Promise<void> {
  const table = linksOf(graph, kind);
  const values = new LinkValues(kind, plan);
  await inSlices(nodesOf(graph, kind.from).size, (from, to) => {
    let seen = 0;
    for (let start = from; start < to; start++) {
      const links = table.from(start);
      for (let link = 0; link < links.count; link++) {
        const papers = values.papers(links, link);
        if (papers > 0) visit(start, links.targets[link], papers, values.weight(links, link, papers));
      }
      seen += links.count;
    }
    onProgress?.(seen);
  });
}

export type DirectionRule = (sender: number, receiver: number) => boolean;

/** Whether a score flows from one end of a link to the other, for the kinds of link where that depends on the ends. */
export function directionRuleOf(graph: Graph, { settings }: RankPlan, kind: RankedLinkKind): DirectionRule | undefined {
  if (!flowsTowardSenior(kind, settings)) return undefined;
  const firstYears = integersOf(graph, kind.from, 'firstYear').map((year) => (year < 0 ? NO_FIRST_YEAR : year));
  return (sender, receiver) => isFollowed(firstYears[sender], firstYears[receiver]);
}
