/** The options of `report` and `wiki report`. */
import { AFFILIATION, NO_HEADER, PAGE_OPTIONS, RANKING, ROSTER, UNNAMED } from './common.js';
import { REPORT_FORMATS, TEXT_FORMATS } from './formats.js';
import { EVERY_ENGINE, NEEDS_DATABASE, NOT_ON_SPARK, ofStep, type RunOption } from './option.js';
import { anyText, oneOf, oneOrMoreTexts, texts, textThat, wholeNumber, yesOrNo } from './values.js';

export const DEFAULT_TOP = 100;

/** The standing of a venue with fewer papers depends on a handful of people, so it is not listed unless asked for. */
export const DEFAULT_MIN_PAPERS = 50;

export const ROSTER_COLUMNS_HELP = 'With --roster, also its own columns; named alone, they follow the usual ones.';

export const WIKI_REPORT_STEP_OPTIONS = ofStep('report', {
  top: {
    type: wholeNumber(1),
    placeholder: 'N',
    help: 'Rows of each kind.',
    defaultHelp: `${DEFAULT_TOP}, but all in a tsv or csv under --out`,
    engines: EVERY_ENGINE,
  },
  all: { type: yesOrNo, help: 'List every row.', engines: EVERY_ENGINE },
  // It is no input, since a report may replace its predecessor.
  compare: {
    type: textThat((text) => text !== '', 'must name a ranking or a saved report'),
    placeholder: 'RANKING|FILE',
    help: `Show each change of place and score against a report saved as csv or JSON, or another ranking; the unnamed one is "${UNNAMED}".`,
    engines: NOT_ON_SPARK,
  },
  sort: {
    type: oneOf(['rank', 'change']),
    help: 'With --compare, change puts the listed rows in the order of the places that they gained. Add --all to sort everyone.',
    default: 'rank',
    engines: NOT_ON_SPARK,
  },
  format: {
    type: oneOf(REPORT_FORMATS),
    help: '',
    defaultHelp: 'table, but tsv under --out',
    engines: EVERY_ENGINE,
    sparkChoices: TEXT_FORMATS,
  },
  title: {
    type: textThat((text) => text.trim() !== '', 'must not be empty'),
    placeholder: 'TEXT',
    help: 'The title of a report in any format but tsv and csv.',
    engines: NOT_ON_SPARK,
  },
  methods: {
    type: yesOrNo,
    help: "Print a paragraph for a paper's methods section instead of the lists, with the data's release and credit.",
    engines: NOT_ON_SPARK,
  },
  columns: {
    type: texts('list'),
    placeholder: 'A,B',
    help: 'The columns to show, in this order.',
    engines: EVERY_ENGINE,
  },
  noHeader: { ...NO_HEADER, engines: EVERY_ENGINE },
  out: {
    type: anyText,
    placeholder: 'DIR',
    help: 'Write files into this folder instead of printing.',
    touchesFiles: true,
    engines: EVERY_ENGINE,
  },
} satisfies Record<string, RunOption>);

/** The options that `run` takes for its report. Its roster goes to the load. */
export const REPORT_STEP_OPTIONS = ofStep('report', {
  ...WIKI_REPORT_STEP_OPTIONS,
  columns: {
    ...WIKI_REPORT_STEP_OPTIONS.columns,
    help: `The columns to show, in this order. ${ROSTER_COLUMNS_HELP}`,
  },
  kind: { type: oneOf(['authors', 'venues', 'all']), help: 'What to list.', default: 'all', engines: EVERY_ENGINE },
  disambiguation: {
    type: yesOrNo,
    help: 'List disambiguation pages too, which pool many people.',
    engines: EVERY_ENGINE,
  },
  by: {
    type: oneOf(['score', 'standing']),
    help: "Order the venues by their score, which grows with size, or by their standing: the geometric mean of their authors' scores.",
    default: 'score',
    engines: NOT_ON_SPARK,
  },
  venue: {
    type: oneOrMoreTexts('repeated'),
    placeholder: 'NAME',
    help: 'List only the authors with papers at this venue, given by its name, acronym, series key or dblp address. Repeat it for more.',
    engines: NOT_ON_SPARK,
  },
  minPapers: {
    type: wholeNumber(0),
    placeholder: 'N',
    help: 'With --by standing, list only the venues with this many papers. With --venue, only the authors with this many there.',
    defaultHelp: `${DEFAULT_MIN_PAPERS}, but 1 with --venue`,
    engines: NOT_ON_SPARK,
  },
  exclude: {
    ...ROSTER,
    help: 'Leave out the people of this roster. The others keep their ranks.',
    engines: NOT_ON_SPARK,
  },
  maxPerAffiliation: {
    type: wholeNumber(1),
    placeholder: 'N',
    help: 'List at most this many people of one institution. Those with no known affiliation are not limited.',
    engines: NOT_ON_SPARK,
  },
  bands: {
    type: yesOrNo,
    help: 'Give the range of places that each author would have, 9 times in 10, with a random tenth of the papers missing.',
    engines: NOT_ON_SPARK,
  },
  field: {
    type: textThat((text) => text.trim() !== '', 'must name a field, or one of its venues'),
    placeholder: 'NAME',
    help: 'List only this research field, with places within it. The name of any of its venues will do. See "dblp fields".',
    engines: NEEDS_DATABASE,
  },
} satisfies Record<string, RunOption>);

export const REPORT_OPTIONS = {
  ranking: RANKING,
  ...REPORT_STEP_OPTIONS,
  ...ofStep('report', {
    period: { type: anyText, placeholder: 'YEARS', help: "List one of the ranking's periods, such as 2016-2020." },
    roster: {
      ...ROSTER,
      help: 'List only these people, all of them unless --top is given, with their places and percentiles in the whole ranking.',
    },
    affiliation: AFFILIATION,
    colourBy: {
      type: textThat((text) => text.trim() !== '', 'must name a column of the roster'),
      placeholder: 'COLUMN',
      help: "With --format html, colour the pictures by this column of the roster, such as people's areas.",
    },
  }),
  ...PAGE_OPTIONS,
};
export const WIKI_REPORT_OPTIONS = { ranking: RANKING, ...WIKI_REPORT_STEP_OPTIONS, ...PAGE_OPTIONS };
