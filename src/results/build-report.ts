/** Builds a report from its ranking, and from the roster or comparison that goes with it. */
import { noteText } from '../common/note.js';
import { inStep, type Reporter } from '../common/reporter.js';
import type { RankedKind } from '../graph/ranked-network.js';
import { isPersonalised } from '../rank/plan.js';
import { BANDS_DEFINED, firmnessNote, requireBands, scoreOptionsOf } from './band-settings.js';
import { bandedRows } from './bands.js';
import { byChange, CHANGE_ORDER_NOTE } from './change-order.js';
import { isShortlist, listsPeople } from './column-table.js';
import { checkColumns, columnsOf, FIELD_COLUMNS, kindsOf, shownColumns, takesRoster } from './columns.js';
import { compare, type Leaver } from './compare.js';
import { reportCaveats, warnOfCaveats } from './coverage/caveats.js';
import { absenceCaveats, choicesCaveats } from './coverage/people-caveats.js';
import { requireFields, withFieldNamed } from './fields.js';
import { comparisonNotes, fieldNotes, headingOf, rankingNotes, rosterNotes, venuesFootnote } from './heading.js';
import { bestOf, rosterIn, type List } from './lists.js';
import { nameNotes } from './name-notes.js';
import { cellFinder, chosenAmong, type ChosenColumns } from './own-columns.js';
import { periodNotes } from './periods.js';
import type { OpenRanking } from './reader.js';
import type { Report, ReportRequest, ReportSources, Section } from './report.js';
import type { ReportRow } from './row-order.js';
import { leftOutOf, searchFor } from './rows.js';
import { compareWithSaved } from './saved/compare-saved.js';
import { savedComparisonNotes, savedListNotes, savedWarnings } from './saved/saved-notes.js';
import { chooseShortlist } from './shortlist/choose.js';
import { comparedNote, describeShortlist, shortlistNotes } from './shortlist/describe.js';
import { compareShortlistWithSaved } from './shortlist/saved.js';
import { goesByStanding, noStandingError, standingWarning } from './standing.js';

export async function buildReport(
  { open, compared, saved, roster, loadedColumns, criteria }: ReportSources,
  typed: ReportRequest,
  reporter: Reporter,
): Promise<Report> {
  const request = { ...(await withFieldNamed(open, typed)), hasFields: open.fields !== undefined };
  const fieldColumn = request.columns?.find((column) => FIELD_COLUMNS.includes(column));
  if (fieldColumn !== undefined) requireFields(open, `The column ${fieldColumn}`);
  const { kinds, emptyKind, note: ofKinds } = listedKinds(open, compared, request);
  const chosen = chosenAmong(request.columns, roster?.columns ?? loadedColumns);
  const headings = loadedColumns?.map(({ heading }) => heading);
  if (emptyKind) checkColumns(kinds, request.columns, request, headings);
  const opened = compared ? [open, compared] : [open];
  const caveats = [...reportCaveats({ open, compared, roster }), ...absenceCaveats(open)];
  warnOfCaveats(caveats, reporter);
  if (kinds.some((kind) => goesByStanding(kind, request))) checkStanding(opened, reporter);
  if (request.bands) requireBands(scoreOptionsOf(open), request);
  // A shortlist is cut to its length last. Its comparison is with another list, and not with a top.
  const uncut = criteria ? { ...request, top: undefined } : request;
  const people =
    roster &&
    (await inStep(reporter, 'Finding their places', () =>
      Promise.all(opened.map((one) => rosterIn(one, roster.members, uncut))),
    ));
  const shortlists =
    criteria &&
    (await inStep(reporter, 'Choosing the authors', () =>
      Promise.all(
        opened.map((one, at) => chooseShortlist(one, criteria, request, roster && { ...roster, ...people![at] })),
      ),
    ));
  const shortlist = criteria && describeShortlist(criteria, shortlists![0]);
  warnOfCaveats(shortlist?.caveats ?? [], reporter);
  const listsOf = (kind: RankedKind): List[] =>
    shortlists ?? people ?? opened.map((one) => bestOf(one, kind, searchFor(one, kind, request)));
  const comparisons = saved
    ? await inStep(reporter, `Matching with ${saved.path}`, () =>
        Promise.all(
          kinds.map((kind) =>
            shortlist
              ? compareShortlistWithSaved(shortlist.list, saved, uncut)
              : compareWithSaved(listsOf(kind)[0], saved, kind, searchFor(open, kind, request), roster?.members),
          ),
        ),
      )
    : [];
  const warnings = saved ? savedWarnings(open, saved, comparisons, request) : [];
  for (const warning of warnings) reporter.warn(noteText(warning));
  const sections = kinds.map((kind, at): Section => {
    const [now, before] = listsOf(kind);
    const [columns, shown] = [columnsOf(kind, request), shownColumns(kind, request)];
    const section = { kind, columns, shown, footnote: venuesFootnote(open, kind, request) };
    const finished = (rows: ReturnType<List['rows']>): AsyncIterable<ReportRow> =>
      confirmed(opened, request.bands && kind.role === 'subjects' ? bandedRows(open, rows, request) : rows);
    const deepPage = async (offset: number): Promise<AsyncIterable<ReportRow> | undefined> => {
      const page = await now.deepPage?.(offset);
      return page && finished(page);
    };
    if (!compared && !saved) return { ...section, rows: () => finished(now.rows()), deepPage };
    const { rows, leavers } = comparisons[at] ?? compare(now, before, kind, request, reporter);
    const isByChange = request.sort === 'change';
    const ordered = (): AsyncIterable<ReportRow> => (isByChange ? byChange(finished(rows())) : finished(rows()));
    return { ...section, isByChange, rows: ordered, leavers: () => confirmed(opened, leavers()) };
  });
  // A roster's list has every disambiguation page that the roster names.
  const leftOut = leftOutOf(open, people ? [] : kinds, request);
  const names = people ? await nameNotes(open, shortlist?.list.held ?? people[0].rows(), roster.outcomes) : [];
  const notes = [
    ...rankingNotes(open, leftOut),
    ...fieldNotes(open, request),
    ...(people ? rosterNotes(roster, people[0], request) : []),
    ...(shortlist ? shortlistNotes(shortlist, request, roster?.affiliations !== undefined) : []),
    ...names,
    ...periodNotes(open, kinds, request),
    ...(compared ? comparisonNotes(compared, uncut.top) : []),
    ...(ofKinds === undefined ? [] : [ofKinds]),
    ...(saved ? [...savedComparisonNotes(saved, uncut.top), ...comparisons.flatMap(savedListNotes)] : []),
    ...(shortlist && (compared ?? saved) ? [comparedNote(comparisons.at(0))] : []),
    ...(request.sort === 'change' ? [CHANGE_ORDER_NOTE] : []),
  ];
  const placed = people && {
    outcomes: roster.outcomes,
    columns: roster.columns,
    unranked: people[0].unranked,
    everyone: people[0].everyone,
  };
  return {
    open,
    title: request.title,
    heading: headingOf(open),
    notes,
    caveats: [...(shortlist?.caveats ?? []), ...caveats, ...choicesCaveats(open, roster)],
    leftOut,
    firmness: firmnessOf(open, request, Boolean(compared ?? saved ?? people)),
    sections: sections.map((section) => withOwnColumns(open, section, chosen)),
    chosenColumns: chosen.names,
    emptyKind,
    rosterColumns: roster?.columns ?? loadedColumns,
    compared,
    saved: saved && { report: saved, comparisons, warnings },
    roster: placed,
    shortlist,
    field: request.field,
  };
}

