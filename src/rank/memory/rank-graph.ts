/** Ranks a graph in memory, with no database. The ranking has no roster: that narrows the graph as it is read. */
import { inStep, type Reporter } from '../../common/reporter.js';
import type { Graph, NodeTable } from '../../graph/graph.js';
import { countedLinks, type RankedKind } from '../../graph/ranked-network.js';
import { isFiltered, type Ranking, type RankPlan } from '../plan.js';
import { aroundHasNoPapers, hasNoLinks, hasNoPapers } from '../refusals.js';
import { project, type Projected } from './flow-graph.js';
import { pageRank } from './page-rank.js';
import { linksOf, nodesOf } from './ranked-links.js';

/** The arrays go by the rows of `table`. */
export interface ScoredNodes {
  readonly table: NodeTable;
  /** `UNRANKED` for a node that has no paper in the ranking's years. */
  readonly scores: Float64Array;
  readonly outWeights: Float64Array;
  readonly counts: Readonly<Record<string, Int32Array>>;
}

export const UNRANKED: number = -1;

export interface ScoredGraph {
  readonly graph: Graph;
  readonly ranking: Ranking;
  readonly nodes: ReadonlyMap<RankedKind, ScoredNodes>;
  readonly periods?: readonly ScoredGraph[];
}

export interface GraphToRank {
  readonly graph: Graph;
  readonly revision: string;
  /** The row of `plan.around`. */
  readonly around?: number;
  readonly threads?: number;
}

const IN_PERCENT = { total: 100, unit: '%' };

export async function rankGraph(given: GraphToRank, plan: RankPlan, reporter: Reporter): Promise<ScoredGraph> {
  const { graph, revision, around, threads } = given;
  const { network, settings } = plan;
  if (countedLinks(network).every((kind) => linksOf(graph, kind).size === 0)) throw hasNoLinks();
  const projected = await inStep(reporter, 'Projecting the graph', (step) => project(graph, plan, step), IN_PERCENT);
  const hasPaper = isFiltered(plan) ? nodesWithPapers(projected, plan) : undefined;
  if (hasPaper?.includes(1) === false) throw hasNoPapers(plan);
  if (around !== undefined && hasPaper?.[around] === 0) throw aroundHasNoPapers(plan);

  const venues = settings.base === 'venues' ? projected.spans.get(network.venues!) : undefined;
  const sources = around === undefined ? venues : { from: around, to: around + 1 };
  const { scores, remainder, passes } = await inStep(
    reporter,
    'Running PageRank',
    (step) => pageRank(projected, { ...settings, sources, threads }, step),
    IN_PERCENT,
  );
  reporter.debug(`PageRank needed ${passes} passes over the links.`);
  if (hasPaper) for (let node = 0; node < scores.length; node++) if (hasPaper[node] === 0) scores[node] = UNRANKED;

  const nodes = new Map<RankedKind, ScoredNodes>();
  const sizes: Record<string, number> = {};
  let disambiguationPages = 0;
  for (const [kind, { from, to }] of projected.spans) {
    const [table, own] = [nodesOf(graph, kind), scores.subarray(from, to)];
    const outWeights = projected.outWeights.subarray(from, to);
    nodes.set(kind, { table, scores: own, outWeights, counts: projected.counts.get(kind)! });
    sizes[kind.plural] = 0;
    for (let node = 0; node < own.length; node++) {
      if (own[node] === UNRANKED) continue;
      sizes[kind.plural]++;
      disambiguationPages += table.disambiguation?.[node] ?? 0;
    }
  }
  const rankedAt = new Date().toISOString();
  const measures = { sizes, disambiguationPages, remainder };
  const ranking: Ranking = { ...plan, ...measures, revision, finished: true, rankedAt, engine: 'memory' };
  return { graph, ranking, nodes };
}

/** By node: 1 if it has a paper in the ranking's years. Every paper is on a link between an author and a venue. */
function nodesWithPapers({ spans, counts, outWeights }: Projected, { network }: RankPlan): Uint8Array {
  const marks = new Uint8Array(outWeights.length);
  for (const [kind, { from }] of spans) {
    const own = counts.get(kind)![kind.role === 'venues' ? network.venueLinks!.degrees[1] : 'papers'];
    for (let node = 0; node < own.length; node++) if (own[node] > 0) marks[from + node] = 1;
  }
  return marks;
}
