/** How messages describe a roster's lines, its people and its counts. */
import { basename } from 'node:path';
import type { Reporter } from '../common/reporter.js';
import { counted, formatCount, listed, quoted } from '../common/wording.js';
import type { RosterDoubt } from '../common/roster-doubt.js';
import type { MatchCounts, MatchedBy, Person, Roster, RosterOutcome, UsedColumn } from './types.js';

const MAX_LISTED = 5;
const MAX_LISTED_IN_FULL = 50;

export const MATCHED_BY_WORDS: Readonly<Record<MatchedBy, string>> = {
  pid: 'pid',
  orcid: 'ORCID iD',
  dblpName: 'dblp name',
  name: 'name',
  looseName: 'similar name',
  affiliation: 'name and affiliation',
};

export function isGuess(by: MatchedBy | undefined): boolean {
  return by === 'looseName' || by === 'affiliation';
}

function isLoose({ by, outcome }: RosterOutcome): boolean {
  return outcome === 'loose' || isGuess(by);
}

/** Whether somebody should look at the line. */
export function isDoubtful(outcome: RosterOutcome): boolean {
  const { person, candidates, notes } = outcome;
  return !person || person.disambiguation || isLoose(outcome) || candidates.length > 0 || notes !== undefined;
}

/** The first few items, and how many more there are. */
export function listSome(items: readonly string[], conjunction?: string, most: number = MAX_LISTED): string {
  const rest = items.length - most;
  return listed(rest > 0 ? [...items.slice(0, most), `${formatCount(rest)} more`] : items, conjunction);
}

/** Sheets, columns and the like: all of them, unless there are more than anybody would read. */
export function listMany(items: readonly string[], conjunction?: string): string {
  return listSome(items, conjunction, MAX_LISTED_IN_FULL);
}

/** `Ann Lee 0001 (12/3456, 40 papers, University of Erewhon)`. */
export function describePerson(person: Person & { readonly remark?: string }): string {
  const { key, name, papers, disambiguation, remark, affiliation, orcid } = person;
  const facts = [
    key !== name && key,
    counted(papers, 'paper'),
    disambiguation && 'a disambiguation page',
    remark,
    affiliation,
    orcid && `ORCID ${orcid}`,
  ];
  return `${name} (${facts.filter(Boolean).join(', ')})`;
}

/** `line 7`, or `line 7 of "Staff"`. */
export function placeOfLine({ line, sheet }: { line: number; sheet?: string }): string {
  return sheet === undefined ? `line ${line}` : `line ${line} of ${quoted(sheet)}`;
}

/** `B "Faculty" (name) and D (pid)`. */
export function describeColumns(columns: readonly UsedColumn[]): string {
  return listMany(
    columns.map(({ sheet, column, heading, use }) =>
      [column, heading && quoted(heading), sheet && `of ${quoted(sheet)}`, `(${use})`].filter(Boolean).join(' '),
    ),
  );
}

export function countMatches(outcomes: readonly RosterOutcome[]): MatchCounts {
  const unmatched = outcomes.filter(({ person }) => !person).length;
  const loose = outcomes.filter(isLoose).length;
  return { exact: outcomes.length - loose - unmatched, loose, unmatched };
}

export function describeMatchCounts(outcomes: readonly RosterOutcome[]): string {
  const { exact, loose, unmatched } = countMatches(outcomes);
  return `Of ${counted(outcomes.length, 'line')}, ${formatCount(exact)} matched exactly, ${formatCount(loose)} loosely and ${formatCount(unmatched)} not at all.`;
}

/** Says which sheets, columns and rows were chosen or skipped. */
export function tellReading(
  { path, notes, warnings }: Pick<Roster, 'path' | 'notes' | 'warnings'>,
  reporter: Reporter,
): void {
  for (const note of notes) reporter.info(`${basename(path)}: ${note}`);
  for (const warning of warnings) reporter.warn(`${basename(path)}: ${warning}`);
}

export function doubtsOf(outcomes: readonly RosterOutcome[]): RosterDoubt[] {
  return outcomes.flatMap((line): RosterDoubt | [] => {
    const { text, person } = line;
    if (!person) return { text, doubt: 'notFound' };
    if (person.disambiguation) return { text, doubt: 'disambiguation' };
    return isLoose(line) ? { text, doubt: 'loose', name: person.name } : [];
  });
}
