import { distance } from 'fastest-levenshtein';
import { listed } from './wording.js';

const MOST = 3;

/** Far above any name or title. What is longer is compared only exactly, or by its start, since more would be slow. */
export const LONGEST_COMPARED: number = 1000;

/** The edit distance; for a text too long to compare, the most that it can be. */
export function editDistance(a: string, b: string): number {
  const longest = Math.max(a.length, b.length);
  if (a === b) return 0;
  return longest > LONGEST_COMPARED ? longest : distance(a, b);
}

/** The known words that a mistyped one most likely stands for: a wrong key or two, or a part of the word. */
export function nearest(typed: string, known: readonly string[]): string[] {
  const word = typed.toLowerCase();
  const allowed = Math.max(1, Math.floor(word.length / 3));
  const letters = (text: string): string => [...text].sort().join('');
  const typos = known.map((one) => {
    const edits = editDistance(word, one.toLowerCase());
    if (edits === 2 && letters(word) === letters(one)) return 1;
    return word.length > 2 && one.includes(word) ? Math.min(edits, allowed) : edits;
  });
  const fewest = typos.reduce((least, one) => Math.min(least, one), allowed);
  return known.filter((_, at) => typos[at] === fewest).slice(0, MOST);
}

/** ` Did you mean a or b?`, or nothing if no known word is near. */
export function didYouMean(typed: string, known: readonly string[], shown: (word: string) => string = String): string {
  const near = nearest(typed, known).map((word) => shown(word));
  return near.length === 0 ? '' : ` Did you mean ${listed(near, 'or')}?`;
}
