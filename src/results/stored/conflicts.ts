/** Who has written with whom. The links between co-authors tell that; stored publications add the evidence. */
import { joinAffiliations } from '../../names/department.js';
import { byStoredKey, type Member } from '../../rank/plan.js';
import { cypher } from '../../store/cypher.js';
import { detailOf, type LoadedGraph } from '../../store/dataset.js';
import { cypherSet } from '../../store/lookup/stored-people.js';
import type { Conflict } from '../papers/conflict.js';
import { windowParameters, type YearWindow } from '../papers/paper.js';
import { byName } from '../row-order.js';

interface ConflictSearch extends YearWindow {
  readonly members: readonly Member[];
  /** Whom to set them against: each other, a second list, or all their co-authors. */
  readonly against: readonly Member[] | 'everyone';
  readonly withEvidence: boolean;
}

type CoauthorRow = [key: string, name: string, papers: number, lastYear: number, string[] | null, boolean];
type SharedPaper = NonNullable<Conflict['evidence']>[number];

/** Each pair once, by the first person's name, then the latest first. */
export async function findConflicts({ database, dataset }: LoadedGraph, search: ConflictSearch): Promise<Conflict[]> {
  const { members, against } = search;
  const ownByKey = byStoredKey(members);
  const othersByKey = byStoredKey(against === 'everyone' ? members : against);
  const wanted = against === 'everyone' ? null : cypherSet([...othersByKey.keys()]);
  const parameters = { keys: [...ownByKey.keys()], wanted, ...windowParameters(search) };
  const [rows, shared] = await Promise.all([
    database.read<{ key: string; others: CoauthorRow[] }>(
      cypher('papers/coauthors', { affiliations: detailOf(dataset, 'other', 'affiliations') }),
      parameters,
    ),
    search.withEvidence
      ? database.read<SharedPaper & { people: string[]; editors: string[] }>(
          cypher('papers/shared', { withdrawn: detailOf(dataset, 'p', 'withdrawn') }),
          {
            ...parameters,
            onlyOwn: against === members,
          },
        )
      : undefined,
  ]);

  /** The id of the pair, or nothing if the two stored authors make none. */
  const pairOf = (ownKey: string, otherKey: string): string | undefined => {
    const [own, other] = [ownByKey.get(ownKey), othersByKey.get(otherKey)];
    if (!own || own.keys.includes(otherKey) || (!other && against !== 'everyone')) return undefined;
    // Within one list, a pair is met from both of its ends.
    if (against === members && byName(own, other!) > 0) return undefined;
    return `${own.key}\n${other?.key ?? otherKey}`;
  };
  const evidence = new Map<string, Set<SharedPaper>>();
  const haveWritten = new Set<string>();
  for (const { people, editors, ...paper } of shared ?? []) {
    for (const own of people.filter((key) => ownByKey.has(key))) {
      for (const other of people) {
        const pair = pairOf(own, other);
        if (pair === undefined) continue;
        evidence.set(pair, (evidence.get(pair) ?? new Set<SharedPaper>()).add(paper));
        if (!editors.includes(own) || !editors.includes(other)) haveWritten.add(pair);
      }
    }
  }

  const conflicts = new Map<string, Conflict>();
  for (const { key, others } of rows) {
    for (const [otherKey, otherName, papers, lastYear, affiliations, isDisambiguation] of others) {
      const pair = pairOf(key, otherKey);
      if (pair === undefined) continue;
      const [own, other, earlier] = [ownByKey.get(key)!, othersByKey.get(otherKey), conflicts.get(pair)];
      conflicts.set(pair, {
        ...{ key: own.key, name: own.name, otherKey: other?.key ?? otherKey, otherName: other?.name ?? otherName },
        // Where a roster joins several authors, only the papers themselves show that one is shared by two of them.
        papers: evidence.get(pair)?.size ?? papers + (earlier?.papers ?? 0),
        lastYear: Math.max(lastYear, earlier?.lastYear ?? 0) || null,
        otherAffiliation: joinAffiliations(affiliations ?? []) || (earlier?.otherAffiliation ?? null),
        otherIsDisambiguation: other?.disambiguation ?? isDisambiguation,
        evidence: shared && [...(evidence.get(pair) ?? [])],
        onlyEdited: shared && evidence.has(pair) && !haveWritten.has(pair),
      });
    }
  }
  const order = new Intl.Collator('en').compare;
  return [...conflicts.values()].sort(
    (a, b) =>
      order(a.name, b.name) ||
      order(a.key, b.key) ||
      (b.lastYear ?? 0) - (a.lastYear ?? 0) ||
      b.papers - a.papers ||
      order(a.otherName, b.otherName),
  );
}
