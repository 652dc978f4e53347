/** A roster's own columns, such as an area or a position: what they say about each person. */
import { UsageError } from '../common/errors.js';
import { tidy } from '../common/tidy.js';
import { listed, quoted } from '../common/wording.js';
import { columnLetter, type TableRow } from '../input/table/table.js';
import { fold } from './fold.js';
import { groupedBy, unmatchedIdentity } from './members.js';
import type { Roster, RosterLine, RosterOutcome, RosterSheet } from './types.js';

export interface RosterColumn {
  /** As the roster writes it. */
  readonly heading: string;
  /** For each of the roster's lines. Texts that differ only in case or accents all have their commonest spelling. */
  readonly values: readonly string[];
  /** Names the sheets that lack the column. */
  readonly warning?: string;
}

/** A column without a heading goes by its letter. */
function headingsOf({ headings, roles, rows }: RosterSheet): (string | undefined)[] {
  return headings.map((heading, column) => {
    const isUsed = (heading !== '' && roles[column] !== 'shown') || rows.some(({ cells }) => cells[column]?.text);
    return isUsed ? heading || columnLetter(column) : undefined;
  });
}

/** What the lines know without a column: their sheet, the heading above them, and an institution in brackets. */
const WITHOUT_COLUMN = ['sheet', 'section', 'affiliation'] as const;

/** The names of all columns that `rosterColumn` can give. */
export function rosterHeadings({ sheets, lines }: Roster): string[] {
  const all = [...sheets.flatMap(headingsOf), ...WITHOUT_COLUMN.filter((fact) => lines.some((line) => line[fact]))];
  const byForm = groupedBy(all, (heading) => heading && fold(heading));
  return [...byForm.values()].map(([first]) => first!);
}

/** Whether `typed` means this heading. */
export function isHeaded(heading: string, typed: string): boolean {
  return fold(heading) === fold(tidy(typed));
}

/** The column with this heading, whatever its case. One that does not exist is refused with those that do. */
export function rosterColumn(roster: Roster, typed: string): RosterColumn {
  const wanted = fold(tidy(typed));
  const known = rosterHeadings(roster);
  const heading = known.find((one) => isHeaded(one, typed));
  if (heading === undefined)
    throw new UsageError(
      `The roster ${roster.path} has no column ${quoted(typed)}. It has ${listed(known.map(quoted))}.`,
    );
  const sheets = new Map(
    roster.sheets.map((sheet) => [
      roster.sheets.length > 1 ? sheet.name : undefined,
      {
        column: columnOf(roster, sheet, wanted),
        // A row that lists several people has become a row for each, in the same order.
        rows: groupedBy(sheet.rows, ({ line }: TableRow) => line),
      },
    ]),
  );
  const fact = WITHOUT_COLUMN.find((one) => one === wanted);
  const textOf = (line: RosterLine): string => {
    const { column, rows } = sheets.get(line.sheet)!;
    if (column === undefined) return (fact && line[fact]) ?? '';
    const texts = rows.get(line.line)!.map(({ cells }) => cells[column]?.text ?? '');
    return texts.every((text) => text === texts[0]) ? texts[0] : line.text;
  };
  const lacking = [...sheets].flatMap(([name, { column }]) => (column === undefined && !fact ? quoted(name!) : []));
  const where = lacking.length > 1 ? `sheets ${listed(lacking)}` : `sheet ${lacking[0]}`;
  return {
    heading,
    values: withCommonestSpellings(roster.lines.map(textOf)),
    warning:
      lacking.length > 0
        ? `There is no column ${quoted(heading)} on the roster's ${where}, so the people there have ${noValueIn(heading)}.`
        : undefined,
  };
}

function columnOf({ path }: Roster, sheet: RosterSheet, wanted: string): number | undefined {
  const fitting = headingsOf(sheet).flatMap((heading, column) => (heading && fold(heading) === wanted ? column : []));
  if (fitting.length < 2) return fitting.at(0);
  throw new UsageError(
    `In the roster ${path}, the columns ${listed(fitting.map(columnLetter))} are all headed ` +
      `${quoted(sheet.headings[fitting[0]])}. Give each a heading of its own.`,
  );
}

function withCommonestSpellings(texts: readonly string[]): string[] {
  const spellings = [...groupedBy(texts, (text) => text)].sort(([, a], [, b]) => b.length - a.length);
  const alike = groupedBy(
    spellings.map(([text]) => text),
    fold,
  );
  const commonest = new Map([...alike.values()].flatMap((forms) => forms.map((form) => [form, forms[0]])));
  return texts.map((text) => commonest.get(text)!);
}

/** What a column says on some lines: each text once, and none for an empty cell. */
export function valuesOn({ values }: RosterColumn, lines: readonly number[]): string[] {
  return [...new Set(lines.map((at) => values[at]))].filter((value) => value !== '');
}

/** A person on a roster, who may have several lines. */
export interface ListedLines<Member> {
  /** Absent if none of the lines matched anybody. */
  readonly member?: Member;
  /** Positions among the roster's lines. */
  readonly lines: readonly number[];
}

/** Everyone on a matched roster. An alias that matched nobody stays with the person whose alias it is. */
export function linesOfEachPerson<Member extends { readonly keys: readonly string[] }>(
  { lines }: Roster,
  { members, outcomes }: { readonly members: readonly Member[]; readonly outcomes: readonly RosterOutcome[] },
): ListedLines<Member>[] {
  const byKey = new Map(members.flatMap((member) => member.keys.map((key) => [key, member])));
  const memberOf = new Map(
    outcomes.flatMap(({ person }, at) => (person ? [[lines[at].person, byKey.get(person.key)!]] : [])),
  );
  const firstLines = groupedBy(lines, ({ person }) => person);
  const byPerson = groupedBy(
    lines.keys(),
    (at) => memberOf.get(lines[at].person) ?? unmatchedIdentity(firstLines.get(lines[at].person)![0]),
  );
  return [...byPerson].map(([who, own]) => ({ member: typeof who === 'string' ? undefined : who, lines: own }));
}

/** A roster's column, for the people that it found. */
export interface OwnColumn {
  readonly heading: string;
  /** By the key of each stored author. Someone with several lines may have several values, or none. */
  readonly values: ReadonlyMap<string, readonly string[]>;
}

export function ownColumn(
  column: RosterColumn,
  people: readonly ListedLines<{ readonly keys: readonly string[] }>[],
): OwnColumn {
  const values = people.flatMap(({ member, lines }) =>
    (member?.keys ?? []).map((key) => [key, valuesOn(column, lines)] as const),
  );
  return { heading: column.heading, values: new Map(values) };
}

/** What stands for an empty cell where people are grouped or coloured by a column. */
export function noValueIn(heading: string): string {
  return `(no ${heading})`;
}
