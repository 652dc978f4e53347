/** What a load records about how much of dblp its inputs hold. `results/coverage/` says what follows from it. */
import type { RosterDoubt } from '../common/roster-doubt.js';

/** A `dump` is any file of records that is neither of the others. Nothing in it tells whether it is all of dblp. */
export type InputKind = 'dump' | 'personPages' | 'searchAnswers';

/** What `FileFingerprint.excerpt` calls a file of each kind. */
export const EXCERPT_NAMES = { personPages: 'person page', searchAnswers: 'search answer' } as const;

export interface KeyedName {
  readonly key: string;
  readonly name: string;
}

/** A person, with the keys of all the authors whom a roster has joined in them. */
export interface JoinedPerson {
  readonly name: string;
  /** Default: the first of `keys`. */
  readonly key?: string;
  readonly keys: readonly string[];
  readonly disambiguation?: boolean;
}

/** Release 1.1.0 recorded only the kinds, and 1.0.0 not even those. */
export interface Coverage {
  /** Those that were read, the one with most publications first. */
  readonly kinds: readonly InputKind[];
  /** The people whose own page was read whole. */
  readonly pages?: readonly KeyedName[];
  /** If the load chose its people from a selection: those of them whose own page is missing. */
  readonly withoutPage?: readonly KeyedName[];
  /** If a roster chose its people. */
  readonly doubts?: readonly RosterDoubt[];
  /** Whether a part of the input was cut off or broken. */
  readonly partial?: boolean;
}

export function largestFirst(sizes: ReadonlyMap<InputKind, number>): InputKind[] {
  return [...sizes].sort(([, a], [, b]) => b - a).map(([kind]) => kind);
}

/** Whether most of the publications are there because of whose they are, or of what was searched for. */
export function isSelection({ kinds }: Coverage): boolean {
  return kinds.length > 0 && kinds[0] !== 'dump';
}

/**
 * Those of the people of whom a selection may hold only some papers, each once. That is all of them if the pages are
 * unknown. Somebody who stands for several authors needs the page of each. A disambiguation page is no person.
 */
export function withoutOwnPage(coverage: Coverage, people: readonly JoinedPerson[]): KeyedName[] {
  if (!isSelection(coverage)) return [];
  // In records that have no pids, a name is the key.
  const complete = new Set(coverage.pages?.flatMap(({ key, name }) => [key, name]));
  // The load's roster may have joined the owner of a page with an author who has none.
  for (const { key } of coverage.withoutPage ?? []) complete.delete(key);
  const lacking = people.filter(
    ({ keys, disambiguation }) => !disambiguation && keys.some((key) => !complete.has(key)),
  );
  return [...new Map(lacking.map(({ keys, key = keys[0], name }) => [key, { key, name }])).values()];
}
