/** Picks the roster's own columns that a command is asked for. */
import { UsageError } from '../common/errors.js';
import type { ListSource } from '../common/list-source.js';
import type { Reporter } from '../common/reporter.js';
import { checksumOfList } from '../input/list-checksums.js';
import { joinLines } from '../names/members.js';
import { linesOfEachPerson, ownColumn, rosterColumn, rosterHeadings, type OwnColumn } from '../names/roster-cells.js';
import { headingMeant, sameNameNotes } from '../results/own-columns.js';
import type { DblpSummary } from '../sources/dblp/read-dblp.js';
import { warnOfColumns, type ChooseColumns } from './people.js';

/** Chooses the columns that `--columns` names, once `check` has seen the roster's headings. */
export function columnChooser(
  typed: readonly string[] | undefined,
  check: (headings: readonly string[]) => void,
  reporter: Reporter,
): ChooseColumns {
  return (roster) => {
    if (typed === undefined) return [];
    const headings = rosterHeadings(roster);
    check(headings);
    for (const note of sameNameNotes(typed, headings)) reporter.info(note);
    const meant = new Set(typed.flatMap((name) => headingMeant(name, headings) ?? []));
    return [...meant].map((heading) => rosterColumn(roster, heading));
  };
}

/** Puts the column of `--colour-by` before the chosen ones. */
export function withColourColumn(choose: ChooseColumns, colourBy: string | undefined): ChooseColumns {
  if (colourBy === undefined) return choose;
  return (roster) => {
    const column = rosterColumn(roster, colourBy);
    return [column, ...choose(roster).filter(({ heading }) => heading !== column.heading)];
  };
}

export type ColumnsOfLoad = (summary: object) => OwnColumn[];

/** For a run. The roster is read now, so that a wrong column is refused before the load, which reads it again. */
export async function columnsOfLoad(
  source: ListSource,
  affiliation: string | undefined,
  chooseColumns: ChooseColumns,
  reporter: Reporter,
): Promise<ColumnsOfLoad> {
  const roster = await (await import('../names/read-roster.js')).readRoster(source, affiliation);
  const columns = chooseColumns(roster);
  warnOfColumns(columns, reporter);
  if ((await checksumOfList('roster', source)).md5 === undefined)
    throw new UsageError("For a roster's own columns, run reads it twice, so it cannot be a pipe. Save it to a file.");
  return (summary) => {
    const outcomes = (summary as DblpSummary).roster!;
    const matched = outcomes.flatMap(({ person }, at) => (person ? { line: roster.lines[at], index: person.key } : []));
    const members = joinLines(matched).map((lines) => ({ keys: lines.map(({ index }) => index) }));
    const people = linesOfEachPerson(roster, { members, outcomes });
    return columns.map((column) => ownColumn(column, people));
  };
}
