/** The sheets of an Excel (.xlsx, .xls) or OpenDocument (.ods) workbook, with the links behind their cells. */
import { readOds } from 'hucre/ods';
import { parseCellRef, readXls, readXlsx, type CellValue, type Sheet } from 'hucre/xlsx';
import { InputError, messageOf } from '../../common/errors.js';
import { tidy } from '../../common/tidy.js';
import { withoutMojibake } from '../encoding.js';
import { hyperlinkFormula, isFilled, type TableCell, type TableSheet } from './table.js';

export type WorkbookFormat = 'xlsx' | 'xls' | 'ods';

const WORKBOOK_READERS = { xlsx: readXlsx, xls: readXls, ods: readOds };
const BLANK_CELL: TableCell = { text: '' };

export async function readWorkbook(bytes: Buffer, format: WorkbookFormat, path: string): Promise<TableSheet[]> {
  let sheets: Sheet[];
  try {
    ({ sheets } = await WORKBOOK_READERS[format](bytes));
  } catch (error) {
    throw new InputError(
      `${path} cannot be read as a workbook (${tidy(messageOf(error))}). ` +
        'Open it in a spreadsheet program, and save it as .xlsx or CSV, without a password.',
    );
  }
  return sheets.map(tableSheetOf);
}

function textOfValue(value: CellValue | undefined): string {
  if (!(value instanceof Date)) return tidy(withoutMojibake(String(value ?? '')));
  return Number.isNaN(value.getTime()) ? '' : value.toISOString().replace('T00:00:00.000Z', '');
}

function tableSheetOf({ name, rows, cells, merges = [], hidden, veryHidden }: Sheet): TableSheet {
  const textAt = (reference: string): string => {
    const { row, col } = parseCellRef(reference);
    return textOfValue(rows[row]?.[col]);
  };
  const grid = rows.map((values, row) =>
    values.map((value, column): TableCell => {
      const details = cells?.get(`${row},${column}`);
      if (value === null && !details) return BLANK_CELL;
      const computed = details?.formula ? hyperlinkFormula(details.formula, textAt) : undefined;
      const link = details?.hyperlink?.target || computed?.link;
      // A program that writes a formula cannot work out its result, and leaves nothing or 0 in its place.
      if (computed && !value) return computed;
      const typed = value === null || typeof value === 'string' ? {} : { value };
      return { text: textOfValue(value), ...typed, ...(link ? { link } : {}) };
    }),
  );
  // A cell merged downwards, such as the institution of several people, applies to each of its rows.
  for (const { startRow, endRow, startCol } of merges) {
    const merged = grid[startRow]?.[startCol];
    for (const row of merged ? grid.slice(startRow + 1, endRow + 1) : []) {
      if (row.some(isFilled)) row[startCol] = merged;
    }
  }
  return {
    name: tidy(name),
    hidden: Boolean(hidden || veryHidden),
    rows: grid.flatMap((row, at) => (row.some(isFilled) ? { line: at + 1, cells: row } : [])),
  };
}
