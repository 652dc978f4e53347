/** How scores are computed. Each setting is declared in options/rank.ts, and the rules are in docs/method.md. */
import { UsageError } from '../common/errors.js';
import { rankedNetwork, type RankedNetwork } from '../graph/ranked-network.js';
import { checkYears } from '../options/common.js';
import { withDefaults, type OptionsOf, type WithDefaults } from '../options/option.js';
import { RANK_SETTINGS, type RANK_STEP_OPTIONS } from '../options/rank.js';

type Filled = WithDefaults<typeof RANK_SETTINGS>;

/** `venueLinks` is absent for a network that has no venues. */
export type RankSettings = Omit<Filled, 'venueLinks'> & Partial<Pick<Filled, 'venueLinks'>>;

export type RankChoices = OptionsOf<typeof RANK_STEP_OPTIONS>;

export const DEFAULT_SETTINGS: RankSettings = withDefaults(RANK_SETTINGS, {});

/** The settings among these values. One that is missing, as in a ranking of an earlier release, has its default. */
export function settingsAmong(network: RankedNetwork, values: object): RankSettings {
  const settings = withDefaults(RANK_SETTINGS, values);
  return { ...settings, venueLinks: network.venueLinks && settings.venueLinks };
}

/** What these settings rank of a source's network. */
export function networkUnder(network: RankedNetwork, { venueLinks }: RankSettings): RankedNetwork {
  return rankedNetwork({ ...network, venues: venueLinks === 'none' ? undefined : network.venueLinks?.to });
}

export function ranksNoVenues(what: string): UsageError {
  return new UsageError(
    `${what} needs the scores of venues, but a ranking with --venue-links none ranks no venue. Use one that was made without that flag.`,
  );
}

/** The settings that these options ask for. It refuses those that do not go together. */
export function rankSettingsOf(network: RankedNetwork, options: RankChoices): RankSettings {
  checkYears(options);
  if (options.base !== 'venues') return settingsAmong(network, options);
  checkVenueBase(options);
  return settingsAmong(network, { ...options, venueLinks: 'both' });
}

function checkVenueBase({ around, venueLinks, damping }: RankChoices): void {
  if (around !== undefined) {
    throw new UsageError('--base venues and --around both say who has a base score. Leave one of them out.');
  }
  const blocking =
    venueLinks && venueLinks !== 'both' ? `--venue-links ${venueLinks}` : damping === 0 && 'a damping of 0';
  if (!blocking) return;
  throw new UsageError(
    `With --base venues, authors get their scores from venues, so ${blocking} would leave them all at 0. Leave one of them out.`,
  );
}

export function hasYears({ from, to }: RankSettings): boolean {
  return from !== undefined || to !== undefined;
}
