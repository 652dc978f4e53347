/** What a ranking covers, and the node properties in which it is kept. */
import type { RankedKind, RankedLinkKind, RankedNetwork } from '../graph/ranked-network.js';
import type { RosterDoubt } from '../common/roster-doubt.js';
import { UNNAMED } from '../options/common.js';
import type { Engine } from '../options/option.js';
import type { Period } from '../options/periods.js';
import { hasYears, type RankSettings } from './settings.js';

/** One node of a roster's ranking. It stands for the stored authors in `keys`, and its score is kept on `key`. */
export interface Member {
  readonly key: string;
  readonly name: string;
  readonly disambiguation: boolean;
  readonly keys: readonly string[];
}

/** The people of a roster, or else those whom dblp gives an affiliation. */
export interface ChosenPeople {
  /** Of the roster. */
  readonly path?: string;
  /** The checksum of the roster. Rankings of releases before 1.2.0 have none. */
  readonly md5?: string;
  readonly affiliation?: string;
  readonly members: readonly Member[];
  readonly doubts?: readonly RosterDoubt[];
}

/** Which of the stored publications a ranking holds, if not all. It has a topic, a list of venues, or both. */
export interface Scope {
  readonly topic?: readonly string[];
  readonly venues?: { readonly path: string; readonly md5?: string };
  readonly grade?: readonly string[];
  /** How many publications those are, whatever the ranking's years and people. */
  readonly papers: number;
  /** By pid: how these publications first spell the people whom dblp's data give no name of their own. */
  readonly names?: Readonly<Record<string, string>>;
}

/** A publication in a scope, with the keys of its venue and its authors. */
export interface HeldPaper {
  readonly key: string;
  readonly year: number | null;
  readonly venue: string;
  readonly authors: readonly string[];
}

/** The publications in a scope, by the key of each author and venue. The earliest come first, and those of no year last. */
export type HeldPapers = Readonly<Record<RankedKind['role'], ReadonlyMap<string, readonly HeldPaper[]>>>;

export interface RankPlan {
  readonly network: RankedNetwork;
  readonly name: string;
  readonly settings: RankSettings;
  readonly roster?: ChosenPeople;
  readonly scope?: Scope;
  /** The papers of `scope`, while it is being ranked. Afterwards they are on the nodes, in `heldProperty`. */
  readonly held?: HeldPapers;
  /** The node to which a personalised ranking gives all start values. */
  readonly around?: { readonly key: string; readonly name: string };
  /** The windows that are ranked besides. */
  readonly periods?: readonly Period[];
  /** Set if this is one of those windows. It has the name of the whole, and its own years in its settings. */
  readonly period?: Period;
}

/** A plan that has been carried out. */
export interface Ranking extends RankPlan, Measures {
  /** What `revisionFor` gave for the data set that was ranked. */
  readonly revision: string;
  readonly finished: boolean;
  readonly rankedAt: string;
  /** What computed the scores. */
  readonly engine: Engine;
  /** Present once all its periods are ranked. `dataEnd` is the year after which the data hold few papers or none. */
  readonly ofPeriods?: { readonly each: readonly Measures[]; readonly dataEnd: number };
}

export interface Measures {
  /** The number of ranked nodes of each kind, by its plural. */
  readonly sizes: Readonly<Record<string, number>>;
  /** How many of them are disambiguation pages. */
  readonly disambiguationPages: number;
  /** The largest share of any score that still comes from the start values; more iterations would move it. */
  readonly remainder: number;
}

/** The plan of each period. Its years take the place of those of the whole, and need not lie within them. */
export function periodPlans(whole: RankPlan): RankPlan[] {
  const { network, name, settings, roster, scope, held, around, periods = [] } = whole;
  const shared = { network, name, roster, scope, held, around };
  return periods.map((period) => ({ ...shared, settings: { ...settings, ...period }, period }));
}

/**
 * What must be the same for a ranking to be up to date. A load that changes only publications keeps the revision, so
 * a ranking that chose among them goes by the time of the load too. An earlier release thus takes it for outdated,
 * and does not show it with the links of the whole graph.
 */
export function revisionFor(
  { scope }: RankPlan,
  { revision, loadedAt }: Record<'revision' | 'loadedAt', string>,
): string {
  return scope ? `${revision} ${loadedAt}` : revision;
}

/** The periods of a finished ranking, each as a ranking. */
export function periodRankings(whole: Ranking): Ranking[] {
  const { revision, finished, rankedAt, engine, ofPeriods } = whole;
  if (ofPeriods === undefined) return [];
  return periodPlans(whole).map((plan, at) => ({
    ...plan,
    revision,
    finished,
    rankedAt,
    engine,
    ...ofPeriods.each[at],
  }));
}

/** The people of the ranking's roster, by the key of every author that they stand for. */
export function membersByKey({ roster }: RankPlan, kind: RankedKind): Map<string, Member> {
  return byStoredKey(kind.role === 'subjects' ? (roster?.members ?? []) : []);
}

