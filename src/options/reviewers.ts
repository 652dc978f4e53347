/** The options of `experts` and `conflicts`. */
import { AFFILIATION, CHOOSE, PAGE_OPTIONS, ROSTER, YEAR_OPTIONS } from './common.js';
import { CONFLICTS_FORMATS, EXPERTS_FORMATS } from './formats.js';
import type { Declarations, Option } from './option.js';
import { TABLE_OUTPUT, TOP } from './questions.js';
import { anyText, oneOf, oneOrMoreFiles, yesOrNo } from './values.js';

export const DEFAULT_EXPERTS = 25;

const SUBMISSIONS = {
  type: oneOrMoreFiles,
  placeholder: 'FILE',
  help: 'The papers of a conference: a table, or the export of HotCRP, EasyChair, CMT or OpenReview. Repeat it if the authors are in a second file.',
  isInput: true,
} satisfies Option;

export const CONFLICTS_OPTIONS = {
  roster: { ...ROSTER, help: 'The people to check.' },
  affiliation: AFFILIATION,
  choose: CHOOSE,
  against: { ...ROSTER, help: 'Check them against this second roster, and not against each other.' },
  coauthors: { type: yesOrNo, help: "List everyone's co-authors, on the roster or not, with their affiliations." },
  submissions: SUBMISSIONS,
  ...YEAR_OPTIONS,
  ...TABLE_OUTPUT,
  format: { ...TABLE_OUTPUT.format, type: oneOf(CONFLICTS_FORMATS) },
  ...PAGE_OPTIONS,
} satisfies Declarations;

export const EXPERTS_OPTIONS = {
  /** A title or an abstract, or `-` for standard input. */
  text: { type: anyText },
  submissions: SUBMISSIONS,
  roster: { ...ROSTER, help: 'Name only these people, such as a programme committee.' },
  affiliation: AFFILIATION,
  choose: CHOOSE,
  semantic: {
    type: yesOrNo,
    help: "Compare the meaning of the roster's titles, and not their words. The first use fetches a small language model.",
    touchesFiles: true,
  },
  model: { type: anyText, placeholder: 'FOLDER', help: 'Read that model from this folder.', touchesFiles: true },
  ...YEAR_OPTIONS,
  conflictsFrom: {
    ...YEAR_OPTIONS.from,
    help: 'Co-authors have a conflict only if they wrote together in this year or later.',
    defaultHelp: 'the years of --from and --to',
  },
  top: {
    ...TOP,
    help: 'How many people to list for each text.',
    defaultHelp: `${DEFAULT_EXPERTS}, but all for openreview`,
  },
  all: { type: yesOrNo, help: 'List everyone who fits. With a roster, list everyone on it.' },
  kind: {
    type: oneOf(['authors', 'venues', 'all']),
    help: 'What to list.',
    defaultHelp: 'all for one text in a table or markdown, else authors',
  },
  ...TABLE_OUTPUT,
  format: { ...TABLE_OUTPUT.format, type: oneOf(EXPERTS_FORMATS) },
} satisfies Declarations;
