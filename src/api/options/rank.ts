import { UsageError } from '../../common/errors.js';
import type { RankedNetwork } from '../../graph/ranked-network.js';
import { BASES, DEFAULT_SETTINGS, TOWARD, VENUE_LINKS, WEIGHTS, type RankSettings } from '../../rank/settings.js';
import { anyText, numberThat, oneOf, wholeNumber, type OptionsOf } from './check.js';
import { checkYears, rankingName, YEAR_OPTIONS } from './common.js';

export const RANK_OPTIONS = {
  iterations: wholeNumber(1, 1_000_000),
  damping: numberThat((damping) => damping >= 0 && damping < 1, 'must be at least 0 and less than 1'),
  /** The name or key of the author or article to personalise the ranking for. */
  around: anyText,
  /** Keep the scores beside the other rankings, under this name. */
  ranking: rankingName,
};

export const DBLP_RANK_OPTIONS = {
  ...RANK_OPTIONS,
  venueLinks: oneOf(VENUE_LINKS),
  weight: oneOf(WEIGHTS),
  toward: oneOf(TOWARD),
  base: oneOf(BASES),
  ...YEAR_OPTIONS,
};

export type RankChoices = OptionsOf<typeof DBLP_RANK_OPTIONS>;

/** The settings that these options ask for, with the defaults filled in. */
export function rankSettingsOf(network: RankedNetwork, options: RankChoices): RankSettings {
  const { toward, base, from, to } = options;
  checkYears(options);
  if (base === 'venues') checkVenueBase(options);
  return {
    iterations: options.iterations ?? DEFAULT_SETTINGS.iterations,
    damping: options.damping ?? DEFAULT_SETTINGS.damping,
    venueLinks:
      network.venueLinks && (options.venueLinks ?? (base === 'venues' ? 'both' : DEFAULT_SETTINGS.venueLinks)),
    weight: options.weight ?? DEFAULT_SETTINGS.weight,
    toward,
    base,
    from,
    to,
  };
}

function checkVenueBase({ around, venueLinks, damping }: RankChoices): void {
  if (around !== undefined) {
    throw new UsageError('--base venues and --around both say who has a base score. Leave one of them out.');
  }
  const blocking = venueLinks === 'in' ? '--venue-links in' : damping === 0 && 'a damping of 0';
  if (!blocking) return;
  throw new UsageError(
    `With --base venues, authors get their scores from venues, so ${blocking} would leave them all at 0. Leave one of them out.`,
  );
}
