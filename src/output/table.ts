/** What every text format takes: named columns, and rows that may still be on their way. */
export type Cells = Readonly<Record<string, unknown>>;

export interface Table {
  readonly columns: readonly string[];
  readonly rows: AsyncIterable<Cells> | Iterable<Cells>;
  /** Set for columns that the user named. Their names say nothing about how their numbers should look. */
  readonly plainNumbers?: boolean;
}

export interface TableStyle {
  readonly header: boolean;
  /** The width of the terminal, if the text goes to one. */
  readonly width?: number;
}

export type Text = Iterable<string> | AsyncIterable<string>;

/** What a command prints: text, or the bytes of a workbook. */
export type Printed = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;
