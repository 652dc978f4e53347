import { Flags } from '@oclif/core';
import { SELECTABLE_TYPES, VENUE_GROUPINGS } from '../../sources/dblp/options.js';
import { REDIRECT_RULES, REVISION_ORDERS } from '../../sources/wikipedia/options.js';
import { ROUTES } from '../../store/route-names.js';
import { listFlag, rosterFlags } from './common.js';
import { presetFlag } from './preset.js';

const helpGroup = 'LOAD';

export const storeFlags = {
  partial: Flags.boolean({ summary: 'Load the whole records of an input that is cut short or broken.', helpGroup }),
  add: Flags.boolean({
    summary: "Read the earlier load's inputs as well. Where both hold a record, the new input wins.",
    helpGroup,
  }),
  replace: Flags.boolean({ summary: 'Go ahead even if over a fifth of the stored graph would be removed.', helpGroup }),
  verify: Flags.boolean({
    summary: 'Compare all the stored data with the input, and repair edits made in Neo4j Browser.',
    helpGroup,
  }),
  via: Flags.option({
    options: ROUTES,
    summary: 'Write over Bolt, or with the bulk importer (managed server only). Default: whichever is faster.',
    helpGroup,
  })(),
};

export const dblpLoadFlags = {
  preset: presetFlag(['load'], helpGroup),
  types: listFlag({
    summary: `The kinds of record to read, of ${SELECTABLE_TYPES.join(', ')}. Default: all but data.`,
    helpValue: 'A,B',
    helpGroup,
  }),
  ...rosterFlags('Keep only these people, the links among them, and their venues.', helpGroup),
  'venue-by': Flags.option({
    options: VENUE_GROUPINGS,
    summary: 'With series, the volumes and former names of a conference or journal are one venue. Default: name.',
    helpGroup,
  })(),
  'max-authors': Flags.integer({
    summary: 'Skip publications by more people than this.',
    helpValue: 'N',
    helpGroup,
  }),
  'skip-informal': Flags.boolean({ summary: 'Skip preprints and withdrawn papers.', helpGroup }),
  // With oclif's allowNo, the help would list "--[no-]skip-informal", and a search for the released name would miss it.
  'no-skip-informal': Flags.boolean({
    summary: 'Keep preprints and withdrawn papers despite a preset.',
    exclusive: ['skip-informal'],
    helpGroup,
  }),
  topic: Flags.string({
    summary:
      'Keep only the publications whose title has all these words; "graph*" is a prefix. Repeat it for alternatives.',
    helpValue: 'WORDS',
    multiple: true,
    multipleNonGreedy: true,
    helpGroup,
  }),
  venues: Flags.string({
    summary:
      'Keep only the publications of these venues: a list of keys, addresses or names, or a table of CORE or CCF.',
    helpValue: 'FILE',
    helpGroup,
  }),
  grade: listFlag({
    summary: 'Use only the rows of --venues with these grades, such as "A*,A".',
    helpValue: 'A,B',
    helpGroup,
  }),
  publications: Flags.boolean({
    summary:
      'Store the publications too, for "dblp papers" and "dblp search". It about doubles the time and the disk space.',
    helpGroup,
  }),
  ...storeFlags,
};

export const wikiLoadFlags = {
  'as-of': Flags.string({
    summary: 'Keep each article as it stood at this instant, or at the end of this day in UTC. Default: no limit.',
    helpValue: 'DATE',
    helpGroup,
  }),
  'latest-by': Flags.option({
    options: REVISION_ORDERS,
    summary: 'What makes a revision the latest. Default: timestamp, then id.',
    helpGroup,
  })(),
  redirects: Flags.option({
    options: REDIRECT_RULES,
    summary: "With follow, a link to a redirect is credited to the redirect's target. Default: keep.",
    helpGroup,
  })(),
  'existing-only': Flags.boolean({ summary: 'Drop the titles that are only linked to.', helpGroup }),
  ...storeFlags,
};
