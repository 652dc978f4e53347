/** Who writes with whom, within the groups and between them. */
import { byStoredKey } from '../../rank/plan.js';
import type { GroupLink, GroupPerson } from './review.js';
import type { Colleague } from './staff.js';

/** Each person's co-authors among the others. */
export type Ties = ReadonlyMap<Colleague, ReadonlySet<Colleague>>;

export function tiesOf(people: readonly Colleague[], pairs: readonly (readonly [string, string])[]): Ties {
  const byKey = byStoredKey(people);
  const ties = new Map(people.map((person) => [person, new Set<Colleague>()]));
  for (const [one, other] of pairs) {
    const [a, b] = [byKey.get(one)!, byKey.get(other)!];
    if (a === b) continue;
    ties.get(a)!.add(b);
    ties.get(b)!.add(a);
  }
  return ties;
}

export function cohesionOf(people: readonly Colleague[], ties: Ties): { internalPairs: number; isolated: number } {
  const inside = new Set(people);
  let [ends, isolated] = [0, 0];
  for (const person of people) {
    const before = ends;
    for (const other of ties.get(person)!) if (inside.has(other)) ends++;
    if (ends === before) isolated++;
  }
  return { internalPairs: ends / 2, isolated };
}

/** The most pairs first. Of the two groups of a link, the one that comes first in `names` is `group`. */
export function linksBetween(names: readonly string[], ties: Ties): GroupLink[] {
  const numberOf = new Map(names.map((name, at) => [name, at]));
  const idOf = (a: number, b: number): number => Math.min(a, b) * names.length + Math.max(a, b);
  const numbers = new Map([...ties.keys()].map((one) => [one, one.groups.map((name) => numberOf.get(name)!)]));
  const counts = new Map<number, number>();
  for (const [person, others] of ties) {
    for (const other of others) {
      if (person.key > other.key) continue;
      // Two people who are both in the same two groups are one pair between those.
      const ids = new Set<number>();
      for (const a of numbers.get(person)!) for (const b of numbers.get(other)!) if (a !== b) ids.add(idOf(a, b));
      for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
    }
  }
  return [...counts]
    .sort(([a, pairsOfA], [b, pairsOfB]) => pairsOfB - pairsOfA || a - b)
    .map(([id, pairs]) => ({
      group: names[Math.floor(id / names.length)],
      otherGroup: names[id % names.length],
      pairs,
    }));
}

export function reachOf(
  person: Colleague,
  ties: Ties,
): Pick<GroupPerson, 'colleagues' | 'colleaguesInOtherGroups' | 'otherGroups'> {
  const colleagues = [...ties.get(person)!];
  const others = colleagues.filter(({ groups }) => !groups.some((name) => person.groups.includes(name)));
  return { colleagues: colleagues.length, colleaguesInOtherGroups: others.length, otherGroups: groupsOf(others) };
}

export function groupsOf(people: Iterable<Colleague>): string[] {
  const names = new Set<string>();
  for (const { groups } of people) for (const name of groups) names.add(name);
  return [...names].sort();
}

/** `unnamed` is the group of the empty cells, which is none to build a bridge to. The order of `people` settles a draw. */
export function bridgesAmong(people: readonly GroupPerson[], unnamed?: string): GroupPerson[] {
  const named = (groups: readonly string[]): number => groups.filter((name) => name !== unnamed).length;
  const joined = ({ groups, otherGroups }: GroupPerson): number => Math.min(1, named(groups)) + named(otherGroups);
  return people
    .filter((person) => joined(person) > 1)
    .sort((a, b) => joined(b) - joined(a) || b.colleaguesInOtherGroups - a.colleaguesInOtherGroups);
}
