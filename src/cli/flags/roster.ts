import { Flags } from '@oclif/core';
import { ROSTER_FORMATS } from '../../output/format-names.js';
import { outFileFlag, rosterFlags } from './common.js';

export const checkRosterFlags = {
  affiliation: rosterFlags('', undefined, true).affiliation,
  format: Flags.option({
    options: ROSTER_FORMATS,
    summary:
      'All but table write the list back, with a pid column. With --out, the default is the ending of the file, or csv for a folder.',
  })(),
  out: outFileFlag,
};
