/** The two lists of `groups`: whom it reviews, and where their partners are. */
import { basename, parse } from 'node:path';
import { InputError, UsageError } from '../common/errors.js';
import type { ListSource } from '../common/list-source.js';
import type { Caveat } from '../common/note.js';
import { progressOnly, type Reporter } from '../common/reporter.js';
import { writtenName } from '../names/members.js';
import { readRoster } from '../names/read-roster.js';
import { linesOfEachPerson } from '../names/roster-cells.js';
import { divideRoster } from '../names/roster-groups.js';
import { describeMatchCounts, tellReading } from '../names/tell-outcomes.js';
import type { KnownPeople } from '../results/groups/partners.js';
import type { Listed } from '../results/groups/staff.js';
import type { LoadedGraph } from '../store/dataset.js';
import { peopleFinder, rosterFinder, type FoundPeople, type PeopleOptions } from './people.js';

export interface GroupedPeople {
  readonly found: FoundPeople;
  /** Of them all together. */
  readonly name: string;
  /** The heading of the column, as the roster writes it. */
  readonly by?: string;
  readonly listed: readonly Listed[];
  /** On how the roster was divided. */
  readonly caveats: readonly Caveat[];
}

const ONLY_SOME_GROUPS =
  'Only some groups of the list are reviewed. The people of the others count as partners, and not as colleagues.';

/** Like `peopleFinder`, it refuses a broken roster, or a column or group that it lacks, before the database is opened. */
export async function groupsFinder(
  {
    roster: source,
    affiliation,
    by,
    only,
    choose,
  }: PeopleOptions & { readonly by?: string; readonly only?: readonly string[] },
  reporter: Reporter,
): Promise<(loaded: LoadedGraph) => Promise<GroupedPeople>> {
  if (only !== undefined && by === undefined)
    throw new UsageError('--only needs --by COLUMN. Add that, or leave it out.');
  if (source === undefined) {
    if (affiliation === undefined || by !== undefined)
      throw new UsageError('Say whom to review: dblp groups --roster FILE --by COLUMN.');
    const find = await peopleFinder({ affiliation, choose }, reporter);
    return async (loaded) => {
      const found = (await find(loaded))!;
      const listed = found.members.map((member) => ({ name: member.name, groups: [affiliation], member }));
      return { found, name: affiliation, listed, caveats: [] };
    };
  }
  const whole = await readRoster(source, affiliation, choose);
  const name = affiliation ?? parse(whole.path).name;
  const divided = by === undefined ? undefined : divideRoster(whole, by, only);
  const roster = divided?.roster ?? whole;
  const find = await rosterFinder(roster, source, reporter, divided && [divided.column]);
  const isPart = roster.lines.length < whole.lines.length;
  const caveats = [divided?.column.warning ?? [], isPart ? ONLY_SOME_GROUPS : []].flat().map((fact) => ({ fact }));
  return async (loaded) => {
    const found = await find(loaded).catch((error: unknown) => {
      if (!isPart || !(error instanceof InputError)) throw error;
      throw new InputError(
        `No line of the chosen groups of ${whole.path} matches a person in this data. Check them with "dblp roster", or add other groups to --only.`,
      );
    });
    const listed = linesOfEachPerson(roster, found).map(({ member, lines }) => {
      const [first] = lines.map((at) => roster.lines[at]);
      const groups = divided?.groupsOn(lines) ?? [name];
      return { name: member?.name ?? first.label ?? writtenName(first) ?? first.text, groups, member };
    });
    return {
      found,
      name,
      caveats,
      by: divided?.column.heading,
      listed: listed.filter(({ groups }) => groups.length > 0),
    };
  };
}

/** Most of such a list has nothing to do with the review, so its lines get no warnings. */
export async function affiliationsFinder(
  source: ListSource,
  reporter: Reporter,
): Promise<(loaded: LoadedGraph) => Promise<KnownPeople & { readonly note: string }>> {
  const roster = await readRoster(source);
  const values = roster.lines.map(({ affiliation = '' }) => affiliation);
  if (values.every((value) => value === ''))
    throw new UsageError(`The list ${roster.path} gives no affiliations. Add a column headed "affiliation" to it.`);
  tellReading(roster, reporter);
  const quiet = progressOnly(reporter);
  const find = await rosterFinder(roster, source, quiet, [{ heading: 'affiliation', values }]);
  return async (loaded) => {
    const { members, outcomes, columns } = await find(loaded);
    const note = `Partners have the institution that ${basename(roster.path)} gives them, else dblp's. ${describeMatchCounts(outcomes)}`;
    return { members, affiliations: columns![0].values, note };
  };
}
