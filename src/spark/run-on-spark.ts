/** The jobs that a cluster can do: rank DBLP, rank Wikipedia, or reduce Wikipedia's history for a load. */
import type { Reporter } from '../common/reporter.js';
import type { Graph } from '../graph/graph.js';
import { readRoster } from '../names/read-roster.js';
import type { RosterOutcome } from '../names/types.js';
import type { DblpOptions, WikipediaOptions } from '../options/load.js';
import type { RankSettings } from '../rank/settings.js';
import { WikiGraphBuilder } from '../sources/wikipedia/graph-builder.js';
import type { WikipediaSummary } from '../sources/wikipedia/read-wikipedia.js';
import type { Cluster } from './cluster.js';
import { linkingDblp, readingDblp, reopeningDblp } from './dblp-statements.js';
import { Job, type Findings } from './job.js';
import { checkLocalInputs, placeOf } from './places.js';
import { ranking, writing, type Output } from './rank-statements.js';
import { matchShortlist, shortlisting } from './roster.js';
import type { Sql } from './sql.js';
import { linkingArticles, reducingHistory, sendingPages } from './wikipedia-statements.js';
import { workspaceFor, type Workspace } from './workspace.js';

export interface SparkRequest<Options> {
  readonly cluster: Cluster;
  readonly inputs: readonly string[];
  readonly options: Options;
  readonly settings: RankSettings;
  readonly output: Output;
}

export interface SparkRanking extends Findings {
  readonly roster?: readonly RosterOutcome[];
}

/** A request with its paths resolved. */
export interface Plan {
  readonly inputs: readonly string[];
  readonly workspace: Workspace;
  /** The statements that follow once the graph is there. */
  readonly rest: readonly Sql[];
}

export function planSparkJob({ cluster, settings, output, ...request }: SparkRequest<unknown>): Plan {
  const inputs = request.inputs.map(placeOf);
  const out = output.out === undefined ? undefined : placeOf(output.out);
  const workspace = workspaceFor(cluster, inputs, out);
  const rest = [...ranking(settings, output, cluster.settings), ...writing({ ...output, out }, workspace.staging)];
  return { inputs, workspace, rest };
}

export async function rankDblpOnSpark(request: SparkRequest<DblpOptions>, reporter: Reporter): Promise<SparkRanking> {
  const { cluster, options, settings } = request;
  const { inputs, workspace, rest } = planSparkJob(request);
  const reading = readingDblp(inputs, options);
  await checkLocalInputs(inputs);
  const roster = options.roster === undefined ? undefined : await readRoster(options.roster, options.affiliation);
  const job = new Job(cluster, workspace, reporter);
  return job.guard(async () => {
    if (!roster) {
      await job.finish([...reading, ...linkingDblp(settings), ...rest]);
      return job.findings;
    }
    await job.run([...reading, ...shortlisting(roster)]);
    const { members, outcomes } = matchShortlist(roster, job.findings.shortlist, reporter);
    await job.finish([...reopeningDblp(workspace.scratch, options), ...linkingDblp(settings, [members]), ...rest]);
    return { ...job.findings, roster: outcomes };
  });
}

export async function rankWikipediaOnSpark(
  request: SparkRequest<WikipediaOptions>,
  reporter: Reporter,
): Promise<SparkRanking> {
  const { cluster, options } = request;
  const { inputs, workspace, rest } = planSparkJob(request);
  const statements = [...reducingHistory(inputs, options), ...linkingArticles(options), ...rest];
  await checkLocalInputs(inputs);
  const job = new Job(cluster, workspace, reporter);
  await job.guard(() => job.finish(statements));
  return job.findings;
}

/** What `readWikipedia` returns, with the pass over the history made by the cluster. */
export async function readWikipediaOnSpark(
  cluster: Cluster,
  paths: readonly string[],
  options: WikipediaOptions,
  reporter: Reporter,
): Promise<{ graph: Graph; summary: WikipediaSummary }> {
  const inputs = paths.map(placeOf);
  const statements = [...reducingHistory(inputs, options), ...sendingPages()];
  await checkLocalInputs(inputs);
  const builder = new WikiGraphBuilder();
  const job = new Job(cluster, workspaceFor(cluster, inputs), reporter);
  job.onPage = (title, targets) => builder.addArticle(title, targets);
  await job.guard(() => job.finish(statements));
  const { counts, partial } = job.findings;
  return { graph: await builder.build(options, reporter), summary: { revisions: counts.revisions, partial } };
}
