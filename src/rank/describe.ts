/** A ranking in words, as a command, and as JSON. */
import { basename } from 'node:path';
import { commandLine, counted } from '../common/wording.js';
import { scoreProperty, type RankPlan } from './plan.js';
import type { Ranking } from './ranking.js';
import { DEFAULT_SETTINGS, UNNAMED, type RankSettings } from './settings.js';

/** A ranking's settings as scripts get them. Every network has all the fields, with the defaults where none applies. */
export interface SettingsSummary extends Required<Omit<RankSettings, 'from' | 'to' | 'toward'>> {
  readonly toward: NonNullable<RankSettings['toward']> | null;
  readonly from: number | null;
  readonly to: number | null;
}

export interface RankingSummary extends SettingsSummary {
  readonly name: string;
  /** The node property that holds the scores. */
  readonly property: string;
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

export function summarizeSettings(settings: RankSettings): SettingsSummary {
  const {
    iterations,
    damping,
    venueLinks = 'in',
    weight,
    from = null,
    to = null,
    toward = null,
    base = 'all',
  } = settings;
  return { iterations, damping, venueLinks, weight, from, to, toward, base };
}

export function summarize(ranking: Ranking): RankingSummary {
  const { name, settings, roster, around, sizes, remainder, rankedAt } = ranking;
  return {
    name,
    property: scoreProperty(ranking),
    ...summarizeSettings(settings),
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
  const { iterations, damping, venueLinks, weight, toward, base } = settings;
  return [
    counted(iterations, 'iteration'),
    `damping ${damping}`,
    describeYears(settings),
    weight !== 'none' && (weight === 'papers' ? 'weighted by papers' : 'fractional weights'),
    venueLinks === 'both' && 'venues link back',
    toward === 'senior' && 'toward senior co-authors',
    base === 'venues' && 'base scores for venues only',
    roster?.path && `roster ${basename(roster.path)}${roster.affiliation ? ` (${roster.affiliation})` : ''}`,
    roster && !roster.path && `affiliation "${roster.affiliation}"`,
    around && `around ${around.name}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeYears({ from, to }: Pick<RankSettings, 'from' | 'to'>): string | undefined {
  if (from === undefined) return to === undefined ? undefined : `papers up to ${to}`;
  if (to === undefined) return `papers from ${from} on`;
  return from === to ? `papers of ${from}` : `papers of ${from} to ${to}`;
}

/** `7,911 authors and 16 venues`. */
export function describeSizes({ network }: RankPlan, sizes: Readonly<Record<string, number>>): string {
  return network.kinds.map(({ singular, plural }) => counted(sizes[plural], singular, plural)).join(' and ');
}

export function describeSettling({ remainder }: Ranking): string {
  if (remainder <= SETTLED) return 'The scores had settled.';
  const percent = Number((remainder * 100).toPrecision(2));
  return `The scores had not settled: up to ${percent}% of a score still comes from the start values, so more iterations may move it.`;
}

/** The command that computes this ranking again. */
export function rankCommand({ network, name, settings, roster, around }: RankPlan): string {
  const changed = <Key extends keyof RankSettings>(key: Key): RankSettings[Key] | undefined =>
    settings[key] === DEFAULT_SETTINGS[key] ? undefined : settings[key];
  return commandLine(`${network.schema.command} rank`, {
    iterations: changed('iterations'),
    damping: changed('damping'),
    venueLinks: changed('venueLinks'),
    weight: changed('weight'),
    toward: settings.toward,
    base: settings.base === 'all' ? undefined : settings.base,
    from: settings.from,
    to: settings.to,
    roster: roster?.path,
    affiliation: roster?.affiliation,
    around: around?.key,
    ranking: name === UNNAMED ? undefined : name,
  });
}
