/** Excel's XML workbook of 2003 (SpreadsheetML), which CMT and many other web services send under the name .xls. */
import { readChunks } from '../chunks.js';
import { namedFile } from '../files.js';
import type { SizeCheck } from '../table/limits.js';
import { textOfChunks } from '../text-file.js';
import { parseXml, type Attributes, type XmlListener } from './parse-xml.js';
import {
  countIn,
  dateOf,
  holdsSomething,
  linkFormula,
  type OpenSheet,
  type StoredCell,
  type StoredValue,
} from './sheet-sink.js';

const SLICE = 1 << 16;

/** Programs write an attribute with the prefix `ss:` or with none. */
function attribute(attributes: Attributes, name: string): string | undefined {
  return attributes[`ss:${name}`] ?? attributes[name];
}

function valueOf(type: string | undefined, text: string): StoredValue {
  if (text.trim() === '') return '';
  if (type === 'Number' && Number.isFinite(Number(text))) return Number(text);
  if (type === 'Boolean') return text === '1';
  return type === 'DateTime' ? dateOf(text) : text;
}

interface Sheet {
  readonly name: string;
  hidden: boolean;
  readonly rows: { readonly line: number; readonly cells: StoredCell[]; readonly hidden: boolean }[];
  readonly merges: [line: number, column: number, lastLine: number][];
}

/** A sheet says only at its end whether it is hidden, so its rows are kept until then. */
class WorkbookReader implements XmlListener {
  private sheet?: Sheet;
  private line: number = 0;
  private column: number = 0;
  private cell?: { readonly attributes: Attributes; type?: string; text: string };
  /** The open elements, outermost first. A comment on a cell has `Data` of its own. */
  private readonly path: string[] = [];
  private readonly kept: SizeCheck;

  constructor(
    private readonly size: SizeCheck,
    private readonly openSheet: OpenSheet,
  ) {
    this.kept = size.afresh();
  }

  open(element: string, attributes: Attributes): void {
    const parent = this.path.at(-1);
    const index = attribute(attributes, 'Index');
    this.path.push(element);
    if (element === 'Worksheet') {
      this.size.add('sheets');
      [this.sheet, this.line] = [{ name: attribute(attributes, 'Name') ?? '', hidden: false, rows: [], merges: [] }, 0];
    } else if (element === 'Row' && parent === 'Table') {
      [this.line, this.column] = [Math.max(this.line + 1, countIn(index)), 0];
      this.sheet?.rows.push({ line: this.line, cells: [], hidden: attribute(attributes, 'Hidden') === '1' });
      this.line += Math.max(0, Number(attribute(attributes, 'Span')) || 0);
    } else if (element === 'Cell' && parent === 'Row') {
      this.column = Math.max(this.column, countIn(index) - 1);
      this.cell = { attributes, text: '' };
    } else if (element === 'Data' && this.cell && parent === 'Cell') this.cell.type = attribute(attributes, 'Type');
  }

  text(text: string): void {
    if (this.cell && this.path[this.path.indexOf('Cell') + 1] === 'Data')
      this.size.check('characters', (this.cell.text += text).length, this.line);
    else if (this.sheet && this.path.at(-1) === 'Visible') this.sheet.hidden ||= text.includes('Hidden');
  }

  close(element: string): void {
    this.path.pop();
    const { sheet, cell } = this;
    const row = sheet?.rows.at(-1);
    if (element === 'Cell' && cell) {
      const { attributes, type, text } = cell;
      const spanned = (name: string): number => countIn(`${Number(attribute(attributes, name) ?? 0) + 1}`);
      // References are written as `RC[-1]`, which is not followed.
      const formula = linkFormula(attribute(attributes, 'Formula'));
      const stored = { column: this.column, value: valueOf(type, text), link: attribute(attributes, 'HRef'), formula };
      if (row && holdsSomething(stored)) {
        this.kept.add('cells');
        row.cells.push(stored);
        if (spanned('MergeDown') > 1) sheet!.merges.push([row.line, this.column, row.line + spanned('MergeDown') - 1]);
      }
      this.column += spanned('MergeAcross');
      this.cell = undefined;
    } else if (element === 'Row' && row?.cells.length === 0) sheet!.rows.pop();
    else if (element === 'Worksheet' && sheet) {
      const sink = this.openSheet(sheet.name, sheet.hidden);
      for (const { line, cells, hidden } of sheet.rows) if (!sink.isDone) sink.row(line, cells, hidden);
      for (const merge of sheet.merges) sink.merge?.(...merge);
      this.sheet = undefined;
    }
  }
}

export async function readExcelXml(size: SizeCheck, openSheet: OpenSheet, content?: Buffer): Promise<void> {
  // As a whole, since only the bytes tell its encoding.
  const text = await textOfChunks(readChunks(namedFile(size.path, content)), size.path, 'a workbook in XML');
  const slices = Array.from({ length: Math.ceil(text.length / SLICE) }, (_, at) =>
    text.slice(at * SLICE, (at + 1) * SLICE),
  );
  await parseXml(slices, new WorkbookReader(size, openSheet), size);
}
