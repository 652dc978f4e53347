/** What `report` and `export` look up in the database before they list anything. */
import type { RankedNetwork } from '../graph/ranked-network.js';
import { joinAffiliations } from '../names/department.js';
import { groupedBy } from '../names/members.js';
import type { ReportRequest, ReportSources } from '../results/report.js';
import type { SavedReport } from '../results/saved/saved-report.js';
import {
  hasStoredRanking,
  inPeriod,
  openForComparison,
  openRanking,
  withFields,
} from '../results/stored/open-ranking.js';
import { storedShortlistReader } from '../results/stored/shortlist-reader.js';
import type { StoredRanking } from '../results/stored/stored-ranking.js';
import { peopleFinder, type ChooseColumns, type FoundPeople, type PeopleOptions } from './people.js';
import { savedReportFor } from './saved-report.js';
import type { Session } from './session.js';

export async function findSavedReport(
  session: Session,
  network: RankedNetwork,
  request: ReportRequest,
): Promise<SavedReport | undefined> {
  if (session.withoutFiles) return undefined;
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
  { ranking, period, ...people }: PeopleOptions & { readonly ranking?: string; readonly period?: string },
  request: ReportRequest,
  { fields = true, saved: alreadyRead, chooseColumns }: Opening = {},
): Promise<ReportSources & { readonly open: StoredRanking }> {
  const { compare, field } = request;
  const saved = alreadyRead ?? (await findSavedReport(session, network, request));
  const findPeople = await peopleFinder(people, session.reporter, chooseColumns);
  const connection = await session.connect();
  const whole = await openRanking(connection, network, ranking);
  const open = period === undefined ? whole : inPeriod(whole, period);
  const compared =
    compare === undefined || saved ? undefined : await openForComparison(connection, network, compare, ranking);
  return {
    open: fields ? await withFields(open, field !== undefined) : open,
    compared: compared && field !== undefined ? await withFields(compared) : compared,
    saved,
    shortlistReader: storedShortlistReader(open.database, session.reporter),
    roster: await findPeople(open).then((found) => found && { ...found, affiliations: affiliationsIn(found) }),
  };
}

/** By the key of each person for whom the roster gives one. Nothing if it gives none. */
function affiliationsIn({ written, outcomes = [] }: FoundPeople): Map<string, string> | undefined {
  const lines = written?.lines ?? [];
  const byKey = groupedBy(lines.keys(), (at) => (lines[at].affiliation ? outcomes[at].person?.key : undefined));
  const textOf = (rows: readonly number[]): string =>
    joinAffiliations([...new Set(rows.map((at) => lines[at].affiliation!))]);
  return byKey.size === 0 ? undefined : new Map([...byKey].map(([key, rows]) => [key, textOf(rows)]));
}
