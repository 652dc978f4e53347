/** How alike two names are. */
import { editDistance } from '../common/suggest.js';
import { foldedWords, foldSpeltOut, givenNameFirst, looseForm, namesakeNumber, withoutNumber } from './fold.js';
import { bareName } from './written-names.js';

/** A text of more words is no person's name, and is compared only in its own order. */
const MOST_NAME_WORDS = 20;

/** The folded words of a name, without its number. */
export function wordsOf(name: string): string[] {
  return foldedWords(withoutNumber(looseForm(name)));
}

/** The words as they are, then with the first, the first two and so on moved to the end. */
export function rotationsOf(words: readonly string[]): string[][] {
  if (words.length > MOST_NAME_WORDS) return [[...words]];
  return words.map((_, moved) => [...words.slice(moved), ...words.slice(0, moved)]);
}

/** Whether `short` is `long` with words left out or cut down, as `A. Lee` is of `Ann B. Lee`. */
function abridges(short: readonly string[], long: readonly string[]): boolean {
  if (short.length > long.length || short.at(-1) !== long.at(-1)) return false;
  let found = 0;
  for (const word of long) if (found < short.length && word.startsWith(short[found])) found++;
  return found === short.length;
}

/** How far a name is from what was typed, both as words: about the typos between them, or Infinity if too many. */
export function nameDistance(typed: readonly string[], name: readonly string[]): number {
  const letters = typed.join('');
  const typos = editDistance(letters, name.join(''));
  if (typos === 0) return 0;
  if (typed.length === name.length && typed.toSorted().join() === name.toSorted().join()) return 0.5;
  if (abridges(typed, name) || abridges(name, typed)) return typed[0] === name[0] ? 0.75 : 1.5;
  return typos <= Math.max(2, letters.length / 6) ? typos : Infinity;
}

/** `Ann` and `A`, or `Chris` and `Christopher`, but not `Yan` and `Yang`. */
function isSameGivenName(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  return long.startsWith(short) && (short.length === 1 || long.length !== short.length + 1);
}

function givenNamesAgree(a: readonly string[], b: readonly string[]): boolean {
  if (a.length === 0 || b.length === 0) return false;
  if (a.join('') === b.join('')) return true;
  if (Math.max(a.length, b.length) > MOST_NAME_WORDS) return false;
  if (isSameGivenName(a[0], b[0]))
    return (
      a.length === 1 ||
      b.length === 1 ||
      a.slice(1).some((word) => b.slice(1).some((other) => isSameGivenName(word, other)))
    );
  // Some people go by a middle name: Y. Charlie Hu is Charlie Hu.
  return (a[0].length > 1 && b.includes(a[0])) || (b[0].length > 1 && a.includes(b[0]));
}

function wordsAgree(a: readonly string[], b: readonly string[]): boolean {
  const letters = b.join('');
  const typos = letters.length >= 12 && a[0]?.[0] === b[0]?.[0] ? 1 : 0;
  if (rotationsOf(a).some((words) => editDistance(words.join(''), letters) <= typos)) return true;
  // A second surname may follow the shared one, as after a marriage or in a Spanish name.
  const surnameAt = b.lastIndexOf(a.at(-1)!);
  return surnameAt > 0 && givenNamesAgree(a.slice(0, -1), b.slice(0, surnameAt));
}

/** Whether two names could be one person's, whatever their numbers. This never matches a line: it checks an id. */
export function namesAgree(a: string, b: string): boolean {
  if (withoutNumber(a) === withoutNumber(b)) return true;
  const names = [a, b].map((name) =>
    withoutNumber(givenNameFirst(bareName(name))).replace(/ (?:[JS]r\.?|I{2,3}|IV)$/, ''),
  );
  return [looseForm, foldSpeltOut].some((folded) => {
    const [first, second] = names.map((name) => foldedWords(folded(name)));
    return wordsAgree(first, second) || wordsAgree(second, first);
  });
}

/** The same, but `Ann Lee 0001` and `Ann Lee 0002` are two people: that is what the numbers say. */
export function couldBeOnePerson(a: string, b: string): boolean {
  const numbered = namesakeNumber(a) !== '' && namesakeNumber(b) !== '';
  return numbered && withoutNumber(a) === withoutNumber(b) ? a === b : namesAgree(a, b);
}
