/** `run` with the default engine: load into Neo4j, rank with GDS, and report from the store. */
import { UsageError } from '../common/errors.js';
import { needsFields } from '../results/fields.js';
import { openForComparison } from '../results/stored/open-ranking.js';
import { currentFields } from './fields.js';
import { loadSource } from './load.js';
import { rankNetwork, type RankDocument } from './rank.js';
import { reportRanking } from './report.js';
import type { Result, Summary } from './result.js';
import type { RunJob } from './run.js';
import type { Session } from './session.js';
import { findSavedReport, openReportSources } from './stored-report.js';

export async function runOnGds<Reading extends object, Found extends object>(
  session: Session,
  { source, reading, options, ranking, plan }: RunJob<Reading, Found>,
): Promise<Result> {
  const { network } = source;
  const { reporter } = session;
  const told = <Document extends object>({ document, lines }: Summary<Document>): Document => {
    for (const line of lines) reporter.info(line);
    return document;
  };
  const saved = await findSavedReport(session, network, plan.request);
  const compare = saved ? undefined : options.compare;
  const connection = await session.connect();
  const written = await connection.exclusively(`${network.schema.command} run`, async () => {
    if (compare !== undefined) await openForComparison(connection, network, compare, options.ranking);
    const beforeChange = compare === undefined ? undefined : () => refuseComparison(compare);
    let rank: RankDocument | undefined;
    const afterwards = async (loaded: Summary): Promise<void> => {
      told(loaded);
      rank = told(await rankNetwork(session, network, ranking));
      if (needsFields(plan.request)) await currentFields(session);
    };
    const { document: load } = await loadSource(session, source, reading, options, { beforeChange, afterwards });
    return { load, rank };
  });
  const sources = await openReportSources(session, network, options.ranking, plan.request, { saved });
  const { document, text } = await reportRanking(session, sources, plan);
  return { document: { ...written, report: document }, text };
}

function refuseComparison(name: string): never {
  throw new UsageError(
    `This input differs from the stored graph, and loading it would make the ranking ${name} outdated, so --compare ${name} ` +
      'cannot work. Nothing was changed. Leave out --compare.',
  );
}
