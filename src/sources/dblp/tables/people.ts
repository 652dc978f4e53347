/** The table of people: everyone with a publication, or the members of a roster. */
import { IntList } from '../../../graph/int-list.js';
import { distinguishingFacts } from '../../../names/department.js';
import type { Directory, RosterMember } from '../../../names/types.js';
import { phraseFilter } from '../../../names/words.js';
import type { Identities } from './identities.js';
import type { KeyNumbering, PeopleTable } from './tables.js';

export function tableOfEveryone(identities: Identities, { keys, rowOfKey }: KeyNumbering): PeopleTable {
  const disambiguation = new Uint8Array(keys.length);
  for (const key of identities.disambiguationPages) if (rowOfKey[key] >= 0) disambiguation[rowOfKey[key]] = 1;
  return peopleTable(identities, {
    keys,
    names: keys.map((key) => identities.nameOf(key)),
    aliasesOf: (person) => identities.aliases.get(keys[person]),
    personOfKey: (key) => rowOfKey[key],
    disambiguation,
  });
}

/** `memberOf` gives each person's place in `members`, or -1. */
export function tableOfMembers(
  identities: Identities,
  { keys, rowOfKey }: KeyNumbering,
  members: readonly RosterMember[],
  memberOf: Int32Array,
): PeopleTable {
  const names = Int32Array.from(members, ({ name }) => identities.names.intern(name));
  const namesOf = (person: number): number[] => [
    identities.nameOf(keys[person]),
    ...(identities.aliases.get(keys[person]) ?? []),
  ];
  return peopleTable(identities, {
    keys: Int32Array.from(members, ({ people }) => keys[people[0]]),
    names,
    aliasesOf: (member) => new Set(members[member].people.flatMap(namesOf).filter((name) => name !== names[member])),
    personOfKey: (key) => (rowOfKey[key] < 0 ? -1 : memberOf[rowOfKey[key]]),
    disambiguation: Uint8Array.from(members, ({ disambiguation }) => Number(disambiguation)),
  });
}

/** Everyone with a publication, for a roster to be matched against. */
export function directoryOfEveryone(
  identities: Identities,
  { keys, rowOfKey }: KeyNumbering,
  papers: Int32Array,
): Directory {
  const { names, orcids } = identities;
  const orcidOf = identities.firstOrcids((key) => rowOfKey[key], keys.length);
  // The people with one ORCID iD form a chain: the first by the iD's number, and the next by person.
  const firstWith = new Int32Array(orcids.size).fill(-1);
  const nextWith = new Int32Array(keys.length);
  for (let person = keys.length - 1; person >= 0; person--) {
    if (orcidOf[person] < 0) continue;
    nextWith[person] = firstWith[orcidOf[person]];
    firstWith[orcidOf[person]] = person;
  }
  const orcidText = (person: number): string | undefined =>
    orcidOf[person] < 0 ? undefined : orcids.text(orcidOf[person]);
  return {
    names,
    peopleNamed: (text) =>
      identities
        .keysNamed(text)
        .map((key) => rowOfKey[key])
        .filter((person) => person >= 0),
    personWithKey: (key) => rowOfKey[names.find(key)] ?? -1,
    peopleWithOrcid: (orcid) => {
      const people: number[] = [];
      for (let person = firstWith[orcids.find(orcid)] ?? -1; person >= 0; person = nextWith[person])
        people.push(person);
      return people;
    },
    orcidOf: orcidText,
    aliasesOf: (person) => Array.from(identities.aliases.get(keys[person]) ?? [], (alias) => names.text(alias)),
    person: (person) => ({
      key: names.text(keys[person]),
      name: names.text(identities.nameOf(keys[person])),
      papers: papers[person],
      disambiguation: identities.disambiguationPages.has(keys[person]),
      ...distinguishingFacts(identities.notes.affiliationsOf(keys[person]), orcidText(person)),
    }),
  };
}

/** The people with a publication and a current affiliation that holds these words in a row, as a roster's members. */
export function departmentMembers(
  identities: Identities,
  { rowOfKey }: KeyNumbering,
  affiliation: string,
): RosterMember[] {
  const { names, notes } = identities;
  return notes
    .pidsWith(phraseFilter(affiliation))
    .filter((key) => rowOfKey[key] >= 0)
    .map((key) => ({
      key: names.text(key),
      name: names.text(identities.nameOf(key)),
      disambiguation: false,
      people: [rowOfKey[key]],
    }));
}

interface PeopleRows {
  readonly keys: Int32Array;
  readonly names: Int32Array;
  readonly disambiguation: Uint8Array;
  aliasesOf(person: number): Iterable<number> | undefined;
  personOfKey(key: number): number;
}

function peopleTable(identities: Identities, rows: PeopleRows): PeopleTable {
  const { keys, names, disambiguation, aliasesOf, personOfKey } = rows;
  const pool = identities.names;
  const offsets = new Int32Array(keys.length + 1);
  const aliases = new IntList();
  for (let person = 0; person < keys.length; person++) {
    const own = aliasesOf(person);
    if (own) for (const alias of own) aliases.push(alias);
    offsets[person + 1] = aliases.length;
  }
  return {
    key: { type: 'text', pool, ids: keys },
    name: { type: 'text', pool, ids: names },
    aliases: { type: 'texts', pool, offsets, ids: aliases.view() },
    orcid: { type: 'text', pool: identities.orcids, ids: identities.firstOrcids(personOfKey, keys.length) },
    affiliations: identities.notes.column('affiliations', keys.length, personOfKey),
    awards: identities.notes.column('awards', keys.length, personOfKey),
    disambiguation,
  };
}
