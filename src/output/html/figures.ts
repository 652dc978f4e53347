/** The columns that are declared `onPage`, as the table and the script's data both write them. */
import type { OwnColumn } from '../../names/roster-cells.js';
import { COLUMNS } from '../../results/column-table.js';
import { columnsWhere, labelOf } from '../../results/columns.js';
import type { Entry } from '../../results/page/page.js';
import { capitalised, readableCell } from '../cells.js';
import { formatScore } from './browser/format.js';

export const MAJOR_FIGURES: readonly string[] = columnsWhere(({ onPage }) => onPage === 'major');
export const MINOR_FIGURES: readonly string[] = columnsWhere(({ onPage }) => onPage === 'minor');

export function pageHeading(name: string): string {
  return capitalised(labelOf(name));
}

/** The page rounds scores in its own way. */
export function figureText({ figures }: Pick<Entry, 'figures'>, name: string): string {
  const column = COLUMNS[name];
  return name in figures && column.type === 'score' ? formatScore(figures[name]) : readableCell(figures[name], column);
}

/** What a column of the roster says of a person. */
export function ownText({ values }: OwnColumn, { key }: Entry): string {
  return values.get(key)?.join('; ') ?? '';
}
