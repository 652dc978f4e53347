/** A roster's own columns beside ours: which of them `--columns` means, what they are called, and their cells. */
import { UsageError } from '../common/errors.js';
import { tidy } from '../common/tidy.js';
import { listed, quoted } from '../common/wording.js';
import { fold } from '../names/fold.js';
import type { OwnColumn } from '../names/roster-cells.js';
import { membersByKey, type RankPlan } from '../rank/plan.js';
import { COLUMNS, EXPORT_COLUMNS, periodFigureOf } from './column-table.js';

const PREFIX = 'roster.';

/** In `--columns`, these always mean our column, whatever a roster's headings are. */
const OURS: readonly string[] = ['kind', ...Object.keys(COLUMNS), ...Object.keys(EXPORT_COLUMNS)];

/** Spreadsheets and saved reports are read without regard to case. The further names are fields of a row or a node. */
const TAKEN: ReadonlySet<string> = new Set([...OURS, 'id', 'label', 'x', 'y', 'periods'].map(fold));

export function isOurColumn(typed: string): boolean {
  return OURS.includes(typed) || periodFigureOf(typed) !== undefined;
}

/** What a roster's column is called in every result: its heading, or `roster.Rank` where that would be mistaken. */
export function ownColumnName(heading: string): string {
  const folded = fold(heading);
  const isTaken = TAKEN.has(folded) || isOurColumn(folded) || folded.startsWith(PREFIX) || heading in Object.prototype;
  return isTaken ? PREFIX + heading : heading;
}

/** A comma divides the list of `--columns`, so a heading's own commas are left out there. */
function withoutCommas(text: string): string {
  return tidy(text.replaceAll(',', ' '));
}

/** The one of a roster's headings that a name in `--columns` means, if any. */
export function headingMeant(typed: string, headings: readonly string[]): string | undefined {
  if (isOurColumn(typed)) return undefined;
  const wanted = fold(tidy(typed));
  const find = (spell: (heading: string) => string): string | undefined =>
    headings.find((one) => fold(PREFIX + spell(one)) === wanted) ?? headings.find((one) => fold(spell(one)) === wanted);
  return find(String) ?? find(withoutCommas);
}

export interface ChosenColumns {
  /** Those of the roster, by their names. */
  readonly own: ReadonlyMap<string, OwnColumn>;
  /** All of them in their order. Absent if only the roster's were named: those then follow the usual columns. */
  readonly names?: readonly string[];
}

export function chosenAmong(typed: readonly string[] | undefined, columns: readonly OwnColumn[] = []): ChosenColumns {
  const headings = columns.map(({ heading }) => heading);
  const own = new Map<string, OwnColumn>();
  const names = typed?.map((name) => {
    const heading = headingMeant(name, headings);
    if (heading !== undefined) own.set(ownColumnName(heading), columns[headings.indexOf(heading)]);
    return heading === undefined ? name : ownColumnName(heading);
  });
  return { own, names: own.size > 0 && names?.every((name) => own.has(name)) ? undefined : names };
}

/**
 * Returns the function that gives a roster's cell for the key of a ranked author: each value of all their lines, or
 * null. The ranking may have joined people whom this roster lists apart.
 */
export function cellFinder(ranking: RankPlan): (column: OwnColumn, key: string) => string | null {
  const valuesOf = valuesFinder(ranking);
  return (column, key) => valuesOf(column, key).join('; ') || null;
}

/** The same values, as a list. */
export function valuesFinder(ranking: RankPlan): (column: OwnColumn, key: string) => string[] {
  const members = membersByKey(ranking, ranking.network.subjects);
  return ({ values }, key) => [...new Set((members.get(key)?.keys ?? [key]).flatMap((one) => values.get(one) ?? []))];
}

/** What `--columns` may name. */
export interface ColumnChoices {
  readonly ours: readonly string[];
  /** Of the roster, if one is given. */
  readonly headings?: readonly string[];
  /** Whether the list has people, and so could have a roster. */
  readonly hasPeople: boolean;
}

/** Refuses a column that does not exist with those that do. `flagFor` names the flag that would add one of ours. */
export function refuseUnknownColumns(
  typed: readonly string[],
  { ours, headings, hasPeople }: ColumnChoices,
  flagFor?: (name: string) => string | undefined,
): void {
  const usable = hasPeople ? headings : undefined;
  const unknown = typed.find((name) => !ours.includes(name) && headingMeant(name, usable ?? []) === undefined);
  if (unknown === undefined) return;
  const flag = flagFor?.(unknown);
  const theirs = usable?.map((heading) => quoted(withoutCommas(ownColumnName(heading))));
  const mayBeTheirs = hasPeople && !isOurColumn(unknown);
  throw new UsageError(
    `There is no column ${quoted(unknown)}${flag ? ` without ${flag}` : ''}. Choose from ${listed(ours, 'or')}` +
      (theirs
        ? `, or from the roster's ${listed(theirs, 'or')}.`
        : `.${mayBeTheirs ? ' For a column of a roster, add --roster FILE, even if the load or the ranking had it.' : ''}`),
  );
}

/** A line for each of our columns in `--columns` that could be taken for the roster's. Names say the same in both. */
export function sameNameNotes(typed: readonly string[], headings: readonly string[]): string[] {
  return headings
    .map((heading) => [heading, typed.find((name) => isOurColumn(name) && fold(name) === fold(heading))] as const)
    .filter(([heading, ours]) => ours && ours !== 'name' && !typed.some((name) => headingMeant(name, [heading])))
    .map(([heading, ours]) => `The column ${ours} is not the roster's. For that one, write ${ownColumnName(heading)}`);
}
