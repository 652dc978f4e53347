import { StringPool } from '../graph/string-pool.js';
import { distinguishingFacts } from './department.js';
import { groupedBy } from './members.js';
import type { Directory, Person } from './types.js';

export interface ListedPerson extends Person {
  readonly aliases: readonly string[];
}

/** A directory of some people, numbered as they are listed. */
export function directoryOf(people: readonly ListedPerson[]): Directory {
  const names = new StringPool();
  const named: number[][] = [];
  people.forEach(({ name, aliases }, index) => {
    for (const text of new Set([name, ...aliases])) (named[names.intern(text)] ??= []).push(index);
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
