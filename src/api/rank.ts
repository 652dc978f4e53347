/** `dblp rank` and `dblp wiki rank`. */
import { resolve } from 'node:path';
import { inStep, silent, type Reporter } from '../common/reporter.js';
import { commandLine } from '../common/wording.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import type { RosterOutcome } from '../names/types.js';
import type { VenueOutcome } from '../names/venues/types.js';
import { checkOptions } from '../options/check.js';
import { UNNAMED } from '../options/common.js';
import { READ_OPTIONS } from '../options/load.js';
import { pickOptions, type OptionsOf } from '../options/option.js';
import { parsePeriods, type Period } from '../options/periods.js';
import { PRESETS, type PresetName } from '../options/preset.js';
import { RANK_OPTIONS, WIKI_RANK_OPTIONS } from '../options/rank.js';
import { describeRanked, summarize, type RankingSummary } from '../rank/describe.js';
import { computeScores } from '../rank/page-rank.js';
import type { RankPlan } from '../rank/plan.js';
import { withProjection } from '../rank/projection.js';
import { networkUnder, rankSettingsOf, type RankSettings } from '../rank/settings.js';
import { checkStoredPeriods, storePeriods } from '../rank/store-periods.js';
import { removeRanking, storeRanking } from '../rank/store-ranking.js';
import { summariseLargeVenues } from '../results/stored/large-venues.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { WIKIPEDIA_NETWORK } from '../sources/wikipedia/network.js';
import { refuseEditedGraph } from '../store/counts.js';
import { openLoadedGraph, storedSchemaOf, warnIfEdited, type Dataset } from '../store/dataset.js';
import { indexKeysAndNames } from '../store/indexes.js';
import { findNode } from '../store/lookup/find-node.js';
import { checkServer } from '../store/server-check.js';
import { Writer } from '../store/writer.js';
import { peopleFinder, type FindPeople } from './people.js';
import { tellQuickerRoute } from './quicker-route.js';
import { summaryOf, type Summary } from './result.js';
import type { FindScope } from './scope.js';
import type { Session } from './session.js';

export type RankOptions = OptionsOf<typeof RANK_OPTIONS>;
export type WikiRankOptions = OptionsOf<typeof WIKI_RANK_OPTIONS>;

export interface RankDocument {
  readonly ranking: RankingSummary;
  /** What became of each line of the roster. */
  readonly roster?: readonly RosterOutcome[];
  /** What became of each line of `venues`. */
  readonly venueList?: readonly VenueOutcome[];
}

export interface DeleteDocument {
  readonly deleted: string;
}

export function rank(session: Session, given: RankOptions): Promise<Summary<RankDocument | DeleteDocument>> {
  return rankOrDelete(session, DBLP_NETWORK, checkOptions(RANK_OPTIONS, given));
}

export function wikiRank(session: Session, given: WikiRankOptions): Promise<Summary<RankDocument | DeleteDocument>> {
  return rankOrDelete(session, WIKIPEDIA_NETWORK, checkOptions(WIKI_RANK_OPTIONS, given));
}

async function rankOrDelete(
  session: Session,
  network: RankedNetwork,
  options: RankOptions,
): Promise<Summary<RankDocument | DeleteDocument>> {
  const { reporter } = session;
  const { schema } = network;
  const name = options.delete;
  if (name === undefined) {
    const job = {
      network,
      options,
      settings: rankSettingsOf(network, options),
      periods: parsePeriods(options.periods),
    };
    const findPeople = await peopleFinder(options, reporter);
    const hasScope = (options.topic ?? options.venues ?? options.grade) !== undefined;
    const findScope = hasScope ? await (await import('./scope.js')).scopeFinder(options, reporter) : undefined;
    return session.asWriter(`${schema.command} rank`, (writer) =>
      rankLoadedGraph(writer, { ...job, findPeople, findScope }, reporter),
    );
  }
  await session.asWriter(`${schema.command} rank --delete`, async (writer) => {
    const { database } = await openLoadedGraph(writer, schema);
    await removeRanking(database, network, name, reporter);
  });
  return summaryOf({ deleted: name }, [`Deleted the ranking ${name}.`]);
}

interface RankJob {
  readonly network: RankedNetwork;
  readonly options: RankOptions;
  readonly settings: RankSettings;
  readonly periods?: readonly Period[];
  readonly findPeople?: FindPeople;
  readonly findScope?: FindScope;
}

/** Runs PageRank on the loaded graph, and stores the scores on its nodes. */
export async function rankLoadedGraph(
  writer: Writer,
  { network, options, settings, periods, findPeople, findScope }: RankJob,
  reporter: Reporter,
): Promise<Summary<RankDocument>> {
  const { schema } = network;
  const { database, dataset } = await openLoadedGraph(writer, schema);
  await checkServer(database);
  await refuseEditedGraph(database, schema, dataset.counts);
  warnIfEdited(schema, dataset, reporter);
  if (options.preset) warnOfPartOfPreset(options.preset, dataset, reporter);
  // A bulk import by `run` leaves these indexes to be built here, beside the projection and PageRank.
  const indexed = indexKeysAndNames(database, storedSchemaOf(schema, dataset), silent);
  // A failure is thrown where they are waited for.
  indexed.catch(() => undefined);
  if ((options.roster ?? options.affiliation ?? options.around ?? findScope) !== undefined) await indexed;
  const people = await findPeople?.({ database, dataset });
  const roster = people && {
    // A list that was given as a value has only a name.
    path: typeof options.roster === 'string' ? resolve(options.roster) : people.path,
    md5: people.md5,
    affiliation: people.affiliation,
    members: people.members,
    doubts: people.doubts,
  };
  const centre =
    options.around === undefined
      ? undefined
      : await findNode(database, { roster }, [network.subjects], options.around, reporter);
  const around = centre && { key: centre.key, name: centre.name };
  const { scope, held, outcomes: venueList } = (await findScope?.({ database, dataset })) ?? {};
  const plan: RankPlan = {
    network: networkUnder(network, settings),
    name: options.ranking ?? UNNAMED,
    settings,
    roster,
    scope,
    held,
    around,
    periods,
  };
  tellQuickerRoute(plan, dataset, reporter);
  await checkStoredPeriods(writer, plan, dataset, reporter);
  const whole = await withProjection(writer, plan, dataset, reporter, async (projection) => {
    const computed = await computeScores(projection, plan);
    await inStep(reporter, 'Indexing keys and names', () => indexed);
    return storeRanking(projection, plan, computed, dataset, reporter);
  });
  const ranking = { ...(await storePeriods(writer, whole, dataset, reporter)), held: undefined };
  await summariseLargeVenues(database, ranking, reporter);
  const document = { ranking: summarize(ranking), roster: people?.outcomes, ...(venueList && { venueList }) };
  return summaryOf(document, describeRanked(ranking));
}

/** A ranking cannot make up for those of the preset's options that the load lacked. */
function warnOfPartOfPreset(preset: PresetName, { options }: Dataset, reporter: Reporter): void {
  const ofLoad = Object.entries(pickOptions(READ_OPTIONS, PRESETS[preset]));
  const missing = ofLoad.filter(([name, value]) => options[name] !== value);
  if (missing.length === 0) return;
  reporter.warn(
    `${commandLine('The graph was loaded without', Object.fromEntries(missing))}, so only part of --preset ${preset} applies. ` +
      `For all of it, run "dblp load" again with --preset ${preset}, and then rank.`,
  );
}
