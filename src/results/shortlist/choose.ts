/** Chooses a shortlist from one ranking: by venue first, then without the excluded, then within the limit, then the top. */
import { quoted } from '../../common/wording.js';
import { joinAffiliations } from '../../names/department.js';
import { groupedBy } from '../../names/members.js';
import { membersByKey } from '../../rank/plan.js';
import { MOST_LOOKED_UP } from '../compare.js';
import type { RosterList } from '../lists.js';
import type { OpenRanking, RowSearch } from '../reader.js';
import type { ReportSources } from '../report.js';
import { byScore, type ReportRow } from '../row-order.js';
import { listsDisambiguation, readRows } from '../rows.js';
import { limitByAffiliation, type Verdict } from './affiliation-limit.js';
import type { Criteria, OverLimit, PapersAtVenues, Shortlist } from './types.js';

const NO_PAPERS: PapersAtVenues = { venuePapers: 0, venueLastYear: null };

/** The report's roster, and all its people's rows in this ranking. */
export type Among = NonNullable<ReportSources['roster']> & Pick<RosterList, 'everyone'>;

export async function chooseShortlist(
  open: OpenRanking,
  { reader, at, exclusion, maxPerAffiliation: most }: Criteria,
  search: RowSearch,
  among?: Among,
): Promise<Shortlist> {
  const { top = Infinity } = search;
  const kind = open.ranking.network.subjects;
  const members = membersByKey(open.ranking, kind);
  const standIn = (key: string): string => members.get(key)?.key ?? key;

  const venueKeys = at?.venues.map(({ key }) => key) ?? [];
  const papers = at && (await reader.venueAuthors(open, venueKeys, at.minPapers));
  const required = at && at.minPapers > 0 ? papers : undefined;
  // The authors of most venues are few enough to be looked up. Finding a place is slow, so only the listed get one.
  const atVenues =
    !among && required && required.size <= MOST_LOOKED_UP
      ? inOrder(await reader.rows(open, [...required.keys()]), search)
      : undefined;
  const isHidden = ({ disambiguation }: ReportRow): boolean =>
    disambiguation === true && !listsDisambiguation(open, search);
  const unplaced = atVenues?.filter((row) => !isHidden(row));
  const pool = among?.everyone ?? unplaced;

  const excludedKeys = new Set(exclusion?.keys.map(standIn));
  for (const { keys } of among?.members ?? [])
    if (keys.some((key) => excludedKeys.has(standIn(key)))) for (const key of keys) excludedKeys.add(standIn(key));

  async function* candidates(withExcluded: boolean): AsyncGenerator<ReportRow> {
    for await (const row of pool ?? readRows(open, kind, { ...search, top: undefined }))
      if (required?.has(row.key) !== false && (withExcluded || !excludedKeys.has(row.key))) yield row;
  }

  const ownAffiliations = new Map([...(among?.affiliations ?? [])].map(([key, text]) => [standIn(key), text]));
  const affiliationOf = ({ key, affiliation }: ReportRow): string | undefined =>
    ownAffiliations.get(key) ?? (affiliation as string | null) ?? undefined;
  const verdicts =
    most === undefined
      ? new Map<string, Verdict>()
      : await limitByAffiliation(candidates(false), { most, top, affiliationOf });

  const doubts = groupedBy(
    exclusion?.doubtful.flatMap(({ text, candidates }) => candidates.map(({ key }) => ({ key, text }))) ?? [],
    ({ key }) => standIn(key),
  );
  const filled = (row: ReportRow, listRank: number): ReportRow => ({
    ...row,
    listRank,
    ...(papers && (papers.get(row.key) ?? NO_PAPERS)),
    ...(most !== undefined && { countedAs: joinAffiliations(verdicts.get(row.key)?.institutions ?? []) || null }),
    ...(exclusion && {
      mayBeExcluded: [...new Set(doubts.get(row.key)?.map(({ text }) => quoted(text)))].join('; ') || null,
    }),
  });

  const [excluded, doubted, chosen]: ReportRow[][] = [[], [], []];
  const overLimit: OverLimit[] = [];
  let [size, unknownAffiliations, lastRank, isCut] = [0, 0, 0, false];
  for await (const row of candidates(true)) {
    const { key, name } = row;
    const verdict = verdicts.get(key);
    if ((isCut = size === top)) break;
    if (excludedKeys.has(key)) excluded.push(row);
    else if (verdict?.full !== undefined) overLimit.push({ key, name, institution: verdict.full });
    else {
      if (++size <= MOST_LOOKED_UP || pool) chosen.push(row);
      if (verdict === undefined) unknownAffiliations++;
      if (doubts.has(key)) doubted.push(row);
      lastRank = row.rank;
    }
  }
  const lowest = isCut ? chosen.at(-1)!.score : 0;
  const pages = (atVenues ?? []).filter((row) => isHidden(row) && row.score >= lowest && !excludedKeys.has(row.key));
  const facts = { open, size, isCut, pages, excluded, overLimit, unknownAffiliations, doubted };

  if (chosen.length === size) {
    const held = (unplaced ? await placed(open, chosen, search) : chosen).map((row, index) => filled(row, index + 1));
    const listed = new Set(held.map(({ key }) => key));
    return { ...facts, held, rows: () => held, includes: (key) => listed.has(standIn(key)) };
  }
  const passes = (key: string): boolean =>
    required?.has(key) !== false && !excludedKeys.has(key) && verdicts.get(key)?.full === undefined;
  return {
    ...facts,
    async *rows() {
      let listRank = 0;
      for await (const row of readRows(open, kind, { ...search, top: lastRank }))
        if (passes(row.key)) yield filled(row, ++listRank);
    },
    includes: (key, rank) => rank <= lastRank && passes(standIn(key)),
  };
}

/** Those of the searched field, in the order of the full list. */
function inOrder(rows: readonly ReportRow[], search: RowSearch): ReportRow[] {
  return rows.filter(({ field }) => (search.field ?? field) === field).sort(byScore);
}

async function placed(open: OpenRanking, rows: readonly ReportRow[], search: RowSearch): Promise<ReportRow[]> {
  const keys = rows.map(({ key }) => key);
  const places = await open.reader.places(open.ranking.network.subjects, keys, search);
  await open.reader.confirmUnchanged();
  return keys
    .map((key) => places.get(key)!.row)
    .map((row) => (search.field === undefined ? row : { ...row, rank: Number(row.fieldRank) }));
}