/** A ranking may have no venues, and a comparison lists only the kinds that both of its rankings have. */
function listedKinds(
  { ranking: { network } }: OpenRanking,
  compared: OpenRanking | undefined,
  request: ReportRequest,
): { kinds: readonly RankedKind[]; emptyKind?: RankedKind; note?: string } {
  const own = kindsOf(network, request.kind, request);
  const others = compared ? kindsOf(compared.ranking.network, request.kind, request) : own;
  const kinds = own.filter((kind) => others.includes(kind));
  const venues =
    (request.kind ?? 'all') === 'all' && !listsPeople(request) && !isShortlist(request)
      ? network.venueLinks?.to
      : undefined;
  return {
    kinds,
    emptyKind: venues && kinds.includes(venues) ? undefined : venues,
    note: kinds.length < own.length ? 'The venues are not listed, because the other ranking has none.' : undefined,
  };
}

function withOwnColumns({ ranking }: OpenRanking, section: Section, { own }: ChosenColumns): Section {
  if (own.size === 0 || !takesRoster(section.kind)) return section;
  const cellOf = cellFinder(ranking);
  async function* filled<Row extends ReportRow | Leaver>(rows: AsyncIterable<Row>): AsyncGenerator<Row> {
    for await (const row of rows)
      yield { ...row, ...Object.fromEntries([...own].map(([name, column]) => [name, cellOf(column, row.key)])) };
  }
  const { columns, shown, rows, leavers } = section;
  const ownColumns = [...own.keys()];
  return {
    ...section,
    ownColumns,
    columns: [...columns, ...ownColumns],
    shown: [...shown, ...ownColumns],
    rows: () => filled(rows()),
    deepPage: undefined,
    leavers: leavers && (() => filled(leavers())),
  };
}

function firmnessOf(open: OpenRanking, request: ReportRequest, comparesPlaces: boolean): string | undefined {
  if (request.bands) return `From bestRank to worstRank are ${BANDS_DEFINED}.`;
  return comparesPlaces ? firmnessNote(open) : undefined;
}

function checkStanding(opened: readonly OpenRanking[], reporter: Reporter): void {
  for (const { ranking } of opened) if (isPersonalised(ranking)) throw noStandingError(ranking);
  for (const warning of new Set(opened.map(standingWarning))) if (warning) reporter.warn(warning);
}

const CONFIRMED_AT_ONCE = 20_000;

/** Lets rows through only once it is sure that no writer was at work when they were read. */
async function* confirmed<T>(opened: readonly OpenRanking[], rows: AsyncIterable<T> | Iterable<T>): AsyncGenerator<T> {
  let held: T[] = [];
  for await (const row of rows) {
    if (held.push(row) < CONFIRMED_AT_ONCE) continue;
    await Promise.all(opened.map(({ reader }) => reader.confirmUnchanged()));
    yield* held;
    held = [];
  }
  await Promise.all(opened.map(({ reader }) => reader.confirmUnchanged()));
  yield* held;
}
