/** Says what became of a roster: a warning for each line that needs attention, then the counts. */
import { basename } from 'node:path';
import type { Reporter } from '../common/reporter.js';
import { counted, excerpt, formatCount, listed, quoted } from '../common/wording.js';
import { isPid } from './cells.js';
import { groupedBy, writtenName, type MatchedLine } from './members.js';
import type {
  Directory,
  MatchCounts,
  MatchedBy,
  Person,
  Roster,
  RosterLine,
  RosterMatch,
  RosterMember,
  RosterOutcome,
  UsedColumn,
} from './types.js';

const MAX_WARNINGS = 100;
const MAX_LISTED = 5;
const MAX_LISTED_IN_FULL = 50;

export const MATCHED_BY_WORDS: Readonly<Record<MatchedBy, string>> = {
  pid: 'pid',
  orcid: 'ORCID iD',
  dblpName: 'dblp name',
  name: 'name',
  looseName: 'similar name',
};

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
export function describePerson({ key, name, papers, disambiguation, affiliation, orcid }: Person): string {
  const facts = [
    key !== name && key,
    counted(papers, 'paper'),
    disambiguation && 'a disambiguation page',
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
  const loose = outcomes.filter(({ by }) => by === 'looseName').length;
  return { exact: outcomes.length - loose - unmatched, loose, unmatched };
}

export function describeMatchCounts(outcomes: readonly RosterOutcome[]): string {
  const { exact, loose, unmatched } = countMatches(outcomes);
  return `Of ${counted(outcomes.length, 'line')}, ${formatCount(exact)} matched exactly, ${formatCount(loose)} loosely and ${formatCount(unmatched)} not at all.`;
}

function problemOf({ text, outcome, person, candidates }: RosterOutcome): string | undefined {
  if (outcome === 'matched' || outcome === 'alias') return undefined;
  const choice = listSome(candidates.map(describePerson), 'or');
  switch (outcome) {
    case 'loose':
      return `${quoted(text)} is taken to be ${describePerson(person!)}.${choice && ` Give a pid if you mean ${choice}.`}`;
    case 'ambiguous':
      return `${quoted(text)} is left out: it may be ${choice}. Write the name or pid of the one you mean.`;
    case 'disambiguation':
      return (
        `${quoted(text)} is kept, but it is a disambiguation page, which pools the papers of many people ` +
        `(${formatCount(person!.papers)} here).${choice && ` Did you mean ${choice}?`}`
      );
    case 'notFound':
      return `${quoted(text)} was not found${isPid(text) ? ' as a pid' : ''}.${choice && ` Did you mean ${choice}?`}`;
  }
}

/** By line: sentences about the other lines that it is joined with, or shares a Scholar id with. */
export function joinNotes(
  lines: readonly RosterLine[],
  groups: readonly (readonly MatchedLine[])[],
  members: readonly RosterMember[],
  directory: Directory,
): Map<RosterLine, string[]> {
  const notes = new Map<RosterLine, string[]>();
  const add = (line: RosterLine, note: string): unknown => notes.set(line, [...(notes.get(line) ?? []), note]);
  const memberOfPerson = new Map<number, RosterMember>();
  groups.forEach(([first, ...others], at) => {
    const member = members[at];
    memberOfPerson.set(first.line.person, member);
    const seen = new Set([first.index]);
    for (const { line, index } of others) {
      // CSRankings has a row for each alias of a person, all with one home page.
      const isAlias =
        line.homepage !== undefined && line.homepage === first.line.homepage && line.text !== first.line.text;
      if (!seen.has(index)) {
        add(
          line,
          `${describePerson(directory.person(index))} is joined with ${describePerson(directory.person(first.index))} ` +
            `of ${placeOfLine(first.line)}, although dblp keeps them apart: the roster gives them ` +
            `${line.label || !line.scholarId ? 'one name' : 'one Scholar id'}. They are shown once, as ${excerpt(member.name)}.`,
        );
      } else if (!memberOfPerson.has(line.person) && !isAlias) {
        add(
          line,
          `${quoted(line.text)} is the person of ${placeOfLine(first.line)}, shown once as ${excerpt(member.name)}.`,
        );
      }
      seen.add(index);
      memberOfPerson.set(line.person, member);
    }
  });
  const whoIs = ({ person }: RosterLine): unknown => memberOfPerson.get(person) ?? person;
  for (const [id, [first, ...others]] of groupedBy(lines, ({ scholarId }) => scholarId)) {
    for (const line of others.filter((other) => whoIs(other) !== whoIs(first))) {
      add(
        line,
        `${quoted(writtenName(line) ?? line.text)} has the Scholar id ${id}, as has ${quoted(writtenName(first) ?? first.text)} on ` +
          `${placeOfLine(first)}. They seem to be different people, and are not joined. Correct the id, or give both one "name shown".`,
      );
    }
  }
  return notes;
}

/** Says which sheets, columns and rows were chosen or skipped. */
export function tellReading(
  { path, notes, warnings }: Pick<Roster, 'path' | 'notes' | 'warnings'>,
  reporter: Reporter,
): void {
  for (const note of notes) reporter.info(`${basename(path)}: ${note}`);
  for (const warning of warnings) reporter.warn(`${basename(path)}: ${warning}`);
}

export function tellOutcomes(roster: Roster, { members, outcomes }: RosterMatch, reporter: Reporter): void {
  const file = basename(roster.path);
  tellReading(roster, reporter);
  const found = new Set(roster.lines.filter((_, at) => outcomes[at].person).map(({ person }) => person));
  const missing = new Set(roster.lines.map(({ person }) => person).filter((person) => !found.has(person)));
  const spare: string[] = [];
  let problems = 0;
  outcomes.forEach((outcome, at) => {
    const warn = (text: string): void => reporter.warn(`${file}, ${placeOfLine(outcome)}: ${text}`);
    if (!outcome.person && found.has(roster.lines[at].person)) spare.push(quoted(outcome.text));
    else if (outcome.outcome !== 'matched' && outcome.outcome !== 'alias' && ++problems <= MAX_WARNINGS)
      warn(problemOf(outcome)!);
    // Joins and identifiers that disagree show in no count, so they are never cut off.
    outcome.notes?.forEach(warn);
  });
  if (problems > MAX_WARNINGS) {
    const rest = counted(problems - MAX_WARNINGS, 'more line needs', 'more lines need');
    reporter.warn(
      `${file}: ${rest} attention. ${describeMatchCounts(outcomes)} "dblp roster" and --json give the outcome of every line.`,
    );
  }
  if (members.length === 0) return;
  reporter.info(
    `${file}: found ${formatCount(members.length)} of ${counted(members.length + missing.size, 'person', 'people')}. ` +
      describeMatchCounts(outcomes) +
      (spare.length > 0 ? ` Unmatched spellings of people found by another line: ${listSome(spare)}.` : ''),
  );
}
