/** The options of `load` and `wiki load`. Those that are stored keep this order in the data set's record. */
import { nameOfList, type ListSource } from '../common/list-source.js';
import { AFFILIATION, ROSTER } from './common.js';
import { SPARK_OPTIONS } from './engines.js';
import {
  EVERY_ENGINE,
  isGiven,
  namesWhere,
  NEEDS_DATABASE,
  NOT_ON_SPARK,
  ofStep,
  type Declarations,
  type OptionsOf,
  type ScoreOption,
} from './option.js';
import { presetOption } from './preset.js';
import { anyText, oneOf, oneOrMoreTexts, pathOrList, paths, someOf, wholeNumber, yesOrNo } from './values.js';

export const PUBLICATION_TYPES: readonly string[] = [
  'article',
  'inproceedings',
  'proceedings',
  'book',
  'incollection',
  'phdthesis',
  'mastersthesis',
];

/** What `types` may name: data sets count as publications only on request. */
export const SELECTABLE_TYPES: readonly string[] = [...PUBLICATION_TYPES, 'data'];

const CHANGES_GRAPH = { stored: true, changesScores: true } as const;
const NARROWS_GRAPH = { ...CHANGES_GRAPH, narrows: true } as const;
const ONLY_FOR_STORING = { stored: false, changesScores: false, engines: NEEDS_DATABASE } as const;

const PARTIAL = {
  type: yesOrNo,
  help: 'Load the whole records of an input that is cut short or broken.',
  engines: EVERY_ENGINE,
  stored: true,
  changesScores: false,
} satisfies ScoreOption;

/** Which DBLP records become the graph, and how. */
export const DBLP_READ_OPTIONS = ofStep('load', {
  types: {
    type: someOf(SELECTABLE_TYPES),
    placeholder: 'A,B',
    help: `The kinds of record to read, of ${SELECTABLE_TYPES.join(', ')}.`,
    defaultHelp: 'all but data',
    engines: EVERY_ENGINE,
    ...NARROWS_GRAPH,
  },
  roster: {
    ...ROSTER,
    help: 'Keep only these people, the links among them, and their venues.',
    engines: EVERY_ENGINE,
    ...NARROWS_GRAPH,
  },
  affiliation: { ...AFFILIATION, engines: EVERY_ENGINE, ...NARROWS_GRAPH },
  venueBy: {
    type: oneOf(['name', 'series']),
    help: 'With series, the volumes and former names of a conference or journal are one venue.',
    default: 'name',
    engines: EVERY_ENGINE,
    sparkChoices: ['name'],
    ...CHANGES_GRAPH,
  },
  maxAuthors: {
    type: wholeNumber(1),
    placeholder: 'N',
    help: 'Skip publications by more people than this.',
    engines: EVERY_ENGINE,
    ...NARROWS_GRAPH,
  },
  skipInformal: {
    type: yesOrNo,
    help: 'Skip preprints and withdrawn papers.',
    negatedHelp: 'Keep preprints and withdrawn papers despite a preset.',
    engines: EVERY_ENGINE,
    ...NARROWS_GRAPH,
  },
  mergePreprints: {
    type: yesOrNo,
    help: 'Count a paper once: skip each arXiv preprint that was also published, with the same title and one of its people.',
    engines: NOT_ON_SPARK,
    ...NARROWS_GRAPH,
  },
  topic: {
    type: oneOrMoreTexts('repeated'),
    placeholder: 'WORDS',
    help: 'Keep only the publications whose title has all these words; "graph*" is a prefix. Repeat it for alternatives.',
    engines: NOT_ON_SPARK,
    ...NARROWS_GRAPH,
  },
  venues: {
    type: pathOrList,
    placeholder: 'FILE',
    help: 'Keep only the publications of these venues: a list of keys, addresses or names, or a table of CORE or CCF.',
    isInput: true,
    engines: NOT_ON_SPARK,
    ...NARROWS_GRAPH,
  },
  grade: {
    type: oneOrMoreTexts('list'),
    placeholder: 'A,B',
    help: 'Use only the rows of --venues with these grades, such as "A*,A".',
    engines: NOT_ON_SPARK,
    ...CHANGES_GRAPH,
  },
  publications: {
    type: yesOrNo,
    help: 'Store the publications too, for "dblp papers" and "dblp search". The load takes twice the time, and over twice the disk space.',
    engines: NEEDS_DATABASE,
    stored: true,
    changesScores: false,
  },
  partial: PARTIAL,
  /** For programs: the threads that scan the XML, and those of the memory engine. */
  threads: { type: wholeNumber(0, 256), engines: NOT_ON_SPARK, stored: true, changesScores: false },
} satisfies Record<string, ScoreOption>);

