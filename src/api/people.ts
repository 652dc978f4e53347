/** The people whom `--roster` or `--affiliation` picks from the stored graph. */
import type { ListSource } from '../common/list-source.js';
import type { Reporter } from '../common/reporter.js';
import { checksumOfList } from '../input/list-checksums.js';
import { doubtsOf } from '../names/tell-outcomes.js';
import type { RosterOutcome } from '../names/types.js';
import type { ChosenPeople } from '../rank/plan.js';
import type { LoadedGraph } from '../store/dataset.js';

export interface PeopleOptions {
  readonly roster?: ListSource;
  readonly affiliation?: string;
}

export interface FoundPeople extends ChosenPeople {
  /** What became of each line of the roster. */
  readonly outcomes?: readonly RosterOutcome[];
}

export type FindPeople = (loaded: LoadedGraph) => Promise<FoundPeople | undefined>;

/**
 * Reads the roster, so that a broken one is refused before the database is opened, and returns the function that
 * finds its people there. With neither option, that finds nothing.
 */
export async function peopleFinder(
  { roster: source, affiliation }: PeopleOptions,
  reporter: Reporter,
): Promise<FindPeople> {
  if (source !== undefined) {
    const [{ readRoster }, { matchStoredRoster }] = await Promise.all([
      import('../names/read-roster.js'),
      import('../store/lookup/stored-directory.js'),
    ]);
    const roster = await readRoster(source, affiliation);
    const { path } = roster;
    const { md5 } = await checksumOfList('roster', source);
    return async ({ database }) => {
      const matched = await matchStoredRoster(database, roster, reporter);
      return { path, md5, affiliation, ...matched, doubts: doubtsOf(matched.outcomes) };
    };
  }
  if (affiliation === undefined) return async () => undefined;
  const { findDepartment } = await import('../store/lookup/department.js');
  return async ({ database, dataset }) => ({
    affiliation,
    members: await findDepartment(database, dataset, affiliation, reporter),
  });
}
