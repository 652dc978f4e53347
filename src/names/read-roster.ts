/** From a roster file to its lines: a list, a table or a workbook, narrowed to one affiliation if that is asked for. */
import { InputError, UsageError } from '../common/errors.js';
import { nameOfList, type ListSource } from '../common/list-source.js';
import { editDistance } from '../common/suggest.js';
import { tidy } from '../common/tidy.js';
import { listed, quoted } from '../common/wording.js';
import { likelyDelimiters, linesOfText, splitRows, withHeaderUncommented } from '../input/table/delimited-text.js';
import { LIST_LIMITS } from '../input/table/limits.js';
import { readTableFile } from '../input/table/read-table.js';
import { columnLetter, hiddenRowsWarning, isFilled, type TableRow, type TableSheet } from '../input/table/table.js';
import { withChoices } from './choices.js';
import { fold } from './fold.js';
import { numberPeople } from './members.js';
import { headerByHeadings } from './roster-columns.js';
import { contentOf, listedName, listRows, readList, type SheetReading } from './roster-list.js';
import { readRosterTable } from './roster-table.js';
import { withSections } from './roster-sections.js';
import { peopleInEach } from './several-people.js';
import { describeColumns, listMany, listSome, placeOfLine } from './tell-outcomes.js';
import type { Roster, RosterEntry } from './types.js';
import { withoutBrackets } from './words.js';
import { looksLikeFullName, nameWordCount } from './written-names.js';

const ROSTER_FORMS = 'Give one name or pid on each line, or a table with a "name" or "pid" column.';
const SAMPLED_ENTRIES = 100;

/** Reads a list or a table of people, keeping the rows of `affiliation` if one is given. */
export async function readRoster(
  source: ListSource,
  affiliation?: string,
  choices?: readonly string[],
): Promise<Roster> {
  const roster = await readAsWritten(source, affiliation);
  return choices ? withChoices(roster, choices) : roster;
}

async function readAsWritten(source: ListSource, affiliation?: string): Promise<Roster> {
  const path = nameOfList(source);
  const file = await readTableFile(source);
  if ('lines' in file) return rosterOf([readRosterText(file.lines, path)], [], path, affiliation);
  const filled = file.sheets.filter(({ rows }) => rows.length > 0);
  const committee = easyChairCommittee(filled);
  const sheets = committee ? [committee] : filled;
  const readings = sheets.filter(({ hidden }) => !hidden).map(readRosterSheet);
  const kept = readings.length > 1 ? readings.filter(holdsPeople) : readings;
  const keptNames = new Set(kept.map(({ sheet }) => sheet.name));
  const skipped = sheets
    .filter(({ name }) => !keptNames.has(name))
    .map(
      ({ name, hidden }) => `Skipped the sheet "${name}", which ${hidden ? 'is hidden' : 'seems to list no people'}.`,
    );
  if (committee) skipped.push(`Of EasyChair's sheets, only "${committee.name}" was read.`);
  const roster = rosterOf(kept, skipped, path, affiliation);
  const read = sheets.filter(({ name }) => kept.some(({ sheet }) => sheet.name === name));
  return { ...roster, warnings: [...read.flatMap(hiddenRowsWarning), ...roster.warnings] };
}

/** EasyChair's workbook of a whole conference also lists the authors, who must not be taken for members. */
function easyChairCommittee(sheets: readonly TableSheet[]): TableSheet | undefined {
  const headed = (...headings: string[]): TableSheet | undefined =>
    sheets.find(
      ({ hidden, rows }) => !hidden && headings.every((one) => rows[0].cells.some(({ text }) => text === one)),
    );
  return headed('submission #') && headed('person #', 'role');
}

export function parseRoster(text: string, path: string, affiliation?: string): Roster {
  return rosterOf([readRosterText(linesOfText(text, path), path)], [], path, affiliation);
}

