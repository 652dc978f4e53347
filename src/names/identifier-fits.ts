/** Whom the pids and ORCID iDs of a roster find, and whether the rest of each row agrees with that. */
import { excerpt, quoted } from '../common/wording.js';
import { isPid } from './cells.js';
import { namesakeNumber } from './fold.js';
import { groupedBy, MOST_NAMES_OF_ONE_ID, writtenName } from './members.js';
import { namesAgree } from './nearness.js';
import { exactly } from './people-finder.js';
import { describePerson, placeOfLine } from './tell-outcomes.js';
import type { Directory, RosterLine } from './types.js';

export interface IdentifierFit {
  readonly index: number;
  readonly by: 'pid' | 'orcid' | 'dblpName';
}

/** Whether the line's name could be the person's. A line with no name, or none in Latin letters, says nothing against it. */
export function nameAgrees(line: RosterLine, index: number, directory: Directory): boolean {
  const written = [line.names[0], line.dblpNames[0]].filter((name) => name !== undefined && /[a-z]/i.test(name));
  if (written.length === 0) return true;
  const known = [directory.person(index).name, ...directory.aliasesOf(index)];
  return written.some((name) => known.includes(name) || known.some((other) => namesAgree(name, other)));
}

/** The people with the line's ORCID iD. A disambiguation page has one only from somebody's paper, and does not count. */
export function orcidHolders({ orcids }: RosterLine, directory: Directory): number[] {
  const holders = orcids.map((orcid) =>
    directory.peopleWithOrcid(orcid).filter((index) => !directory.person(index).disambiguation),
  );
  return holders.find(({ length }) => length > 0) ?? [];
}

export function identifierFit(line: RosterLine, directory: Directory): IdentifierFit | undefined {
  if (line.isNotInDblp) return undefined;
  const chosen = line.chosen === undefined ? -1 : directory.personWithKey(line.chosen);
  if (chosen >= 0) return { index: chosen, by: line.pids.length > 0 ? 'pid' : 'dblpName' };
  const withPid = line.pids.map((pid) => directory.personWithKey(pid)).find((index) => index >= 0);
  if (withPid !== undefined) return { index: withPid, by: 'pid' };
  let holders = orcidHolders(line, directory);
  // dblp sometimes has one ORCID iD on two profiles. The name then chooses between them.
  if (holders.length > 1) {
    const named = [...line.dblpNames, ...line.names].flatMap((name) => exactly(name, directory));
    const byName = named.find((index) => holders.includes(index));
    holders = byName === undefined ? holders.filter((index) => nameAgrees(line, index, directory)) : [byName];
  }
  return holders.length === 1 ? { index: holders[0], by: 'orcid' } : undefined;
}

/** Room numbers and dates can look like pids. Pids without a heading count only if they mostly find the people named. */
export function withoutFalsePids(lines: readonly RosterLine[], directory: Directory): readonly RosterLine[] {
  const isTrusted = (guesses: readonly RosterLine[]): boolean => {
    const found = guesses
      .map((line) => ({ line, index: directory.personWithKey(line.pids[0]) }))
      .filter(({ index }) => index >= 0);
    const agreeing = found.filter(({ line, index }) => nameAgrees(line, index, directory)).length;
    return agreeing > 0 && agreeing * 2 >= found.length;
  };
  const bySheet = groupedBy(lines, (line) => (line.pidIsGuess ? (line.sheet ?? '') : undefined));
  const distrusted = new Set([...bySheet.values()].filter((guesses) => !isTrusted(guesses)).flat());
  return lines.map((line) => {
    const name = line.dblpNames[0] ?? line.names[0];
    if (!distrusted.has(line) || name === undefined) return line;
    const index = directory.personWithKey(line.pids[0]);
    const problem =
      index < 0
        ? line.problem
        : `${quoted(line.pids[0])} was not taken for a pid, since that is ${describePerson(directory.person(index))}. If the column holds pids, head it "pid".`;
    return { ...line, text: name, shown: line.label, pids: [], problem };
  });
}

