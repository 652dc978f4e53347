import { Flags } from '@oclif/core';
import { TEXT_FORMATS } from '../../output/format-names.js';

export const queryFlags = {
  file: Flags.string({ char: 'f', summary: 'Read the Cypher from this file.', helpValue: 'FILE' }),
  param: Flags.string({
    char: 'p',
    summary: `A parameter. In your own Cypher it is text unless it is plainly a number; '"2020"' is text.`,
    helpValue: 'NAME=VALUE',
    multiple: true,
    multipleNonGreedy: true,
  }),
  write: Flags.boolean({ summary: 'Allow the query to change the database.' }),
  show: Flags.boolean({
    summary: "Print a shipped query's Cypher, to paste into Neo4j Browser, and do not run it.",
  }),
  format: Flags.option({ options: TEXT_FORMATS, summary: 'Default: table.' })(),
  'no-header': Flags.boolean({ summary: 'Leave out the header.' }),
};