function readRosterSheet({ name, rows }: TableSheet): SheetReading {
  const column = rows[0].cells.findIndex(isFilled);
  const isList = rows.every(({ cells }) => cells.every((cell, at) => at === column || !isFilled(cell)));
  if (!isList) return readRosterTable(rows, name);
  const written = rows.map(({ line, cells }) => ({ line, cells: [cells[column]] }));
  return readList(
    written.filter(({ cells }) => !cells[0].text.startsWith('#')),
    name,
  );
}

function holdsPeople({ entries, headed }: SheetReading): boolean {
  const sample = entries.slice(0, SAMPLED_ENTRIES);
  const isPerson = ({ pids, orcids, dblpNames, text }: RosterEntry): boolean =>
    pids.length + orcids.length + dblpNames.length > 0 || (looksLikeFullName(text) && /\p{Lu}.*\p{Lu}/u.test(text));
  return sample.length > 0 && (headed || sample.filter(isPerson).length * 2 >= sample.length);
}

function readRosterText(written: readonly string[], path: string): SheetReading {
  const lines = withHeaderUncommented(written, (row) => headerByHeadings([row]) !== undefined);
  const delimiters = likelyDelimiters(lines);
  const isHeaded = (delimiter: string): boolean => {
    // This may be the wrong delimiter, so neither a quote nor a line's width is a reason to refuse the file yet.
    const head = lines
      .slice(0, 60)
      .map((line) => line.replace(/"[^"]*"/g, (cell) => cell.replaceAll(delimiter, ' ')).replaceAll('"', ''))
      .map((line) => line.split(delimiter, LIST_LIMITS.columns).join(delimiter));
    const rows = splitRows(head, delimiter, path);
    const header = headerByHeadings(rows);
    const isWide = ({ cells }: TableRow): boolean => cells.filter(isFilled).length > 1;
    // A title such as "Staff, 2025" above a list has no rows of its shape below it.
    const below = rows.filter(({ line }) => line > (header?.line ?? 0));
    return (
      header !== undefined &&
      isWide(header) &&
      (below.length === 0 || below.some(({ cells }) => cells.length > 1) || !/, /.test(lines[header.line - 1]))
    );
  };
  const delimiter = delimiters.find(isHeaded) ?? delimiters.find((one) => dividesIntoColumns(lines, one));
  return delimiter ? readRosterTable(splitRows(lines, delimiter, path)) : readList(listRows(lines));
}

/** Whether the delimiter stands between people: on a single line, or between groups of different sizes. */
function listsSeveralPeople(lines: readonly string[], delimiter: string): boolean {
  const sizes = peopleInEach(lines.filter((line) => line.includes(delimiter))).map(({ length }) => length);
  return !sizes.includes(1) && (sizes.length === 1 || new Set(sizes).size > 1);
}

/** Whether most lines have several cells. A comma may also be that of `Lee, Ann` or `Ann Lee, PhD`. */
function dividesIntoColumns(lines: readonly string[], delimiter: string): boolean {
  const sample = lines
    .slice(0, 2 * SAMPLED_ENTRIES)
    .map(contentOf)
    .filter(Boolean);
  if (listsSeveralPeople(sample, delimiter)) return false;
  const isRow = (line: string): boolean => {
    if (!line.includes(delimiter) || /^[^/]*=| = /.test(line)) return false;
    if (delimiter !== ',') return true;
    const cells = line.split(',');
    const isCsv = /,\S/.test(line) && (cells.length > 2 || cells[0].includes(' '));
    const bare = withoutBrackets(withoutBrackets(listedName(line).replace(/ \d{4}\b/g, '')), '<>');
    return isCsv || /[\d@]/.test(bare) || (cells.length > 2 && nameWordCount(line) === 0);
  };
  // In `Ann Lee, Erewhon` the second part recurs, as given names do not.
  const seconds = sample
    .map((line) => line.split(','))
    .flatMap(([first, second]) => (second && looksLikeFullName(first) ? second : []));
  const recurs =
    delimiter === ',' && seconds.length >= 0.9 * sample.length && new Set(seconds).size * 2 <= seconds.length;
  return recurs || sample.filter(isRow).length * 2 > sample.length;
}

function rosterOf(
  readings: readonly SheetReading[],
  skippedSheets: readonly string[],
  path: string,
  affiliation?: string,
): Roster {
  const sheetOf = ({ sheet }: SheetReading): { sheet?: string } => (readings.length > 1 ? { sheet: sheet.name } : {});
  const entries = readings.flatMap((reading) =>
    withSections(reading).map((entry) => (readings.length > 1 ? { ...entry, ...sheetOf(reading) } : entry)),
  );
  if (entries.length === 0)
    throw new InputError([`The roster ${path} lists nobody.`, ...skippedSheets, ROSTER_FORMS].join(' '));
  if (affiliation !== undefined && !readings.some(({ sheet }) => sheet.roles.includes('affiliation'))) {
    throw new UsageError(`The roster ${path} has no "affiliation" column. Add one, or leave out --affiliation.`);
  }
  const skippedRows = (kind: 'headingRows' | 'namelessRows'): string[] =>
    readings.flatMap((reading) =>
      reading[kind].map(
        ({ line, cells }) => `${placeOfLine({ line, ...sheetOf(reading) })} (${quoted(cells.find(isFilled)!.text)})`,
      ),
    );
  const [headings, nameless] = [skippedRows('headingRows'), skippedRows('namelessRows')];
  const sheets = readings.map((reading) => ({
    ...reading.sheet,
    used: reading.sheet.used.map((column) => ({ ...sheetOf(reading), ...column })),
  }));
  const guessed = sheets.filter((_, at) => readings[at].guessed).flatMap(({ used }) => used);
  const unread = readings.flatMap((reading) =>
    reading.unreadNames.map((column) => ({
      ...sheetOf(reading),
      column: columnLetter(column),
      heading: reading.sheet.headings[column],
      use: 'not read',
    })),
  );
  return {
    path,
    affiliation,
    lines: numberPeople(affiliation === undefined ? entries : withAffiliation(entries, affiliation, path)),
    sheets,
    notes: [
      ...(readings.length > 1 ? [`Read the sheets ${listMany(sheets.map(({ name }) => `"${name}"`))}.`] : []),
      ...skippedSheets,
      ...(guessed.length > 0
        ? [`Chose the columns by their content: ${describeColumns(guessed)}. To choose another, head it "name".`]
        : []),
      ...(headings.length > 0 ? [`Skipped as headings: ${listSome(headings)}.`] : []),
    ],
    warnings: [
      ...(nameless.length > 0 ? [`Skipped for having no name, pid or ORCID iD: ${listSome(nameless)}.`] : []),
      ...(unread.length > 0
        ? [
            `Other columns seem to hold names too: ${describeColumns(unread)}. If these people belong on the list, move them into one column headed "name".`,
          ]
        : []),
    ],
  };
}

function withAffiliation(entries: readonly RosterEntry[], affiliation: string, path: string): RosterEntry[] {
  const wanted = fold(tidy(affiliation));
  const kept = entries.filter((entry) => fold(entry.affiliation ?? '') === wanted);
  if (kept.length > 0) return kept;
  const words = [...new Set(wanted.split(/\W+/))];
  const nearest = [...new Set(entries.flatMap((entry) => entry.affiliation || []))]
    .map((name) => {
      const folded = fold(name);
      const hasAll = words.every((word) => folded.includes(word));
      return { name, far: (hasAll ? 0 : 1) + editDistance(wanted, folded) / (wanted.length + name.length) };
    })
    .sort((a, b) => a.far - b.far)
    .slice(0, 3)
    .map(({ name }) => quoted(name));
  throw new InputError(
    `No row of ${path} has the affiliation ${quoted(tidy(affiliation))}. ` +
      (nearest.length > 0 ? `Did you mean ${listed(nearest, 'or')}?` : 'Its "affiliation" column is empty.'),
  );
}
