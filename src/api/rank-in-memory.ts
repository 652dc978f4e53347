/** The ranking step of `run --engine memory`, on a graph that has just been read. */
import type { Reporter } from '../common/reporter.js';
import type { Graph } from '../graph/graph.js';
import { UNNAMED } from '../options/common.js';
import type { ScoredGraph } from '../rank/memory/rank-graph.js';
import { rankWithPeriods } from '../rank/memory/rank-periods.js';
import type { RankPlan } from '../rank/plan.js';
import { networkUnder } from '../rank/settings.js';
import { openInMemory } from '../results/memory/open-ranking.js';
import type { OpenRanking } from '../results/reader.js';
import type { DatasetOrigin } from '../store/dataset.js';
import { findSubject } from './find-subject.js';
import type { RunJob } from './run-job.js';

type Job = Pick<RunJob<object, object>, 'reading' | 'ranking' | 'settings' | 'periods'> & {
  readonly source: Pick<RunJob<object, object>['source'], 'network'>;
};

/** `around` is the row of the plan's `around`. */
export async function planOnGraph(
  { source: { network }, ranking, settings, periods }: Job,
  graph: Graph,
  reporter: Reporter,
): Promise<{ plan: RankPlan; around?: number }> {
  const centre =
    ranking.around === undefined ? undefined : await findSubject(graph, network.subjects, ranking.around, reporter);
  const name = ranking.ranking ?? UNNAMED;
  return {
    plan: { network: networkUnder(network, settings), name, settings, around: centre?.around, periods },
    around: centre?.row,
  };
}

export async function rankInMemory(
  job: Job,
  graph: Graph,
  origin: Omit<DatasetOrigin, 'notStored'>,
  reporter: Reporter,
): Promise<{ scored: ScoredGraph; open: () => OpenRanking }> {
  const loadedAt = new Date().toISOString();
  const dataset = { ...origin, notStored: [], finished: true, revision: loadedAt, loadedAt };
  const { plan, around } = await planOnGraph(job, graph, reporter);
  const { threads } = job.reading as { threads?: number };
  const scored = await rankWithPeriods({ graph, revision: dataset.revision, around, threads }, plan, reporter);
  return { scored, open: () => openInMemory(scored, dataset) };
}