/** For each name in these rows, the first row with an unlike one. Among very many names, any other counts as unlike. */
function rowsOfOtherNames(rows: readonly number[], lines: readonly RosterLine[]): Map<string, number | undefined> {
  const named = [...groupedBy(rows, (at) => writtenName(lines[at]))];
  const isUnlike = (a: string, b: string): boolean =>
    named.length > MOST_NAMES_OF_ONE_ID ? a !== b : !namesAgree(a, b);
  return new Map(named.map(([name]) => [name, named.find(([other]) => isUnlike(other, name))?.[1][0]]));
}

/**
 * One id on rows with unlike names was pasted there by mistake. It stays with the rows whose name fits its owner, and
 * each of the others gets a sentence that says why its id is not used.
 */
export function pastedIdentifiers(
  lines: readonly RosterLine[],
  fits: readonly (IdentifierFit | undefined)[],
  directory: Directory,
): Map<number, string> {
  const pasted = new Map<number, string>();
  for (const [index, rows] of groupedBy(lines.keys(), (at) =>
    fits[at]?.by === 'dblpName' ? undefined : fits[at]?.index,
  )) {
    if (rows.length === 1) continue;
    const unlike = new Set(rows.filter((at) => !lines[at].label && !nameAgrees(lines[at], index, directory)));
    const owner = rows.find((at) => !unlike.has(at));
    const others = owner === undefined ? rowsOfOtherNames(rows, lines) : undefined;
    for (const at of unlike) {
      const name = writtenName(lines[at])!;
      const other = owner ?? others!.get(name);
      if (other === undefined) continue;
      const id = fits[at]!.by === 'pid' ? `pid ${excerpt(lines[at].pids[0])}` : `ORCID iD ${lines[at].orcids[0]}`;
      pasted.set(
        at,
        `${quoted(name)} has the ${id}, which leads to ${describePerson(directory.person(index))}, as does ` +
          `${placeOfLine(lines[other])} (${quoted(writtenName(lines[other]) ?? lines[other].text)}). ` +
          'The lines are not joined, and the id is not used here. Correct it.',
      );
    }
  }
  return pasted;
}

/** What else in the line points away from the person whom it matched, as phrases. */
export function disagreements(line: RosterLine, index: number, byName: boolean, directory: Directory): string[] {
  const person = directory.person(index);
  const describe = (other: number): string => describePerson(directory.person(other));
  const phrases = line.pids
    .filter((pid) => pid !== person.key && isPid(person.key))
    .map((pid) => {
      const other = directory.personWithKey(pid);
      return `the pid ${excerpt(pid)} ${other < 0 ? 'is not in this data' : `is that of ${describe(other)}`}`;
    });
  const own = person.disambiguation ? undefined : directory.orcidOf(index);
  for (const orcid of line.orcids.filter((one) => one !== own)) {
    const [other] = orcidHolders({ ...line, orcids: [orcid] }, directory);
    if (other !== undefined) phrases.push(`the ORCID iD ${orcid} is that of ${describe(other)}`);
    else if (own) phrases.push(`dblp gives the ORCID iD ${own}, not ${orcid}`);
  }
  const known = [person.name, ...directory.aliasesOf(index)];
  const exactNames = [line.dblpNames, line.names.slice(0, 1).filter(namesakeNumber)];
  for (const spellings of exactNames.filter((names) => !names.some((name) => known.includes(name)))) {
    const other = spellings.flatMap((name) =>
      exactly(name, directory).filter((at) => directory.person(at).name === name),
    )[0];
    if (other !== undefined && !directory.person(other).disambiguation)
      phrases.push(`its dblp name is that of ${describe(other)}`);
  }
  if (phrases.length === 0 && !byName && !nameAgrees({ ...line, dblpNames: [] }, index, directory)) {
    phrases.push(`the name in the row is ${quoted(line.names[0])}`);
  }
  return phrases;
}
