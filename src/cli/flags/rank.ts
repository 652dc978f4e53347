import { Flags } from '@oclif/core';
import { BASES, DEFAULT_SETTINGS, TOWARD, UNNAMED, VENUE_LINKS, WEIGHTS } from '../../rank/settings.js';
import { parseNumber } from '../settings.js';
import { rankingFlag, rosterFlags, yearFlags } from './common.js';
import { presetFlag } from './preset.js';

const helpGroup = 'RANK';

export const rankFlags = {
  iterations: Flags.integer({
    summary: `Exactly this many iterations, from a score of 1. Default: DBLP_ITERATIONS, else ${DEFAULT_SETTINGS.iterations}.`,
    helpValue: 'N',
    helpGroup,
  }),
  damping: Flags.custom<number>({ parse: async (text) => parseNumber(text, '--damping') })({
    summary: `The share of a score that follows links, 0 <= D < 1. Default: DBLP_DAMPING, else ${DEFAULT_SETTINGS.damping}.`,
    helpValue: 'D',
    helpGroup,
  }),
  around: Flags.string({
    summary: 'Personalise: rank by closeness to this author or article.',
    helpValue: 'NAME',
    helpGroup,
  }),
  ranking: rankingFlag({ summary: 'Keep the scores beside the other rankings, as pagerank_NAME.', helpGroup }),
};

export const dblpRankFlags = {
  ...rankFlags,
  preset: presetFlag(['rank'], helpGroup),
  'venue-links': Flags.option({
    options: VENUE_LINKS,
    summary: 'With both, venues link back to their authors. Default: in.',
    helpGroup,
  })(),
  weight: Flags.option({
    options: WEIGHTS,
    summary: "Split a score by joint papers, or by each paper's 1/(authors - 1). Default: none, an even split.",
    helpGroup,
  })(),
  toward: Flags.option({
    options: TOWARD,
    summary:
      'Pass a score only to co-authors who began to publish no later. It rewards seniority: do not judge the young by it.',
    helpGroup,
  })(),
  base: Flags.option({
    options: BASES,
    summary:
      'Who has a base score. With venues, each venue has the same to hand to its authors, however large it is; this implies --venue-links both. Default: all.',
    helpGroup,
  })(),
  ...yearFlags(helpGroup),
};

export const rankRosterFlags = rosterFlags(
  'Rank only these people, the links among them, and their venues.',
  helpGroup,
);

export const deleteFlags = {
  delete: rankingFlag({
    summary: `Delete this ranking instead; the unnamed one is "${UNNAMED}".`,
    helpGroup,
  }),
};
