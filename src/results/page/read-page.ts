/** Reads from the database what the page shows beyond a report's rows: their links, and where each score comes from. */
import pLimit from 'p-limit';
import { inStep, type Reporter } from '../../common/reporter.js';
import { formatCount } from '../../common/wording.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import { isHeaded, type OwnColumn } from '../../names/roster-cells.js';
import { hasBands } from '../band-settings.js';
import { withBands } from '../bands.js';
import { takesRoster } from '../columns.js';
import type { Leaver } from '../compare.js';
import { linksAround } from '../flows.js';
import { linksAmong } from '../network.js';
import { valuesFinder } from '../own-columns.js';
import { periodFacts, periodFinder } from '../periods.js';
import type { Provenance } from '../provenance.js';
import type { OpenRanking, RowSearch } from '../reader.js';
import type { Report, ReportRequest, Section } from '../report.js';
import type { ReportRow } from '../row-order.js';
import { listedCount } from '../rows.js';
import { hasStanding } from '../standing.js';
import { describePage } from './describe-page.js';
import { entryOf, originOf, pageBackground } from './entries.js';
import type { Entry, ListedLink, Listing, Page, PageLeaver } from './page.js';
import { chooseRows, MOST_LISTED } from './views.js';

const CONTRIBUTIONS = 5;
const NODES_AT_ONCE = 25;
const QUERIES_AT_ONCE = 4;

export interface PageRequest extends ReportRequest {
  /** Leaves out the likely places, for which everyone with a higher score is counted once more. */
  readonly withoutBands?: boolean;
  /** The one of the roster's columns that gives the colours, as it was typed. */
  readonly colourBy?: string;
}

async function listedRows({ kind, rows }: Section, reporter: Reporter): Promise<ReportRow[]> {
  const kept: ReportRow[] = [];
  for await (const row of rows()) {
    if (kept.length === MOST_LISTED) {
      reporter.warn(
        `A page lists the first ${formatCount(MOST_LISTED)} ${kind.plural} only. For more, use --format csv.`,
      );
      break;
    }
    kept.push(row);
  }
  return kept;
}

async function leaversOf({ open, saved }: Report, { kind, leavers }: Section): Promise<PageLeaver[]> {
  const kept: Leaver[] = [];
  for await (const leaver of leavers?.() ?? []) if (kept.push(leaver) === MOST_LISTED) break;
  // A saved table may not say which of its rows are disambiguation pages, so the graph is asked too.
  const asked = saved && kind.disambiguationLabel !== undefined ? kept.map(({ key }) => key) : [];
  const pages = (await open.reader.identities(kind, asked)).filter(({ disambiguation }) => disambiguation);
  const ofPages = new Set(pages.flatMap(({ key, name }) => [key, name]));
  return kept.map(({ key, name, disambiguation, rank, previousRank }) => ({
    name,
    disambiguation: disambiguation === true || ofPages.has(key),
    rank: rank ?? undefined,
    earlierRank: previousRank,
  }));
}

async function entriesOf(
  open: OpenRanking,
  kind: RankedKind,
  rows: readonly ReportRow[],
  search: RowSearch,
): Promise<Entry[]> {
  const keys = rows.map(({ key }) => key);
  const sources = await linksAround(open, { kind, keys, direction: 'in', limit: CONTRIBUTIONS });
  const backgrounds = kind.role === 'subjects' ? await open.reader.backgrounds(keys) : undefined;
  // The page shows a venue's standing whatever the list is ordered by.
  const standings = hasStanding(open.ranking, kind) ? await open.reader.standings(keys) : undefined;
  return rows.map((row) => ({
    ...entryOf(open, kind, { ...row, standing: standings?.get(row.key) }, search),
    origin: originOf(open.ranking, kind, row.key, sources.get(row.key)!),
    background: pageBackground(backgrounds?.get(row.key)),
  }));
}

/** By the keys of the page's rows. */
function ownColumnsOf({ open, rosterColumns }: Report, keys: readonly string[]): OwnColumn[] | undefined {
  const valuesOf = valuesFinder(open.ranking);
  return rosterColumns?.map((column) => ({
    ...column,
    values: new Map(keys.map((key) => [key, valuesOf(column, key)])),
  }));
}

