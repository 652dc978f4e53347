/**
 * A report from what `report --json` or `run --json` printed. A full list is too long for one string, but dblp prints a
 * row on a line. Such lines are taken out as they come, and a marker is left in their place. Other layouts are parsed whole.
 */
import { InputError, messageOf } from '../../common/errors.js';
import { formatBytes } from '../../common/wording.js';
import type { RankedKind, RankedNetwork } from '../../graph/ranked-network.js';
import type { RankingSummary } from '../../rank/describe.js';
import { pagesLeftOutInOldNotes } from './old-releases.js';
import { ORDER_COLUMNS, ROSTER_COLUMNS, SavedList, type SavedReport } from './saved-report.js';
import { HOW_TO_SAVE, isLeaver, notOfNetwork } from './saved-table.js';

type Fields = Readonly<Record<string, unknown>>;

const ROW_LINE = /^\s*(\{"rank":.*\})(,?)\s*$/;
const MOST_PARSED_WHOLE = 300_000_000;

function fieldsOf(value: unknown): Fields {
  return value instanceof Object ? (value as Fields) : {};
}

/** An option is a text, a number, a yes or no, or a list of those. */
function plainOptions(options: unknown): Fields {
  const isPlain = (value: unknown): boolean => [value].flat().every((one) => !(one instanceof Object));
  return Object.fromEntries(Object.entries(fieldsOf(options)).filter(([, value]) => isPlain(value)));
}

function checkParsedWhole(bytes: number, file: string): void {
  if (bytes <= MOST_PARSED_WHOLE) return;
  throw new InputError(
    `${file} has over ${formatBytes(MOST_PARSED_WHOLE)}, which is the limit for JSON that was laid out anew. Use it as dblp wrote it.`,
  );
}

/** Passes JSON on, and refuses it before it is decoded if too much of it would have to be parsed whole. */
export async function* withinJsonLimit(chunks: AsyncIterable<Buffer>, file: string): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of chunks) {
    if (!/\n *\{"rank":/.test(chunk.toString('latin1'))) checkParsedWhole((bytes += chunk.length), file);
    yield chunk;
  }
}

export class SavedJson {
  private rest: string = '';
  private readonly taken: SavedList[] = [];
  /** The list whose last row ended in a comma. */
  private open?: SavedList;

  constructor(
    private readonly network: RankedNetwork,
    private readonly file: string,
  ) {}

  addLine(line: string): void {
    const [, row, comma] = ROW_LINE.exec(line) ?? [];
    if (row === undefined) {
      this.rest += `${this.open ? ',' : ''}${line}\n`;
      this.open = undefined;
      return checkParsedWhole(this.rest.length, this.file);
    }
    const list = this.open ?? new SavedList(this.file);
    if (!this.open) this.rest += String(this.taken.push(list) - 1);
    this.addRow(list, this.parse(row));
    this.open = comma ? list : undefined;
  }

  finish(): Omit<SavedReport, 'path'> {
    const whole = fieldsOf(this.parse(this.rest));
    const report = 'report' in whole ? fieldsOf(whole.report) : whole;
    const { description, rankedAt } = fieldsOf(report.ranking);
    const isSummary = typeof description === 'string' && !(rankedAt instanceof Object);
    const ranking = isSummary ? (report.ranking as RankingSummary) : undefined;
    const lists = new Map<RankedKind, SavedList>();
    for (const kind of this.network.kinds) {
      const rows = report[kind.plural];
      if (!Array.isArray(rows)) continue;
      const isTaken = rows.length === 1 && typeof rows[0] === 'number' && rows[0] in this.taken;
      const list = isTaken ? this.taken[rows[0] as number] : new SavedList(this.file);
      if (!isTaken) for (const row of rows) this.addRow(list, row);
      list.field = typeof report.field === 'string' ? report.field : undefined;
      const size = fieldsOf(ranking?.sizes)[kind.plural];
      if (typeof size === 'number') list.fullSize = size - (kind.disambiguationLabel ? pagesLeftOut(report) : 0);
      if (list.size > 0) lists.set(kind, list);
    }
    if (lists.size === 0) throw notOfNetwork(this.file, this.network);
    const { options } = fieldsOf(report.data);
    return { lists, ranking, loadOptions: options === undefined ? undefined : plainOptions(options) };
  }

  private addRow(list: SavedList, row: unknown): void {
    const values = fieldsOf(row);
    const { key, name, rank, score, disambiguation, movement } = values;
    if (isLeaver(movement)) return;
    if (typeof name !== 'string' || typeof score !== 'number' || typeof rank !== 'number') {
      throw new InputError(`${this.file} has a row without a rank, name or score. ${HOW_TO_SAVE}`);
    }
    list.ofRoster ||= ROSTER_COLUMNS.some((column) => column in values);
    list.hasOwnOrder ||= ORDER_COLUMNS.some((column) => column in values);
    list.add({
      ...{ name, rank, score },
      key: typeof key === 'string' ? key : undefined,
      disambiguation: typeof disambiguation === 'boolean' ? disambiguation : undefined,
    });
  }

  private parse(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch (error) {
      const cause = messageOf(error).replace(/ (?:in JSON )?at position.*|, .* is not valid JSON/s, '');
      throw new InputError(`${this.file} is not whole JSON (${cause}). It may be cut short. ${HOW_TO_SAVE}`);
    }
  }
}

function pagesLeftOut({ leftOut, notes }: Fields): number {
  if (leftOut === undefined) return pagesLeftOutInOldNotes(notes);
  const { disambiguationPages } = fieldsOf(leftOut);
  return typeof disambiguationPages === 'number' ? disambiguationPages : 0;
}
