/** Tables as an Excel workbook. Text stays text, so a name such as `=A1` or a pid such as `12/3` is never reinterpreted. */
import type { Cell, CellValue, WriteSheet } from 'hucre/xlsx';
import { UsageError } from '../../common/errors.js';
import { pagesOf } from '../../common/pages.js';
import type { Reporter } from '../../common/reporter.js';
import { formatCount } from '../../common/wording.js';
import { SheetCells, sheetNames } from './workbook-cells.js';

export interface WorkbookSheet {
  readonly name: string;
  readonly header?: readonly string[];
  readonly rows: AsyncIterable<readonly unknown[]> | Iterable<readonly unknown[]>;
  /** The address behind some cells, by row below the header and column. */
  readonly links?: readonly (readonly [row: number, column: number, address: string])[];
}

const EXCEL_ROWS = 1_048_576;
/** Several sheets, or links, are put together in memory. A single plain sheet is streamed, and has no such limit. */
const MOST_ROWS_IN_MEMORY = 500_000;
const COLUMN_WIDTHS = { least: 8, most: 60 };
const FROZEN_HEADER = { rows: 1 };

function columnWidths(rows: readonly (readonly unknown[])[]): { width: number }[] {
  const widths: number[] = [];
  for (const row of rows.slice(0, 1000)) {
    row.forEach((value, at) => {
      const length = typeof value === 'string' ? value.length + 2 : 11;
      widths[at] = Math.min(COLUMN_WIDTHS.most, Math.max(widths[at] ?? COLUMN_WIDTHS.least, length));
    });
  }
  return widths.map((width) => ({ width }));
}

/** Rows beyond Excel's limit go on in further sheets, `name_2` and so on, each with the header. */
async function* streamedSheet(
  { name, rows }: WorkbookSheet,
  cells: SheetCells,
  rowsPerSheet: number,
): AsyncGenerator<Uint8Array> {
  const { writeXlsxStream } = await import('hucre/xlsx');
  // The headings of added columns must be known first, so rows that are at hand are looked at together.
  const pages = pagesOf(Array.isArray(rows) ? [] : rows);
  const start: readonly (readonly unknown[])[] = Array.isArray(rows) ? rows : (await pages.next()).value;
  const first = start.map((row) => cells.of(row));
  const header = cells.headings();
  async function* values(): AsyncGenerator<CellValue[]> {
    yield* first;
    for await (const page of pages) for (const row of page) yield cells.of(row);
  }
  yield* writeXlsxStream(values(), {
    name,
    columns: columnWidths([header ?? [], ...first]).map((column, at) => ({ ...column, header: header?.[at] })),
    freezePane: header && FROZEN_HEADER,
    maxRowsPerSheet: rowsPerSheet,
    repeatHeaders: header !== undefined,
  });
}

async function wholeWorkbook(
  sheets: readonly WorkbookSheet[],
  cellsOfSheets: readonly SheetCells[],
): Promise<Uint8Array> {
  const written: WriteSheet[] = [];
  let count = 0;
  for (const [at, { name, header, rows: source, links = [] }] of sheets.entries()) {
    const rows: CellValue[][] = [];
    for await (const row of source) {
      rows.push(cellsOfSheets[at].of(row));
      if (++count <= MOST_ROWS_IN_MEMORY) continue;
      throw new UsageError(
        `A workbook of several sheets takes at most ${formatCount(MOST_ROWS_IN_MEMORY)} rows. ` +
          'For a longer report, give --out DIR, which writes a workbook for each kind, or choose one --kind.',
      );
    }
    if (header) rows.unshift(cellsOfSheets[at].headings()!);
    const cells = new Map<string, Partial<Cell>>();
    for (const [below, column, address] of links) {
      const row = below + (header ? 1 : 0);
      const target = address.replace(/[\ufffe\uffff]/g, encodeURIComponent);
      cells.set(`${row},${column}`, { value: rows[row][column] ?? target, hyperlink: { target } });
    }
    written.push({ name, rows, cells, columns: columnWidths(rows), freezePane: header && FROZEN_HEADER });
  }
  const { writeXlsx } = await import('hucre/xlsx');
  return writeXlsx({ sheets: written });
}

/** `last` is a short sheet of text that follows the others. */
export async function* workbookBytes(
  tables: readonly WorkbookSheet[],
  reporter: Reporter,
  { last, rowsPerSheet = EXCEL_ROWS }: { readonly last?: WorkbookSheet; readonly rowsPerSheet?: number } = {},
): AsyncGenerator<Uint8Array> {
  const given = last ? [...tables, last] : tables;
  const sheets = sheetNames(given.map(({ name }) => name)).map((name, at) => ({ ...given[at], name }));
  const cells = given.map(({ name, header }) => new SheetCells(name, header));
  const streamed = (at: number, most: number): AsyncIterable<Uint8Array> => streamedSheet(sheets[at], cells[at], most);
  if (tables.length > 1 || tables[0].links?.length) yield await wholeWorkbook(sheets, cells);
  else if (last === undefined) yield* streamed(0, rowsPerSheet);
  else yield await (await import('./append-sheet.js')).appendSheet(streamed(0, rowsPerSheet), streamed(1, EXCEL_ROWS));
  for (const warning of cells.flatMap((one) => one.warning() ?? [])) reporter.warn(warning);
}

/** A workbook is binary, and would garble a terminal. */
export function refuseWorkbookOnTerminal(
  format: string,
  out: string | undefined,
  terminalWidth: number | undefined,
): void {
  if (format !== 'xlsx' || out !== undefined || terminalWidth === undefined) return;
  throw new UsageError('A workbook cannot be shown in a terminal. Add --out, or send it to a file with "> FILE.xlsx".');
}
