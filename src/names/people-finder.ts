/** The ways in which a name can point at people, from sure to far-fetched. */
import { LONGEST_COMPARED } from '../common/suggest.js';
import { tidy } from '../common/tidy.js';
import { pidIn } from './cells.js';
import { fold, foldedWords, foldSpeltOut, givenNameFirst, looseForm, namesakeNumber, withoutNumber } from './fold.js';
import { nameDistance, rotationsOf, wordsOf } from './nearness.js';
import { SimilarNames } from './similar-names.js';
import type { Directory, Person } from './types.js';
import { bareName, marksSurnameByCapitals } from './written-names.js';

export const MAX_CANDIDATES: number = 10;

export function byPapers(a: Person, b: Person): number {
  return b.papers - a.papers || (a.key < b.key ? -1 : Number(a.key > b.key));
}

/** The people with exactly this key, name or alias. Someone shown by the name goes before one who has it as an alias. */
export function exactly(text: string, directory: Directory): readonly number[] {
  const nameId = directory.names.find(text);
  const named = nameId < 0 ? [] : directory.peopleNamed(nameId);
  if (named.length === 0) return [directory.personWithKey(text)].filter((index) => index >= 0);
  const shown = named.length === 1 ? named : named.filter((index) => directory.person(index).name === text);
  return shown.length > 0 ? shown : named;
}

/** A name as written, then without its titles and notes, unless a single word would be left. None is overlong. */
export function readingsOf(name: string): string[] {
  const bare = bareName(name);
  const readings = bare !== name && /[ ,]/.test(bare) ? [name, bare] : [name];
  return readings.filter(({ length }) => length <= LONGEST_COMPARED);
}

export interface LooseFits {
  /** The people who fit the name, with its number or its lack of one. */
  readonly fits: readonly number[];
  /** Those who fit but for the number: `Ann Lee 0001` and `Ann Lee 0002` for `Ann Lee`. */
  readonly namesakes: readonly number[];
}

/** A name in the forms by which it is compared. */
interface ComparedName {
  readonly number: string;
  readonly folded: string;
  readonly spellings: readonly string[][];
}

function comparedName(name: string): ComparedName {
  return {
    number: namesakeNumber(givenNameFirst(name)),
    folded: withoutNumber(looseForm(name)),
    spellings: spellingsOf(name),
  };
}

/** The words of a name with `u` for `ü` and, if that differs, with `ue`. */
export function spellingsOf(name: string): string[][] {
  const text = withoutNumber(givenNameFirst(name));
  return [...new Set([fold(text), foldSpeltOut(text)])].map(foldedWords);
}

type NameTest = (typed: ComparedName, name: ComparedName) => boolean;

function hasWordsIn(orders: (words: string[]) => string[][]): NameTest {
  return (typed, name) =>
    typed.spellings.some((words) =>
      orders(words).some((order) => name.spellings.some((other) => other.join(' ') === order.join(' '))),
    );
}

const differsInCaseOrAccents: NameTest = (typed, name) => typed.folded === name.folded;
const hasSameWords: NameTest = hasWordsIn((words) => [words]);
const hasSurnameMoved: NameTest = hasWordsIn(rotationsOf);

/** Looks for the people whom some names mean inexactly. Making one costs a pass over all names. */
export class PeopleFinder {
  private readonly similar: SimilarNames;

  constructor(
    private readonly directory: Directory,
    names: readonly string[],
  ) {
    this.similar = new SimilarNames(
      directory.names,
      names.flatMap(readingsOf),
      (id) => directory.peopleNamed(id).length > 0,
    );
  }

  /** Tries ever looser tests, and stops at the first that anybody passes, so a near fit never loses to a far one. */
  loosely(written: string): LooseFits {
    const { directory } = this;
    const readings = readingsOf(written).map((reading) => ({
      typed: comparedName(reading),
      known: this.similar.withSameWords(reading).map((id) => ({ id, name: comparedName(directory.names.text(id)) })),
    }));
    // `LEE Ann` is as likely to be Ann Lee as Lee Ann, so neither order goes first.
    const tests =
      marksSurnameByCapitals(givenNameFirst(bareName(written))) && !written.includes(',')
        ? [hasSurnameMoved]
        : [differsInCaseOrAccents, hasSameWords, hasSurnameMoved];
    for (const test of tests) {
      for (const { typed, known } of readings) {
        const passing = known.filter(({ name }) => test(typed, name));
        if (passing.length === 0) continue;
        const peopleOf = (names: typeof known): number[] => [
          ...new Set(names.flatMap(({ id }) => directory.peopleNamed(id))),
        ];
        const fits = peopleOf(passing.filter(({ name }) => name.number === typed.number));
        const fitting = new Set(fits);
        return { fits, namesakes: peopleOf(passing).filter((index) => !fitting.has(index)) };
      }
    }
    return { fits: [], namesakes: [] };
  }

  /** The people with the nearest names, nearest first. */
  nearest(written: string): Person[] {
    const { directory } = this;
    return nearNames(written, this.similar, directory.names)
      .flatMap(({ id, distance }) =>
        directory.peopleNamed(id).map((index) => ({ distance, person: directory.person(index) })),
      )
      .sort((a, b) => a.distance - b.distance || byPapers(a.person, b.person))
      .map(({ person }) => person)
      .filter(firstWithKey());
  }
}

/** The ids of the names that are near a written one, with how far each is. */
export function nearNames(
  written: string,
  similar: SimilarNames,
  names: Directory['names'],
): { id: number; distance: number }[] {
  const text = readingsOf(written).at(-1);
  if (text === undefined) return [];
  const typed = wordsOf(text);
  return similar
    .shortlist(text)
    .map((id) => ({ id, name: names.text(id) }))
    .map(({ id, name }) => ({ id, distance: name === text ? -1 : nameDistance(typed, wordsOf(name)) }))
    .filter(({ distance }) => distance < Infinity);
}

function firstWithKey(): (person: Person) => boolean {
  const seen = new Set<string>();
  return ({ key }) => !seen.has(key) && Boolean(seen.add(key));
}

/** What a user typed for a person, with a dblp address reduced to its pid. */
export function plainText(typed: string): string {
  return pidIn(tidy(typed)) ?? tidy(typed);
}

/** Whom a typed name or pid may mean, likeliest first: exact fits, loose fits, namesakes, then the nearest names. */
export function findCandidates(typed: string, directory: Directory, limit: number = MAX_CANDIDATES): Person[] {
  const text = plainText(typed);
  const finder = new PeopleFinder(directory, [text]);
  const { fits, namesakes } = finder.loosely(text);
  return [exactly(text, directory), fits, namesakes]
    .flatMap((people) => people.map((index) => directory.person(index)).sort(byPapers))
    .concat(finder.nearest(text))
    .filter(firstWithKey())
    .slice(0, limit);
}

/**
 * The people with exactly this key, name or alias, most papers first, and who else may be meant, likeliest first.
 * After an exact fit, those are only the namesakes of a disambiguation page.
 */
export function peopleMeant(text: string, directory: Directory): { exact: Person[]; near: Person[] } {
  const exact = exactly(text, directory)
    .map((at) => directory.person(at))
    .sort(byPapers);
  if (exact.length > 0 && !exact.some(({ disambiguation }) => disambiguation)) return { exact, near: [] };
  const near = findCandidates(exact[0]?.name ?? text, directory).filter(
    ({ key }) => !exact.some((fit) => fit.key === key),
  );
  return { exact, near };
}
