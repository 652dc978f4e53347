/** The flags of `papers`, `conflicts`, `fields` and `search`. */
import { Flags } from '@oclif/core';
import { PAPER_FORMATS, TABLE_FORMATS } from '../../output/format-names.js';
import { DEFAULT_FOUND, SEARCH_KINDS } from '../../results/columns.js';
import { outFileFlag, rankingFlag, rosterFlags, yearFlags } from './common.js';

const FORMAT_SUMMARY = 'Default: table. With --out: the ending of the file, or csv for a folder.';

export const papersFlags = {
  with: Flags.string({ summary: 'Only the papers shared with this author.', helpValue: 'NAME' }),
  ...rosterFlags('List the papers of all these people, each paper once.'),
  ranking: rankingFlag({ summary: "Use this ranking's years. Default: those of the unnamed ranking." }),
  ...yearFlags(),
  format: Flags.option({ options: PAPER_FORMATS, summary: FORMAT_SUMMARY })(),
  out: outFileFlag,
};

export const conflictsFlags = {
  ...rosterFlags('The people to check.'),
  against: Flags.string({
    summary: 'Check them against this second roster, and not against each other.',
    helpValue: 'FILE',
  }),
  coauthors: Flags.boolean({ summary: "List everyone's co-authors, on the roster or not, with their affiliations." }),
  ...yearFlags(),
  format: Flags.option({ options: TABLE_FORMATS, summary: FORMAT_SUMMARY })(),
  out: outFileFlag,
};

export const fieldsFlags = {
  format: Flags.option({ options: TABLE_FORMATS, summary: FORMAT_SUMMARY })(),
  out: outFileFlag,
};

export const searchFlags = {
  kind: Flags.option({ options: SEARCH_KINDS, summary: 'Where to look. Default: all.' })(),
  top: Flags.integer({ summary: `Rows of each kind. Default: ${DEFAULT_FOUND}.`, helpValue: 'N' }),
};
