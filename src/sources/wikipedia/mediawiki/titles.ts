/**
 * MediaWiki's rules for what a link's target names, in the order in which MediaWiki applies them: escapes, white
 * space, leading colon, prefix, section, forbidden forms, first letter. Titles are written with underscores, as in SNAP.
 */
import { inNfc } from '../../../common/tidy.js';
import { decodeEntities } from '../../../input/entities.js';
import { CANONICAL_NAMESPACES, TRANSLATED_NAMESPACES } from './namespace-names.js';
import { INTERWIKI_PREFIXES } from './prefixes.js';
import { inSerbianLatin, isSerbian } from './scripts.js';

/** What the dumps of a load say of their wiki. A piece without a header shares it with those that have one. */
export interface Site {
  /** The names of the other namespaces, as `prefixOf` writes them: from the header, and from the pages in them. */
  readonly namespaces: Set<string>;
  listsNamespaces: boolean;
  caseSensitive: boolean;
  isWikipedia: boolean;
  /** The wiki's own prefix among the language editions. */
  language?: string;
}

/** The start of a link to a subpage, `/Intro`, or to a page further up, `../`. */
export const RELATIVE_TITLE: RegExp = /^(?:\/|(?:\.\.\/)+)/;

const MEDIAWIKI_TITLE_BYTES = 255;
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e]/g;
const SPACES = /[ _\u00a0\u1680\u180e\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/g;
const EXTERNAL_LINK = /^ *(?:(?:[a-z]+:)?\/\/|(?:mailto|news|urn|tel|sms|sips?|geo|magnet|xmpp|bitcoin):)/i;
/** Characters, escapes that are left over, signatures, relative paths and a second colon. */
const FORBIDDEN_IN_TITLE =
  /[^ -~\u0080-\ufffc]|[<>[\]{}|]|%[\da-f]{2}|&[a-z\d\u0080-\uffff]+;|~~~|(?:^|\/)\.\.?(?:\/|$)|^:/i;
/** The header leaves out a namespace's aliases, such as `Bild` for `Datei`, but a file shows by its ending. */
const FILE_UNDER_ALIAS = /^[^_:]+:.+\.(?:jpe?g|png|gif|svg|tiff?|webp|og[agv]|webm|wav|mid|pdf|djvu)$/i;
/** Georgian has capitals in Unicode, but not in titles. */
const GEORGIAN = /[\u10d0-\u10ff]/;
const LANGUAGES_WITH_DOTTED_I = new Set(['tr', 'az', 'kaa', 'kk']);

export function newSite(): Site {
  return { namespaces: new Set(), listsNamespaces: false, caseSensitive: false, isWikipedia: false };
}

function withUnderscores(text: string): string {
  return text.replace(DIRECTION_MARKS, '').replace(SPACES, '_').replace(/^_|_$/g, '');
}

/** A page's own title, in the form in which links name it. */
export function storedTitle(text: string): string {
  return withUnderscores(inNfc(text).replace(/\p{Cc}/gu, ' '));
}

export function prefixOf(name: string): string {
  return withUnderscores(name).toLowerCase();
}

function decodePercents(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

function withCapitalInitial(title: string, site: Site): string {
  const [first] = title;
  if (site.caseSensitive || GEORGIAN.test(first)) return title;
  const capital = first === 'i' && LANGUAGES_WITH_DOTTED_I.has(site.language ?? '') ? 'İ' : first.toUpperCase();
  // ß would become SS, but stays.
  return capital.length === first.length ? capital + title.slice(first.length) : title;
}

/** Whether a title starts with the name of a namespace: one of the wiki's own, or one that is usual elsewhere. */
export function inOtherNamespace(title: string, site: Site): boolean {
  const colon = title.indexOf(':');
  if (colon <= 0) return false;
  const prefix = prefixOf(title.slice(0, colon));
  if (site.namespaces.has(prefix) || CANONICAL_NAMESPACES.has(prefix)) return true;
  if (isSerbian(site.language) && [...site.namespaces].some((name) => inSerbianLatin(name) === inSerbianLatin(prefix)))
    return true;
  // With a space after the colon, a word of another language more likely starts a title, as in "Bild: A History".
  return TRANSLATED_NAMESPACES.has(prefix) && !/[ _]/.test(title[colon + 1] ?? ' ');
}

/** Whether a link to a title that is no page of the dump leads to another namespace or wiki. */
export function leadsOutside(title: string, site: Site): boolean {
  const colon = title.indexOf(':');
  if (colon <= 0) return false;
  const isInterwiki = INTERWIKI_PREFIXES.has(prefixOf(title.slice(0, colon)));
  return isInterwiki || FILE_UNDER_ALIAS.test(title) || inOtherNamespace(title, site);
}

/** The title without the wiki's own prefix; empty if it is surely in another namespace. */
function inMainNamespace(title: string, site: Site): string {
  for (let colon = title.indexOf(':'); colon > 0; colon = title.indexOf(':')) {
    const prefix = prefixOf(title.slice(0, colon));
    if (site.namespaces.has(prefix)) return '';
    if (prefix !== site.language) return title;
    title = title.slice(colon + 1).replace(/^_/, '');
  }
  return title;
}

/** The title that `[[target]]` names, if it may be an article's. Prefixes and relative titles are left to `LinkResolver`. */
export function titleOfLink(target: string, site: Site): string | undefined {
  const unescaped = target.includes('%') ? decodePercents(target) : target;
  if (EXTERNAL_LINK.test(unescaped)) return undefined;
  const text = withUnderscores(inNfc(unescaped.includes('&') ? decodeEntities(unescaped) : unescaped));
  // Otherwise the # of a reference to a forbidden character would be taken for the start of a section.
  if (/^[^#]*&#(?:\d+|x[\da-f]+);/i.test(text)) return undefined;
  const title = inMainNamespace(text.replace(/^:_?/, '').replace(/_?#.*/s, ''), site);
  if (title === '' || FORBIDDEN_IN_TITLE.test(title.replace(RELATIVE_TITLE, ''))) return undefined;
  return Buffer.byteLength(title) > MEDIAWIKI_TITLE_BYTES ? undefined : withCapitalInitial(title, site);
}
