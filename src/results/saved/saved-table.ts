/** A report's rows from a csv, a tsv or a sheet, as dblp wrote them or as a spreadsheet saved them again. */
import { isUtf8 } from 'node:buffer';
import { basename } from 'node:path';
import { InputError } from '../../common/errors.js';
import { quoted } from '../../common/wording.js';
import type { RankedKind, RankedNetwork } from '../../graph/ranked-network.js';
import { windowsCodePoint } from '../../input/encoding.js';
import { COLUMNS } from '../column-table.js';
import { columnsWhere } from '../columns.js';
import { ORDER_COLUMNS, ROSTER_COLUMNS, SavedList } from './saved-report.js';

export const HOW_TO_SAVE: string = 'Save the report with --format csv or with --json.';
export const LINES_ABOVE_HEADER: number = 20;
/** Scores that tie go by name, and a spreadsheet may have rounded them. */
export const TIE_TOLERANCE: number = 1e-6;

/** Excel writes `true` in its own language. */
const TRUE = /^(?:true|1|yes|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|prawda|истина)$/i;
const BYTE_OF_CHARACTER = new Map(
  Array.from({ length: 256 }, (_, byte) => [String.fromCharCode(windowsCodePoint(byte)), byte]),
);

export function isHeader(cells: readonly string[]): boolean {
  const headings = cells.map((cell) => cell.trim().toLowerCase());
  return headings.includes('score') && (headings.includes('name') || headings.includes('key'));
}

/** What a tsv may hold: the columns that need nothing, with those of any choice of needs. */
function bareLayouts(): string[][] {
  const bare = columnsWhere(({ inTsv }) => inTsv);
  let layouts = [bare.filter((name) => !COLUMNS[name].needs)];
  for (const need of new Set(bare.flatMap((name) => COLUMNS[name].needs ?? []))) {
    const added = bare.filter((name) => COLUMNS[name].needs === need);
    layouts = [...layouts, ...layouts.map((layout) => [...layout, ...added])];
  }
  return layouts;
}

/** The columns of a tsv that starts with this row. Text after the score is a roster's own columns, and is skipped. */
export function bareColumnsOf(cells: readonly string[]): readonly string[] | undefined {
  if (Number.isNaN(scoreIn(cells[1] ?? ''))) return undefined;
  const layouts = bareLayouts();
  const layout = layouts.find(({ length }) => length === cells.length);
  const isNumber = (cell: string): boolean => !Number.isNaN(scoreIn(cell.replace(/^[-+]/, '')));
  const fits = (name: string, at: number): boolean =>
    COLUMNS[name].type === 'text' || isNumber(cells[at]) || (cells[at] === '' && COLUMNS[name].nullable === true);
  if (layout?.every(fits)) return layout;
  return layout || !cells.slice(2).some(isNumber) ? layouts[0] : undefined;
}

/** In a comparison, those who left follow the list. They are no part of it. */
export function isLeaver(movement: unknown): boolean {
  return movement === 'dropped' || movement === 'left';
}

function scoreIn(text: string): number {
  return /^\s*\d+(?:[.,]\d+)?(?:e[-+]?\d+)?\s*$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
}

