/** A ranking in words, as a command, and as JSON. */
import { basename, win32 } from 'node:path';
import { commandLine, counted, listed, quoted } from '../common/wording.js';
import { wholeNetwork } from '../graph/ranked-network.js';
import { describeYears, UNNAMED, type Years } from '../options/common.js';
import { effectiveOptions } from '../options/describe.js';
import { withDefaults, type WithDefaults } from '../options/option.js';
import { periodName, type Period } from '../options/periods.js';
import { RANK_SETTINGS, type Setting } from '../options/rank.js';
import { periodRankings, scoreProperty, type Ranking, type RankPlan, type Scope } from './plan.js';
import type { RankSettings } from './settings.js';

type Filled = WithDefaults<typeof RANK_SETTINGS>;

/** A ranking's settings as scripts get them. Every network has all the fields: one that is not set has its default, or null. */
export type SettingsSummary = {
  readonly [Name in keyof Filled & string]: undefined extends Filled[Name]
    ? NonNullable<Filled[Name]> | null
    : Filled[Name];
};

export interface RankingSummary extends SettingsSummary {
  readonly name: string;
  /** The node property that holds the scores. */
  readonly property: string;
  readonly roster: string | null;
  readonly affiliation: string | null;
  readonly topic: readonly string[] | null;
  /** The path of the list of venues. */
  readonly venues: string | null;
  readonly grade: readonly string[] | null;
  readonly around: string | null;
  readonly sizes: Readonly<Record<string, number>>;
  /** Whether more iterations would leave every score as it is, to about one part in a million. */
  readonly settled: boolean;
  readonly remainder: number;
  readonly rankedAt: string;
  readonly engine: Ranking['engine'];
  readonly description: string;
  /** Only if it has periods, and is finished. */
  readonly periods?: readonly PeriodSummary[];
}

export interface PeriodSummary extends Period, Pick<RankingSummary, 'property' | 'sizes' | 'settled'> {}

/** Scores have settled when no more than this share of any comes from the start values. */
export const SETTLED: number = 1e-6;

export function summarizeSettings(settings: RankSettings): SettingsSummary {
  const unset = Object.fromEntries(Object.keys(RANK_SETTINGS).map((name) => [name, null]));
  return { ...unset, ...withDefaults(RANK_SETTINGS, settings) } as SettingsSummary;
}

export function summarize(ranking: Ranking): RankingSummary {
  const { name, settings, roster, scope, around, sizes, remainder, rankedAt, engine } = ranking;
  return {
    name,
    property: scoreProperty(ranking),
    ...summarizeSettings(settings),
    roster: roster?.path ?? null,
    affiliation: roster?.affiliation ?? null,
    topic: scope?.topic ?? null,
    venues: scope?.venues?.path ?? null,
    grade: scope?.grade ?? null,
    around: around?.name ?? null,
    sizes: { ...Object.fromEntries(wholeNetwork(ranking.network).kinds.map(({ plural }) => [plural, 0])), ...sizes },
    settled: remainder <= SETTLED,
    remainder,
    rankedAt,
    engine,
    description: describeMethod(ranking),
    ...(ranking.ofPeriods && { periods: periodRankings(ranking).map(summarizePeriod) }),
  };
}

function summarizePeriod(ranking: Ranking): PeriodSummary {
  const { property, sizes, settled } = summarize(ranking);
  return { ...ranking.period!, property, sizes, settled };
}

/** `100 iterations, damping 0.85, papers of 2010 to 2015`. */
export function describeMethod({ settings, roster, scope, around, periods }: RankPlan): string {
  const phrases = Object.entries<Setting>(RANK_SETTINGS).map(([name, { describe }]) => {
    const value: unknown = Reflect.get(settings, name);
    return value !== undefined && describe(value, settings);
  });
  return [
    ...phrases,
    scope && `only papers${describeScope(scope)}`,
    roster?.path && `roster ${basename(roster.path)}${roster.affiliation ? ` (${roster.affiliation})` : ''}`,
    roster && !roster.path && `affiliation "${roster.affiliation}"`,
    around && `around ${around.name}`,
    periods && `also ranked for ${listed(periods.map(periodName))}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** What follows the word "papers", with a space before it: ` about "graph*" at the venues of core.csv`. Empty for no scope. */
export function describeScope({ topic, venues, grade }: Omit<Scope, 'papers'> = {}): string {
  return (
    (topic ? ` about ${listed(topic.map(quoted), 'or')}` : '') +
    (venues ? ` at the venues of ${basename(venues.path)}` : '') +
    (grade ? ` with the grade ${listed(grade, 'or')}` : '')
  );
}

/** `papers of 2010 to 2015 about "graph*"`; nothing for a ranking that holds all papers. */
export function describePapers({
  settings,
  scope,
}: {
  readonly settings: Years;
  readonly scope?: Scope;
}): string | undefined {
  const years = describeYears(settings);
  if (scope === undefined) return years;
  return `${years ?? 'papers'}${describeScope(scope)}`;
}

/** What a venue's number of papers is of, whatever the ranking's years and people. */
export function describeAllPapers({ scope }: RankPlan): string {
  return scope ? `all papers${describeScope(scope)}` : 'all the data';
}

/** What can keep a person out of a ranking, as in "outside this ranking's ...". */
export function describeLimits({ scope }: RankPlan): string {
  return listed([...(scope?.topic ? ['topic'] : []), ...(scope?.venues ? ['venues'] : []), 'years', 'roster'], 'or');
}

/** `7,911 authors and 16 venues`. */
export function describeSizes({ network }: RankPlan, sizes: Readonly<Record<string, number>>): string {
  return network.kinds.map(({ singular, plural }) => counted(sizes[plural], singular, plural)).join(' and ');
}

/** What a command says when it has ranked. */
export function describeRanked(
  ranking: Ranking,
  kept: string = `They are stored as ${scoreProperty(ranking)}.`,
): string[] {
  return [
    `Ranked ${describeSizes(ranking, ranking.sizes)}: ${describeMethod(ranking)}.`,
    `${describeSettling(ranking)} ${kept}`,
  ];
}

export function describeSettling({ remainder }: Ranking): string {
  if (remainder <= SETTLED) return 'The scores had settled.';
  const percent = Number((remainder * 100).toPrecision(2));
  return `The scores had not settled: up to ${percent}% of a score still comes from the start values, so more iterations may move it.`;
}

/** The options of `rank` that compute this ranking again. */
export function rankOptionsOf({ name, settings, roster, scope, around, periods }: RankPlan): Record<string, unknown> {
  return {
    ...effectiveOptions(RANK_SETTINGS, settings),
    periods: periods?.map(periodName),
    roster: roster?.path,
    affiliation: roster?.affiliation,
    topic: scope?.topic,
    venues: scope?.venues?.path,
    grade: scope?.grade,
    around: around?.key,
    ranking: name === UNNAMED ? undefined : name,
  };
}

export function rankCommand(plan: RankPlan): string {
  // A list that was given as a value has a name, but no file. The test of Windows takes the paths of all systems.
  const [roster, venues] = [plan.roster?.path, plan.scope?.venues?.path].map(
    (path) => path && (win32.isAbsolute(path) ? path : 'FILE'),
  );
  return commandLine(`${plan.network.schema.command} rank`, { ...rankOptionsOf(plan), roster, venues }, 'topic');
}
