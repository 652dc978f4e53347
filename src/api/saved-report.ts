/** Whether `--compare` names a stored ranking or a saved report. */
import { existsSync } from 'node:fs';
import { UsageError } from '../common/errors.js';
import { inStep, type Reporter } from '../common/reporter.js';
import { listed } from '../common/wording.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import { isRankingName } from '../options/common.js';
import { kindsOf } from '../results/columns.js';
import type { ReportRequest } from '../results/report.js';
import type { SavedReport } from '../results/saved/saved-report.js';

export function mayBeSavedReport(compare: string): boolean {
  return !isRankingName(compare) || existsSync(compare);
}

/** The saved report that `compare` names, if it names one. A stored ranking wins over a file or folder of its name. */
export async function savedReportFor(
  network: RankedNetwork,
  request: ReportRequest,
  reporter: Reporter,
  isStored: (name: string) => Promise<boolean> = async () => false,
): Promise<SavedReport | undefined> {
  const { compare } = request;
  if (compare === undefined || !mayBeSavedReport(compare)) return undefined;
  if (isRankingName(compare) && (await isStored(compare))) {
    reporter.info(`--compare ${compare} means the stored ranking. For the file or folder, write ./${compare}`);
    return undefined;
  }
  if (!existsSync(compare)) {
    throw new UsageError(
      `--compare must be a saved report or a ranking's name (letters, digits and "_"), but there is no file ${compare}. Check the path.`,
    );
  }
  const { readSavedReport } = await import('../results/saved/read-saved.js');
  const saved = await inStep(reporter, `Reading ${compare}`, () => readSavedReport(compare, network));
  const kinds = kindsOf(network, request.kind, request);
  if (kinds.some((kind) => saved.lists.has(kind))) return saved;
  const [there, here] = [[...saved.lists.keys()], kinds].map((some) => listed(some.map(({ plural }) => plural)));
  throw new UsageError(`${compare} lists only ${there}, and this report only ${here}. Compare with another file.`);
}
