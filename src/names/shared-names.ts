/**
 * Who else may be meant by a name. People share a name if it has the same words, whatever their order, case, accents and
 * namesake's number. A person's aliases count as their names, and so do those by which a roster shows them.
 */
import { quoted, shellWord } from '../common/wording.js';
import { UNNAMED } from '../options/common.js';
import { isPid } from './cells.js';
import { namesakeNumber } from './fold.js';
import type { ListedPerson, RosterName } from './listed-directory.js';
import { wordsOf } from './nearness.js';
import { byPapers } from './people-finder.js';
import { describePerson, listSome } from './tell-outcomes.js';
import type { Person } from './types.js';

export interface NameSharer extends Person {
  /** The alias by which they share the name. */
  readonly alias?: string;
  readonly rosterName?: RosterName;
}

const NAMED_IN_WARNING = 3;

export function sharesName(name: string): (other: string) => boolean {
  const formOf = (text: string): string => wordsOf(text).sort().join(' ') || text;
  const form = formOf(name);
  return (other) => formOf(other) === form;
}

function isCalled(text: string, { name, alias, rosterName }: NameSharer): boolean {
  return [name, alias, rosterName?.name].includes(text);
}

/** Those of the people who share a name: first those who have it letter for letter, and then by papers. */
export function sharersOf(name: string, people: readonly ListedPerson[]): NameSharer[] {
  const shares = sharesName(name);
  const sharers = people.flatMap(({ aliases, rosterNames = [], ...person }): NameSharer[] => {
    const rosterName =
      rosterNames.find((one) => one.name === name) ??
      rosterNames.find((one) => shares(one.name) && !shares(person.name));
    const alias = aliases.find((one) => one === name) ?? (shares(person.name) ? undefined : aliases.find(shares));
    if (rosterName) return [{ ...person, rosterName }];
    if (alias) return [{ ...person, alias }];
    return shares(person.name) ? [person] : [];
  });
  return sharers.sort((a, b) => Number(isCalled(name, b)) - Number(isCalled(name, a)) || byPapers(a, b));
}

export function describeRosterName({ name, ranking }: RosterName): string {
  return `${name} in ${ranking === UNNAMED ? 'the unnamed ranking' : `the ranking ${ranking}`}`;
}

export function describeSharer({ alias, rosterName, ...person }: NameSharer): string {
  const known = alias && `also known as ${alias}`;
  const remark = rosterName ? `shown as ${describeRosterName(rosterName)}` : known;
  return describePerson({ ...person, remark, orcid: person.affiliation ? undefined : person.orcid });
}

/** A pid leaves no doubt, and a name with its number is in doubt only if another has that very name. */
function rivalsOf(typed: string, chosen: Person, others: readonly NameSharer[]): readonly NameSharer[] {
  if (chosen.disambiguation) return others;
  if (typed === chosen.key && isPid(typed)) return [];
  return namesakeNumber(typed) ? others.filter((other) => isCalled(typed, other)) : others;
}

/** The warning for a typed name that may have been meant for another. */
export function doubtAbout(typed: string, chosen: Person, others: readonly NameSharer[]): string | undefined {
  const rivals = rivalsOf(typed, chosen, others);
  if (rivals.length === 0 && !chosen.disambiguation) return undefined;
  const taken =
    `${quoted(typed)} is taken to mean ${describeSharer(chosen)}` +
    (chosen.disambiguation ? ', which pools the papers of many people.' : '.');
  if (rivals.length === 0) return taken;
  const { key } = rivals.find((one) => one.key !== typed && !one.disambiguation) ?? rivals[0];
  return (
    `${taken} The name is shared by ${listSome(rivals.map(describeSharer), 'and', NAMED_IN_WARNING)}. ` +
    `To choose another, give the key in place of the name, such as ${shellWord(key)}.` +
    (rivals.length > NAMED_IN_WARNING ? ' "dblp search" lists more.' : '')
  );
}
