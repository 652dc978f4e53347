/**
 * Gives every line of a roster an outcome. The surest thing in a line decides: a pid, an ORCID iD, dblp's own name,
 * and last the everyday name. A name is matched only when one person fits it: crediting someone with a stranger's
 * papers is worse than asking, so near names are offered and never taken, and only an affiliation chooses a namesake.
 */
import { InputError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { isPid } from './cells.js';
import { requireChosen } from './choices.js';
import { givenNameFirst, namesakeNumber } from './fold.js';
import {
  disagreements,
  identifierFit,
  nameAgrees,
  orcidHolders,
  pastedIdentifiers,
  withoutFalsePids,
  type IdentifierFit,
} from './identifier-fits.js';
import { joinNotes } from './join-notes.js';
import { groupedBy, joinLines, memberOf, type MatchedLine } from './members.js';
import { Namesakes } from './namesakes.js';
import { byPapers, exactly, PeopleFinder } from './people-finder.js';
import { describeMatchCounts, describePerson, isGuess, listMany, MATCHED_BY_WORDS } from './tell-outcomes.js';
import type {
  Directory,
  LineNote,
  MatchedBy,
  Outcome,
  Person,
  Roster,
  RosterLine,
  RosterMatch,
  RosterOutcome,
} from './types.js';
import { tellOutcomes } from './warn-of-lines.js';

const NEAREST_OFFERED = 3;

interface Match {
  readonly index: number;
  readonly by: MatchedBy;
}

interface Verdict {
  readonly outcome: Outcome;
  readonly match?: Match;
  readonly candidates: readonly Person[];
}

/** The names to look for, surest first. A line with a pid may have none but the one that it shows. */
export function namesToFind({ dblpNames, names, label }: RosterLine): readonly string[] {
  // An address with a number means that namesake, so the everyday name must not find another.
  if (dblpNames.length > 0) return namesakeNumber(dblpNames[0]) ? dblpNames : [...dblpNames, ...names];
  return names.length > 0 || label === undefined ? names : [label];
}

/** The names that need a search of all names and aliases: none if the line plainly fits one person. */
export function namesToSearch(line: RosterLine, directory: Directory): readonly string[] {
  const fit = identifierFit(line, directory);
  const names = namesToFind(line);
  const fits = fit ? [fit.index] : names.length > 0 && line.pids.length === 0 ? exactly(names[0], directory) : [];
  if (fits.length !== 1) return names;
  const person = directory.person(fits[0]);
  return (fit ? !line.pidIsGuess && nameAgrees(line, fit.index, directory) : person.name === names[0]) ? [] : names;
}

/** The names of the disambiguation pages that a line fits exactly, whose namesakes will be offered. */
function disambiguationPagesOf(line: RosterLine, directory: Directory): string[] {
  return [...line.pids, ...namesToFind(line)]
    .flatMap((text) => exactly(text, directory).map((index) => directory.person(index)))
    .flatMap(({ name, disambiguation }) => (disambiguation ? name : []));
}

class LineJudge {
  private readonly finder: PeopleFinder;
  private readonly namesakes: Namesakes;

  constructor(
    lines: readonly RosterLine[],
    private readonly directory: Directory,
  ) {
    this.namesakes = new Namesakes(lines, directory);
    this.finder = new PeopleFinder(
      directory,
      lines.flatMap((line) => [...namesToSearch(line, directory), ...disambiguationPagesOf(line, directory)]),
    );
  }

  verdictOn(line: RosterLine, fit: IdentifierFit | undefined): Verdict {
    if (line.isNotInDblp) return { outcome: 'notFound', candidates: [] };
    if (fit) return this.matched(fit, 'matched');
    const { directory, finder } = this;
    const names = namesToFind(line);
    const mayBe = (index: number): boolean => this.mayBe(line, index);
    const dblpNames = new Set(line.dblpNames);
    const isDblpName = (name: string): boolean => dblpNames.has(name);
    const spelt = names.filter((name, at) => at === 0 || isDblpName(name));

    for (const group of [spelt, ...names.slice(spelt.length).map((name) => [name])]) {
      const name = group.find((one) => exactly(one, directory).length > 0);
      const exact = name === undefined ? [] : exactly(name, directory).filter(mayBe);
      if (name !== undefined && exact.length === 1) {
        const [index] = exact;
        // A form without the middle name is ours, not the user's.
        if (line.names.indexOf(name) > 0) return this.looseVerdict(line, index, finder.loosely(name).namesakes);
        const outcome = line.pids.length > 0 || directory.person(index).name === name ? 'matched' : 'alias';
        return this.exactVerdict(line, name, { index, by: isDblpName(name) ? 'dblpName' : 'name' }, outcome);
      }
      if (group.length === 0) continue;
      const { fits, namesakes } = finder.loosely(name ?? group[0]);
      if (name === undefined && fits.length === 1 && mayBe(fits[0])) return this.looseVerdict(line, fits[0], namesakes);
      const numbered = namesakeNumber(givenNameFirst(group[0])) !== '';
      const possible = [...new Set([...exact, ...fits, ...(numbered && fits.length === 0 ? [] : namesakes)])];
      if (possible.some(mayBe))
        return this.byAffiliation(line, possible) ?? { outcome: 'ambiguous', candidates: this.people(possible) };
      if (possible.length > 0) break;
    }
    const holders = orcidHolders(line, directory);
    if (holders.length > 1) return { outcome: 'ambiguous', candidates: this.people(holders) };
    return {
      outcome: 'notFound',
      candidates: names.length === 0 ? [] : finder.nearest(names[0]).slice(0, NEAREST_OFFERED),
    };
  }

  /** An excerpt without person records has no pids. Someone with another pid, though, is someone else. */
  private mayBe({ pids }: RosterLine, index: number): boolean {
    return pids.length === 0 || !isPid(this.directory.person(index).key);
  }

  /** dblp gives the bare name to one of several namesakes, or to all that it has not told apart, so it proves little. */
  private exactVerdict(line: RosterLine, name: string, match: Match, outcome: Outcome): Verdict {
    const namesakes = this.namesakes.of(name).filter((index) => index !== match.index);
    if (namesakes.length === 0) return this.matched(match, outcome);
    const { disambiguation } = this.directory.person(match.index);
    const chosen = this.byAffiliation(line, [match.index, ...namesakes]);
    if (chosen && chosen.match!.index !== match.index && (match.by === 'name' || disambiguation)) return chosen;
    return this.matched(match, 'loose', disambiguation ? undefined : namesakes);
  }

  private byAffiliation(line: RosterLine, people: readonly number[]): Verdict | undefined {
    const index = this.namesakes.atAffiliation(line, people);
    if (index === undefined || !this.mayBe(line, index)) return undefined;
    return this.matched(
      { index, by: 'affiliation' },
      'loose',
      people.filter((other) => other !== index),
    );
  }

  private looseVerdict(line: RosterLine, index: number, namesakes: readonly number[]): Verdict {
    const chosen = namesakes.length > 0 && this.byAffiliation(line, [index, ...namesakes]);
    if (chosen) return chosen;
    const orcid = this.directory.person(index).disambiguation ? undefined : this.directory.orcidOf(index);
    // A name that only resembles the person's is not enough where the ORCID iD speaks against them.
    if (orcid && line.orcids.length > 0 && !line.orcids.includes(orcid))
      return { outcome: 'notFound', candidates: this.people([index]) };
    return this.matched({ index, by: 'looseName' }, 'loose', namesakes);
  }

  private matched(match: Match, outcome: Outcome, namesakes?: readonly number[]): Verdict {
    const person = this.directory.person(match.index);
    if (!person.disambiguation) return { outcome, match, candidates: this.people(namesakes ?? []) };
    return {
      outcome: 'disambiguation',
      match,
      candidates: this.people(namesakes ?? this.finder.loosely(person.name).namesakes),
    };
  }

  private people(indexes: readonly number[]): Person[] {
    return indexes.map((index) => this.directory.person(index)).sort(byPapers);
  }
}

/** Takes back the matches that are only wrong beside other lines. */
function withdrawDoubtful(lines: readonly RosterLine[], verdicts: Verdict[], directory: Directory): void {
  const withdraw = (at: number, outcome: Outcome): void => {
    verdicts[at] = { outcome, candidates: [directory.person(verdicts[at].match!.index)] };
  };
  // Rows with different pids are different people, even where the data knows only their common name.
  const byName = (at: number): boolean => !['pid', 'orcid'].includes(verdicts[at].match?.by ?? 'pid');
  const unknownPids = groupedBy(lines.keys(), (at) =>
    byName(at) && lines[at].pids.length > 0 ? verdicts[at].match!.index : undefined,
  );
  for (const rows of unknownPids.values()) {
    const differ = rows.some(
      (at) => lines[at].pids[0] !== lines[rows[0]].pids[0] && lines[at].person !== lines[rows[0]].person,
    );
    if (differ) for (const at of rows) withdraw(at, 'ambiguous');
  }
  // A person whom one line finds exactly is not joined with a stranger whom another spelling only resembles.
  for (const rows of groupedBy(lines.keys(), (at) => (verdicts[at].match ? lines[at].person : undefined)).values()) {
    const sure = new Set(rows.flatMap((at) => (isGuess(verdicts[at].match!.by) ? [] : verdicts[at].match!.index)));
    for (const at of rows) if (sure.size > 0 && !sure.has(verdicts[at].match!.index)) withdraw(at, 'notFound');
  }
}

/** Matches a roster without a word to the user. */
export function judgeRoster(roster: Roster, directory: Directory): RosterMatch {
  const written = withoutFalsePids(roster.lines, directory);
  const fits = written.map((line) => identifierFit(line, directory));
  const pasted = pastedIdentifiers(written, fits, directory);
  const lines = written.map((line, at) =>
    pasted.has(at) ? { ...line, text: namesToFind(line)[0], shown: line.label, pids: [], orcids: [] } : line,
  );
  const judge = new LineJudge(lines, directory);
  const verdicts = lines.map((line, at) => judge.verdictOn(line, pasted.has(at) ? undefined : fits[at]));
  withdrawDoubtful(lines, verdicts, directory);
  const groups = joinLines(
    verdicts.flatMap(({ match }, at): MatchedLine | [] => (match ? { line: lines[at], ...match } : [])),
  );
  const members = groups.map((group) => memberOf(group, directory));
  const joins = joinNotes(lines, groups, members, directory);

  const lineNotes = verdicts.map(({ match }, at) => {
    const notes = [
      { kind: 'unusedCell', text: lines[at].problem },
      { kind: 'join', text: pasted.get(at) },
      { kind: 'disagreement', text: match && describeDisagreement(lines[at], match, directory) },
      ...(joins.get(lines[at]) ?? []),
    ];
    return notes.filter((note): note is LineNote => note.text !== undefined);
  });
  const outcomes = verdicts.map(({ outcome, match, candidates }, at): RosterOutcome => {
    const { line, sheet, text } = lines[at];
    return {
      line,
      ...(sheet === undefined ? {} : { sheet }),
      text,
      outcome,
      ...(match ? { person: directory.person(match.index), by: match.by } : {}),
      candidates,
      ...(lineNotes[at].length > 0 ? { notes: lineNotes[at].map(({ text }) => text) } : {}),
    };
  });
  requireChosen(roster, outcomes);
  return { members, outcomes, lineNotes };
}

function describeDisagreement(line: RosterLine, { index, by }: Match, directory: Directory): string | undefined {
  const against = disagreements(line, index, by === 'name' || isGuess(by), directory);
  if (against.length === 0) return undefined;
  return `The line is matched to ${describePerson(directory.person(index))} by its ${MATCHED_BY_WORDS[by]}, but ${listMany(against)}. Check which is right.`;
}

/** Matches a roster, and warns of the lines that need attention. A roster in which nobody matches is an error. */
export function matchRoster(roster: Roster, directory: Directory, reporter: Reporter): RosterMatch {
  const match = judgeRoster(roster, directory);
  tellOutcomes(roster, match, reporter);
  if (match.members.length === 0) {
    throw new InputError(
      `Nobody on the roster ${roster.path} has a publication in this data. ${describeMatchCounts(match.outcomes)} ` +
        'Spell the names as dblp does, or list pids, and check that the data covers these people.',
    );
  }
  return match;
}
