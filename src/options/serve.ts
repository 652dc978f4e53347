/** The options of `serve`. */
import { BROWSER_OPTIONS } from './database.js';
import type { Declarations } from './option.js';
import { wholeNumber } from './values.js';

export const USUAL_PORT = 4747;

export const SERVE_OPTIONS = {
  port: {
    type: wholeNumber(0, 65_535),
    placeholder: 'N',
    help: 'The port on 127.0.0.1; 0 takes a free one.',
    defaultHelp: `${USUAL_PORT}, or a free one if that is taken`,
  },
  noOpen: BROWSER_OPTIONS.noOpen,
  timeLimit: {
    type: wholeNumber(1, 86_400),
    placeholder: 'SECONDS',
    help: 'End a request that takes longer.',
    default: 120,
  },
} satisfies Declarations;
