/**
 * Replaces and deletes rankings. The record says "unfinished" from the first changed score to the last, so an
 * interrupted change is never read as a result.
 */
import { inStep, type Reporter } from '../common/reporter.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import { countOf } from '../store/counts.js';
import { cypher } from '../store/cypher.js';
import type { Database } from '../store/database.js';
import type { Dataset } from '../store/dataset.js';
import { awaitIndexes, createIndex, dropIndex } from '../store/indexes.js';
import { deleteRankingRecord, readRankingRecords, writeRankingRecord } from '../store/ranking-records.js';
import type { Computed } from './page-rank.js';
import { isFiltered, propertiesOf, scoreProperty, type Ranking, type RankPlan } from './plan.js';
import type { Projection } from './projection.js';
import { fromRecord, noSuchRanking, toRecord } from './ranking.js';
import { clearScores, prepareScores, writeScores } from './write-scores.js';

/** Beyond this many scores, building their index anew is quicker than updating it. */
const MANY = 50_000;

export async function storeRanking(
  projection: Projection,
  plan: RankPlan,
  computed: Computed,
  dataset: Dataset,
  reporter: Reporter,
): Promise<Ranking> {
  const { database } = projection.gds;
  const { network } = plan;
  const score = scoreProperty(plan);
  const prepared = await inStep(reporter, 'Preparing the scores', () => prepareScores(projection, plan, computed));
  const earlier = (await readRankingRecords(database, network.schema)).find(({ name }) => name === plan.name);
  const rankedAt = new Date().toISOString();
  const begun: Ranking = {
    ...plan,
    revision: dataset.revision,
    finished: false,
    rankedAt,
    sizes: {},
    disambiguationPages: 0,
    remainder: 0,
  };
  await writeRankingRecord(database, toRecord(begun, earlier?.properties));

  const { subjects } = network;
  const before = earlier && fromRecord(network, earlier);
  const replaced = before?.finished === false ? Infinity : (before?.sizes[subjects.plural] ?? 0);
  if (Math.max(replaced, plan.roster?.members.length ?? dataset.counts[subjects.plural]) > MANY) {
    await dropIndex(database, subjects, score);
  }
  // A ranking of the whole graph overwrites every score; one of a part would leave the others standing.
  const stale = (earlier?.properties ?? []).filter((name) => isFiltered(plan) || !propertiesOf(plan).includes(name));
  if (stale.length > 0)
    await clearScores(database, network, stale, before?.finished === true && stale[0] === score, reporter);

  await writeScores(projection, plan, prepared, reporter);
  await inStep(reporter, 'Indexing the scores', async () => {
    for (const kind of network.kinds) await createIndex(database, kind, score);
    await awaitIndexes(database);
  });
  const { remainder } = prepared;
  const ranking: Ranking = { ...begun, ...(await measure(database, plan, dataset)), remainder, finished: true };
  await writeRankingRecord(database, toRecord(ranking));
  return ranking;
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
  for (const kind of network.kinds) await dropIndex(database, kind, record.properties[0]);
  await clearScores(database, network, record.properties, false, reporter);
  await deleteRankingRecord(database, record);
}
