/**
 * One kind's table. The report's own list is whole in the markup, so that a mail preview that runs no script still
 * shows the ranking. The rows that only other views show follow it, hidden.
 */
import { formatCount } from '../../../common/wording.js';
import { COLUMNS } from '../../../results/column-table.js';
import type { Entry, Listing } from '../../../results/page/page.js';
import { capitalised } from '../../cells.js';
import type { NodeData, PageData } from '../browser/data.js';
import { formatBand, formatScore, isOverall, rankHeading, rankWidth } from '../browser/format.js';
import { captionOf } from '../describe-view.js';
import { figureText, MAJOR_FIGURES, MINOR_FIGURES, ownText, pageHeading } from '../figures.js';
import { html, type Markup } from '../markup.js';
import { dot } from './figure.js';
import { figureCells, figureHeadings, withBar, type Figure } from './figures-table.js';
import { markedName } from './names.js';
import { periodsCell, periodsKey } from './periods.js';

/** `rank` is its place in the report's own list. */
function changeCell({ earlier, unlisted }: Entry, rank: number): Markup {
  if (unlisted) return html`unlisted`;
  if (!earlier) return html`<span class="up">new</span>`;
  const rise = earlier.rank - rank;
  if (rise === 0) return html`=`;
  return html`<span class="${rise > 0 ? 'up' : 'down'}">${rise > 0 ? '+' : '−'}${formatCount(Math.abs(rise))}</span>`;
}

function isWorthShowing(name: string, { figures }: Entry): boolean {
  const other = COLUMNS[name].differsFrom;
  return name in figures && (other === undefined || (other in figures && figures[other] !== figures[name]));
}

function figuresOf(listing: Listing, isCompared: boolean): Figure<Entry>[] {
  const { kind, entries, others, views, periods, own = [] } = listing;
  const all = [...entries, ...others];
  const bestScore = Math.max(...all.map(({ score }) => score));
  const ownRanks = new Map(views[0].places.slice(0, entries.length));
  const declared = (names: readonly string[], style?: string): Figure<Entry>[] =>
    names
      .filter((name) => all.some((entry) => isWorthShowing(name, entry)))
      .map((name) => ({ heading: pageHeading(name), sort: name, style, cell: (entry) => figureText(entry, name) }));
  const figures: (Figure<Entry> | false)[] = [
    ...own.map((column, at): Figure<Entry> => ({
      heading: column.heading,
      sort: `own${at}`,
      style: 'text',
      cell: (entry) => ownText(column, entry),
    })),
    !views.every(isOverall) &&
      !listing.isPlain && { heading: 'Overall rank by score', style: 'overall', cell: (e) => formatCount(e.rank) },
    all.some(({ band }) => band) && {
      heading: 'Likely places',
      style: 'band',
      cell: ({ band }) => band && formatBand(band),
    },
    {
      ...{ heading: 'Score', sort: 'score', style: 'score' },
      cell: ({ score }) => withBar(formatScore(score), score, bestScore),
    },
    ...declared(MAJOR_FIGURES),
    isCompared && {
      ...{ heading: 'Change', sort: 'change', style: 'change' },
      cell: (entry) => (ownRanks.has(entry.key) ? changeCell(entry, ownRanks.get(entry.key)!) : undefined),
    },
    periods !== undefined && { heading: 'By period', style: 'periods', cell: (entry) => periodsCell(listing, entry) },
    ...declared(MINOR_FIGURES, 'count'),
    ...kind.counts.map((count, at): Figure<Entry> => ({
      ...{ heading: pageHeading(count), sort: at, style: 'count' },
      cell: ({ counts }) => formatCount(counts[at]),
    })),
  ];
  return figures.filter((figure) => figure !== false);
}

function nameCell(entry: Entry, number: number, { kind, colours }: NodeData, namesFields: boolean): Markup {
  const name = namesFields && entry.field?.name;
  const field = name && html`<button class="field" data-field="${name}">${name}</button>`;
  return html`${kind === 0 && dot(colours)}${markedName(entry, number)}${field}`;
}

function linkCell(name: string, address: string | undefined): Markup {
  const link =
    address && html`<a href="${address}" target="_blank" rel="noreferrer" aria-label="${name} on dblp">dblp</a>`;
  return html`<td class="link">${link}</td>`;
}

function fieldList({ kind, views }: Listing): Markup | false {
  const fields = views.filter(({ by, field }) => by === 'score' && field !== undefined);
  const buttons = fields
    .toSorted((one, other) => other.size - one.size)
    .map(
      ({ field, size }) => html`<button data-field="${field}">${field} <small>${formatCount(size)}</small></button>`,
    );
  return (
    fields.length > 0 &&
    html`<details class="fields needs-script" open>
      <summary>Fields, with their numbers of ${kind.plural}</summary>
      <div><button data-field="">All fields</button>${buttons}</div>
    </details>`
  );
}

/** What a row's place on its page decides. */
export interface RowParts {
  /** Of its node, where the page's script works the table. */
  readonly number?: number;
  readonly name: Markup;
  /** Of its page on dblp. */
  readonly address?: string;
}

/** The table itself. `below` goes into its frame. */
export function rankedTable(
  listing: Listing,
  isCompared: boolean,
  partsOf: (entry: Entry, at: number) => RowParts,
  below?: Markup,
): Markup {
  const { kind, entries, others, views } = listing;
  const figures = figuresOf(listing, isCompared);
  const row = (entry: Entry, at: number): Markup => {
    const [{ number, name, address }, isOwn] = [partsOf(entry, at), at < entries.length];
    return html`<tr ${number !== undefined && html`data-node="${number}"`} ${!isOwn && html`hidden`}>
      <td class="rank">${isOwn && formatCount(views[0].places[at][1])}</td>
      <th scope="row">${name}</th>
      ${figureCells(figures, entry)} ${linkCell(entry.name, address)}
    </tr>`;
  };
  return html`<div class="card rows ranked" style="--figures: ${figures.length + (listing.own?.length ?? 0) / 2}">
    <table class="${isOverall(views[0]) && 'without-overall'}">
      <thead>
        <tr>
          <th scope="col" class="rank">${rankHeading(views[0])}</th>
          <th scope="col" data-sort="name">${capitalised(kind.singular)}</th>
          ${figureHeadings(figures)}
          <td class="link"></td>
        </tr>
      </thead>
      <tbody style="--rank-width: ${rankWidth(views[0].places.map(([, rank]) => rank))}">
        ${[...entries, ...others].map(row)}
      </tbody>
    </table>
    ${below}
  </div>`;
}

/** `first` is the number of the listing's first node. */
export function tableSection(listing: Listing, first: number, data: PageData, title?: string): Markup {
  const { kind, views } = listing;
  const namesFields = views.some(({ field }) => field !== undefined);
  const partsOf = (entry: Entry, at: number): RowParts => {
    const [number, node] = [first + at, data.nodes[first + at]];
    return { number, name: nameCell(entry, number, node, namesFields), address: node.address };
  };
  return html`<section id="${kind.plural}" class="listing" data-kind="${data.nodes[first].kind}">
    <div class="heading">
      <h2>${title ?? capitalised(kind.plural)}</h2>
      <input
        class="needs-script"
        type="search"
        autocomplete="off"
        placeholder="Search ${kind.plural}"
        aria-label="Search ${kind.plural}"
      />
    </div>
    ${fieldList(listing)}
    <p><output>${captionOf(listing, views[0])}</output></p>
    ${periodsKey(listing)}
    ${rankedTable(listing, data.comparedWith !== undefined, partsOf, html`<button class="more" hidden></button>`)}
  </section>`;
}
