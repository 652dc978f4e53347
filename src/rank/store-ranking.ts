/**
 * Replaces and deletes rankings. The record says "unfinished" from the first changed score to the last, those of
 * its periods too, so an interrupted change is never read as a result.
 */
import { inStep, type Reporter } from '../common/reporter.js';
import { wholeNetwork, type RankedNetwork } from '../graph/ranked-network.js';
import { countOf } from '../store/counts.js';
import { cypher } from '../store/cypher.js';
import type { Database } from '../store/database.js';
import type { Dataset } from '../store/dataset.js';
import { awaitIndexes, createIndexes, dropIndex, dropScoreIndexes } from '../store/indexes.js';
import { isScoreProperty } from '../store/ownership.js';
import { deleteRankingRecord, readRankingRecords, writeRankingRecord } from '../store/ranking-records.js';
import type { Computed } from './page-rank.js';
import {
  hasYearsOrPeople,
  isFiltered,
  periodPlans,
  propertiesOf,
  revisionFor,
  scoreProperty,
  type Measures,
  type Ranking,
  type RankPlan,
} from './plan.js';
import type { Projection } from './projection.js';
import { fromRecord, noSuchRanking, toRecord } from './ranking.js';
import {
  clearScores,
  clearUnrankedVenues,
  prepareScores,
  writeHeldPapers,
  writeScores,
  type PreparedScores,
} from './write-scores.js';

/** Beyond this many scores, building their index anew is quicker than updating it. */
const MANY = 50_000;

/** A ranking with periods stays unfinished, and `storePeriods` goes on from there. */
export async function storeRanking(
  projection: Projection,
  plan: RankPlan,
  computed: Computed,
  dataset: Dataset,
  reporter: Reporter,
): Promise<Ranking> {
  const { database } = projection.gds;
  const prepared = await inStep(reporter, 'Preparing the scores', () => prepareScores(projection, plan, computed));
  const begun = await beginRanking(database, { ...plan, engine: 'gds' }, dataset, reporter);
  await writeHeldPapers(database, plan, reporter);
  const measures = await storeScores(projection, plan, prepared, dataset, reporter);
  const ranking: Ranking = { ...begun, ...measures, finished: plan.periods === undefined };
  await writeRankingRecord(database, toRecord(ranking));
  return ranking;
}

/** Records the ranking as unfinished, and takes away what it would not overwrite of an earlier one of its name. */
export async function beginRanking(
  database: Database,
  plan: RankPlan & Pick<Ranking, 'engine'>,
  dataset: Dataset,
  reporter: Reporter,
): Promise<Ranking> {
  const { network } = plan;
  const score = scoreProperty(plan);
  const earlier = (await readRankingRecords(database, network.schema)).find(({ name }) => name === plan.name);
  const rankedAt = new Date().toISOString();
  const begun: Ranking = {
    ...plan,
    revision: revisionFor(plan, dataset),
    finished: false,
    rankedAt,
    sizes: {},
    disambiguationPages: 0,
    remainder: 0,
    ofPeriods: undefined,
  };
  await writeRankingRecord(database, toRecord(begun, earlier?.properties));

  if (earlier) await clearUnrankedVenues(database, plan, earlier.properties);
  const { subjects } = network;
  const before = earlier && fromRecord(network, earlier);
  const replaced = before?.finished === false ? Infinity : (before?.sizes[subjects.plural] ?? 0);
  const most = plan.roster?.members.length ?? plan.held?.subjects.size ?? dataset.counts[subjects.plural];
  const isLarge = Math.max(replaced, most) > MANY;
  if (isLarge) await dropIndex(database, subjects, score);
  const kept = [score, ...(isLarge ? [] : periodPlans(plan).map(scoreProperty))];
  const unindexed = (earlier?.properties ?? []).filter((name) => !kept.includes(name));
  await dropScoreIndexes(database, wholeNetwork(network).kinds, unindexed);
  // A ranking of the whole graph overwrites every score; one of a part would leave the others standing.
  const stale = (earlier?.properties ?? []).filter((name) => isFiltered(plan) || !propertiesOf(plan).includes(name));
  // The papers of a scope are also on those nodes that the ranking's other settings leave without a score.
  const isOnScored =
    before?.finished === true && !(before.scope && (hasYearsOrPeople(before) || !before.network.venues));
  const isWhole = isOnScored && stale[0] === score && !stale.slice(1).some(isScoreProperty);
  if (stale.length > 0) await clearScores(database, network, stale, isWhole, reporter);
  return begun;
}

/** Writes, indexes and counts the scores of a ranking or of one period. The record must already name their properties. */
export async function storeScores(
  projection: Projection,
  plan: RankPlan,
  prepared: PreparedScores,
  dataset: Dataset,
  reporter: Reporter,
): Promise<Measures> {
  const { database } = projection.gds;
  await writeScores(projection, plan, prepared, reporter);
  await indexScores(database, plan.network, [plan], reporter);
  return { ...(await measure(database, plan, dataset)), remainder: prepared.remainder };
}

export function indexScores(
  database: Database,
  { kinds }: RankedNetwork,
  plans: readonly RankPlan[],
  reporter: Reporter,
): Promise<void> {
  return inStep(reporter, 'Indexing the scores', async () => {
    await createIndexes(database, kinds, plans.map(scoreProperty));
    await awaitIndexes(database);
  });
}

async function measure(
  database: Database,
  plan: RankPlan,
  dataset: Dataset,
): Promise<Pick<Ranking, 'sizes' | 'disambiguationPages'>> {
  const count = (label: string): Promise<number> =>
    countOf(database, cypher('rank/count-ranked', { label, score: scoreProperty(plan) }));
  const sizes: Record<string, number> = {};
  let disambiguationPages = 0;
  for (const { label, plural, disambiguationLabel } of plan.network.kinds) {
    sizes[plural] = isFiltered(plan) ? await count(label) : dataset.counts[plural];
    if (disambiguationLabel !== undefined) disambiguationPages += await count(disambiguationLabel);
  }
  return { sizes, disambiguationPages };
}

export async function removeRanking(
  database: Database,
  network: RankedNetwork,
  name: string,
  reporter: Reporter,
): Promise<void> {
  const records = await readRankingRecords(database, network.schema);
  const record = records.find((one) => one.name === name);
  if (record === undefined)
    throw noSuchRanking(
      network,
      name,
      records.map((one) => fromRecord(network, one)),
    );
  await writeRankingRecord(database, { ...record, finished: false });
  await dropScoreIndexes(database, network.kinds, record.properties);
  await clearScores(database, network, record.properties, false, reporter);
  await deleteRankingRecord(database, record);
}
