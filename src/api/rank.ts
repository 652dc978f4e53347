/** `dblp rank` and `dblp wiki rank`. */
import { resolve } from 'node:path';
import { inStep, silent } from '../common/reporter.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import type { RosterOutcome } from '../names/types.js';
import { describeMethod, describeSettling, describeSizes, summarize, type RankingSummary } from '../rank/describe.js';
import { computeScores } from '../rank/page-rank.js';
import type { RankPlan } from '../rank/plan.js';
import { withProjection } from '../rank/projection.js';
import { UNNAMED } from '../rank/settings.js';
import { removeRanking, storeRanking } from '../rank/store-ranking.js';
import { summariseLargeVenues } from '../results/stored/large-venues.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { WIKIPEDIA_NETWORK } from '../sources/wikipedia/network.js';
import { refuseEditedGraph } from '../store/counts.js';
import { openLoadedGraph, storedSchemaOf, warnIfEdited } from '../store/dataset.js';
import { indexKeysAndNames } from '../store/indexes.js';
import { findNode } from '../store/lookup/find-node.js';
import { checkServer } from '../store/server-check.js';
import { checkOptions, refuseTogether, type OptionsOf } from './options/check.js';
import { rankingName, ROSTER_OPTIONS } from './options/common.js';
import { checkOptionsWithPreset, PRESET_OPTIONS, presetWarning } from './options/preset.js';
import { DBLP_RANK_OPTIONS, RANK_OPTIONS, rankSettingsOf } from './options/rank.js';
import { peopleFinder } from './people.js';
import { summaryOf, type Summary } from './result.js';
import type { Session } from './session.js';

export const RANK_FIELDS = { ...PRESET_OPTIONS, ...DBLP_RANK_OPTIONS, ...ROSTER_OPTIONS, delete: rankingName };
export const WIKI_RANK_FIELDS = { ...RANK_OPTIONS, delete: rankingName };

export type RankOptions = OptionsOf<typeof RANK_FIELDS>;
export type WikiRankOptions = OptionsOf<typeof WIKI_RANK_FIELDS>;

export interface RankDocument {
  readonly ranking: RankingSummary;
  /** What became of each line of the roster. */
  readonly roster?: readonly RosterOutcome[];
}

export interface DeleteDocument {
  readonly deleted: string;
}

export function rank(session: Session, given: RankOptions): Promise<Summary<RankDocument | DeleteDocument>> {
  return rankOrDelete(session, DBLP_NETWORK, checkOptionsWithPreset(RANK_FIELDS, given));
}

export function wikiRank(session: Session, given: WikiRankOptions): Promise<Summary<RankDocument | DeleteDocument>> {
  return rankOrDelete(session, WIKIPEDIA_NETWORK, checkOptions(WIKI_RANK_FIELDS, given));
}

async function rankOrDelete(
  session: Session,
  network: RankedNetwork,
  options: RankOptions,
): Promise<Summary<RankDocument | DeleteDocument>> {
  refuseTogether(options, 'delete', Object.keys(RANK_FIELDS));
  const name = options.delete;
  if (name === undefined) return rankNetwork(session, network, options);
  const connection = await session.connect();
  await connection.exclusively(`${network.schema.command} rank --delete`, async () => {
    const { database } = await openLoadedGraph(connection, network.schema);
    await removeRanking(database, network, name, session.reporter);
  });
  return summaryOf({ deleted: name }, [`Deleted the ranking ${name}.`]);
}

/** Runs PageRank on the loaded graph, and stores the scores on its nodes. */
export async function rankNetwork(
  session: Session,
  network: RankedNetwork,
  options: RankOptions,
): Promise<Summary<RankDocument>> {
  const { reporter } = session;
  const { schema } = network;
  const settings = rankSettingsOf(network, options);
  const findPeople = await peopleFinder(options, reporter);
  const connection = await session.connect();
  return connection.exclusively(`${schema.command} rank`, async () => {
    const { database, dataset } = await openLoadedGraph(connection, network.schema);
    await checkServer(database);
    await refuseEditedGraph(database, schema, dataset.counts);
    warnIfEdited(schema, dataset, reporter);
    const partOfPreset = options.preset && presetWarning(options.preset, dataset.options);
    if (partOfPreset) reporter.warn(partOfPreset);
    // A bulk import by `run` leaves these indexes to be built here, beside the projection and PageRank.
    const indexed = indexKeysAndNames(database, storedSchemaOf(schema, dataset), silent);
    // A failure is thrown where they are waited for.
    indexed.catch(() => undefined);
    if ((options.roster ?? options.affiliation ?? options.around) !== undefined) await indexed;
    const people = await findPeople({ database, dataset });
    const roster = people && {
      path: people.path && resolve(people.path),
      affiliation: people.affiliation,
      members: people.members,
    };
    const centre =
      options.around === undefined
        ? undefined
        : await findNode(database, { network, roster }, [network.subjects], options.around);
    const around = centre && { key: centre.key, name: centre.name };
    const plan: RankPlan = { network, name: options.ranking ?? UNNAMED, settings, roster, around };
    const ranking = await withProjection(connection, plan, dataset, reporter, async (projection) => {
      const computed = await computeScores(projection, plan);
      await inStep(reporter, 'Indexing keys and names', () => indexed);
      return storeRanking(projection, plan, computed, dataset, reporter);
    });
    await summariseLargeVenues(database, ranking, reporter);
    const summary = summarize(ranking);
    return summaryOf({ ranking: summary, roster: people?.outcomes }, [
      `Ranked ${describeSizes(ranking, ranking.sizes)}: ${describeMethod(ranking)}.`,
      `${describeSettling(ranking)} They are stored as ${summary.property}.`,
    ]);
  });
}
