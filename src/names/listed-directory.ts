import { StringPool } from '../graph/string-pool.js';
import { distinguishingFacts } from './department.js';
import { groupedBy } from './members.js';
import type { Directory, Person } from './types.js';

/** The name by which the roster of a stored ranking shows a person, where that is not dblp's. */
export interface RosterName {
  readonly name: string;
  readonly ranking: string;
}

export interface ListedPerson extends Person {
  readonly aliases: readonly string[];
  /** Only those that were looked for. They find the person as an alias does. */
  readonly rosterNames?: readonly RosterName[];
}

export function namesOf({ name, aliases, rosterNames = [] }: ListedPerson): string[] {
  return [name, ...aliases, ...rosterNames.map((one) => one.name)];
}

/** A directory of some people, numbered as they are listed. */
export function directoryOf(people: readonly ListedPerson[]): Directory {
  const names = new StringPool();
  const named: number[][] = [];
  people.forEach((person, index) => {
    for (const text of new Set(namesOf(person))) (named[names.intern(text)] ??= []).push(index);
  });
  const byKey = new Map(people.map(({ key }, index) => [key, index]));
  const byOrcid = groupedBy(people.keys(), (index) => people[index].orcid);
  return {
    names,
    peopleNamed: (nameId) => named[nameId],
    personWithKey: (key) => byKey.get(key) ?? -1,
    peopleWithOrcid: (orcid) => byOrcid.get(orcid) ?? [],
    orcidOf: (index) => people[index].orcid,
    aliasesOf: (index) => people[index].aliases,
    person: (index) => {
      const { key, name, papers, disambiguation, affiliation, orcid } = people[index];
      return { key, name, papers, disambiguation, ...distinguishingFacts(affiliation ? [affiliation] : [], orcid) };
    },
  };
}
