/** How dblp names venues, and how other lists name the same ones. */
import { LONGEST_COMPARED } from '../../common/suggest.js';
import { fold } from '../fold.js';
import { textWords, withoutBrackets } from '../words.js';
import type { VenueKind, VenueLine } from './types.js';

/** `(3)`, `(II)`, `(2-3)`, `(Part 1)`, `, Volume 2`. */
const VOLUME_SUFFIX =
  /(?: \((?:(?:Part|Vol\.?|Volume) ?)?(?:\d+|[IVX]+)(?:[-/]\d+)?\)|,? (?:Part|Vol\.?|Volume) (?:\d+|[IVX]+))$/;
const SERIES_OF_KEY = /^(?:conf|journals|series)\/[^/]+(?=\/)/;
const WRITTEN_SERIES =
  /^(?:(?:https?:\/\/)?(?=[^/\s]*(?:dblp|uni-trier))[^/\s]+(?:\/~ley)?\/+|DBLP:|\/)?(?:(?:db|rec|streams?)\/)?((?:conf|journals|series)\/[\w+-]+)((?:[^\s\w+-]\S*)?)$/i;
const SIDE_EVENT =
  /@|\)$|\b(?:workshops?|companion|adjunct|posters?|demos?|demonstrations?|tutorials?|abstracts|doctoral|ph\.?d|findings|forum)\b/i;
const WORD_OF_KIND: Readonly<Record<VenueKind, RegExp>> = {
  conference:
    /\b(?:conferences?|conf|symposium|workshops?|congress|colloquium|meeting|conferencia|congresso|simposio)\b/,
  journal: /\b(?:journal|transactions|letters|magazine|quarterly|revista)\b/,
};
const SMALL_WORDS = new Set('a an and de der des for fur in of on the to und with'.split(' '));
const COMMON_WORDS = new Set(
  'acm annual conference congress group ieee ifip interest international joint meeting proceedings special symposium workshop'.split(
    ' ',
  ),
);
/** Words that begin alike count as one, as do `database` and `databases`. */
const STEM_LENGTH = 5;

export function withoutVolume(name: string): string {
  return name.replace(VOLUME_SUFFIX, '');
}

/** `conf/stoc` for the record `conf/stoc/Cook71`. */
export function seriesOfKey(key: string): string | undefined {
  return SERIES_OF_KEY.exec(key)?.[0];
}

