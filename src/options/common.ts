/** The options that several commands share. */
import { UsageError } from '../common/errors.js';
import type { Declarations, Option } from './option.js';
import { anyText, pathOrList, texts, textThat, wholeNumber, yesOrNo } from './values.js';

/** The name of the ranking that was given none. */
export const UNNAMED = 'default';

/** The name becomes part of a property's name. */
export function isRankingName(name: string): boolean {
  return /^\w{1,100}$/.test(name);
}

export const RANKING = {
  type: textThat(isRankingName, 'must be a name made of letters, digits and "_"'),
  placeholder: 'NAME',
  help: 'Use this named ranking.',
} satisfies Option;

/** Each command adds the help, since a roster asks another question in each. */
export const ROSTER = { type: pathOrList, placeholder: 'FILE', isInput: true } satisfies Option;

export const CHOOSE = {
  type: texts('repeated'),
  placeholder: 'LINE=KEY',
  help: 'Say whom a doubtful line means: 7=12/3456, or 7=none for somebody whom dblp lacks. Repeat it for more lines.',
} satisfies Option;

export const ROSTER_AFFILIATION = {
  type: anyText,
  placeholder: 'TEXT',
  help: "Use only the roster's rows with this affiliation.",
} satisfies Option;

/** The same for a command that can also do without the roster. */
export const AFFILIATION = {
  ...ROSTER_AFFILIATION,
  help: `${ROSTER_AFFILIATION.help} Without --roster, pick the people whom dblp gives it.`,
} satisfies Option;

export const YEAR_OPTIONS = {
  from: { type: wholeNumber(0, 9999), placeholder: 'YEAR', help: 'Count only papers of this year or later.' },
  to: { type: wholeNumber(0, 9999), placeholder: 'YEAR', help: 'Count only papers of this year or earlier.' },
} satisfies Declarations;

export interface Years {
  readonly from?: number;
  readonly to?: number;
}

export function checkYears({ from, to }: Years): void {
  if (from === undefined || to === undefined || from <= to) return;
  throw new UsageError(`--from ${from} is later than --to ${to}. Swap them.`);
}

export function describeYears({ from, to }: Years): string | undefined {
  if (from === undefined) return to === undefined ? undefined : `papers up to ${to}`;
  if (to === undefined) return `papers from ${from} on`;
  return from === to ? `papers of ${from}` : `papers of ${from} to ${to}`;
}

export const NO_HEADER = { type: yesOrNo, help: 'Leave out the header.' } satisfies Option;

/** One page of each list. */
export const PAGE_OPTIONS = {
  offset: {
    type: wholeNumber(0, Number.MAX_SAFE_INTEGER),
    placeholder: 'N',
    help: 'Skip this many rows of each list.',
  },
  limit: { type: wholeNumber(1), placeholder: 'N', help: 'Give at most this many rows after those.' },
} satisfies Declarations;
