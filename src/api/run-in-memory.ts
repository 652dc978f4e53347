/** `run --engine memory`: from the inputs straight to the report, with no Java and no store. */
import { describeReading } from '../output/summaries/load.js';
import { describeRanked, summarize } from '../rank/describe.js';
import { takesListsOfGraph } from '../rank/memory/flow-graph.js';
import { shortlistReaderInMemory } from '../results/memory/shortlist-reader.js';
import type { StoreResult } from '../store/store-graph.js';
import { rankInMemory } from './rank-in-memory.js';
import { readSource } from './read-source.js';
import { reportRanking } from './report.js';
import type { Result } from './result.js';
import type { RunJob } from './run-job.js';
import { savedReportFor } from './saved-report.js';
import type { Session } from './session.js';

const NOTHING_STORED: StoreResult = {
  route: 'none',
  changes: { added: 0, changed: 0, removed: 0 },
  kept: { nodes: 0, links: 0 },
};

export async function runInMemory<Reading extends object, Found extends object>(
  session: Session,
  job: RunJob<Reading, Found>,
): Promise<Result> {
  const { source, reading, options, settings, plan, loadedColumns } = job;
  const { network } = source;
  const { reporter } = session;
  const saved = await savedReportFor(network, plan.request, reporter);
  const checksums = !session.onlyText || plan.options.methods === true || ['html', 'xlsx'].includes(plan.layout.format);
  const { graph, summary, origin } = await readSource(source, options.inputs, reading, reporter, {
    checksums,
    withLists: takesListsOfGraph(settings),
  });
  for (const line of describeReading('Read', network.schema, origin.counts, summary)) reporter.info(line);

  const { scored, open } = await rankInMemory(job, graph, origin, reporter);
  const { ranking } = scored;
  for (const line of describeRanked(ranking, 'They were computed in memory, and are not stored.')) reporter.info(line);

  const shortlistReader = network.venueLinks && shortlistReaderInMemory(graph, network.venueLinks);
  const { document: report, text } = await reportRanking(
    session,
    { open: open(), saved, shortlistReader, loadedColumns: loadedColumns?.(summary) },
    { ...plan, inMemory: true },
  );
  const load = { ...origin.counts, ...summary, ...NOTHING_STORED };
  return { document: { load, rank: { ranking: summarize(ranking) }, report }, text };
}
