/** Headings between the people of a roster, such as `Systems:`. */
import { isFilled, type TableRow } from '../input/table/table.js';
import type { SheetReading } from './roster-list.js';
import type { RosterEntry } from './types.js';

function textOf({ cells }: TableRow): string {
  return cells.find(isFilled)?.text ?? '';
}

function endsInColon(row: TableRow): boolean {
  return row.cells.filter(isFilled).length === 1 && textOf(row).endsWith(':');
}

/**
 * The entries, each with the heading above it. That takes colons: without them, a heading such as `Machine Learning`
 * may pass for a name, and its people would silently join the section before.
 */
export function withSections({ sheet, entries, headingRows }: SheetReading): readonly RosterEntry[] {
  const headings = [...headingRows, ...sheet.rows.filter(endsInColon)].sort((a, b) => a.line - b.line);
  if (!headings.some(endsInColon)) return entries;
  let passed = 0;
  return entries.map((entry) => {
    while (passed < headings.length && headings[passed].line <= entry.line) passed++;
    return passed === 0 ? entry : { ...entry, section: textOf(headings[passed - 1]).replace(/ ?:$/, '') };
  });
}