/** Under a limit, those for which each person counts. */
function withAffiliations(own: readonly OwnColumn[] = [], rows: readonly ReportRow[]): OwnColumn[] {
  const [name, heading] =
    rows[0]?.countedAs === undefined ? ['affiliation', 'Affiliation in dblp'] : ['countedAs', 'Counted as'];
  return [...own, { heading, values: new Map(rows.map((row) => [row.key, row[name] ? [String(row[name])] : []])) }];
}

async function listingOf(report: Report, section: Section, request: PageRequest, reporter: Reporter): Promise<Listing> {
  const { kind } = section;
  const { open, field, roster, shortlist } = report;
  const listed = await listedRows(section, reporter);
  const search = { ...request, field };
  const { rows: chosen, views } = await inStep(reporter, `Choosing the ${kind.plural} for each order and field`, () =>
    chooseRows(open, kind, listed, search, shortlist ? listed : roster?.everyone),
  );
  const isBanded = kind.role === 'subjects' && !request.withoutBands && hasBands(open, search);
  const rows = isBanded ? await withBands(open, chosen, search) : chosen;
  const batches = Array.from({ length: Math.ceil(rows.length / NODES_AT_ONCE) }, (_, at) =>
    rows.slice(at * NODES_AT_ONCE, (at + 1) * NODES_AT_ONCE),
  );
  let done = 0;
  const traced = await inStep(
    reporter,
    `Tracing the scores of the ${kind.plural}`,
    (step) =>
      pLimit(QUERIES_AT_ONCE).map(batches, async (batch) => {
        const ofBatch = await entriesOf(open, kind, batch, request);
        step.update((done += batch.length));
        return ofBatch;
      }),
    { total: rows.length, unit: kind.plural },
  );
  const keys = rows.map(({ key }) => key);
  const periodsOf = open.periods && (await periodFinder(open, kind, keys, { ...search, by: 'score' }));
  const own = takesRoster(kind) ? ownColumnsOf(report, keys) : undefined;
  const entries = traced.flat().map((entry) => ({ ...entry, periods: periodsOf?.(entry.key) }));
  return {
    ...{ kind, field, views },
    ranked: listedCount(open, kind, search),
    periods: open.periods && periodFacts(open, kind, search),
    ofRoster: (roster ?? shortlist) !== undefined,
    isShortlist: shortlist !== undefined,
    own: shortlist ? withAffiliations(own, listed) : own,
    entries: entries.slice(0, listed.length),
    others: entries.slice(listed.length),
    leavers: await leaversOf(report, section),
  };
}

/** The page draws no arrows, so a link that is followed both ways is listed once. */
function onePerPair(links: readonly ListedLink[]): ListedLink[] {
  const pairOf = ({ kind, from, to }: ListedLink): string =>
    JSON.stringify([kind.type, kind.undirected ? [from, to].sort() : [from, to]]);
  return [...new Map(links.map((link) => [pairOf(link), link])).values()];
}

export function readListedLinks(
  open: OpenRanking,
  listings: readonly Listing[],
  reporter: Reporter,
): Promise<ListedLink[]> {
  const keys = new Map(
    listings.map(({ kind, entries, others }) => [kind, new Set([...entries, ...others].map(({ key }) => key))]),
  );
  return inStep(
    reporter,
    'Reading the network',
    async (step) => {
      const links: ListedLink[] = [];
      for await (const batch of linksAmong(open, keys)) {
        for (const link of batch) links.push(link);
        step.update(links.length);
      }
      return open.ranking.settings.toward ? onePerPair(links) : links;
    },
    { unit: 'links' },
  );
}

export async function readPage(
  report: Report,
  request: PageRequest,
  provenance: Provenance,
  reporter: Reporter,
): Promise<Page> {
  const listings: Listing[] = [];
  for (const section of report.sections) listings.push(await listingOf(report, section, request, reporter));
  const links = await readListedLinks(report.open, listings, reporter);
  await report.open.reader.confirmUnchanged();
  const { colourBy } = request;
  const colouring = listings[0].own?.find(({ heading }) => colourBy !== undefined && isHeaded(heading, colourBy));
  return { ...describePage(report, request, listings, provenance), listings, links, colouring };
}
