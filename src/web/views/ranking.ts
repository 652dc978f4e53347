/** A ranking, a page at a time. */
import { rankingsOf, type RankingSummary } from '../../api/activity.js';
import type { ShownReport } from '../../api/report.js';
import { DEFAULT_MIN_PAPERS, DEFAULT_TOP } from '../../options/report.js';
import { html, type Markup } from '../../output/html/markup.js';
import { methodSection } from '../../output/html/sections/method.js';
import { markedName } from '../../output/html/sections/names.js';
import { periodsKey } from '../../output/html/sections/periods.js';
import { rankedTable, type RowParts } from '../../output/html/sections/table.js';
import { hasBands } from '../../results/band-settings.js';
import { addressOf } from '../../results/dblp-address.js';
import { readPlainPage } from '../../results/page/plain-page.js';
import type { Entry, Page } from '../../results/page/page.js';
import { NODE_PATHS, nodeAddress, type Parameters } from './addresses.js';
import { checkbox, filters, hidden, numberField, rankingField, select, textField, type Choice } from './forms.js';
import type { Shown } from './frame.js';
import { cautions, heading, notes, pager, tabs } from './parts.js';
import type { Visit } from './visit.js';

const WITHOUT_BANDS =
  'Likely places are not shown, since they are not known to hold within a field, or with the settings of this ranking.';
const OF_VENUES = 'A venue gets its score from its authors.';
const PAGE_LENGTH = DEFAULT_TOP;
const ORDERS: readonly Choice[] = [
  ['', 'Score, which grows with size'],
  ['standing', 'Standing of their authors'],
];

/** The place at which the page starts that holds this one. */
export function pageStartOf(rank: number): number | undefined {
  return rank > PAGE_LENGTH ? rank - ((rank - 1) % PAGE_LENGTH) : undefined;
}

/** What the chosen list takes. The form may still have sent the fields of the list before. */
function chosenOptions(visit: Visit, isWiki: boolean): Parameters {
  const [ranking, period] = visit.get('ranking')?.split('/') ?? [];
  const start = visit.place('start');
  const page = { offset: start > 1 && start - 1, limit: PAGE_LENGTH };
  if (isWiki) return { ranking, ...page };
  const own = (...names: string[]): Parameters => Object.fromEntries(names.map((name) => [name, visit.get(name)]));
  const ofKind =
    visit.get('kind') === 'venues'
      ? { kind: 'venues', ...own('by') }
      : { kind: 'authors', ...own('venue', 'bands', 'disambiguation') };
  const hasThreshold = visit.get(ofKind.kind === 'venues' ? 'by' : 'venue') !== undefined;
  return { ranking, period, ...ofKind, ...own('field'), ...(hasThreshold && own('minPapers')), ...page };
}

/** The search knows no articles. A title that is not found is answered with the nearest ones. */
function articleForm(visit: Visit): Markup {
  return html`<form class="controls" action="${NODE_PATHS.article}" aria-label="Open an article">
    ${hidden({ ranking: visit.get('ranking') })} ${textField('key', 'The title of an article', undefined)}
    <button class="action main">Open</button>
  </form>`;
}

function controls(visit: Visit, options: Parameters, rankings: readonly RankingSummary[], shown?: ShownReport): Markup {
  const { kind, by, venue } = options;
  const path = kind === undefined ? '/wikipedia' : '/ranking';
  const fields = shown?.report.open.fields?.names ?? [];
  const field = shown?.report.field ?? visit.get('field');
  const isOn = (name: string): boolean => visit.get(name) !== undefined;
  const other = (to: string | undefined): string =>
    visit.here({
      kind: to,
      ...Object.fromEntries(
        ['by', 'venue', 'minPapers', 'bands', 'disambiguation', 'start'].map((name) => [name, undefined]),
      ),
    });
  const form = filters(path, 'What to list', [
    hidden({ kind: kind === 'venues' && kind }),
    rankingField(rankings, visit.get('ranking'), true),
    (fields.length > 0 || field !== undefined) &&
      select('field', 'Field', [['', 'All fields'], ...fields.toSorted().map((name): Choice => [name, name])], field),
    kind === 'authors' && textField('venue', 'With papers at the venue', visit.get('venue'), 'any'),
    kind === 'venues' && select('by', 'Order by', ORDERS, visit.get('by')),
    (by ?? venue) !== undefined &&
      numberField(
        'minPapers',
        venue ? 'Papers there, at least' : 'Papers, at least',
        visit.get('minPapers'),
        venue ? 1 : DEFAULT_MIN_PAPERS,
      ),
    numberField('start', 'Go to row', undefined, visit.place('start')),
    kind === 'authors' && checkbox('bands', 'Likely places', isOn('bands')),
    kind === 'authors' && checkbox('disambiguation', 'Disambiguation pages', isOn('disambiguation')),
  ]);
  const kinds =
    kind !== undefined &&
    (shown === undefined || shown.report.open.ranking.network.venues !== undefined) &&
    tabs('Authors or venues', [
      ['Authors', other(undefined), kind === 'authors'],
      ['Venues', other('venues'), kind === 'venues'],
    ]);
  return html`${kinds}${kind === undefined && articleForm(visit)}${form}`;
}

