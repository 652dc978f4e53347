/** Reads all of a saved report at once, so that a fault is found before any work, and a new report may then take its place. */
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { parse } from 'csv-parse/sync';
import { InputError } from '../../common/errors.js';
import { listed } from '../../common/wording.js';
import type { RankedKind, RankedNetwork } from '../../graph/ranked-network.js';
import { readChunks } from '../../input/chunks.js';
import { decodeText } from '../../input/encoding.js';
import { unreadable } from '../../input/errors.js';
import { namedFile } from '../../input/files.js';
import { peek } from '../../input/peek.js';
import { SAVED_REPORT_LIMITS, SizeCheck, withinLimits } from '../../input/table/limits.js';
import { SavedJson, withinJsonLimit } from './saved-json.js';
import type { SavedList, SavedReport } from './saved-report.js';
import { bareColumnsOf, HOW_TO_SAVE, isHeader, LINES_ABOVE_HEADER, SavedTable, TIE_TOLERANCE } from './saved-table.js';
import { readSavedWorkbook } from './saved-workbook.js';

type Contents = Omit<SavedReport, 'path'>;

const EXTENSIONS = ['csv', 'xlsx', 'tsv'];
const DELIMITERS = [',', ';', '\t'];
const JSON_START = /^\s*\{\s*(?:"|$)/;

export async function readSavedReport(path: string, network: RankedNetwork): Promise<SavedReport> {
  const stats = await stat(path).catch((error: unknown) => Promise.reject(unreadable(path, error)));
  const files = stats.isDirectory() ? await filesIn(path, network) : [path];
  const contents: Contents[] = [];
  for (const file of files) contents.push(await readFile(file, network));
  const lists = new Map(contents.flatMap((one) => [...one.lists]));
  if (lists.size === 0) throw new InputError(`${path} holds no rows of a report. ${HOW_TO_SAVE}`);
  for (const list of lists.values()) checkOrder(list);
  return { ...contents[0], path, lists, warnings: contents.flatMap(({ warnings = [] }) => warnings) };
}

/** The files of `--out`. Of one list in several formats, the newest counts. */
async function filesIn(folder: string, { kinds }: RankedNetwork): Promise<string[]> {
  const newest = async ({ plural }: RankedKind): Promise<string[]> => {
    const paths = EXTENSIONS.map((extension) => join(folder, `ranks_${plural}.${extension}`));
    const times = await Promise.all(
      paths.map((path) =>
        stat(path).then(
          ({ mtimeMs }) => mtimeMs,
          () => -1,
        ),
      ),
    );
    return Math.max(...times) < 0 ? [] : [paths[times.indexOf(Math.max(...times))]];
  };
  const files = (await Promise.all(kinds.map(newest))).flat();
  if (files.length > 0) return files;
  const names = listed(
    kinds.map(({ plural }) => `ranks_${plural}`),
    'or',
  );
  throw new InputError(
    `The folder ${folder} has no ${names} as ${listed(EXTENSIONS, 'or')}. Name the saved file itself.`,
  );
}

async function readFile(file: string, network: RankedNetwork): Promise<Contents> {
  const size = new SizeCheck(file, SAVED_REPORT_LIMITS);
  const workbook = await readSavedWorkbook(size, network);
  if (workbook) return workbook;
  // Measuring a file takes a small part of the time and memory of reading it. A pipe can be read only once.
  const stats = await stat(file);
  size.check('textBytes', stats.size);
  if (stats.isFile()) await finished(Readable.from(checkedChunks(file)).resume());

  let json: SavedJson | undefined;
  let table: { readonly rows: SavedTable; readonly delimiter: string } | undefined;
  let [number, filled] = [0, 0];
  for await (const lines of linesOf(file)) {
    for (const line of lines) {
      number++;
      if (line.trim() === '') continue;
      if (++filled === 1 && JSON_START.test(line)) json = new SavedJson(network, file);
      if (json) json.addLine(line);
      else if (table) {
        const cells =
          table.delimiter === '\t' && !hasQuotedCell(line) ? line.split('\t') : cellsOf(line, table.delimiter);
        if (cells.length > size.limits.columns) size.check('columns', cells.findLastIndex(Boolean) + 1, number);
        size.add('cells', Math.min(cells.length, size.limits.columns));
        table.rows.add(cells, number);
      } else {
        const delimiter = DELIMITERS.find((one) => isHeader(cellsOf(line, one)));
        const bare = filled === 1 ? bareColumnsOf(line.split('\t')) : undefined;
        if (delimiter) table = { rows: new SavedTable(cellsOf(line, delimiter), network, file), delimiter };
        else if (bare)
          (table = { rows: new SavedTable(bare, network, file), delimiter: '\t' }).rows.add(line.split('\t'), number);
        else if (filled > LINES_ABOVE_HEADER) throw noHeader(file);
      }
    }
  }
  if (json) return json.finish();
  if (table) return { lists: table.rows.lists };
  if (filled > 0) throw noHeader(file);
  throw new InputError(
    `${file} is empty. If this command's output goes to it with ">", the shell has emptied it: use --out instead.`,
  );
}

function noHeader(file: string): InputError {
  return new InputError(`${file} is not a saved report: it has no header with "name" and "score". ${HOW_TO_SAVE}`);
}

async function* checkedChunks(file: string): AsyncGenerator<Buffer> {
  const { head, all, close } = await peek(readChunks(namedFile(file)), 1024);
  const isJson = JSON_START.test(head.toString('latin1', 0, 1024));
  // JSON may all be on one line.
  const limits = isJson ? { ...SAVED_REPORT_LIMITS, characters: Infinity } : SAVED_REPORT_LIMITS;
  try {
    yield* withinLimits(isJson ? withinJsonLimit(all, file) : all, new SizeCheck(file, limits));
  } finally {
    await close();
  }
}

/** No cell of a report holds a line break, so a row is a line. */
async function* linesOf(path: string): AsyncGenerator<string[]> {
  let held: Buffer[] = [];
  const take = (): string[] =>
    decodeText(Buffer.concat(held))
      .replace(/^\uFEFF/, '')
      .split(/\r\n?|\n/);
  for await (const chunk of checkedChunks(path)) {
    const end = chunk.lastIndexOf('\n') + 1 || chunk.lastIndexOf('\r', -2) + 1;
    if (end > 0) {
      held.push(chunk.subarray(0, end));
      yield take().slice(0, -1);
      held = [];
    }
    held.push(Buffer.from(chunk.subarray(end)));
  }
  yield take();
}

/** dblp's own tsv has no quotes around its cells, but a spreadsheet's may. */
function hasQuotedCell(line: string): boolean {
  const opening = `\t${line}`.indexOf('\t"');
  return opening >= 0 && `${line}\t`.includes('"\t', opening + 1);
}

function cellsOf(line: string, delimiter: string): string[] {
  if (!line.includes('"')) return line.split(delimiter);
  try {
    return parse(line, { delimiter, relax_quotes: true })[0];
  } catch {
    // A row that is cut short within quotes is refused for the cell that it lacks, if that is needed.
    return line.slice(0, line.indexOf('"')).split(delimiter);
  }
}

/** A spreadsheet that expects a decimal comma drops the point from some scores, which shows in their order. */
function checkOrder(list: SavedList): void {
  if (list.hasOwnOrder) return;
  const order = list.inOrder();
  const at = order.findIndex(
    (row, place) => place > 0 && list.scoreOf(row) > list.scoreOf(order[place - 1]) * (1 + TIE_TOLERANCE),
  );
  if (at < 0) return;
  const [above, below] = [list.row(order[at - 1]), list.row(order[at])];
  throw new InputError(
    `In ${list.file}, ${below.name} is placed below ${above.name}, but has the higher score (${below.score} against ${above.score}). ` +
      'A spreadsheet may have changed the numbers or the order. Use the report as dblp wrote it, with its ranks if it had --sort.',
  );
}
