/** One kind's table, whole in the markup, so that a mail preview that runs no script still shows the ranking. */
import { counted, formatCount } from '../../../common/wording.js';
import { COLUMNS } from '../../../results/column-table.js';
import type { Entry, Listing } from '../../../results/page/page.js';
import { capitalised } from '../../cells.js';
import type { NodeData, PageData } from '../browser/data.js';
import { formatScore } from '../browser/format.js';
import { figureText, MAJOR_FIGURES, MINOR_FIGURES, pageHeading } from '../figures.js';
import { html, Markup } from '../markup.js';

function changeCell({ rank, earlier, unlisted }: Pick<NodeData, 'rank' | 'earlier' | 'unlisted'>): Markup {
  if (unlisted) return html`unlisted`;
  if (!earlier) return html`<span class="up">new</span>`;
  const rise = earlier.rank - rank;
  if (rise === 0) return html`=`;
  return html`<span class="${rise > 0 ? 'up' : 'down'}">${rise > 0 ? '+' : '−'}${formatCount(Math.abs(rise))}</span>`;
}

/** What all rows of a table have in common. */
interface Shape {
  readonly bestScore: number;
  /** Not where all rows are of one field. */
  readonly namesFields: boolean;
  /** The names of the figures that have a column. */
  readonly figures: readonly string[];
}

function isWorthShowing(name: string, { figures }: Entry): boolean {
  const other = COLUMNS[name].differsFrom;
  return name in figures && (other === undefined || (other in figures && figures[other] !== figures[name]));
}

function shapeOf(entries: readonly Entry[]): Shape {
  return {
    bestScore: Math.max(...entries.map(({ score }) => score)),
    namesFields: new Set(entries.map(({ field }) => field?.name)).size > 1,
    figures: [...MAJOR_FIGURES, ...MINOR_FIGURES].filter((name) => entries.some((one) => isWorthShowing(name, one))),
  };
}

/** The cells or headings of some figures, each on a line of its own. */
function figureLines(names: readonly string[], { figures }: Shape, cell: (name: string) => Markup): Markup {
  return new Markup(names.map((name) => (figures.includes(name) ? cell(name).source : '')).join('\n'));
}

function row(entry: Entry, number: number, data: PageData, shape: Shape): Markup {
  const { kind, community = 'none', address } = data.nodes[number];
  const { rank, name, score, counts, disambiguation, field } = entry;
  const dot = kind === 0 && html`<span class="dot" style="--colour: var(--community-${community})"></span>`;
  const mark = disambiguation && html` <small>disambiguation page</small>`;
  const ownField = shape.namesFields && field && html`<small class="field">${field.name}</small>`;
  const share = ((100 * score) / shape.bestScore || 0).toFixed(1);
  const link =
    address && html`<a href="${address}" target="_blank" rel="noreferrer" aria-label="${name} on dblp">dblp</a>`;
  return html`<tr data-node="${number}">
    <td class="rank">${formatCount(rank)}</td>
    <th scope="row">${dot}<button class="name">${name}</button>${mark}${ownField}</th>
    <td class="score"><span style="--share: ${share}%">${formatScore(score)}</span></td>
    ${figureLines(MAJOR_FIGURES, shape, (figure) => html`<td>${figureText(entry, figure)}</td>`)}
    ${data.comparedWith !== undefined && html`<td>${changeCell(entry)}</td>`}
    ${figureLines(MINOR_FIGURES, shape, (figure) => html`<td class="count">${figureText(entry, figure)}</td>`)}
    ${counts.map((count) => html`<td class="count">${formatCount(count)}</td>`)}
    <td class="link">${link}</td>
  </tr>`;
}

/** `first` is the number of the listing's first node. */
export function tableSection({ kind, ranked, entries }: Listing, first: number, data: PageData): Markup {
  const heading = (column: string | number, label: string, style: string = ''): Markup =>
    html`<th scope="col" class="${style}" data-sort="${column}"><button>${label}</button></th>`;
  const shape = shapeOf(entries);
  const all = counted(ranked, kind.singular, kind.plural);
  return html`<section id="${kind.plural}" class="listing">
    <div class="heading">
      <h2>${capitalised(kind.plural)}</h2>
      <input
        class="needs-script"
        type="search"
        placeholder="Search ${kind.plural}"
        aria-label="Search ${kind.plural}"
      />
    </div>
    <p>${entries.length < ranked ? `${formatCount(entries.length)} of ${all}` : all} ranked. <output></output></p>
    <div class="card">
      <table class="${data.comparedWith !== undefined && 'compared'}">
        <thead>
          <tr>
            <th scope="col" class="rank" data-sort="rank" aria-sort="ascending"><button>Rank</button></th>
            ${heading('name', capitalised(kind.singular))} ${heading('score', 'Score', 'score')}
            ${figureLines(MAJOR_FIGURES, shape, (name) => heading(name, pageHeading(name)))}
            ${data.comparedWith !== undefined && heading('change', 'Change')}
            ${figureLines(MINOR_FIGURES, shape, (name) => heading(name, pageHeading(name), 'count'))}
            ${data.kinds[data.nodes[first].kind].counts.map((label, at) => heading(at, label, 'count'))}
            <td class="link"></td>
          </tr>
        </thead>
        <tbody>
          ${entries.map((entry, at) => row(entry, first + at, data, shape))}
        </tbody>
      </table>
      <button class="more" hidden></button>
    </div>
  </section>`;
}
