/** Turns the ranked part of a graph into what the kernel needs. The nodes of all kinds get one numbering, kind by kind. */
import type { Step } from '../../common/reporter.js';
import type { Graph } from '../../graph/graph.js';
import { unrankedVenues, type RankedKind, type RankedLinkKind } from '../../graph/ranked-network.js';
import { countProperty, flowsBothWays, type RankPlan } from '../plan.js';
import type { FlowGraph } from './page-rank.js';
import { directionRuleOf, integersOf, nodesOf, visitLinks, type LinkVisitor } from './ranked-links.js';
import { RowsBuilder } from './rows.js';

/** The numbers of one kind's nodes. */
interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Projected extends FlowGraph {
  readonly spans: ReadonlyMap<RankedKind, Span>;
  /** For each kind, its `counts` as the ranking sees them. */
  readonly counts: ReadonlyMap<RankedKind, Readonly<Record<string, Int32Array>>>;
}

/** Progress is in stored links. */
export async function project(graph: Graph, plan: RankPlan, step: Step): Promise<Projected> {
  const { network, settings } = plan;
  let size = 0;
  const spans = new Map(network.kinds.map((kind) => [kind, { from: size, to: (size += nodesOf(graph, kind).size) }]));
  const rows = new RowsBuilder(mostInLinks(graph, plan, spans, size), { weights: settings.weight !== 'none' });
  const outWeights = new Float64Array(size);
  const counts = new Map(network.kinds.map((kind) => [kind, startingCounts(graph, plan, kind)]));
  let done = 0;
  for (const kind of network.links) {
    const [firstStart, firstEnd] = [spans.get(kind.from)!.from, spans.get(kind.to)!.from];
    const rule = directionRuleOf(graph, plan, kind);
    const bothWays = flowsBothWays(kind, settings);
    const count = counterOf(plan, kind, counts);
    const add: LinkVisitor = (start, end, papers, weight) => {
      count?.(start, end, papers, weight);
      if (rule === undefined || rule(start, end)) {
        rows.add(firstEnd + end, firstStart + start, weight, papers);
        outWeights[firstStart + start] += weight;
      }
      if (rule === undefined ? bothWays : rule(end, start)) {
        rows.add(firstStart + start, firstEnd + end, weight, papers);
        outWeights[firstEnd + end] += weight;
      }
    };
    await visitLinks(graph, plan, kind, add, (links) => step.update((done += links)));
  }
  const countPapers = unrankedVenues(network) && counterOf(plan, network.venueLinks!, counts);
  if (countPapers) await visitLinks(graph, plan, network.venueLinks!, countPapers);
  return { inLinks: rows.finish(), outWeights, spans, counts };
}

/** From the loaded numbers of links, which years and seniority can only lower. */
function mostInLinks(graph: Graph, plan: RankPlan, spans: Projected['spans'], size: number): Int32Array {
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

/** The loaded counts, and zeros for those that the ranking counts anew. */
function startingCounts(graph: Graph, plan: RankPlan, kind: RankedKind): Record<string, Int32Array> {
  const columns = kind.counts.map((count) => {
    const loaded = integersOf(graph, kind, count);
    return [count, countProperty(plan, kind, count) === count ? loaded : new Int32Array(loaded.length)];
  });
  return Object.fromEntries(columns);
}

/** Adds a link to the counts that the ranking makes anew, if there are any. */
function counterOf(plan: RankPlan, link: RankedLinkKind, counts: Projected['counts']): LinkVisitor | undefined {
  const own = (kind: RankedKind, count: string): Int32Array | undefined =>
    countProperty(plan, kind, count) === count ? undefined : counts.get(kind)?.[count];
  const [atStart, atEnd] = [own(link.from, link.degrees[0]), own(link.to, link.degrees[1])];
  // Every paper has one venue, so the papers on an author's links to venues add up to the author's.
  const ownPapers = link.role === 'venueLinks' ? own(link.from, 'papers') : undefined;
  if (!atStart && !atEnd && !ownPapers) return undefined;
  return (start, end, papers) => {
    if (atStart) atStart[start]++;
    if (atEnd) atEnd[end]++;
    if (ownPapers) ownPapers[start] += papers;
  };
}