function list(visit: Visit, page: Page, { report }: ShownReport): Markup {
  const [listing] = page.listings;
  const { kind, entries, ranked, views } = listing;
  const partsOf = (entry: Entry): RowParts => {
    const { key, name, field } = entry;
    const own = markedName({ ...entry, page: nodeAddress(kind, key, report.open.ranking.name) });
    const link =
      field &&
      report.field === undefined &&
      html`<a class="field" href="${visit.here({ field: field.name, start: undefined, bands: undefined })}"
        >${field.name}</a
      >`;
    return { name: html`${own}${link}`, address: page.fictional ? undefined : addressOf(kind, key, name) };
  };
  const total = views[0].by === 'score' && !report.shortlist ? ranked : undefined;
  const start = visit.place('start');
  const pages = pager({
    start,
    total,
    shown: entries.length,
    length: PAGE_LENGTH,
    addressOf: (to) => visit.here({ start: to }),
  });
  if (entries.length === 0)
    return html`<p data-announced>The list has no row ${start > 1 ? 'so far down' : 'at all'}.</p>
      ${pages}`;
  return html`${periodsKey(listing)} ${rankedTable(listing, false, partsOf)} ${pages}`;
}

async function rankingView(visit: Visit, isWiki: boolean): Promise<Shown> {
  const [command, options] = [isWiki ? 'wiki report' : 'report', chosenOptions(visit, isWiki)] as const;
  const rankings = rankingsOf(visit.session, isWiki ? 'wikipedia' : 'dblp').catch(() => []);
  const found = async (): Promise<Shown> => {
    const plain = { ...options, bands: undefined };
    const { shown: opened } = await visit.ask(command, plain);
    const isBanded = options.bands !== undefined && hasBands(opened.report.open, opened.request);
    const asked = isBanded ? options : plain;
    const shown = isBanded ? (await visit.ask(command, asked)).shown : opened;
    const page = await readPlainPage(shown.report, shown.request, shown.provenance);
    const { title, subject, meaning } = page;
    const hasFields = isWiki || shown.report.open.fields !== undefined || shown.report.open.fieldsOutdated;
    const below = html`${cautions(page.cautions, visit.remarks.warnings, options.bands && !isBanded ? [WITHOUT_BANDS] : [])}
    ${notes([options.kind === 'venues' ? `${OF_VENUES} ${meaning}` : meaning])}`;
    const body = html`${heading({ subject, title, below, answer: options.offset ? undefined : shown.report.shortlist?.description })}
      <main>
        <section>
          ${controls(visit, options, await rankings, shown)} ${list(visit, page, shown)}
          ${visit.csv(command, asked, `ranks-${page.listings[0].kind.plural}`)}
        </section>
        ${methodSection(page)}
      </main>
      <aside id="guide" aria-label="How to read this">
        <h2>How to read this</h2>
        ${notes(page.notes, hasFields ? [] : ['To rank within research fields, run "dblp fields" once.'])}
      </aside>`;
    return { title, body };
  };
  const title = isWiki ? 'Wikipedia' : 'Ranking';
  const failed = async (why: Markup): Promise<Shown> => {
    const all = await rankings;
    return {
      title,
      body: html`${heading({ title })}
        <main>${all.length > 0 && controls(visit, options, all)}${why}</main>`,
    };
  };
  return visit.attempt(found, failed);
}

export const dblpRankingView = (visit: Visit): Promise<Shown> => rankingView(visit, false);
export const wikiRankingView = (visit: Visit): Promise<Shown> => rankingView(visit, true);
