/** The options that several jobs share. */
import { UsageError } from '../../common/errors.js';
import { isRankingName } from '../../rank/settings.js';
import { anyText, textThat, wholeNumber, type OptionsOf } from './check.js';

export const rankingName = textThat(isRankingName, 'must be a name made of letters, digits and "_"');

export const ROSTER_OPTIONS = {
  /** The path of a roster. */
  roster: anyText,
  /** Use only the roster's rows with this affiliation. Without a roster, pick the people whom dblp gives it. */
  affiliation: anyText,
};

export const YEAR_OPTIONS = { from: wholeNumber(0, 9999), to: wholeNumber(0, 9999) };

export function checkYears({ from, to }: OptionsOf<typeof YEAR_OPTIONS>): void {
  if (from === undefined || to === undefined || from <= to) return;
  throw new UsageError(`--from ${from} is later than --to ${to}. Swap them.`);
}

/** The options that name files to read. `compare` is not among them, since a report may replace its predecessor. */
export interface InputOptions {
  readonly inputs?: readonly string[];
  readonly file?: string;
  readonly roster?: string;
  readonly against?: string;
  readonly venues?: string;
}

export function inputFilesOf({ inputs = [], file, roster, against, venues }: InputOptions): string[] {
  return [...inputs, file, roster, against, venues].filter((path) => path !== undefined);
}
