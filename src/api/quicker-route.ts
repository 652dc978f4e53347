/** Names the quicker route, before GDS spends minutes on the years of every link. */
import type { Reporter } from '../common/reporter.js';
import { countedLinks } from '../graph/ranked-network.js';
import { pickOptions } from '../options/option.js';
import { RANK_OPTIONS } from '../options/rank.js';
import { RUN_OPTIONS } from '../options/run.js';
import { rankOptionsOf } from '../rank/describe.js';
import { periodPlans, type RankPlan } from '../rank/plan.js';
import { hasYears } from '../rank/settings.js';
import { commandOf, readingOf } from '../results/provenance.js';
import type { Dataset } from '../store/dataset.js';

/** On two cores, GDS takes about a minute for a window of this many stored links. */
const MANY_LINKS = 15_000_000;

export function tellQuickerRoute(plan: RankPlan, dataset: Dataset, reporter: Reporter): void {
  // A roster or a scope reads only its own links, and a load would undo the edits of an edited graph.
  if (plan.roster ?? plan.scope ?? dataset.editedAt) return;
  const { network } = plan;
  const windows = [plan, ...periodPlans(plan)].filter(({ settings }) => hasYears(settings)).length;
  const links = countedLinks(network).reduce((sum, { plural }) => sum + dataset.counts[plural], 0);
  if (windows * links < MANY_LINKS) return;
  const options = {
    ...{ inputs: dataset.sources, engine: 'memory', store: true, add: dataset.inputs?.added },
    ...readingOf(dataset),
    ...pickOptions(RANK_OPTIONS, rankOptionsOf(plan)),
  };
  const command = commandOf(network.schema.command, { command: 'run', declared: RUN_OPTIONS, options });
  reporter.info(
    `On a graph this large, GDS takes minutes for each window of years. This stores the same ranking sooner: ${command}`,
  );
}
