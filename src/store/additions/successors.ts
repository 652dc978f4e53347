/**
 * Who a stored person is in a new graph, once their key is gone. A wrong answer would give one person's additions to
 * another, so there is a successor only if exactly one person has the old name, and nothing speaks against them.
 */
import { columnOf, valueAt, type NodeTable } from '../../graph/graph.js';
import { NodeTexts } from '../../graph/node-texts.js';
import { fold, withoutNumber } from '../../names/fold.js';
import { groupedBy } from '../../names/members.js';

export interface Named {
  readonly key: string;
  readonly name: string;
}

export interface Identity extends Named {
  readonly aliases: readonly string[];
  readonly orcid?: string;
  /** A disambiguation page. */
  readonly isPage: boolean;
}

export interface NewPerson extends Identity {
  readonly papers: number;
}

/** What stays known of a person after they have left the input, so that later loads decide alike. */
export interface IdentityRecord extends Pick<Identity, 'aliases' | 'orcid' | 'isPage'> {
  /** The names and iDs that were this person's alone. After a doubt there are none. */
  readonly proofs: readonly string[];
  /** Keys. */
  readonly successor?: string;
  readonly candidates: readonly string[];
}

export interface StoredPerson extends Identity {
  readonly isDeparted: boolean;
  /** Absent until they leave the input, and if release 1.1.0 or earlier saw them leave. */
  readonly record?: IdentityRecord;
}

/** The people of the last load who had this key, name or iD. */
export type EarlierHolders = (text: string) => readonly { readonly key: string; readonly papers: number }[];

export interface Succession {
  readonly person: StoredPerson;
  readonly record: IdentityRecord;
  readonly successor?: Named;
  /** Who they might be, if there is no successor. */
  readonly candidates: readonly Named[];
}

export type IdentityChange = 'page' | 'orcid' | 'name';

export function identifiersOf({ key, name, aliases, orcid }: Identity): string[] {
  return [...(key === name ? [] : [key]), name, ...aliases, ...(orcid === undefined ? [] : [orcid])];
}

/** The people of a new graph. */
export class NewPeople {
  private readonly nodes: NodeTexts;

  constructor(table: NodeTable) {
    this.nodes = new NodeTexts(table);
  }

  withKey(key: string): NewPerson | undefined {
    const row = this.nodes.rowWithKey(key);
    return row < 0 ? undefined : this.at(row);
  }

  /** For each of the given people: those with one of their names or iDs, but for case, accents and a number. */
  resembling(people: readonly Identity[]): NewPerson[][] {
    const stemsOf = (person: Identity): string[] => identifiersOf(person).map((text) => fold(withoutNumber(text)));
    const wanted = new Set(people.flatMap(stemsOf));
    const found: [stem: string, person: NewPerson][] = [];
    for (let row = 0; wanted.size > 0 && row < this.nodes.table.size; row++) {
      const person = this.at(row);
      for (const stem of stemsOf(person)) if (wanted.has(stem)) found.push([stem, person]);
    }
    const byStem = groupedBy(found, ([stem]) => stem);
    return people.map((one) =>
      [...new Set(stemsOf(one).flatMap((stem) => (byStem.get(stem) ?? []).map(([, person]) => person)))].sort(byKey),
    );
  }

  private at(row: number): NewPerson {
    const { nodes } = this;
    return {
      key: nodes.key(row),
      name: nodes.name(row),
      aliases: nodes.texts('aliases', row),
      orcid: nodes.texts('orcid', row).at(0),
      isPage: nodes.isDisambiguation(row),
      papers: valueAt(columnOf(nodes.table, 'papers'), row) as number,
    };
  }
}

export function byKey(a: Named, b: Named): number {
  return Number(a.key > b.key) - Number(a.key < b.key);
}

/** `similar` is from `NewPeople.resembling`. `isGone` tells whether the new graph lacks a key. */
export function successionOf(
  person: StoredPerson,
  similar: readonly NewPerson[],
  earlier: EarlierHolders,
  isGone: (key: string) => boolean,
): Succession {
  const { key, name, aliases, orcid, isPage, record } = person;
  const holding = (...texts: (string | undefined)[]): NewPerson[] =>
    similar.filter((other) => identifiersOf(other).some((text) => texts.includes(text)));
  const exact = holding(...identifiersOf(person));
  // Ann Lee may have become Ann Lee 0002, but Ann Lee 0001 has always been somebody else.
  const hasNumber = (one: Named): boolean => withoutNumber(one.name) !== one.name;
  const candidates = similar.filter((other) => exact.includes(other) || !(hasNumber(person) && hasNumber(other)));
  const rivals = holding(key, name).length > 0 ? holding(key, name, orcid) : candidates;

  const proofs =
    record?.proofs ?? identifiersOf(person).filter((text) => earlier(text).every((holder) => holder.key === key));
  const isCertain = (other: NewPerson): boolean => {
    if (isPage || other.isPage || haveOtherOrcids(person, other)) return false;
    if (record?.successor === other.key) return true;
    // With no record, the two may have been namesakes in one load. That takes two pids.
    if (person.isDeparted && record === undefined)
      return holding(key, name).includes(other) && (key === name || other.key === other.name);
    if (!identifiersOf(other).some((text) => proofs.includes(text))) return false;
    // Somebody who was a separate author has absorbed this one only if they have gained papers.
    const parts = identifiersOf(other)
      .flatMap(earlier)
      .filter((part) => part.key !== key && (part.key === other.key || isGone(part.key)));
    return parts.every(({ papers }) => papers < other.papers);
  };

  const successor = rivals.length === 1 && isCertain(rivals[0]) ? rivals[0] : undefined;
  const doubted = successor ? [] : candidates;
  // A doubt must outlast its cause: of two namesakes, the one who is still there next month is no more likely.
  const isDoubtful = doubted.length > 0;
  return {
    ...{ person, successor, candidates: doubted },
    record: {
      ...{ aliases, orcid, isPage, proofs: isDoubtful ? [] : proofs },
      ...{ successor: successor?.key, candidates: doubted.map((other) => other.key) },
    },
  };
}

/** Why the node that keeps a person's key may no longer be that person, or only that person. */
export function changeOfIdentity(person: Identity, now: Identity): IdentityChange | undefined {
  if (now.isPage && !person.isPage) return 'page';
  if (haveOtherOrcids(person, now)) return 'orcid';
  return lostNames(person, now).length > 0 ? 'name' : undefined;
}

export function lostNames({ name, aliases }: Identity, now: Identity): string[] {
  return [name, ...aliases].filter((text) => text !== now.name && !now.aliases.includes(text));
}

function haveOtherOrcids(a: Identity, b: Identity): boolean {
  return a.orcid !== undefined && b.orcid !== undefined && a.orcid !== b.orcid;
}
