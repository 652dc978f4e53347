/** What every text format takes: named columns, and rows that may still be on their way. */
import { COLUMNS, periodFigureOf, type Column, type Columns } from '../results/column-table.js';

export type Cells = Readonly<Record<string, unknown>>;

export interface Table {
  readonly columns: readonly string[];
  readonly rows: AsyncIterable<Cells> | Iterable<Cells>;
  /** Declares columns that only this table has. */
  readonly declared?: Columns;
  /** Set for columns that the user named. Their names say nothing about how their numbers should look. */
  readonly plainNumbers?: boolean;
}

/** One whose rows are all at hand. */
export interface FullTable extends Table {
  readonly rows: readonly Cells[];
}

const YEAR: Column = { type: 'year' };

/** A name means the same in a report, a list of papers or conflicts, and the answer of a shipped query. */
const SHARED_COLUMNS: Columns = { ...COLUMNS, year: YEAR, lastYear: YEAR, first: YEAR, last: YEAR };

/** The declaration of each column of a table. The numbers of a column that has none are counts. */
export function declarationsOf({ columns, declared, plainNumbers }: Table): (Column | undefined)[] {
  return columns.map((name) =>
    plainNumbers ? undefined : (declared?.[name] ?? SHARED_COLUMNS[periodFigureOf(name) ?? name] ?? { type: 'count' }),
  );
}

export interface TableStyle {
  readonly header: boolean;
  /** The width of the terminal, if the text goes to one. */
  readonly width?: number;
}

export type Text = Iterable<string> | AsyncIterable<string>;

/** What a command prints: text, or the bytes of a workbook. */
export type Printed = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;
