/** Rosters and typed names, looked up in the loaded graph by the same rules as in a load. */
import { inStep, type Reporter } from '../../common/reporter.js';
import type { NodeKind } from '../../graph/schema.js';
import { isPid } from '../../names/cells.js';
import { withoutNumber } from '../../names/fold.js';
import { identifierFit } from '../../names/identifier-fits.js';
import { directoryOf, type ListedPerson } from '../../names/listed-directory.js';
import { matchRoster, namesToFind, namesToSearch } from '../../names/match-roster.js';
import { rotationsOf } from '../../names/nearness.js';
import { peopleMeant, plainText } from '../../names/people-finder.js';
import { sharesName } from '../../names/shared-names.js';
import type { Directory, Person, Roster, RosterLine, RosterMember, RosterOutcome } from '../../names/types.js';
import type { Database } from '../database.js';
import { findTextIndexes } from '../text-index.js';
import { indexedWords, keysWithNearWords, keysWithWords } from './search-index.js';
import { StoredPeople } from './stored-people.js';

export interface StoredMember extends Omit<RosterMember, 'people'> {
  /** The keys of the authors who are joined in this member, `key` first. */
  readonly keys: readonly string[];
}

export interface StoredRosterMatch {
  readonly members: StoredMember[];
  readonly outcomes: readonly RosterOutcome[];
}

/** The stored authors whom a roster may mean. Matched against these, it gives what it would against everyone. */
export function storedDirectoryFor(database: Database, { lines }: Roster, reporter: Reporter): Promise<Directory> {
  return inStep(reporter, 'Looking up the roster', async () => {
    const people = new StoredPeople(database);
    await people.addExact(
      lines.flatMap(({ pids }) => pids),
      lines.flatMap((line) => [...namesToFind(line), ...line.names]),
    );
    const indexed = directoryOf(people.all);
    const names = lines.flatMap((line) => namesToSearch(line, indexed));
    const orcids = lines.flatMap((line) => (isConfirmed(line, indexed) ? [] : line.orcids));
    await people.addByScan(names, orcids);
    const byName = lines.filter(({ pids }) => pids.every((pid) => indexed.personWithKey(pid) < 0));
    await people.addNamesakes(
      lines.flatMap((line) => [...line.pids, ...namesToFind(line)]),
      byName.flatMap(namesToFind).filter((name) => indexed.names.find(name) >= 0),
    );
    return directoryOf(people.all);
  });
}

/** Whether the line's pid or exact name has found someone with its ORCID iD, so that nobody else with it matters. */
function isConfirmed(line: RosterLine, directory: Directory): boolean {
  if (line.orcids.length !== 1) return false;
  const fit = identifierFit(line, directory);
  if (!fit || directory.orcidOf(fit.index) !== line.orcids[0]) return false;
  return fit.by === 'pid' || directory.person(fit.index).name === namesToFind(line)[0];
}

export async function matchStoredRoster(
  database: Database,
  roster: Roster,
  reporter: Reporter,
): Promise<StoredRosterMatch> {
  const directory = await storedDirectoryFor(database, roster, reporter);
  const { members, outcomes } = matchRoster(roster, directory, reporter);
  return {
    members: members.map(({ people, ...member }) => ({
      ...member,
      keys: people.map((at) => directory.person(at).key),
    })),
    outcomes,
  };
}

const MOST_ALIKE = 500;

/** Through the full-text indexes. All authors are scanned while none that folds accents is filled. */
async function addAlike(
  database: Database,
  people: StoredPeople,
  kind: NodeKind,
  text: string,
  searches: readonly (typeof keysWithWords)[],
): Promise<void> {
  const indexes = await findTextIndexes(database, kind);
  if (indexes.text?.state !== 'ONLINE' || indexedWords(text).length === 0) return people.addByScan([text], []);
  const keys = await Promise.all(searches.map((keysOf) => keysOf({ database, kind, indexes, text }, MOST_ALIKE)));
  await people.addExact(keys.flat(), []);
}

/** `peopleMeant` among the stored authors. Without `scan`, only the indexes of keys and names are read. */
export async function findStoredAuthors(
  database: Database,
  kind: NodeKind,
  typed: string,
  scan: boolean = true,
): Promise<{ exact: Person[]; near: Person[] }> {
  const text = plainText(typed);
  const people = new StoredPeople(database);
  await people.addExact([text], [text]);
  if (scan && people.all.length === 0 && text !== '' && !isPid(text)) {
    await addAlike(database, people, kind, text, [keysWithWords, keysWithNearWords]);
    await people.addByRosterName(sharesName(text));
  }
  await people.addNamesakes([text]);
  return peopleMeant(text, directoryOf(people.all));
}

/** The stored authors who share a name, among others who have its words. */
export async function storedPeopleWithWords(database: Database, kind: NodeKind, name: string): Promise<ListedPerson[]> {
  const text = withoutNumber(name);
  const people = new StoredPeople(database);
  // A common name has more hits than the full-text index is asked for, so its usual forms are sought by name too.
  const forms = rotationsOf(text.split(' ')).map((words) => words.join(' '));
  await Promise.all([
    people.addExact([], forms),
    people.addNamesakes([], forms),
    addAlike(database, people, kind, text, [keysWithWords]),
  ]);
  await people.addByRosterName(sharesName(name));
  return people.all;
}
