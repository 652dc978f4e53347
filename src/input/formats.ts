/** The one detector of what a file holds. It goes by the first bytes of the content, whatever the file is called. */
import { edgeLayoutOf } from './edge-layout.js';

/** Enough to reach a second record in a file that starts inside its first. */
export const FORMAT_HEAD_BYTES: number = 1 << 16;

const FORMAT_DESCRIPTIONS = {
  dblp: 'DBLP data, which `dblp load` reads',
  'search-answer': "an answer of dblp's search, which `dblp load` reads",
  mediawiki: 'Wikipedia data, which `dblp wiki load` reads',
  snap: 'Wikipedia data, which `dblp wiki load` reads',
  'edge-list': 'a table of two columns, such as the edge lists that `dblp wiki load` reads',
  empty: 'empty',
  'error-page': "a server's error page",
  'lfs-pointer': 'a Git LFS pointer in place of the data',
  html: 'an HTML page',
  rdf: 'RDF, which is not read',
  feed: 'a news feed',
  dtd: 'a DTD',
  xml: 'XML of another kind',
  bibtex: 'BibTeX',
  json: 'JSON',
  sql: 'an SQL dump',
  pdf: 'a PDF document',
  document: 'a workbook or another office document',
  binary: 'binary data',
  text: 'plain text',
} as const;

export type ContentFormat = keyof typeof FORMAT_DESCRIPTIONS;

export interface DetectedFormat {
  readonly format: ContentFormat;
  /** Completes "It seems to be ...". */
  readonly description: string;
}

const HTTP_STATUS = /(?:^|<(?:html|title|h1)>)\s*((?:error:? )?[45]\d\d\b:? [a-z][\w :-]{0,40}|too many requests)/i;
const XML_PROLOGUE = /^(?:\s+|<!--.*?(?:-->|$)|<\?[^>]*>|<!DOCTYPE[^>[]*(?:\[.*?]\s*)?>)*/is;

const FORMAT_OF_ROOT: readonly (readonly [RegExp, ContentFormat])[] = [
  [/^dblp(person)?$/, 'dblp'],
  [/^(mediawiki|page|siteinfo)$/, 'mediawiki'],
  [/^(html|head|body|h1)$/, 'html'],
  [/^(rdf:)?rdf$/, 'rdf'],
  [/^(rss|feed)$/, 'feed'],
];

/** The first that fits counts. */
const FORMAT_OF_TEXT: readonly (readonly [RegExp, ContentFormat])[] = [
  [/^\s*$/, 'empty'],
  [/^\s*<!doctype html/i, 'html'],
  [/^\s*REVISION\s+\d|^\s*REVISION\s*$|(?:^|\n)TEXTDATA \d+\s+REVISION \d/, 'snap'],
  [/^\s*\{\s*"result"\s*:\s*\{.*"hits"/s, 'search-answer'],
  [/^version https:\/\/git-lfs/, 'lfs-pointer'],
  [/^%PDF/, 'pdf'],
  [/^PK.{0,30}\0|^\xd0\xcf.\xe0/s, 'document'],
  [/^[^\0]{0,2048}\0/, 'binary'],
  // N-Triples, Turtle and JSON-LD.
  [/^(?:<\w+:[^\s>]+>|_:\w+)[ \t]+<\w+:[^\s>]+>[ \t]|^(?:@prefix|PREFIX) +[\w-]*: *<|"@context"\s*:/m, 'rdf'],
  [/<!ELEMENT|^\s*<!ENTITY/, 'dtd'],
  // A piece of a dump that starts in the middle of a page.
  [/<\/revision>\s*(?:<revision>|<\/page>)/, 'mediawiki'],
  [/^-- (?:MySQL|MariaDB) dump/m, 'sql'],
  [/^[ \t]*@\w+\s*\{/m, 'bibtex'],
  [/^\s*(?:\{\s*["}]|\[\s*(?:[{"\]]|[-\d.]+\s*[,\]]))/, 'json'],
];

export function detectFormat(head: Buffer): DetectedFormat {
  const text = head.toString('latin1', 0, FORMAT_HEAD_BYTES);
  const format = formatOfText(text);
  const status = ['html', 'text', 'xml'].includes(format) && HTTP_STATUS.exec(text.slice(0, 2048))?.[1].trim();
  if (status) return { format: 'error-page', description: `${FORMAT_DESCRIPTIONS['error-page']} ("${status}")` };
  return { format, description: FORMAT_DESCRIPTIONS[format] };
}

function formatOfText(text: string): ContentFormat {
  const body = text.replace(XML_PROLOGUE, '');
  const root = /^<([\w:-]+)(?:[\s>]|\/>|$)/.exec(body)?.[1].toLowerCase();
  if (root === 'result' && /<(query|hits)\b/.test(body)) return 'search-answer';
  return (
    FORMAT_OF_ROOT.find(([pattern]) => root !== undefined && pattern.test(root))?.[1] ??
    FORMAT_OF_TEXT.find(([pattern]) => pattern.test(text))?.[1] ??
    (/^\s*</.test(text) ? 'xml' : edgeLayoutOf(text) ? 'edge-list' : 'text')
  );
}
