/** Which lines of a roster are one person, and the node that they become. */
import { couldBeOnePerson } from './nearness.js';
import { byPapers } from './people-finder.js';
import type { Directory, MatchedBy, Person, RosterEntry, RosterLine, RosterMember } from './types.js';

export interface MatchedLine {
  readonly line: RosterLine;
  /** The person's number in the directory. */
  readonly index: number;
  readonly by: MatchedBy;
}

/** Groups of numbers that grow by joining (a union-find structure). */
class JoinedGroups {
  private readonly joinedTo: Map<number, number> = new Map();

  rootOf(member: number): number {
    let root = member;
    while (this.joinedTo.has(root)) root = this.joinedTo.get(root)!;
    for (let step = member; step !== root;) {
      const next = this.joinedTo.get(step)!;
      this.joinedTo.set(step, root);
      step = next;
    }
    return root;
  }

  join(later: number, earlier: number): void {
    const [from, to] = [this.rootOf(later), this.rootOf(earlier)];
    if (from !== to) this.joinedTo.set(from, to);
  }
}

/** The items of each key, in their order. Items without a key are left out. */
export function groupedBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key | undefined): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The same for items that have any number of keys. */
export function groupedByEach<Item, Key>(
  items: Iterable<Item>,
  keysOf: (item: Item) => Iterable<Key>,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) for (const key of keysOf(item)) if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}

/** The name by which a line describes its person, if it has one. */
export function writtenName({ names, dblpNames }: RosterEntry): string | undefined {
  return names[0] ?? dblpNames[0];
}

/** Equal for people who matched nobody, and whom nothing on their lines tells apart. */
export function unmatchedIdentity({ text, affiliation }: RosterEntry): string {
  return `${text}\t${affiliation}`;
}

/** Nobody has more aliases than this, so an id on more rows is a filler, and comparing them all would be slow. */
export const MOST_NAMES_OF_ONE_ID: number = 50;

function mayShareScholarId(a: RosterEntry, b: RosterEntry): boolean {
  const [first, second] = [writtenName(a), writtenName(b)];
  if (first === undefined || second === undefined) return false;
  const differ = (x: readonly string[], y: readonly string[]): boolean => x.length > 0 && y.length > 0 && x[0] !== y[0];
  if (first === second) return !differ(a.pids, b.pids) && !differ(a.orcids, b.orcids);
  return couldBeOnePerson(first, second);
}

/** Lines are one person if they repeat each other, are given one name with `=`, or have one Scholar id and like names. */
export function numberPeople(entries: readonly RosterEntry[]): RosterLine[] {
  const groups = new JoinedGroups();
  const byKey = (keyOf: (entry: RosterEntry) => string | undefined): Iterable<number[]> =>
    groupedBy(entries.keys(), (at) => keyOf(entries[at])).values();
  const labels = new Set(entries.map(({ label }) => label));
  const labelOf = ({ label, text, orcids }: RosterEntry): string | undefined =>
    label ?? (labels.has(text) && orcids.length === 0 ? text : undefined);
  for (const rows of [...byKey(({ label, content }) => `${label} ${content}`), ...byKey(labelOf)]) {
    for (const row of rows) groups.join(row, rows[0]);
  }
  for (const rows of byKey(({ scholarId }) => scholarId)) {
    if (rows.length > MOST_NAMES_OF_ONE_ID) continue;
    // A row must be like every row of a group, or `A. Lee` would join `Ann Lee` with `Adam Lee`.
    const people: number[][] = [];
    for (const row of rows) {
      const same = people.find((others) => others.every((other) => mayShareScholarId(entries[row], entries[other])));
      if (same) groups.join(row, same[0]);
      if (!same?.push(row)) people.push([row]);
    }
  }
  return entries.map((entry, at) => ({ ...entry, person: groups.rootOf(at) }));
}

/** The lines of each member, in the roster's order: those of one roster person, and those that found the same people. */
export function joinLines<Line extends { readonly line: RosterLine; readonly index: number | string }>(
  matched: readonly Line[],
): Line[][] {
  const groups = new JoinedGroups();
  for (const same of groupedBy(matched, ({ index }) => index).values()) {
    for (const { line } of same) groups.join(line.person, same[0].line.person);
  }
  return [...groupedBy(matched, ({ line }) => groups.rootOf(line.person)).values()];
}

/** The name that the roster asks for; else its own spelling, if dblp knows it; else dblp's. */
function nameShown(group: readonly MatchedLine[], owner: Person): string {
  const spellings = group.filter(({ by }) => by === 'name').map(({ line }) => line.names[0]);
  const shown = group.find(({ line }) => line.label)?.line.label ?? group.find(({ line }) => line.shown)?.line.shown;
  return shown ?? (spellings.length === 0 || spellings.includes(owner.name) ? owner.name : spellings[0]);
}

export function memberOf(group: readonly MatchedLine[], directory: Directory): RosterMember {
  const people = [...new Set(group.map(({ index }) => index))];
  people.sort((a, b) => byPapers(directory.person(a), directory.person(b)));
  const owner = directory.person(people[0]);
  return {
    key: owner.key,
    name: nameShown(group, owner),
    disambiguation: people.some((index) => directory.person(index).disambiguation),
    people,
  };
}
