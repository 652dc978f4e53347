export const VENUE_LINKS = ['in', 'both'] as const;
export const WEIGHTS = ['none', 'papers', 'fractional'] as const;
export const BASES = ['all', 'venues'] as const;
export const TOWARD = ['senior'] as const;

/** How scores are computed. The rules are in docs/method.md. */
export interface RankSettings {
  readonly iterations: number;
  readonly damping: number;
  /** With `both`, venues link back to their authors. Absent for a network that has no venues. */
  readonly venueLinks?: (typeof VENUE_LINKS)[number];
  readonly weight: (typeof WEIGHTS)[number];
  /** With `senior`, a link between co-authors is followed only as `isFollowed` says. */
  readonly toward?: (typeof TOWARD)[number];
  /** With `venues`, only they have a start value and a base score. Absent means `all`. */
  readonly base?: (typeof BASES)[number];
  /** The first and last year whose papers count. */
  readonly from?: number;
  readonly to?: number;
}

export const DEFAULT_SETTINGS: RankSettings = { iterations: 100, damping: 0.85, venueLinks: 'in', weight: 'none' };

export const PRESET_NAMES = ['balanced'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

/** The options that each preset stands for, by the step that they belong to. */
export const PRESETS = {
  balanced: { load: { venueBy: 'series', skipInformal: true }, rank: { weight: 'fractional', venueLinks: 'both' } },
} as const satisfies Record<PresetName, { load: object; rank: Partial<RankSettings> }>;

/** The name of the ranking that was given none. */
export const UNNAMED = 'default';

/** The name becomes part of a property's name. */
export function isRankingName(name: string): boolean {
  return /^\w{1,100}$/.test(name);
}

export function hasYears({ from, to }: RankSettings): boolean {
  return from !== undefined || to !== undefined;
}
