/** A report's lists from a workbook. A long list goes on over several sheets, and the user may have added others. */
import { InputError } from '../../common/errors.js';
import { listed } from '../../common/wording.js';
import type { RankedKind, RankedNetwork } from '../../graph/ranked-network.js';
import type { SizeCheck } from '../../input/table/limits.js';
import { hiddenRowsWarning } from '../../input/table/table.js';
import { readWorkbook, textOfValue } from '../../input/workbook/read-workbook.js';
import type { SheetSink, StoredCell } from '../../input/workbook/sheet-sink.js';
import type { SavedList, SavedReport } from './saved-report.js';
import { isHeader, LINES_ABOVE_HEADER, SavedTable } from './saved-table.js';

class SavedSheet implements SheetSink {
  isDone: boolean = false;
  hiddenRows: number = 0;
  /** Its own, or that of the sheet which it continues. */
  table?: SavedTable;
  /** Why it could not be read, although it has the header of a report. */
  fault?: InputError;
  private header?: string[];
  private linesAbove: number = 0;

  constructor(
    readonly name: string,
    private readonly newTable: (header: readonly string[]) => SavedTable,
    /** The sheet that it is named after, as `authors_2` is after `authors`. */
    readonly namedAfter?: SavedSheet,
  ) {}

  get isContinuation(): boolean {
    return this.table !== undefined && this.table === this.namedAfter?.table;
  }

  row(line: number, cells: readonly StoredCell[], hidden: boolean): void {
    if (this.isDone) return;
    const sparse: string[] = [];
    for (const { column, value } of cells) sparse[column] = textOfValue(value);
    const texts = sparse.length === cells.length ? sparse : Array.from(sparse, (text) => text ?? '');
    if (this.header === undefined) {
      if (isHeader(texts)) this.header = texts;
      else this.isDone = ++this.linesAbove === LINES_ABOVE_HEADER;
      return;
    }
    try {
      // LibreOffice gives such a name to a copy too, but a copy repeats rows.
      const earlier = this.namedAfter?.table;
      this.table ??= earlier?.goesOnWith(this.header, texts) ? earlier : this.newTable(this.header);
      this.table.add(texts, line, this.name);
      if (hidden) this.hiddenRows++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      [this.fault, this.isDone] = [error, true];
    }
  }
}

/** Nothing if the file is no workbook. Of several lists of one kind, that on the sheet of its name counts, else the longest. */
export async function readSavedWorkbook(
  size: SizeCheck,
  network: RankedNetwork,
): Promise<Omit<SavedReport, 'path'> | undefined> {
  const sheets: SavedSheet[] = [];
  const isWorkbook = await readWorkbook(size, (name) => {
    const namedAfter = sheets.find((one) => one.name === /^(.+)_\d{1,4}$/.exec(name)?.[1]);
    sheets.push(new SavedSheet(name, (header) => new SavedTable(header, network, size.path, name), namedAfter));
    return sheets.at(-1)!;
  });
  if (!isWorkbook) return undefined;

  const isOurs = ({ name }: SavedSheet): boolean => network.kinds.some(({ plural }) => plural === name.toLowerCase());
  const faulty = sheets.find((sheet) => sheet.fault && (isOurs(sheet) || sheet.isContinuation || !sheets.some(isOurs)));
  if (faulty) throw faulty.fault;
  const lists = new Map<RankedKind, SavedList>();
  const used = new Set<SavedTable | undefined>();
  for (const kind of network.kinds) {
    const holding = sheets.filter(({ table, fault }) => !fault && table?.lists.has(kind));
    const sizeOf = ({ table }: SavedSheet): number => table!.lists.get(kind)!.size;
    const table = (holding.find(isOurs) ?? holding.sort((a, b) => sizeOf(b) - sizeOf(a)).at(0))?.table;
    if (table === undefined) continue;
    lists.set(kind, table.lists.get(kind)!);
    used.add(table);
  }
  const read = sheets.filter(({ table }) => used.has(table));
  const skipped = sheets.filter(({ table, fault }) => (table ?? fault) && !used.has(table));
  const names = (some: readonly SavedSheet[]): string =>
    `the sheet${some.length > 1 ? 's' : ''} ${listed(some.map(({ name }) => `"${name}"`))}`;
  const warnings = [
    ...(skipped.length > 0
      ? [`In ${size.path}, the saved report is taken from ${names(read)}, and not from ${names(skipped)}.`]
      : []),
    ...read.flatMap(hiddenRowsWarning),
  ];
  return { lists, warnings };
}
