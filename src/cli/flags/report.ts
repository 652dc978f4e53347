import { Flags } from '@oclif/core';
import { UNNAMED } from '../../rank/settings.js';
import { DEFAULT_MIN_PAPERS, DEFAULT_TOP, KIND_CHOICES, ORDERS } from '../../results/columns.js';
import { REPORT_FORMATS } from '../../output/format-names.js';
import { listFlag, rankingFlag, rosterFlags } from './common.js';

const helpGroup = 'REPORT';

export const reportFlags = {
  top: Flags.integer({
    summary: `Rows of each kind. Default: ${DEFAULT_TOP}, but all in a tsv or csv under --out.`,
    helpValue: 'N',
    helpGroup,
  }),
  all: Flags.boolean({ summary: 'List every row.', helpGroup }),
  compare: Flags.string({
    summary: `Show each change of place and score against a report saved as csv or JSON, or another ranking; the unnamed one is "${UNNAMED}".`,
    helpValue: 'RANKING|FILE',
    helpGroup,
  }),
  format: Flags.option({
    options: REPORT_FORMATS,
    summary: 'Default: table, but tsv under --out.',
    helpGroup,
  })(),
  columns: listFlag({ summary: 'The columns to show, in this order.', helpValue: 'A,B', helpGroup }),
  'no-header': Flags.boolean({ summary: 'Leave out the header.', helpGroup }),
  out: Flags.string({ summary: 'Write files into this folder instead of printing.', helpValue: 'DIR', helpGroup }),
};

export const dblpReportFlags = {
  ...reportFlags,
  kind: Flags.option({
    options: KIND_CHOICES,
    summary: 'What to list. Default: all.',
    helpGroup,
  })(),
  disambiguation: Flags.boolean({ summary: 'List disambiguation pages too, which pool many people.', helpGroup }),
  by: Flags.option({
    options: ORDERS,
    summary:
      "Order the venues by their score, which grows with size, or by their standing: the geometric mean of their authors' scores. Default: score.",
    helpGroup,
  })(),
  'min-papers': Flags.integer({
    summary: `With --by standing, list only the venues with this many papers. Default: ${DEFAULT_MIN_PAPERS}.`,
    helpValue: 'N',
    helpGroup,
  }),
  field: Flags.string({
    summary:
      'List only this research field, with places within it. The name of any of its venues will do. See "dblp fields".',
    helpValue: 'NAME',
    helpGroup,
  }),
};

export const reportRosterFlags = rosterFlags(
  'List only these people, all of them unless --top is given, with their places and percentiles in the whole ranking.',
  helpGroup,
);

export const chooseRankingFlags = {
  ranking: rankingFlag({ summary: 'Use this named ranking.' }),
};
