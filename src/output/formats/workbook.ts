/** Tables as an Excel workbook. Text stays text, so a name such as `=A1` or a pid such as `12/3` is never reinterpreted. */
import type { Cell, CellValue, WriteSheet } from 'hucre/xlsx';
import { UsageError } from '../../common/errors.js';
import { pagesOf } from '../../common/pages.js';
import { formatCount } from '../../common/wording.js';
import { exactCell } from '../cells.js';

export interface WorkbookSheet {
  readonly name: string;
  readonly header?: readonly string[];
  readonly rows: AsyncIterable<readonly unknown[]> | Iterable<readonly unknown[]>;
  /** The address behind some cells, by row below the header and column. */
  readonly links?: readonly (readonly [row: number, column: number, address: string])[];
}

const EXCEL_ROWS = 1_048_576;
const EXCEL_CELL_LENGTH = 32_767;
/** Several sheets, or links, are put together in memory. A single plain sheet is streamed, and has no such limit. */
const MOST_ROWS_IN_MEMORY = 500_000;
const COLUMN_WIDTHS = { least: 8, most: 60 };
const FROZEN_HEADER = { rows: 1 };

function workbookValue(value: unknown): CellValue {
  if (typeof value === 'boolean' || value instanceof Date || Number.isFinite(value)) return value as CellValue;
  return exactCell(value).slice(0, EXCEL_CELL_LENGTH) || null;
}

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
async function* streamedSheet({ name, header, rows }: WorkbookSheet, rowsPerSheet: number): AsyncGenerator<Uint8Array> {
  const { writeXlsxStream } = await import('hucre/xlsx');
  const pages = pagesOf(rows);
  const first = (await pages.next()).value as (readonly unknown[])[];
  async function* values(): AsyncGenerator<CellValue[]> {
    for (const row of first) yield row.map(workbookValue);
    for await (const page of pages) for (const row of page) yield row.map(workbookValue);
  }
  yield* writeXlsxStream(values(), {
    name,
    columns: columnWidths([header ?? [], ...first]).map((column, at) => ({ ...column, header: header?.[at] })),
    freezePane: header && FROZEN_HEADER,
    maxRowsPerSheet: rowsPerSheet,
    repeatHeaders: header !== undefined,
  });
}

export async function* workbookBytes(
  sheets: readonly WorkbookSheet[],
  rowsPerSheet: number = EXCEL_ROWS,
): AsyncGenerator<Uint8Array> {
  if (sheets.length === 1 && !sheets[0].links?.length) return yield* streamedSheet(sheets[0], rowsPerSheet);
  const written: WriteSheet[] = [];
  let count = 0;
  for (const { name, header, rows: source, links = [] } of sheets) {
    const rows: CellValue[][] = header ? [[...header]] : [];
    for await (const row of source) {
      rows.push(row.map(workbookValue));
      if (++count <= MOST_ROWS_IN_MEMORY) continue;
      throw new UsageError(
        `A workbook of several sheets takes at most ${formatCount(MOST_ROWS_IN_MEMORY)} rows. ` +
          'For a longer report, give --out DIR, which writes a workbook for each kind, or choose one --kind.',
      );
    }
    const cells = new Map<string, Partial<Cell>>();
    for (const [below, column, target] of links) {
      const row = below + (header ? 1 : 0);
      cells.set(`${row},${column}`, { value: rows[row][column] ?? target, hyperlink: { target } });
    }
    written.push({ name, rows, cells, columns: columnWidths(rows), freezePane: header && FROZEN_HEADER });
  }
  const { writeXlsx } = await import('hucre/xlsx');
  yield await writeXlsx({ sheets: written });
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