/** Which of Wikipedia's revisions and links become the graph. */
export const WIKI_READ_OPTIONS = ofStep('load', {
  asOf: {
    type: anyText,
    placeholder: 'DATE',
    help: 'Keep each article as it stood at this instant, or at the end of this day in UTC.',
    defaultHelp: 'no limit',
    engines: EVERY_ENGINE,
    ...CHANGES_GRAPH,
  },
  latestBy: {
    type: oneOf(['timestamp', 'id']),
    help: 'What makes a revision the latest.',
    default: 'timestamp',
    defaultHelp: 'timestamp, then id',
    engines: EVERY_ENGINE,
    ...CHANGES_GRAPH,
  },
  redirects: {
    type: oneOf(['keep', 'follow']),
    help: "With follow, a link to a redirect is credited to the redirect's target.",
    default: 'keep',
    engines: EVERY_ENGINE,
    sparkChoices: ['keep'],
    ...CHANGES_GRAPH,
  },
  existingOnly: {
    type: yesOrNo,
    help: 'Drop the titles that are only linked to.',
    engines: EVERY_ENGINE,
    ...CHANGES_GRAPH,
  },
  partial: PARTIAL,
} satisfies Record<string, ScoreOption>);

/** Those of either source. */
export const READ_OPTIONS: Declarations = { ...DBLP_READ_OPTIONS, ...WIKI_READ_OPTIONS };

export const STORE_OPTIONS = ofStep('load', {
  /** Files, folders, or `-` for standard input. */
  inputs: { type: paths, required: true, isInput: true, engines: EVERY_ENGINE, stored: false, changesScores: true },
  add: {
    type: yesOrNo,
    help: "Read the earlier load's inputs as well. Where both hold a record, the new input wins.",
    ...ONLY_FOR_STORING,
  },
  replace: {
    type: yesOrNo,
    help: 'Go ahead even if over a fifth of the stored graph would be removed.',
    ...ONLY_FOR_STORING,
  },
  verify: {
    type: yesOrNo,
    help: 'Compare all the stored data with the input, and repair edits made in Neo4j Browser.',
    ...ONLY_FOR_STORING,
  },
  via: {
    type: oneOf(['bolt', 'import']),
    help: 'Write over Bolt, or with the bulk importer (managed server only).',
    defaultHelp: 'whichever is faster',
    ...ONLY_FOR_STORING,
  },
} satisfies Record<string, ScoreOption>);

export const LOAD_OPTIONS = { preset: presetOption('load', DBLP_READ_OPTIONS), ...DBLP_READ_OPTIONS, ...STORE_OPTIONS };
export const WIKI_LOAD_OPTIONS = { ...WIKI_READ_OPTIONS, ...STORE_OPTIONS, ...SPARK_OPTIONS };

export type DblpOptions = OptionsOf<typeof DBLP_READ_OPTIONS>;
export type WikipediaOptions = OptionsOf<typeof WIKI_READ_OPTIONS>;
export type StoreOptions = OptionsOf<typeof STORE_OPTIONS>;

/** What a data set records of the options that it was read with. Of a list, that is its name. */
export function storedOptions(options: object): Record<string, unknown> {
  const stored = namesWhere(READ_OPTIONS, (option) => option.stored);
  const entries = Object.entries(options).filter(([name]) => stored.includes(name) && isGiven(options, name));
  return Object.fromEntries(
    entries.map(([name, value]) => [name, READ_OPTIONS[name].isInput ? nameOfList(value as ListSource) : value]),
  );
}
