/** What `report` and `export` look up in the database before they list anything. */
import type { RankedNetwork } from '../graph/ranked-network.js';
import type { ReportRequest, ReportSources } from '../results/report.js';
import type { SavedReport } from '../results/saved/saved-report.js';
import { hasStoredRanking, openForComparison, openRanking, withFields } from '../results/stored/open-ranking.js';
import type { StoredRanking } from '../results/stored/stored-ranking.js';
import { peopleFinder, type ChooseColumns, type PeopleOptions } from './people.js';
import { savedReportFor } from './saved-report.js';
import type { Session } from './session.js';

export function findSavedReport(
  session: Session,
  network: RankedNetwork,
  request: ReportRequest,
): Promise<SavedReport | undefined> {
  const isStored = async (name: string): Promise<boolean> => hasStoredRanking(await session.connect(), network, name);
  return savedReportFor(network, request, session.reporter, isStored);
}

interface Opening {
  readonly fields?: boolean;
  readonly saved?: SavedReport;
  readonly chooseColumns?: ChooseColumns;
}

/** Opens the ranking and the one to compare with, and matches the roster. */
export async function openReportSources(
  session: Session,
  network: RankedNetwork,
  { ranking, ...people }: PeopleOptions & { readonly ranking?: string },
  request: ReportRequest,
  { fields = true, saved: alreadyRead, chooseColumns }: Opening = {},
): Promise<ReportSources & { readonly open: StoredRanking }> {
  const { compare, field } = request;
  const saved = alreadyRead ?? (await findSavedReport(session, network, request));
  const findPeople = await peopleFinder(people, session.reporter, chooseColumns);
  const connection = await session.connect();
  const open = await openRanking(connection, network, ranking);
  const compared =
    compare === undefined || saved ? undefined : await openForComparison(connection, network, compare, ranking);
  return {
    open: fields ? await withFields(open, field !== undefined) : open,
    compared: compared && field !== undefined ? await withFields(compared) : compared,
    saved,
    roster: await findPeople(open),
  };
}