/** The series of a key or a dblp address as people write them, and whether the text names only a part of it. */
export function writtenSeries(text: string): { series: string; isPartOfSeries: boolean } | undefined {
  const [, series, rest] = WRITTEN_SERIES.exec(text.replace(/^<(.*)>$/, '$1')) ?? [];
  if (series === undefined) return undefined;
  return { series, isPartOfSeries: !/^\/*(?:index)?(?:\.\w+)?(?:[?#].*)?$/.test(rest) };
}

/** One word with at least two capitals. */
export function isAcronym(text: string): boolean {
  return !/\s/.test(text) && /\p{Lu}\P{Lu}*\p{Lu}/u.test(text);
}

/** Whether the name is that of a workshop, a companion volume or the like. Some workshops show no such sign. */
export function isSideEvent(name: string): boolean {
  return SIDE_EVENT.test(name);
}

/** What a word such as `Symposium` or `Transactions` shows a venue to be. */
export function kindOfTitle(title: string): VenueKind | undefined {
  const text = fold(withoutBrackets(title));
  const kinds = (['conference', 'journal'] as const).filter((one) => WORD_OF_KIND[one].test(text));
  return kinds.length === 1 ? kinds[0] : undefined;
}

/** What the line's table says that it is, or else its full name. */
export function kindOfLine({ kind, name, title }: VenueLine): VenueKind | undefined {
  return kind ?? kindOfTitle(title ?? name ?? '');
}

/** Equal for two names that differ only in case, accents, a volume suffix or the kind of punctuation. */
export function nameForm(name: string): string {
  return textWords(withoutVolume(name).replaceAll('&', ' and ')).join(' ');
}

/** Also equal for `S&P` and `SP`, and for `ACM WiSec` and `WISEC`. */
export function similarForm(name: string): string {
  return textWords(withoutVolume(name))
    .join(' ')
    .replace(/^(?:(?:acm|ieee|ifip|the) )+/, '')
    .replaceAll(' ', '');
}

export function distinctiveWords(text: string): string[] {
  return textWords(text).filter((word) => !SMALL_WORDS.has(word) && !COMMON_WORDS.has(word) && !/\d/.test(word));
}

/** Equal for `IEEE Conference on Big Data` and `BigData Conference`. */
export function distinctiveForm(title: string): string {
  return distinctiveWords(withoutBrackets(title)).join('');
}

/** A journal's title without a subtitle, or without a last word `Journal`, as dblp may have it. */
export function shorterTitles(title: string): string[] {
  const shorter = [title.split(/: | ?[-–—](?= |\p{Lu}\p{Ll}+ )/u)[0], title.replace(/ journal$/i, '')];
  return shorter.filter((one) => one !== title && one.includes(' '));
}

/** An abbreviated word keeps its full stop. */
function mainWords(name: string): string[] {
  const words = fold(name.endsWith(')') ? withoutBrackets(name) : name).match(/[\p{L}\p{N}]+\.?/gu) ?? [];
  return words.filter((word, at) => !SMALL_WORDS.has(word) || (word === 'a' && at > 0));
}

/** Equal for a title and its abbreviation. */
export function initialsOf(name: string): string {
  return mainWords(name)
    .map((word) => word[0])
    .join('');
}

/** Whether `IEEE Trans. Knowl. Data Eng.` may stand for the title, word by word. */
export function abbreviates(name: string, title: string): boolean {
  if (title.length > LONGEST_COMPARED) return false;
  const [short, full] = [mainWords(name), mainWords(title)];
  // dblp leaves out a full stop here and there, as in `IEEE Trans Autom. Sci. Eng.`
  const isCut = (word: string): boolean => word.endsWith('.') || (word === 'trans' && name.includes('.'));
  const fits = (word: string, at: number): boolean =>
    isCut(word) ? full[at].startsWith(word.replace('.', '')) : word === full[at];
  return short.length === full.length && short.every(fits);
}

/** Whether the acronym starts like the title, and has its other letters from it, but for the `J` of a journal. */
export function isAcronymOf(acronym: string, title: string): boolean {
  const [letters, text] = [similarForm(acronym).replace(/^j|j$/g, ''), mainWords(title).join('')];
  let found = 0;
  for (const letter of text) if (letter === letters[found]) found++;
  return text[0] === letters[0] && found === letters.length;
}

/** Whether at least half the words of an abbreviated name start a word of the title. */
export function resembles(name: string, title: string): boolean {
  const [short, full] = [name, title.slice(0, LONGEST_COMPARED)].map(mainWords);
  const shared = short.filter((word) => full.some((other) => other.startsWith(word.replace('.', ''))));
  return shared.length * 2 >= short.length;
}

/** Compares titles by their telling words. It keeps those, since one title is compared with many. */
export class TitleComparer {
  private readonly known: Map<string, readonly string[]> = new Map();

  /** The share of a title's telling words that the closest of `others` has; undefined with nothing to compare. */
  agreement(title: string, others: readonly string[]): number | undefined {
    const stems = this.stemsOf(withoutBrackets(title.slice(0, LONGEST_COMPARED)));
    if (stems.length === 0 || others.length === 0) return undefined;
    const sharedWith = (other: readonly string[]): number => stems.filter((stem) => other.includes(stem)).length;
    const shared = others.map((other) => sharedWith(this.stemsOf(other.slice(0, LONGEST_COMPARED))));
    return shared.reduce((most, count) => Math.max(most, count)) / stems.length;
  }

  private stemsOf(text: string): readonly string[] {
    const stems = this.known.get(text) ?? distinctiveWords(text).map((word) => word.slice(0, STEM_LENGTH));
    this.known.set(text, stems);
    return stems;
  }
}

/** The `NIPS` of `Neural Information Processing Systems (was NIPS)`, as CORE writes it. */
export function formerName(title: string): string | undefined {
  return /\((?:was|formerly|previously) ([^,;)]+)/i.exec(title)?.[1];
}
