/** What a preprint is, and when two titles are the same. */
import { textWords } from './words.js';

/** dblp files arXiv's papers under this start of a key. */
export const PREPRINT_KEY_START: string = 'journals/corr/';

/** The kinds of record that can be a preprint's published twin. */
export const TWIN_TYPES: readonly string[] = ['article', 'inproceedings', 'incollection'];

/** A load also requires the record to be informal, which the graph does not store. */
export function hasPreprintKey(key: string): boolean {
  return key.startsWith(PREPRINT_KEY_START);
}

/** A capital that has no lower case, such as the ℚ or 𝒪 of a formula. It stays a capital, so ℚ is not the letter Q. */
const SYMBOL_CAPITAL = /((?!\p{Changes_When_Lowercased})\p{Lu})/u;

/** A title's letters and digits, without case or accents. Two titles are the same if these are, and are not empty. */
export function bareTitle(title: string): string {
  return title
    .split(SYMBOL_CAPITAL)
    .map((part, at) => (at % 2 === 0 ? textWords(part).join('') : part.normalize('NFKD')))
    .join('');
}
