/** What Excel's cells and sheet names can hold, and what becomes of the rest. */
import type { CellValue } from 'hucre/xlsx';
import { formatCount, listed } from '../../common/wording.js';
import { exactCell } from '../cells.js';

const EXCEL_CELL_LENGTH = 32_767;
const EXCEL_NAME_LENGTH = 31;

/** Excel reads `_x0041_` as `A`. That is also its way to write the two characters that XML forbids. */
function escaped(text: string): string {
  return text.replace(/_(?=x[\da-f]{4}[_\ufffe\uffff])|[\ufffe\uffff]/gi, (character) => {
    return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  });
}

/** A text in pieces that fit into cells, cut between whole characters. */
function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let at = 0; at < text.length;) {
    const splitsCharacter = text.codePointAt(at + EXCEL_CELL_LENGTH - 1)! > 0xffff;
    pieces.push(text.slice(at, (at += EXCEL_CELL_LENGTH - Number(splitsCharacter))));
  }
  return pieces;
}

/** Turns the rows of one sheet into cells. A text that is too long for one goes on in columns added at the right. */
export class SheetCells {
  /** For each added column, the column that it continues, and which piece it holds. */
  private readonly added: { readonly column: number; readonly piece: number }[] = [];

  constructor(
    private readonly name: string,
    private readonly header: readonly string[] | undefined,
  ) {}

  of(row: readonly unknown[]): CellValue[] {
    const rest: CellValue[] = [];
    const cells = row.map((value, column): CellValue => {
      if (typeof value === 'boolean' || value instanceof Date || Number.isFinite(value)) return value as CellValue;
      const [first = null, ...more] = piecesOf(exactCell(value)).map(escaped);
      more.forEach((text, at) => (rest[this.addedColumn(column, at + 2)] = text));
      return first;
    });
    if (rest.length === 0) return cells;
    return Array.from({ length: this.header?.length ?? row.length }, (_, at) => cells[at] ?? null).concat(
      Array.from(rest, (text) => text ?? null),
    );
  }

  /** With the columns that the rows so far have added. */
  headings(): string[] | undefined {
    const { header } = this;
    const added = this.added.map(({ column, piece }) => `${header?.[column]}_${piece}`);
    return header && [...header, ...added].map((heading) => escaped(exactCell(heading)));
  }

  warning(): string | undefined {
    if (this.added.length === 0) return undefined;
    const columns = new Set(this.added.map(({ column }) => `"${this.header?.[column] ?? column + 1}"`));
    return (
      `A cell of a workbook holds at most ${formatCount(EXCEL_CELL_LENGTH)} characters, so on the sheet "${this.name}" ` +
      `longer text under ${listed([...columns])} goes on in further columns at the right. CSV and JSON keep it in one piece.`
    );
  }

  private addedColumn(column: number, piece: number): number {
    const at = this.added.findIndex((one) => one.column === column && one.piece === piece);
    return at < 0 ? this.added.push({ column, piece }) - 1 : at;
  }
}

/** Names that Excel accepts. A roster that is written back may come from a program that allows more. */
export function sheetNames(wanted: readonly string[]): string[] {
  const taken = new Set(['', 'history']);
  return wanted.map((text) => {
    const plain = text.replace(/[[\]:*?/\\\ufffe\uffff]/g, '_');
    for (let number = 1; ; number++) {
      const ending = number === 1 ? '' : `_${number}`;
      const name = plain.slice(0, EXCEL_NAME_LENGTH - ending.length).replace(/^'|'$/g, '_') + ending;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}
