/**
 * Gives every line of a roster an outcome. The surest thing in a line decides: a pid, an ORCID iD, dblp's own name,
 * and last the everyday name. A name is matched only when one person fits it: crediting someone with a stranger's
 * papers is worse than asking, so namesakes and near names are offered and never taken.
 */
import { InputError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { isPid } from './cells.js';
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
import { groupedBy, joinLines, memberOf, type MatchedLine } from './members.js';
import { byPapers, exactly, PeopleFinder } from './people-finder.js';
import {
  describeMatchCounts,
  describePerson,
  joinNotes,
  listMany,
  MATCHED_BY_WORDS,
  tellOutcomes,
} from './tell-outcomes.js';
import type { Directory, MatchedBy, Outcome, Person, Roster, RosterLine, RosterMatch, RosterOutcome } from './types.js';

const NEAREST_OFFERED = 3;

interface Verdict {
  readonly outcome: Outcome;
  readonly match?: { readonly index: number; readonly by: MatchedBy };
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

  constructor(
    lines: readonly RosterLine[],
    private readonly directory: Directory,
  ) {
    this.finder = new PeopleFinder(
      directory,
      lines.flatMap((line) => [...namesToSearch(line, directory), ...disambiguationPagesOf(line, directory)]),
    );
  }

  verdictOn(line: RosterLine, fit: IdentifierFit | undefined): Verdict {
    if (fit) return this.matched(fit, 'matched');
    const { directory, finder } = this;
    const names = namesToFind(line);
    // An excerpt without person records has no pids. Someone with another pid, though, is someone else.
    const mayBe = (index: number): boolean => line.pids.length === 0 || !isPid(directory.person(index).key);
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
        return this.matched({ index, by: isDblpName(name) ? 'dblpName' : 'name' }, outcome);
      }
      if (group.length === 0) continue;
      const { fits, namesakes } = finder.loosely(name ?? group[0]);
      if (name === undefined && fits.length === 1 && mayBe(fits[0])) return this.looseVerdict(line, fits[0], namesakes);
      const numbered = namesakeNumber(givenNameFirst(group[0])) !== '';
      const possible = [...new Set([...exact, ...fits, ...(numbered && fits.length === 0 ? [] : namesakes)])];
      if (possible.some(mayBe)) return { outcome: 'ambiguous', candidates: this.people(possible) };
      if (possible.length > 0) break;
    }
    const holders = orcidHolders(line, directory);
    if (holders.length > 1) return { outcome: 'ambiguous', candidates: this.people(holders) };
    return {
      outcome: 'notFound',
      candidates: names.length === 0 ? [] : finder.nearest(names[0]).slice(0, NEAREST_OFFERED),
    };
  }

  private looseVerdict(line: RosterLine, index: number, namesakes: readonly number[]): Verdict {
    const orcid = this.directory.person(index).disambiguation ? undefined : this.directory.orcidOf(index);
    // A name that only resembles the person's is not enough where the ORCID iD speaks against them.
    if (orcid && line.orcids.length > 0 && !line.orcids.includes(orcid))
      return { outcome: 'notFound', candidates: this.people([index]) };
    return this.matched({ index, by: 'looseName' }, 'loose', namesakes);
  }

  private matched(match: { index: number; by: MatchedBy }, outcome: Outcome, namesakes?: readonly number[]): Verdict {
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
    const sure = new Set(
      rows.flatMap((at) => (verdicts[at].match!.by === 'looseName' ? [] : verdicts[at].match!.index)),
    );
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

  const outcomes = verdicts.map(({ outcome, match, candidates }, at): RosterOutcome => {
    const { line, sheet, text, problem } = lines[at];
    const person = match && directory.person(match.index);
    const against = match
      ? disagreements(lines[at], match.index, match.by === 'name' || match.by === 'looseName', directory)
      : [];
    const notes = [
      problem,
      pasted.get(at),
      against.length > 0 &&
        `The line is matched to ${describePerson(person!)} by its ${MATCHED_BY_WORDS[match!.by]}, but ${listMany(against)}. Check which is right.`,
      ...(joins.get(lines[at]) ?? []),
    ].filter((note) => typeof note === 'string');
    return {
      line,
      ...(sheet === undefined ? {} : { sheet }),
      text,
      outcome,
      ...(match ? { person, by: match.by } : {}),
      candidates,
      ...(notes.length > 0 ? { notes } : {}),
    };
  });
  return { members, outcomes };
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
