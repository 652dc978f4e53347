/** Papers as BibTeX entries. Every character that LaTeX would take for a command, or could not set, is written out. */
import { createHash } from 'node:crypto';
import { withoutNumber } from '../../names/fold.js';
import type { Paper } from '../../results/papers/paper.js';
import { latexText } from './latex.js';

/** By dblp's type: the entry's type, and the field that holds the venue. */
const ENTRY_TYPES: Readonly<Record<string, readonly [string, string]>> = {
  article: ['article', 'journal'],
  inproceedings: ['inproceedings', 'booktitle'],
  incollection: ['incollection', 'booktitle'],
  proceedings: ['proceedings', 'publisher'],
  book: ['book', 'publisher'],
  phdthesis: ['phdthesis', 'school'],
  mastersthesis: ['mastersthesis', 'school'],
};

export function* bibtexEntries(papers: readonly Paper[]): Generator<string> {
  const citationKeys = citationKeysOf(papers.map(({ key }) => key));
  for (const { key, type, title, year, venue, authors, edited, doi, url } of papers) {
    const [entry, venueField] = ENTRY_TYPES[type] ?? ['misc', 'howpublished'];
    const fields = {
      [edited && ['book', 'proceedings'].includes(entry) ? 'editor' : 'author']: authors.map(bibtexName).join(' and '),
      // The inner braces keep the title's capitals. dblp ends a title with a full stop, which the style adds again.
      title: title && `{${latexText(title.replace(/(?<!\.)\.$/, ''))}}`,
      [venueField]: latexText(venue),
      year,
      doi: doi && verbatim(doi),
      url: url && verbatim(url),
    };
    const lines = Object.entries(fields).flatMap(([name, value]) => (value ? [`  ${name} = {${value}}`] : []));
    yield `@${entry}{DBLP:${citationKeys.get(key)},\n${lines.join(',\n')}\n}\n\n`;
  }
}

/**
 * BibTeX takes fewer characters in a key than dblp, and ignores case. Where keys become equal so, one that needed no
 * change comes first, and the others get an ending made from their own text.
 */
function citationKeysOf(keys: readonly string[]): Map<string, string> {
  const plain = (key: string): string => key.replace(/[^\w/:.+-]/g, '_');
  const isChanged = (key: string): number => Number(plain(key) !== key);
  const taken = new Set<string>();
  const citationKeys = new Map<string, string>();
  for (const key of keys.toSorted().sort((a, b) => isChanged(a) - isChanged(b))) {
    let chosen = plain(key);
    while (taken.has(chosen.toLowerCase())) chosen += `-${createHash('md5').update(key).digest('hex').slice(0, 6)}`;
    taken.add(chosen.toLowerCase());
    citationKeys.set(key, chosen);
  }
  return citationKeys;
}

/** BibTeX would split a name at "and", and reorder it at a comma, unless it is in braces. It would take "Jr." for the surname. */
function bibtexName(name: string): string {
  const text = latexText(withoutNumber(name));
  return /,|\band\b|^others$/i.test(text) ? `{${text}}` : text.replace(/(?<= )\S+ (?:[JS]r\.?|II|III|IV)$/, '{$&}');
}

/** Styles set these fields as they are, so only what would end the field, or is no ASCII, is encoded. */
function verbatim(address: string): string {
  return address.replace(/[{}\\]|[^!-~]/gu, (character) => encodeURIComponent(character));
}
