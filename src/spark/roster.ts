/**
 * A roster is matched by the same code as on the Neo4j route. That code cannot see the cluster's millions of names,
 * so the cluster sends a shortlist that holds everyone whom a line can fit, and gets the members back.
 */
import { UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { quoted } from '../common/wording.js';
import { isPid } from '../names/cells.js';
import { fold, foldSpeltOut } from '../names/fold.js';
import { directoryOf, type ListedPerson } from '../names/listed-directory.js';
import { matchRoster, namesToFind } from '../names/match-roster.js';
import { readingsOf } from '../names/people-finder.js';
import { placeOfLine } from '../names/tell-outcomes.js';
import type { Roster, RosterLine, RosterOutcome } from '../names/types.js';
import { tell } from './events.js';
import { identifier, sql, sqlMap, type Sql } from './sql.js';

/** The last block of Unicode in which `fold` replaces letters. */
const LAST_FOLDED = 0x52f;
const MAX_UMLAUT_SPELLINGS = 16;

export function shortlisting(roster: Roster): Sql[] {
  refuseOrcids(roster, ({ pids, pidIsGuess }) => pids.length > 0 && !pidIsGuess);
  return [tell({ event: 'step', label: 'Looking up the roster' }), spelling(roster.lines), sql('dblp/shortlist')];
}

/** The cluster reads no ORCID iDs. Going by the name instead could find another person than a load does. */
function refuseOrcids({ path, lines }: Roster, isSettledByPid: (line: RosterLine) => boolean): void {
  const line = lines.find((one) => one.orcids.length > 0 && !isSettledByPid(one));
  if (!line) return;
  throw new UsageError(
    `In ${path}, ${placeOfLine(line)} (${quoted(line.text)}) would be matched by its ORCID iD, which does not work on Spark. ` +
      'Give the line a pid that is in the data, remove its ORCID iD, or run without --spark.',
  );
}

/** Every text under which the matcher may look for a line's person. */
function textsToFind(line: RosterLine): string[] {
  const names = namesToFind(line).flatMap(readingsOf).flatMap(umlautSpellings);
  return [...new Set([line.text, ...line.pids, ...names])];
}

function spelling(lines: readonly RosterLine[]): Sql {
  const texts = [...new Set(lines.flatMap((line) => [...textsToFind(line), line.shown ?? line.text]))];
  const letters = sql('text/letters', { decomposed: identifier('decomposed'), plainLetters: plainLetters() });
  return sql('dblp/spellings', { texts: JSON.stringify(texts), letters });
}

/** The cluster compares letters, so it is also given `Mueller` for `Müller`, and `Muller` for `Mueller`. */
function umlautSpellings(name: string): string[] {
  const [start, ...parts] = name.split(/(?<=[aou])e|(?<=a)a/i);
  const dropped = name.match(/(?<=[aou])e|(?<=a)a/gi) ?? [];
  let spellings = [start];
  parts.forEach((part, at) => {
    spellings = spellings
      .flatMap((spelling) => [spelling + dropped[at] + part, spelling + part])
      .slice(0, MAX_UMLAUT_SPELLINGS);
  });
  return /[^ -~]/.test(name) ? [...spellings, foldSpeltOut(name)] : spellings;
}

/** What `fold` makes of the letters that Unicode does not decompose, such as `ß` and `ø`, as an SQL map. */
function plainLetters(): Sql {
  const letters = Array.from({ length: LAST_FOLDED + 1 }, (_, code) => String.fromCodePoint(code))
    .filter((letter) => letter === letter.normalize('NFKD').toLowerCase() && /\p{L}/u.test(letter))
    .filter((letter) => fold(letter) !== letter);
  return sqlMap(letters.map((letter) => [letter, fold(letter).replace(/\P{L}/gu, '')]));
}

export function matchShortlist(
  roster: Roster,
  shortlist: readonly ListedPerson[],
  reporter: Reporter,
): { members: Sql; outcomes: readonly RosterOutcome[] } {
  const directory = directoryOf(shortlist);
  refuseOrcids(roster, ({ pids }) => pids.some((pid) => directory.personWithKey(pid) >= 0));
  const { members, outcomes } = matchRoster(roster, directory, reporter);
  const rows = members.flatMap(({ key, name, disambiguation, people }) =>
    people.map((index) => ({ key: shortlist[index].key, member: key, name, is_disambiguation: disambiguation })),
  );
  return { members: sql('dblp/members-listed', { members: JSON.stringify(rows) }), outcomes };
}

/**
 * A script cannot come back to ask. It takes the lines that fit one person exactly, and stops at a line that needs
 * the matcher's judgement.
 */
export function matchingExactly(roster: Roster): Sql[] {
  const { path, lines } = roster;
  refuseOrcids(roster, () => false);
  const firstWithText = new Map(lines.toReversed().map((line) => [line.text, line]));
  for (const line of lines) {
    const obstacle = obstacleToScript(line, firstWithText.get(line.text)!);
    if (!obstacle) continue;
    throw new UsageError(
      `A script matches a roster by exact names and pids, but in ${path}, ${placeOfLine(line)} (${quoted(line.text)}) ` +
        `${obstacle}. List the people by pid, one on each line, or run the job with --spark.`,
    );
  }
  const rows = lines.map((entry) => {
    const { line, text, shown, person } = entry;
    return {
      line,
      text,
      shown,
      person,
      is_pid: isPid(text),
      readings: textsToFind(entry).filter((one) => !isPid(one)),
    };
  });
  return [spelling(lines), sql('dblp/members-exact', { lines: JSON.stringify(rows) })];
}

/** `first` is the first line with the same text. */
function obstacleToScript(line: RosterLine, first: RosterLine): string | undefined {
  const { pids, pidIsGuess, dblpNames, names, label } = line;
  if (pidIsGuess) return 'has what may be a pid in a column that is not headed "pid"';
  if (pids.length > 1) return 'has several pids';
  if (pids.length === 0 && dblpNames.length > 0) return 'has an old address or a dblp name beside the name';
  if (pids.length > 0 && !label && names[0] !== first.names[0]) return 'shares its pid with a line of another name';
  return undefined;
}
