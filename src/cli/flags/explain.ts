import { Flags } from '@oclif/core';
import { DEFAULT_LINKS_EXPLAINED, KIND_CHOICES } from '../../results/columns.js';
import { chooseRankingFlags } from './report.js';

export const explainFlags = {
  ...chooseRankingFlags,
  top: Flags.integer({
    summary: 'How many of the largest links to list, in and out.',
    helpValue: 'N',
    default: DEFAULT_LINKS_EXPLAINED,
  }),
};

export const dblpExplainFlags = {
  ...explainFlags,
  kind: Flags.option({
    options: KIND_CHOICES,
    summary: 'Where to look, if an author and a venue share the name. Default: all.',
  })(),
};
