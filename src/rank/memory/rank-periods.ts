/** Ranks the periods of a graph in memory. */
import type { Reporter } from '../../common/reporter.js';
import type { Graph } from '../../graph/graph.js';
import { NodeTexts } from '../../graph/node-texts.js';
import { periodName } from '../../options/periods.js';
import { checkPeriods, dataEndOf, withPeriodsRanked } from '../periods.js';
import { periodPlans, type RankPlan } from '../plan.js';
import { LinkValues } from './link-values.js';
import { rankGraph, type GraphToRank, type ScoredGraph } from './rank-graph.js';
import { integersOf, linksOf, nodesOf } from './ranked-links.js';

export function checkPeriodsOfGraph(graph: Graph, plan: RankPlan): Promise<void> {
  return checkPeriods(plan, (period, keys) => {
    const kind = plan.network.venueLinks!;
    const [authors, table, values] = [nodesOf(graph, kind.from), linksOf(graph, kind), new LinkValues(kind, period)];
    const hasPaper = (author: number): boolean => {
      const links = table.from(author);
      for (let link = 0; link < links.count; link++) if (values.papers(links, link) > 0) return true;
      return false;
    };
    if (keys) return keys.some((key) => hasPaper(new NodeTexts(authors).rowWithKey(key)));
    for (let author = 0; author < authors.size; author++) if (hasPaper(author)) return true;
    return false;
  });
}

/** The whole ranking, with each of its periods if it has any. */
export async function rankWithPeriods(given: GraphToRank, plan: RankPlan, reporter: Reporter): Promise<ScoredGraph> {
  const { graph } = given;
  await checkPeriodsOfGraph(graph, plan);
  const whole = await rankGraph(given, plan, reporter);
  if (plan.periods === undefined) return whole;
  const periods: ScoredGraph[] = [];
  for (const one of periodPlans(plan)) {
    reporter.info(`Ranking the period ${periodName(one.period!)}.`);
    periods.push(await rankGraph(given, one, reporter));
  }
  const byLastYear = new Map<number, number>();
  for (const year of integersOf(graph, plan.network.subjects, 'lastYear'))
    byLastYear.set(year, (byLastYear.get(year) ?? 0) + 1);
  const measures = periods.map(({ ranking }) => ranking);
  return { ...whole, ranking: withPeriodsRanked(whole.ranking, measures, dataEndOf(byLastYear)), periods };
}
