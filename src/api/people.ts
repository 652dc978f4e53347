/** The people whom `--roster` or `--affiliation` picks from the stored graph. */
import { UsageError } from '../common/errors.js';
import type { ListSource } from '../common/list-source.js';
import type { Reporter } from '../common/reporter.js';
import { checksumOfList } from '../input/list-checksums.js';
import { linesOfEachPerson, ownColumn, type OwnColumn, type RosterColumn } from '../names/roster-cells.js';
import { doubtsOf } from '../names/tell-outcomes.js';
import type { Roster, RosterOutcome } from '../names/types.js';
import type { ChosenPeople } from '../rank/plan.js';
import type { LoadedGraph } from '../store/dataset.js';

export interface PeopleOptions {
  readonly roster?: ListSource;
  readonly affiliation?: string;
  readonly choose?: readonly string[];
}

export interface FoundPeople extends ChosenPeople {
  /** The roster as it was read. */
  readonly written?: Roster;
  /** What became of each line of the roster. */
  readonly outcomes?: readonly RosterOutcome[];
  /** The roster's own columns that were asked for. */
  readonly columns?: readonly OwnColumn[];
}

export type FindPeople = (loaded: LoadedGraph) => Promise<FoundPeople | undefined>;

/** Looks at a roster that has been read, and returns those of its columns that should come along. */
export type ChooseColumns = (roster: Roster) => readonly RosterColumn[];

/**
 * Reads the roster, so that a broken one is refused before the database is opened, and returns the function that
 * finds its people there. With neither option, that finds nothing.
 */
export async function peopleFinder(
  { roster: source, affiliation, choose }: PeopleOptions,
  reporter: Reporter,
  chooseColumns?: ChooseColumns,
): Promise<FindPeople> {
  if (source !== undefined) {
    const { readRoster } = await import('../names/read-roster.js');
    const roster = await readRoster(source, affiliation, choose);
    return rosterFinder(roster, source, reporter, chooseColumns?.(roster));
  }
  if (choose !== undefined) throw new UsageError('--choose needs --roster. Add that, or leave it out.');
  if (affiliation === undefined) return async () => undefined;
  const { findDepartment } = await import('../store/lookup/department.js');
  return async ({ database, dataset }) => ({
    affiliation,
    members: await findDepartment(database, dataset, affiliation, reporter),
  });
}

export function warnOfColumns(columns: readonly RosterColumn[], reporter: Reporter): void {
  for (const { warning } of columns) if (warning !== undefined) reporter.warn(warning);
}

/** The same for a roster that has been read from `source`. */
export async function rosterFinder(
  roster: Roster,
  source: ListSource,
  reporter: Reporter,
  columns: readonly RosterColumn[] = [],
): Promise<(loaded: LoadedGraph) => Promise<Required<Pick<FoundPeople, 'outcomes'>> & FoundPeople>> {
  const { matchStoredRoster } = await import('../store/lookup/stored-directory.js');
  const { path, affiliation } = roster;
  warnOfColumns(columns, reporter);
  const { md5 } = await checksumOfList('roster', source);
  return async ({ database }) => {
    const matched = await matchStoredRoster(database, roster, reporter);
    const found = { path, md5, affiliation, written: roster, ...matched, doubts: doubtsOf(matched.outcomes) };
    if (columns.length === 0) return found;
    const people = linesOfEachPerson(roster, matched);
    return { ...found, columns: columns.map((column) => ownColumn(column, people)) };
  };
}
