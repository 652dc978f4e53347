/** The people whom dblp tells apart by a number, as in `Ann Lee 0002`, and the choice between them. */
import { poolHash } from '../graph/text-hash.js';
import { namesakeNumber, withoutNumber } from './fold.js';
import { shareInstitution } from './institutions.js';
import type { Directory, RosterLine } from './types.js';

const SPACE = 0x20;
const ZERO = 0x30;
/** With the space before it. */
const NUMBER_BYTES = 5;

export class Namesakes {
  private numbered?: NumberedNames;
  private readonly written: ReadonlySet<string>;

  constructor(
    lines: readonly RosterLine[],
    private readonly directory: Directory,
  ) {
    this.written = new Set(lines.flatMap(({ names, dblpNames }) => [...names, ...dblpNames].filter(namesakeNumber)));
  }

  /** Those who are shown by this name and a number. Aliases do not count, since a stored graph has no index of them. */
  of(name: string): number[] {
    const { directory } = this;
    const shownAs = (id: number): number[] =>
      directory.peopleNamed(id).filter((index) => directory.person(index).name === directory.names.text(id));
    return (this.numbered ??= new NumberedNames(directory.names)).of(name).flatMap(shownAs);
  }

  /** The one of these people who is at the line's institution, if there is exactly one and nothing speaks against them. */
  atAffiliation({ affiliation, orcids }: RosterLine, people: readonly number[]): number | undefined {
    if (!affiliation) return undefined;
    const there = people.filter((index) => {
      const known = this.directory.person(index).affiliation;
      return known !== undefined && shareInstitution(affiliation, known);
    });
    if (there.length !== 1) return undefined;
    const { name, orcid } = this.directory.person(there[0]);
    // A list that has both `Ann Lee` and `Ann Lee 0002` means two colleagues.
    const isOther = this.written.has(name) || (orcid !== undefined && orcids.length > 0 && !orcids.includes(orcid));
    return isOther ? undefined : there[0];
  }
}

/** The names that end like a numbered one, in chains by the hash of the rest. Of millions, only those asked for become strings. */
class NumberedNames {
  /** Each entry is the id of a name plus 1, or 0 at the end of a chain. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(private readonly names: Directory['names']) {
    [this.first, this.next] = [new Int32Array(names.size + 1), new Int32Array(names.size)];
    for (let id = names.size - 1; id >= 0; id--) {
      const space = names.end(id) - NUMBER_BYTES;
      if (names.bytes[space] !== SPACE || names.bytes[space + 1] !== ZERO) continue;
      const chain = this.chainOf(names.bytes, names.start(id), space);
      this.next[id] = this.first[chain];
      this.first[chain] = id + 1;
    }
  }

  /** The ids of this name with each of its numbers. */
  of(name: string): number[] {
    const bytes = Buffer.from(name);
    const ids: number[] = [];
    for (let id = this.first[this.chainOf(bytes, 0, bytes.length)] - 1; id >= 0; id = this.next[id] - 1) {
      const text = this.names.text(id);
      if (namesakeNumber(text) && withoutNumber(text) === name) ids.push(id);
    }
    return ids;
  }

  private chainOf(bytes: Uint8Array, start: number, end: number): number {
    return (poolHash(bytes, start, end) >>> 0) % this.first.length;
  }
}