function rankIn(text: string): number {
  const digits = text
    .trim()
    .replace(/[.,]0{1,2}$/, '')
    .replace(/[,.'\s](?=\d{3})/g, '');
  return /^[1-9]\d{0,8}$/.test(digits) ? Number(digits) : NaN;
}

/** Undoes our guard against formulas, and the `MÃ¼ller` of a spreadsheet that took UTF-8 for Windows-1252. */
function textIn(cell: string): string {
  const text = cell.trim().replace(/^'(?=\s*[-=+@＝＋－＠])/, '');
  if (!/[Â-ï][^ -~]/.test(text) || ![...text].every((character) => BYTE_OF_CHARACTER.has(character))) return text;
  const bytes = Buffer.from([...text].map((character) => BYTE_OF_CHARACTER.get(character)!));
  return isUtf8(bytes) ? bytes.toString() : text;
}

/** Takes the rows under one header, and sorts them into a list for each kind. */
export class SavedTable {
  readonly lists: Map<RankedKind, SavedList> = new Map();
  private readonly columns: ReadonlyMap<string, number>;
  private readonly kindOfAll?: RankedKind;
  private lastStanding: number = Infinity;

  /** `title` is the name of the sheet, if there is one. */
  constructor(
    private readonly header: readonly string[],
    private readonly network: RankedNetwork,
    private readonly file: string,
    title: string = '',
  ) {
    this.columns = new Map(header.map((heading, at) => [heading.trim().toLowerCase(), at]));
    if (this.columns.has('kind')) return;
    const { kinds } = network;
    const byCounts = kinds.filter(({ counts }) => this.columns.has(counts.at(-1)!.toLowerCase()));
    const byNames = [title, basename(file)].map((name) =>
      kinds.filter(({ plural }) => name.toLowerCase().includes(plural)),
    );
    const isOfOtherNetwork =
      byCounts.length === 0 && ['coauthors', 'authors', 'inlinks'].some((one) => this.columns.has(one));
    if (isOfOtherNetwork) throw this.otherNetwork();
    this.kindOfAll = [byCounts, ...byNames, kinds].find((found) => found.length === 1)?.[0];
    if (this.kindOfAll === undefined) {
      throw new InputError(
        `${file} does not say which of its rows are authors and which are venues. If it holds one kind, ` +
          `put "authors" or "venues" in its name. ${HOW_TO_SAVE}`,
      );
    }
  }

  /** Whether a sheet with this header and first row can be the rest of this table. */
  goesOnWith(header: readonly string[], cells: readonly string[]): boolean {
    const identity = textIn(cells[this.columns.get('key') ?? this.columns.get('name')!] ?? '');
    return header.join() === this.header.join() && ![...this.lists.values()].some((list) => list.mentions(identity));
  }

  add(cells: readonly string[], line: number, sheet?: string): void {
    const cell = (column: string): string | undefined =>
      this.columns.has(column) ? (cells[this.columns.get(column)!] ?? '') : undefined;
    if (cells.every((text) => text.trim() === '') || isLeaver(cell('movement'))) return;
    const [key, name = key!] = [cell('key'), cell('name')].map((text) => text && textIn(text));
    const [score, rank] = [scoreIn(cell('score')!), cell('rank') === undefined ? undefined : rankIn(cell('rank')!)];
    const fault = (name === '' && 'name') || (Number.isNaN(score) && 'score') || (Number.isNaN(rank) && 'rank');
    if (fault) {
      if (isHeader(cells)) return;
      throw new InputError(
        `${this.file}, ${sheet === undefined ? '' : `sheet "${sheet}", `}line ${line}: ${quoted(cell(fault) ?? '')} is not a ${fault}. The file is cut short, or was changed. Use the report as dblp wrote it.`,
      );
    }
    const kind = this.kindOfAll ?? this.network.kinds.find(({ singular }) => singular === cell('kind')!.trim());
    if (kind === undefined) throw this.otherNetwork();
    const field = cell('field') || undefined;
    let list = this.lists.get(kind);
    if (list === undefined) {
      this.lists.set(kind, (list = new SavedList(this.file)));
      list.ofRoster = ROSTER_COLUMNS.some((column) => this.columns.has(column.toLowerCase()));
      list.hasOwnOrder = ORDER_COLUMNS.some((column) => cell(column.toLowerCase()));
      list.field = field;
    }
    // A list that has one field is still not by field, if its places differ from those within that field.
    if (field !== list.field || (cell('fieldrank') && rankIn(cell('fieldrank')!) !== rank)) list.field = undefined;
    if (rank === undefined && list.hasOwnOrder) this.checkStandingFalls(scoreIn(cell('standing') ?? ''), line);
    const marked = cell('disambiguation');
    list.add({
      key: key === '' ? name : key,
      name,
      rank,
      score,
      disambiguation: marked ? TRUE.test(marked.trim()) : undefined,
    });
  }

  /** Without ranks, the order of the rows gives them. */
  private checkStandingFalls(standing: number, line: number): void {
    if (standing > this.lastStanding * (1 + TIE_TOLERANCE))
      throw new InputError(`${this.file}, line ${line}: the rows have no ranks, and are not in order. ${HOW_TO_SAVE}`);
    if (!Number.isNaN(standing)) this.lastStanding = standing;
  }

  private otherNetwork(): InputError {
    return notOfNetwork(this.file, this.network);
  }
}

export function notOfNetwork(file: string, { kinds, schema }: RankedNetwork): InputError {
  const wanted = kinds.map(({ plural }) => plural).join(' or ');
  return new InputError(`${file} is not a report of ${wanted}. Give one that "${schema.command} report" saved.`);
}
