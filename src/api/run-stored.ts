/** A `run` that stores: load into Neo4j, rank with GDS or in memory, and report from the store. */
import { UsageError } from '../common/errors.js';
import { silent, type Reporter } from '../common/reporter.js';
import { describeRanked, summarize } from '../rank/describe.js';
import { takesListsOfGraph } from '../rank/memory/flow-graph.js';
import { checkPeriodsOfGraph } from '../rank/memory/rank-periods.js';
import { scoresToStore, type ScoresToStore } from '../rank/memory/store-scores.js';
import type { Ranking } from '../rank/plan.js';
import { needsFields } from '../results/fields.js';
import { summariseInMemory } from '../results/memory/large-venues.js';
import { openForComparison } from '../results/stored/open-ranking.js';
import { openLoadedGraph } from '../store/dataset.js';
import { createTextIndexes } from '../store/text-index.js';
import type { Writer } from '../store/writer.js';
import { updateFields } from './fields.js';
import { checkLoad, readAndStore, type LoadSteps } from './load.js';
import { planOnGraph, rankInMemory } from './rank-in-memory.js';
import { rankLoadedGraph, type RankDocument } from './rank.js';
import { reportRanking } from './report.js';
import { summaryOf, type Result, type Summary } from './result.js';
import type { RunJob } from './run-job.js';
import type { Session } from './session.js';
import { findSavedReport, openReportSources } from './stored-report.js';

/** An engine's part in the load, and in what follows it. */
interface Ranker extends LoadSteps {
  rank(writer: Writer, wasImported: boolean): Promise<Summary<RankDocument>>;
}

export async function runStored<Reading extends object, Found extends object>(
  session: Session,
  job: RunJob<Reading, Found>,
  inMemory: boolean,
): Promise<Result> {
  const { source, reading, options, ranking, plan, loadedColumns } = job;
  const { network } = source;
  const { reporter } = session;
  const saved = await findSavedReport(session, network, plan.request);
  const compare = saved ? undefined : plan.request.compare;
  if (compare !== undefined) await openForComparison(await session.connect(), network, compare, ranking.ranking);
  const beforeChange = compare === undefined ? undefined : () => refuseComparison(compare);
  await checkLoad(session, source, options);

  const written = await session.asWriter(`${network.schema.command} run`, async (writer) => {
    const ranker = (inMemory ? memoryRanker : gdsRanker)(job, reporter);
    const loading = { ...ranker, source, reading, options, ranksNext: true, beforeChange };
    const { loaded, storedSchema } = await readAndStore(session, writer, loading);
    for (const line of loaded.lines) reporter.info(line);

    const ranked = await ranker.rank(writer, loaded.document.route === 'import');
    for (const line of ranked.lines) reporter.info(line);

    if (needsFields(plan.request)) await updateFields(writer, reporter);
    // These come last, because they fill in the background and would slow the ranking down.
    await createTextIndexes(await writer.database(), storedSchema);
    return { load: loaded.document, rank: ranked.document };
  });

  const sources = await openReportSources(session, network, { ranking: ranking.ranking }, plan.request, { saved });
  const { document, text } = await reportRanking(
    session,
    { ...sources, loadedColumns: loadedColumns?.(written.load) },
    plan,
  );
  return { document: { ...written, report: document }, text };
}

function gdsRanker<Reading extends object, Found extends object>(
  job: RunJob<Reading, Found>,
  reporter: Reporter,
): Ranker {
  const { source, ranking: options, settings, periods } = job;
  return {
    async beforeStoring(graph) {
      if (periods) await checkPeriodsOfGraph(graph, (await planOnGraph(job, graph, silent)).plan);
      return undefined;
    },
    rank: (writer) => rankLoadedGraph(writer, { network: source.network, options, settings, periods }, reporter),
  };
}

/** It ranks before anything is stored, so that a bulk import can take the scores along. */
function memoryRanker<Reading extends object, Found extends object>(
  job: RunJob<Reading, Found>,
  reporter: Reporter,
): Ranker {
  let ranking: Ranking;
  let scores: ScoresToStore;
  return {
    withLists: takesListsOfGraph(job.settings),
    async beforeStoring(graph, origin) {
      const { scored, open } = await rankInMemory(job, graph, origin, reporter);
      const summaries = await summariseInMemory(open(), reporter);
      ({ ranking } = scored);
      return (scores = scoresToStore(scored, summaries && JSON.stringify(summaries), reporter));
    },
    async rank(writer, wasImported) {
      if (!wasImported) {
        const { database, dataset } = await openLoadedGraph(writer, job.source.network.schema);
        await scores.write(database, dataset);
      }
      return summaryOf({ ranking: summarize(ranking) }, describeRanked(ranking));
    },
  };
}

function refuseComparison(name: string): never {
  throw new UsageError(
    `This input differs from the stored graph, and loading it would make the ranking ${name} outdated, so --compare ${name} ` +
      'cannot work. Nothing was changed. Leave out --compare.',
  );
}
