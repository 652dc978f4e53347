/** Collects how a result came about, for `results/provenance.ts` to word. */
import { checksumOfList, listChecksums } from '../input/list-checksums.js';
import { UNNAMED } from '../options/common.js';
import type { History, Step } from '../results/provenance.js';
import type { ReportSources } from '../results/report.js';

/** For a command that reads the graph, but no ranking. */
export async function historyOfGraph(graph: Omit<History, 'last' | 'lists'>, last: Step): Promise<History> {
  return { ...graph, last, lists: await listChecksums(last.declared, last.options) };
}

export async function historyOfRanking({ open, compared, saved }: ReportSources, last: Step): Promise<History> {
  const { dataset, fields } = open;
  const ranking = open.whole ?? open.ranking;
  const rankings = compared ? [ranking, compared.ranking] : [ranking];
  const options = { ...last.options, ranking: ranking.name === UNNAMED ? undefined : ranking.name };
  const graph = { schema: ranking.network.schema, dataset, rankings, hasFields: fields !== undefined };
  const history = await historyOfGraph(graph, { ...last, options });
  const savedFiles = new Set([...(saved?.lists.values() ?? [])].map(({ file }) => file));
  const earlier = await Promise.all([...savedFiles].map((file) => checksumOfList('saved report', file)));
  return { ...history, lists: [...history.lists, ...earlier] };
}
