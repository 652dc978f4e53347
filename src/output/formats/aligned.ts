import stringWidth from 'string-width';
import { pagesOf } from '../../common/pages.js';
import { printable } from '../../common/printable.js';
import { readableCell } from '../cells.js';
import { declarationsOf, type Table, type TableStyle } from '../table.js';

const GAP = '  ';
const NARROWEST = 10;
/** No column is wider. A longer cell runs over, so that it does not pad every other row to its length. */
const WIDEST = 1000;
const ASCII = /^[ -~]*$/;

/** Columns aligned by their width on screen. Text is cut short only to fit a terminal. */
export async function* aligned(table: Table, style: TableStyle): AsyncGenerator<string> {
  const { columns, rows } = table;
  const declarations = declarationsOf(table);
  const titles = columns.map(printable);
  const natural = titles.map((title) => (style.header ? widthOf(title) : 0));
  let numeric: boolean[] | undefined;
  for await (const page of pagesOf(rows)) {
    const first = numeric === undefined;
    const right = (numeric ??= columns.map((column) => page.some((row) => typeof row[column] === 'number')));
    const cells = page.map((row) => columns.map((column, at) => readableCell(row[column], declarations[at])));
    for (const row of cells) row.forEach((cell, at) => (natural[at] = Math.max(natural[at], widthOf(cell))));
    const widths = fitted(natural, right, style.width || Infinity);
    const line = (row: string[]): string =>
      `${row
        .map((cell, at) => (style.width || cell.length <= WIDEST ? padded(cell, widths[at], right[at]) : cell))
        .join(GAP)
        .trimEnd()}\n`;
    const head = first && style.header ? [titles, widths.map((width) => '-'.repeat(width))] : [];
    yield [...head, ...cells].map(line).join('');
  }
}

/** Of at most `WIDEST` characters: on Node 20, dividing a text into graphemes takes quadratic time. */
function widthOf(text: string): number {
  const start = text.slice(0, WIDEST);
  return ASCII.test(start) ? start.length : stringWidth(start);
}

/** Narrows the widest text column, a character at a time, until the table fits. */
function fitted(natural: readonly number[], numeric: readonly boolean[], limit: number): number[] {
  const widths = [...natural];
  for (let total = widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length); total > limit; total--) {
    const text = widths.map((width, at) => (numeric[at] ? 0 : width));
    const widest = Math.max(...text);
    if (widest <= NARROWEST) break;
    widths[text.indexOf(widest)]--;
  }
  return widths;
}

function padded(cell: string, width: number, right: boolean): string {
  const text = cell.length > WIDEST || widthOf(cell) > width ? shortened(cell, width) : cell;
  const padding = ' '.repeat(width - widthOf(text));
  return right ? padding + text : text + padding;
}

function shortened(text: string, width: number): string {
  let kept = '';
  let used = 0;
  for (const { segment } of new Intl.Segmenter().segment(text.slice(0, WIDEST - 1))) {
    if ((used += widthOf(segment)) >= width) break;
    kept += segment;
  }
  return `${kept}…`;
}
