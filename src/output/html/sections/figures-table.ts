/** What all tables of a page share: columns of figures after a name, which wrap where they have no room. */
import { formatCount } from '../../../common/wording.js';
import { html, type Markup } from '../markup.js';

export interface Figure<Row> {
  readonly heading: string;
  /** What the script sorts by: the name of a column, or the number of a count. Absent if it cannot be sorted. */
  readonly sort?: string | number;
  readonly style?: string;
  cell(row: Row): Markup | string | undefined;
}

export function figureHeadings(figures: readonly Figure<never>[]): Markup[] {
  return figures.map(
    ({ heading, style, sort }) =>
      html`<th scope="col" class="${style}" ${sort !== undefined && html`data-sort="${sort}"`}>${heading}</th>`,
  );
}

/** A narrow screen has no room for a row of headings, so there each cell shows its own. */
export function figureCells<Row>(figures: readonly Figure<Row>[], row: Row): Markup[] {
  return figures.map(
    ({ heading, style, cell }) => html`<td class="${style}" data-label="${heading}">${cell(row)}</td>`,
  );
}

/** For a cell of the style `score`. */
export function withBar(text: string, value: number, most: number): Markup {
  return html`<span style="--share: ${((100 * value) / most || 0).toFixed(1)}%">${text}</span>`;
}

export interface FixedTable<Row> {
  readonly name: Pick<Figure<Row>, 'heading' | 'cell'>;
  readonly figures: readonly Figure<Row>[];
  readonly rows: readonly Row[];
  /** The rows after so many are folded away. */
  readonly unfolded: number;
  /** No more are on the page. */
  readonly most?: number;
  /** The length of the whole list, if `rows` are only its beginning. */
  readonly size?: number;
  /** A last row. */
  readonly total?: Row;
}

const MOST_ROWS = 1000;

/** A table that has one order, and needs no script. */
export function fixedTable<Row>({
  name,
  figures,
  rows,
  unfolded,
  most,
  total,
  size = rows.length,
}: FixedTable<Row>): Markup {
  const line = (row: Row): Markup =>
    html`<tr ${row === total && html`class="total"`}>
      <th scope="row">${name.cell(row)}</th>
      ${figureCells(figures, row)}
    </tr>`;
  const card = (some: readonly Row[]): Markup =>
    html`<div class="card rows fixed" style="--figures: ${figures.length}">
      <table>
        <thead>
          <tr>
            <th scope="col">${name.heading}</th>
            ${figureHeadings(figures)}
          </tr>
        </thead>
        <tbody>
          ${some.map(line)}
        </tbody>
      </table>
    </div>`;
  const kept = rows.slice(0, most ?? MOST_ROWS);
  const rest = kept.slice(unfolded);
  return html`${card([...kept.slice(0, unfolded), ...(total ? [total] : [])])}
  ${
    rest.length > 0 &&
    html`<details>
      <summary>${formatCount(rest.length)} more</summary>
      ${card(rest)}
    </details>`
  }
  ${kept.length < size && html`<p>This page lists the first ${formatCount(kept.length)} of ${formatCount(size)}. The review’s workbook has them all.</p>`}`;
}
