/** `run` with the default engine: load into Neo4j, rank with GDS, and report from the store. */
import { UsageError } from '../common/errors.js';
import { silent } from '../common/reporter.js';
import type { Graph } from '../graph/graph.js';
import { UNNAMED } from '../options/common.js';
import { checkPeriodsOfGraph } from '../rank/memory/rank-periods.js';
import { needsFields } from '../results/fields.js';
import { openForComparison } from '../results/stored/open-ranking.js';
import { createTextIndexes } from '../store/text-index.js';
import { updateFields } from './fields.js';
import { findSubject } from './find-subject.js';
import { checkLoad, readAndStore } from './load.js';
import { rankLoadedGraph } from './rank.js';
import { reportRanking } from './report.js';
import type { Result } from './result.js';
import type { RunJob } from './run-job.js';
import type { Session } from './session.js';
import { findSavedReport, openReportSources } from './stored-report.js';

export async function runOnGds<Reading extends object, Found extends object>(
  session: Session,
  { source, reading, options, ranking, settings, periods, plan, loadedColumns }: RunJob<Reading, Found>,
): Promise<Result> {
  const { network } = source;
  const { reporter } = session;
  const saved = await findSavedReport(session, network, plan.request);
  const compare = saved ? undefined : plan.request.compare;
  if (compare !== undefined) await openForComparison(await session.connect(), network, compare, ranking.ranking);
  const beforeChange = compare === undefined ? undefined : () => refuseComparison(compare);
  const checkGraph = async (graph: Graph): Promise<void> => {
    if (periods === undefined) return;
    const { around } = ranking;
    const centre = around === undefined ? undefined : await findSubject(graph, network.subjects, around, silent);
    await checkPeriodsOfGraph(graph, { network, name: UNNAMED, settings, around: centre?.around, periods });
  };
  await checkLoad(session, source, options);

  const written = await session.asWriter(`${network.schema.command} run`, async (writer) => {
    const loading = { source, reading, options, indexesLater: true, beforeChange, checkGraph };
    const { loaded, storedSchema } = await readAndStore(session, writer, loading);
    for (const line of loaded.lines) reporter.info(line);

    const ranked = await rankLoadedGraph(writer, { network, options: ranking, settings, periods }, reporter);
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

function refuseComparison(name: string): never {
  throw new UsageError(
    `This input differs from the stored graph, and loading it would make the ranking ${name} outdated, so --compare ${name} ` +
      'cannot work. Nothing was changed. Leave out --compare.',
  );
}
