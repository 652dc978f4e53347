/** The options of the commands, other than `report`, that answer a question from the stored graph. */
import {
  AFFILIATION,
  CHOOSE,
  NO_HEADER,
  PAGE_OPTIONS,
  RANKING,
  ROSTER,
  ROSTER_AFFILIATION,
  YEAR_OPTIONS,
} from './common.js';
import { EXPORT_FORMATS, PAPER_FORMATS, ROSTER_FORMATS, TABLE_FORMATS, TEXT_FORMATS } from './formats.js';
import type { Declarations, Option } from './option.js';
import { DEFAULT_TOP, REPORT_STEP_OPTIONS, ROSTER_COLUMNS_HELP } from './report.js';
import { anyText, oneOf, oneOrMoreTexts, texts, wholeNumber, yesOrNo } from './values.js';

export const DEFAULT_LINKS_EXPLAINED = 10;

export const TOP = { type: wholeNumber(1), placeholder: 'N' } satisfies Option;

/** Of a command that gives one table. */
export const TABLE_OUTPUT = {
  format: {
    type: oneOf(TABLE_FORMATS),
    help: '',
    defaultHelp: 'table. With --out: the ending of the file, or csv for a folder',
  },
  out: {
    type: anyText,
    placeholder: 'PATH',
    help: 'Write to this file, or into this folder, instead of printing.',
    touchesFiles: true,
  },
} satisfies Declarations;

const LINK_LISTS = ['sources', 'targets'] as const;
const EXPLAIN_LISTS = [
  ...LINK_LISTS,
  'periods',
  'years',
  'coauthors',
  'venues',
  'authors',
  'papers',
  'namesakes',
] as const;
export type ExplainList = (typeof EXPLAIN_LISTS)[number];

export const WIKI_EXPLAIN_OPTIONS = {
  /** A name, alias, key or title. */
  name: { type: anyText },
  ranking: RANKING,
  top: { ...TOP, help: 'How many of the largest links to list, in and out.', default: DEFAULT_LINKS_EXPLAINED },
  list: { type: oneOf(LINK_LISTS), help: 'Give only this table. --top is its length.' },
  format: { type: oneOf(TEXT_FORMATS), help: 'Of that table.', default: 'table' },
} satisfies Declarations;

export const EXPLAIN_OPTIONS = {
  ...WIKI_EXPLAIN_OPTIONS,
  list: {
    type: oneOf(EXPLAIN_LISTS),
    help: 'Give only this table: the links that bring or take score, the place by period, papers by year, the co-authors, venues or authors with most papers, the latest papers, or the others of this name. --top is its length.',
  },
  kind: {
    type: REPORT_STEP_OPTIONS.kind.type,
    help: 'Where to look, if an author and a venue share the name.',
    default: 'all',
  },
} satisfies Declarations;

export const WIKI_EXPORT_OPTIONS = {
  ranking: RANKING,
  format: { type: oneOf(EXPORT_FORMATS), help: '', defaultHelp: 'the ending of --out, else gexf' },
  top: { ...TOP, help: 'The best nodes of each kind, and the links among them.', default: DEFAULT_TOP },
  all: { type: yesOrNo, help: 'The whole ranked network.' },
  columns: {
    type: texts('list'),
    placeholder: 'A,B',
    help: 'The attributes to give each node.',
    defaultHelp: 'all but community',
  },
  out: {
    ...TABLE_OUTPUT.out,
    help: 'Write into this folder, or to this .gexf, .graphml, .csv or (with --format vosviewer) .json file, instead of printing.',
  },
} satisfies Declarations;

export const EXPORT_OPTIONS = {
  ...WIKI_EXPORT_OPTIONS,
  columns: {
    ...WIKI_EXPORT_OPTIONS.columns,
    help: `The attributes to give each node. ${ROSTER_COLUMNS_HELP}`,
    defaultHelp: 'all but field, community, firstYear and lastYear',
  },
  colourBy: {
    type: anyText,
    placeholder: 'COLUMN',
    help: 'Colour the people by this column of the roster, in the formats gexf and vosviewer.',
  },
  roster: { ...ROSTER, help: 'Only these people and the links among them, all of them unless --top is given.' },
  affiliation: AFFILIATION,
  // Venues alone have no links among them.
  kind: {
    type: oneOf(['authors', 'all']),
    help: 'With authors, the co-author network without the venues.',
    default: 'all',
  },
  disambiguation: { type: yesOrNo, help: 'Keep the disambiguation pages, which pool many people.' },
} satisfies Declarations;

export const PAPERS_OPTIONS = {
  /** An author's name, alias or pid. */
  name: { type: anyText },
  with: { type: anyText, placeholder: 'NAME', help: 'Only the papers shared with this author.' },
  roster: { ...ROSTER, help: 'List the papers of all these people, each paper once.' },
  affiliation: AFFILIATION,
  ranking: {
    ...RANKING,
    help: "Use this ranking's years, topic and venues.",
    defaultHelp: 'those of the unnamed ranking',
  },
  ...YEAR_OPTIONS,
  topic: {
    type: oneOrMoreTexts('repeated'),
    placeholder: 'WORDS',
    help: 'Only the papers whose title has all these words; "graph*" is a prefix. Repeat it for alternatives.',
  },
  venue: {
    type: oneOrMoreTexts('repeated'),
    placeholder: 'NAME',
    help: 'Only the papers at this venue, with all its volumes. Repeat it for more.',
  },
  ...TABLE_OUTPUT,
  format: { ...TABLE_OUTPUT.format, type: oneOf(PAPER_FORMATS) },
  ...PAGE_OPTIONS,
} satisfies Declarations;

export const FIELDS_OPTIONS = TABLE_OUTPUT;

export const SEARCH_OPTIONS = {
  text: { type: anyText },
  kind: { type: oneOf(['authors', 'venues', 'publications', 'all']), help: 'Where to look.', default: 'all' },
  top: { ...TOP, help: 'Rows of each kind.', default: 10 },
  format: { type: oneOf(TEXT_FORMATS), help: 'A tsv or csv needs one --kind.', default: 'table' },
} satisfies Declarations;

export const ROSTER_OPTIONS = {
  file: ROSTER,
  affiliation: ROSTER_AFFILIATION,
  choose: CHOOSE,
  onlySure: { type: yesOrNo, help: 'Write no pid for a doubtful line, so that the doubt is raised again next time.' },
  format: {
    type: oneOf(ROSTER_FORMATS),
    help: 'All but table write the list back, with a pid column. With --out, the default is the ending of the file, or csv for a folder.',
  },
  out: TABLE_OUTPUT.out,
} satisfies Declarations;

export const QUERY_OPTIONS = {
  /** A shipped query's name, one Cypher statement, or `-` for standard input. */
  query: { type: anyText },
  file: {
    type: anyText,
    letter: 'f',
    placeholder: 'FILE',
    help: 'Read the Cypher from this file.',
    isInput: true,
    touchesFiles: true,
  },
  param: {
    type: texts('repeated'),
    letter: 'p',
    placeholder: 'NAME=VALUE',
    help: `A parameter. In your own Cypher it is text unless it is plainly a number; '"2020"' is text.`,
  },
  write: { type: yesOrNo, help: 'Allow the query to change the database.' },
  show: { type: yesOrNo, help: "Print a shipped query's Cypher, to paste into Neo4j Browser, and do not run it." },
  format: { type: oneOf(TEXT_FORMATS), help: '', default: 'table' },
  noHeader: NO_HEADER,
} satisfies Declarations;
