/** A ranking in words, as a command, and as JSON. */
import { basename } from 'node:path';
import { counted, shellWord } from '../common/wording.js';
import { scoreProperty, type RankPlan } from './plan.js';
import type { Ranking } from './ranking.js';
import { DEFAULT_SETTINGS, UNNAMED, type RankSettings } from './settings.js';

export interface RankingSummary extends Omit<RankSettings, 'from' | 'to'> {
  readonly name: string;
  /** The node property that holds the scores. */
  readonly property: string;
  readonly from: number | null;
  readonly to: number | null;
  readonly roster: string | null;
  readonly around: string | null;
  readonly sizes: Readonly<Record<string, number>>;
  /** Whether more iterations would leave every score as it is, to about one part in a million. */
  readonly settled: boolean;
  readonly remainder: number;
  readonly rankedAt: string;
  readonly description: string;
}

/** Scores have settled when no more than this share of any comes from the start values. */
export const SETTLED: number = 1e-6;

export function summarize(ranking: Ranking): RankingSummary {
  const { name, settings, roster, around, sizes, remainder, rankedAt } = ranking;
  return {
    name,
    property: scoreProperty(ranking),
    ...settings,
    from: settings.from ?? null,
    to: settings.to ?? null,
    roster: roster?.path ?? null,
    around: around?.name ?? null,
    sizes,
    settled: remainder <= SETTLED,
    remainder,
    rankedAt,
    description: describeMethod(ranking),
  };
}

/** `100 iterations, damping 0.85, papers of 2010 to 2015`. */
export function describeMethod({ settings, roster, around }: RankPlan): string {
  const { iterations, damping, venueLinks, weight } = settings;
  return [
    counted(iterations, 'iteration'),
    `damping ${damping}`,
    describeYears(settings),
    weight !== 'none' && (weight === 'papers' ? 'weighted by papers' : 'fractional weights'),
    venueLinks === 'both' && 'venues link back',
    roster && `roster ${basename(roster.path)}${roster.affiliation ? ` (${roster.affiliation})` : ''}`,
    around && `around ${around.name}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeYears({ from, to }: RankSettings): string | undefined {
  if (from === undefined) return to === undefined ? undefined : `papers up to ${to}`;
  if (to === undefined) return `papers from ${from} on`;
  return from === to ? `papers of ${from}` : `papers of ${from} to ${to}`;
}

/** `7,911 authors and 16 venues`. */
export function describeSizes({ schema }: RankPlan, sizes: Readonly<Record<string, number>>): string {
  return schema.nodes.map(({ singular, plural }) => counted(sizes[plural], singular, plural)).join(' and ');
}

export function describeSettling({ remainder }: Ranking): string {
  if (remainder <= SETTLED) return 'The scores had settled.';
  const percent = Number((remainder * 100).toPrecision(2));
  return `The scores had not settled: up to ${percent}% of a score still comes from the start values, so more iterations may move it.`;
}

/** The command that computes this ranking again. */
export function rankCommand({ schema, name, settings, roster, around }: RankPlan): string {
  const changed = <Key extends keyof RankSettings>(key: Key): RankSettings[Key] | undefined =>
    settings[key] === DEFAULT_SETTINGS[key] ? undefined : settings[key];
  const flags = {
    iterations: changed('iterations'),
    damping: changed('damping'),
    'venue-links': changed('venueLinks'),
    weight: changed('weight'),
    from: settings.from,
    to: settings.to,
    roster: roster?.path,
    affiliation: roster?.affiliation,
    around: around?.key,
    ranking: name === UNNAMED ? undefined : name,
  };
  const words = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : [`--${flag}`, shellWord(String(value))],
  );
  return [schema.command, 'rank', ...words].join(' ');
}
