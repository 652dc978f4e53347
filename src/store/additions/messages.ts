/** What a load says of additions that have moved, are not on a loaded node or link, or may be on the wrong one. */
import type { Reporter } from '../../common/reporter.js';
import { counted, formatCount, listed, withKey } from '../../common/wording.js';
import type { NodeKind, Schema } from '../../graph/schema.js';
import { formerType } from '../ownership.js';
import type { IdentityChange, Named, Succession } from './successors.js';
import type { Moved } from './types.js';

/** What a move left behind: the properties that clash, or everything, for the reason that Neo4j gave. */
interface LeftBehind {
  readonly properties: readonly string[];
  readonly refusal?: string;
}

const NAMES_SHOWN = 5;
const LINES_SHOWN = 20;

const CHANGES: Readonly<Record<IdentityChange, string>> = {
  page: 'is now a disambiguation page',
  orcid: 'now has another ORCID iD',
  name: 'has lost a name to somebody else',
};

/** Lines for the load's summary. */
export function describeMoves(moved: readonly Moved[] = []): string[] {
  if (moved.length === 0) return [];
  const more = moved.length - LINES_SHOWN;
  return [
    `Moved what you added to ${counted(moved.length, 'author')} whose key has changed:`,
    ...moved.slice(0, LINES_SHOWN).map(({ from, to }) => `  ${withKey(from)} is now ${withKey(to)}`),
    ...(more > 0 ? [`  and ${formatCount(more)} more; with --json, a load lists them all`] : []),
  ];
}

export function warnOfEach(warnings: readonly string[], reporter: Reporter): void {
  for (const warning of warnings.slice(0, LINES_SHOWN)) reporter.warn(warning);
  const more = warnings.length - LINES_SHOWN;
  if (more > 0)
    reporter.warn(`${counted(more, 'more warning')} about your additions ${more > 1 ? 'are' : 'is'} not shown.`);
}

export function doubtWarning({ person, candidates }: Succession): string {
  return (
    `${withKey(person)} may now be ${firstOf(candidates.map(withKey), 'or')}. That is not certain, so what you added ` +
    'stays on the departed node, which is not ranked. Add it to the right person, and delete that node.'
  );
}

export function changedIdentityWarning(person: Named, change: IdentityChange, others: readonly Named[]): string {
  const meant = others.length > 0 ? `it is meant for ${firstOf(others.map(withKey), 'or')}` : 'it still belongs there';
  return `${withKey(person)} ${CHANGES[change]}. What you added stays on that node; check whether ${meant}.`;
}

export function leftBehindWarning(change: string, place: string, { properties, refusal }: LeftBehind): string {
  if (refusal !== undefined)
    return `${change}, but what you added stays on ${place}. Neo4j refused to move it: ${refusal}`;
  const names = firstOf(properties.map((name) => `"${name}"`).sort());
  return `${change}, which has another value for your ${names}. Nothing was overwritten: the old value stays on ${place}.`;
}

export function keptNodesWarning(kind: NodeKind, names: readonly string[], departed: string): string {
  return (
    `Kept ${counted(names.length, kind.singular)} that the data no longer holds, for what you added to them: ` +
    `${firstOf(names)}. They are labelled ${departed} and are not ranked.`
  );
}

export function warnOfKeptLinks(schema: Schema, count: number, reporter: Reporter): void {
  if (count === 0) return;
  reporter.warn(
    `Kept ${counted(count, 'relationship')} that the data does not hold, for what you added to them, ` +
      `as ${listed(schema.links.map(formerType), 'or')}. Rankings do not follow them.`,
  );
}

function firstOf(names: readonly string[], conjunction?: string): string {
  const more = names.length - NAMES_SHOWN;
  return listed([...names.slice(0, NAMES_SHOWN), ...(more > 0 ? [`${formatCount(more)} more`] : [])], conjunction);
}
