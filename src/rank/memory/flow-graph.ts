/** Turns the ranked part of a graph into what PageRank needs, in the quickest way that its settings allow. */
import type { Step } from '../../common/reporter.js';
import type { Graph } from '../../graph/graph.js';
import { findNeighbours, type NeighbourLists, type Neighbours } from '../../graph/neighbours.js';
import { stretchOf, type PaperIndex, type Stretch } from '../../graph/paper-index.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import { sharedIntegers } from '../../graph/shared-arrays.js';
import { linkParameters } from '../link-values.js';
import { countProperty, flowsBothWays, type RankPlan } from '../plan.js';
import { hasYears, type RankSettings } from '../settings.js';
import type { FlowGraph } from './flow.js';
import { flowsAlongRows } from './pull-threads.js';
import { directionRuleOf, integersOf, linksOf, nodesOf, visitLinks, type LinkVisitor } from './ranked-links.js';
import { RowsBuilder } from './rows.js';
import { flowsThroughPapers } from './through-papers.js';

/** The numbers of one kind's nodes. */
interface Span {
  readonly from: number;
  readonly to: number;
}

type Spans = ReadonlyMap<RankedKind, Span>;

export interface Projected extends FlowGraph {
  readonly spans: Spans;
  /** For each kind, its `counts` as the ranking sees them. */
  readonly counts: ReadonlyMap<RankedKind, Readonly<Record<string, Int32Array>>>;
}

function runsOnLists({ weight, toward }: RankSettings): boolean {
  return weight === 'none' && toward === undefined;
}

/** Whether a ranking can use the lists of neighbours that are found while a graph is read. */
export function takesListsOfGraph(settings: RankSettings): boolean {
  return runsOnLists(settings) && !hasYears(settings);
}

/** Progress is in percent. */
export async function project(graph: Graph, plan: RankPlan, step: Step): Promise<Projected> {
  const { network, settings } = plan;
  let size = 0;
  const spans = new Map(network.kinds.map((kind) => [kind, { from: size, to: (size += nodesOf(graph, kind).size) }]));
  const { papers } = graph;
  const withCounts = (flows: FlowGraph, found?: Neighbours): Projected => {
    const counts = new Map(network.kinds.map((kind) => [kind, countsOf(graph, plan, kind, found)]));
    return { ...flows, spans, counts };
  };
  if (papers === undefined) return withCounts(await flowsAlongLinks(graph, plan, spans, size, step));

  const kept = takesListsOfGraph(settings) ? papers.lists : undefined;
  papers.lists = undefined;
  const stretch = stretchOfPlan(papers.index, plan);
  const withLists = runsOnLists(settings) && kept === undefined;
  const search = { stretch, withLists, onProgress: (share: number) => step.update(100 * share) };
  const found = withLists || hasYears(settings) ? await findNeighbours(papers.index, search) : undefined;
  const lists = kept ?? found?.lists;
  if (lists) {
    const coauthors = found?.coauthors ?? integersOf(graph, network.subjects, network.peerLinks.degrees[0]);
    return withCounts(flowsAlongLists(lists, coauthors, plan, size), found);
  }
  if (settings.toward === undefined) return withCounts(flowsThroughPapers(papers.index, stretch, plan, size), found);
  return withCounts(await flowsAlongLinks(graph, plan, spans, size, step), found);
}

function stretchOfPlan(index: PaperIndex, plan: RankPlan): Stretch {
  const { from, to } = linkParameters(plan);
  return hasYears(plan.settings) ? stretchOf(index, Number(from), Number(to)) : stretchOf(index);
}

/** The loaded counts, but for those that the ranking's years change. */
function countsOf(graph: Graph, plan: RankPlan, kind: RankedKind, found?: Neighbours): Record<string, Int32Array> {
  const columnOf = (count: string): Int32Array =>
    countProperty(plan, kind, count) === count
      ? integersOf(graph, kind, count)
      : found![count as Exclude<keyof Neighbours, 'lists'>];
  return Object.fromEntries(kind.counts.map((count) => [count, columnOf(count)]));
}

/** Where venues do not link back, an author's row ends after the co-authors. */
function flowsAlongLists(lists: NeighbourLists, coauthors: Int32Array, plan: RankPlan, size: number): FlowGraph {
  const { offsets } = lists;
  const { network, settings } = plan;
  const linksBack = flowsBothWays(network.venueLinks!, settings);
  const [ends, outWeights] = [sharedIntegers(size), new Float64Array(size)];
  for (let node = 0; node < size; node++) {
    const isAuthor = node < coauthors.length;
    ends[node] = isAuthor && !linksBack ? offsets[node] + coauthors[node] : offsets[node + 1];
    if (isAuthor || linksBack) outWeights[node] = (network.venues ? offsets[node + 1] : ends[node]) - offsets[node];
  }
  return flowsAlongRows({ ...lists, ends }, outWeights, true);
}

/** For links that may run one way: those of Wikipedia, and those toward seniors. */
async function flowsAlongLinks(
  graph: Graph,
  plan: RankPlan,
  spans: Spans,
  size: number,
  step: Step,
): Promise<FlowGraph> {
  const { network, settings } = plan;
  const rows = new RowsBuilder(mostInLinks(graph, plan, spans, size), { weights: settings.weight !== 'none' });
  const outWeights = new Float64Array(size);
  const total = network.links.reduce((sum, kind) => sum + linksOf(graph, kind).size, 0);
  let done = 0;
  for (const kind of network.links) {
    const [firstStart, firstEnd] = [spans.get(kind.from)!.from, spans.get(kind.to)!.from];
    const rule = directionRuleOf(graph, plan, kind);
    const bothWays = flowsBothWays(kind, settings);
    const add: LinkVisitor = (start, end, papers, weight) => {
      if (rule === undefined || rule(start, end)) {
        rows.add(firstEnd + end, firstStart + start, weight, papers);
        outWeights[firstStart + start] += weight;
      }
      if (rule === undefined ? bothWays : rule(end, start)) {
        rows.add(firstStart + start, firstEnd + end, weight, papers);
        outWeights[firstEnd + end] += weight;
      }
    };
    await visitLinks(graph, plan, kind, add, (links) => step.update((100 * (done += links)) / total));
  }
  return flowsAlongRows(rows.finish(), outWeights, false);
}

/** From the loaded numbers of links, which years and seniority can only lower. */
function mostInLinks(graph: Graph, plan: RankPlan, spans: Spans, size: number): Int32Array {
  const most = new Int32Array(size);
  const add = (kind: RankedKind, degree: string): void => {
    const { from } = spans.get(kind)!;
    integersOf(graph, kind, degree).forEach((links, node) => (most[from + node] += links));
  };
  for (const link of plan.network.links) {
    add(link.to, link.degrees[1]);
    if (!link.undirected && flowsBothWays(link, plan.settings)) add(link.from, link.degrees[0]);
  }
  return most;
}
