/** The options of `groups`. */
import { AFFILIATION, CHOOSE, RANKING, ROSTER } from './common.js';
import { REPORT_FORMATS } from './formats.js';
import type { Declarations } from './option.js';
import { TABLE_OUTPUT, TOP } from './questions.js';
import { REPORT_STEP_OPTIONS } from './report.js';
import { oneOf, oneOrMoreTexts, textThat, yesOrNo } from './values.js';

/** The tables of a review. */
export const GROUPS_KINDS = [
  'groups',
  'links',
  'periods',
  'years',
  'people',
  'people-periods',
  'left-out',
  'partners',
  'institutions',
] as const;
export type GroupsKind = (typeof GROUPS_KINDS)[number];

export const DEFAULT_PARTNERS = 20;

export const GROUPS_OPTIONS = {
  roster: { ...ROSTER, help: 'The people to review.' },
  affiliation: AFFILIATION,
  choose: CHOOSE,
  by: {
    type: textThat((text) => text.trim() !== '', "must name one of the roster's columns"),
    placeholder: 'COLUMN',
    help: "The roster's column that says who is in which group.",
    defaultHelp: 'the roster is one group',
  },
  only: { type: oneOrMoreTexts('list'), placeholder: 'A,B', help: 'Review only these groups.' },
  affiliations: {
    ...ROSTER,
    help: "A second roster with an affiliation column, such as CSRankings' file, which says where partners are.",
  },
  ranking: RANKING,
  kind: {
    type: oneOf([...GROUPS_KINDS, 'all']),
    help: 'The table to list.',
    defaultHelp: 'all, but groups in a tsv or csv',
  },
  top: {
    ...TOP,
    help: 'How many partners and institutions to list. As text and in JSON, it limits the bridges too.',
    defaultHelp: `${DEFAULT_PARTNERS}, but all in a tsv, csv or workbook`,
  },
  all: { type: yesOrNo, help: 'List all of those.' },
  ...TABLE_OUTPUT,
  format: { ...TABLE_OUTPUT.format, type: oneOf(REPORT_FORMATS) },
  title: { type: REPORT_STEP_OPTIONS.title.type, placeholder: 'TEXT', help: 'The title of the whole review.' },
} satisfies Declarations;