/** The name under which a ranking shows a stored node that its roster does not name. */
export function nameInScope(
  { scope }: RankPlan,
  kind: RankedKind,
  { key, name }: Pick<Member, 'key' | 'name'>,
): string {
  return kind.role === 'subjects' && scope?.names && Object.hasOwn(scope.names, key) ? scope.names[key] : name;
}

export function byStoredKey<One extends Member>(members: readonly One[]): Map<string, One> {
  return new Map(members.flatMap((member) => member.keys.map((key) => [key, member])));
}

/** Whether only some nodes have a start value and a base score: one subject, or the venues. */
export function isPersonalised({ settings, around }: Pick<RankPlan, 'settings' | 'around'>): boolean {
  return around !== undefined || settings.base === 'venues';
}

/** Whether a node starts at 1, and gets 1 - d in every iteration. The others start at 0, and have only what flows to them. */
export function hasBaseScore({ settings, around }: RankPlan, kind: RankedKind, key: string): boolean {
  if (around) return kind.role === 'subjects' && key === around.key;
  return settings.base !== 'venues' || kind.role === 'venues';
}

/** Whether scores flow along every link of this kind in both directions. */
export function flowsBothWays(kind: RankedLinkKind, settings: RankSettings): boolean {
  if (flowsTowardSenior(kind, settings)) return false;
  return kind.undirected || (settings.venueLinks === 'both' && kind.role === 'venueLinks');
}

/** Whether `isFollowed` decides the direction of each link of this kind. */
export function flowsTowardSenior(kind: RankedLinkKind, { toward }: RankSettings): boolean {
  return toward === 'senior' && kind.role === 'peerLinks';
}

/** The first year of an author who has none. It is later than every year, and fits in 32 bits. */
export const NO_FIRST_YEAR: number = 2 ** 31 - 1;

/**
 * Whether a score flows from one co-author to another under `--toward senior`, given their first years. Between equals
 * it flows both ways. A first year is of all that is loaded or in the scope, whatever the ranking's years; for authors
 * whom a roster joins, it is the earliest of theirs. link-values.ts has the same rule in Cypher.
 */
export function isFollowed(senderFirstYear: number, receiverFirstYear: number): boolean {
  return receiverFirstYear <= senderFirstYear;
}

/** Whether the ranking covers only part of the loaded graph, and so has counts of its own. */
export function isFiltered(plan: RankPlan): boolean {
  return hasYearsOrPeople(plan) || plan.scope !== undefined;
}

/** Whether it leaves out papers that a venue's `papers` still counts. */
export function hasYearsOrPeople({ settings, roster }: RankPlan): boolean {
  return hasYears(settings) || roster !== undefined;
}

/** GDS copies stored links by itself only if it takes all of them, in one direction or in both. */
export function isProjectedNatively(plan: RankPlan): boolean {
  return !isFiltered(plan) && plan.settings.toward === undefined;
}

/** Whether a node's score is split by anything other than its number of stored links. */
export function hasOutWeights(plan: RankPlan): boolean {
  return isFiltered(plan) || plan.settings.weight !== 'none' || plan.settings.toward !== undefined;
}

/** A period's years come before the `_`, so no name of a ranking can give the same property. */
function suffixed(property: string, { name, period }: RankPlan): string {
  return `${property}${period ? `${period.from}to${period.to}` : ''}${name === UNNAMED ? '' : `_${name}`}`;
}

export function scoreProperty(plan: RankPlan): string {
  return suffixed(plan.period ? 'dblpPagerank' : 'pagerank', plan);
}

/** Holds the total weight of a node's out-links, where `hasOutWeights`. */
export function outWeightProperty(plan: RankPlan): string {
  return suffixed('dblpOutWeight', plan);
}

/** Holds the keys of a node's papers in the ranking's scope, in the order of `HeldPapers`. Its periods share it. */
export function heldProperty(plan: RankPlan): string {
  return suffixed('dblpHeld', { ...plan, period: undefined });
}

/** A venue's `papers` is as loaded, or that of the scope. No link says in which years they appeared, or by whom. */
export function isCountedFromLinks(kind: RankedKind, count: string): boolean {
  return count !== 'papers' || kind.role !== 'venues';
}

/** Holds one of `kind.counts` as this ranking sees it. */
export function countProperty(plan: RankPlan, kind: RankedKind, count: string): string {
  if (!isFiltered(plan)) return count;
  if (!isCountedFromLinks(kind, count))
    return plan.scope ? suffixed('dblpPapers', { ...plan, period: undefined }) : count;
  return suffixed(`dblp${count[0].toUpperCase()}${count.slice(1)}`, plan);
}

/** Every property that the ranking writes, the score first. Those of its periods are not among them. */
export function propertiesOf(plan: RankPlan): string[] {
  const counts = plan.network.kinds.flatMap((kind) =>
    kind.counts.map((count) => countProperty(plan, kind, count)).filter((name) => !kind.counts.includes(name)),
  );
  const weights = hasOutWeights(plan) ? [outWeightProperty(plan)] : [];
  return [scoreProperty(plan), ...weights, ...counts, ...(plan.scope ? [heldProperty(plan)] : [])];
}
