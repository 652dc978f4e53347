import { Flags } from '@oclif/core';
import { EXPORT_FORMATS, EXPORT_KINDS } from '../../output/export/destination.js';
import { DEFAULT_TOP } from '../../results/columns.js';
import { listFlag, rosterFlags } from './common.js';
import { chooseRankingFlags } from './report.js';

export const exportFlags = {
  ...chooseRankingFlags,
  format: Flags.option({ options: EXPORT_FORMATS, summary: 'Default: the ending of --out, else gexf.' })(),
  top: Flags.integer({
    summary: `The best nodes of each kind, and the links among them. Default: ${DEFAULT_TOP}.`,
    helpValue: 'N',
  }),
  all: Flags.boolean({ summary: 'The whole ranked network.' }),
  columns: listFlag({ summary: 'The attributes to give each node. Default: all.', helpValue: 'A,B' }),
  out: Flags.string({
    summary: 'Write into this folder, or to this .gexf, .graphml or .csv file, instead of printing.',
    helpValue: 'PATH',
  }),
};

export const dblpExportFlags = {
  ...exportFlags,
  ...rosterFlags('Only these people and the links among them, all of them unless --top is given.'),
  kind: Flags.option({
    options: EXPORT_KINDS,
    summary: 'With authors, the co-author network without the venues. Default: all.',
  })(),
  disambiguation: Flags.boolean({ summary: 'Keep the disambiguation pages, which pool many people.' }),
};
