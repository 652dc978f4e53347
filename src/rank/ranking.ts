/** Stored rankings: the `DblpRanking` node that goes with the scores on the graph. */
import { NotReadyError, type UsageError } from '../common/errors.js';
import { listed } from '../common/wording.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import { UNNAMED } from '../options/common.js';
import type { Database } from '../store/database.js';
import type { Dataset } from '../store/dataset.js';
import { readRankingRecords, type RankingRecord } from '../store/ranking-records.js';
import { summarizeSettings } from './describe.js';
import { periodPlans, propertiesOf, revisionFor, type Ranking } from './plan.js';
import { networkUnder, settingsAmong } from './settings.js';

export type RankingState = 'ready' | 'outdated' | 'unfinished';

export function stateOf(ranking: Ranking, dataset: Dataset): RankingState {
  if (!ranking.finished) return 'unfinished';
  return ranking.revision === revisionFor(ranking, dataset) ? 'ready' : 'outdated';
}

export async function listRankings(database: Database, network: RankedNetwork): Promise<Ranking[]> {
  return (await readRankingRecords(database, network.schema)).map((record) => fromRecord(network, record));
}

export function noSuchRanking(network: RankedNetwork, name: string, all: readonly Ranking[]): UsageError {
  const others =
    all.length === 0
      ? ''
      : `, or choose ${listed(
          all.map((one) => `--ranking ${one.name}`),
          'or',
        )}`;
  return new NotReadyError(
    name === UNNAMED
      ? `The graph has no ${all.length === 0 ? 'ranking yet' : 'unnamed ranking'}. Run "${network.schema.command} rank"${others}.`
      : `There is no ranking named ${name}. Run "${network.schema.command} rank --ranking ${name}"${others}.`,
  );
}

/** `alsoWritten` names the properties of an earlier ranking of this name that have not been cleared yet. */
export function toRecord(ranking: Ranking, alsoWritten: readonly string[] = []): RankingRecord {
  const { network, settings, roster, scope, around, sizes, disambiguationPages, periods, ofPeriods } = ranking;
  const { name, revision, finished, rankedAt, remainder } = ranking;
  const ofScope: ScopeRecord = { rankedAt, scope };
  const ofRecord: PeriodsRecord = { rankedAt, periods, ofPeriods };
  return {
    ...{ name, revision, finished, rankedAt, remainder },
    ...summarizeSettings(settings),
    dataset: network.schema.name,
    properties: [...new Set([...[ranking, ...periodPlans(ranking)].flatMap(propertiesOf), ...alsoWritten])],
    roster: roster ? JSON.stringify(roster) : null,
    around: around ? JSON.stringify(around) : null,
    sizes: JSON.stringify(sizes),
    marked: disambiguationPages,
    dblpEngine: ranking.engine,
    dblpPeriods: periods ? JSON.stringify(ofRecord) : null,
    dblpScope: scope ? JSON.stringify(ofScope) : null,
  };
}

/** The properties of a `DblpRanking` node. Their names are released. */
type RankingProperties = Pick<Ranking, 'name' | 'revision' | 'finished' | 'rankedAt' | 'remainder'> & {
  roster?: string;
  around?: string;
  sizes: string;
  marked: number;
  /** Absent if a release before 1.2.0 made the ranking. */
  dblpEngine?: Ranking['engine'];
  dblpPeriods?: string;
  dblpScope?: string;
};

/** Earlier releases replace a ranking without removing these, so they hold only if `rankedAt` is the ranking's. */
type PeriodsRecord = Pick<Ranking, 'rankedAt' | 'periods' | 'ofPeriods'>;
type ScopeRecord = Pick<Ranking, 'rankedAt' | 'scope'>;

export function fromRecord(network: RankedNetwork, record: RankingRecord): Ranking {
  const stored = record as unknown as RankingProperties;
  const { name, revision, finished, rankedAt, marked, remainder, roster, around } = stored;
  const settings = settingsAmong(network, record);
  const ofRecord: Partial<PeriodsRecord> = JSON.parse(stored.dblpPeriods ?? '{}');
  const ofScope: Partial<ScopeRecord> = JSON.parse(stored.dblpScope ?? '{}');
  return {
    ...(ofRecord.rankedAt === rankedAt && ofRecord),
    ...(ofScope.rankedAt === rankedAt && ofScope),
    network: networkUnder(network, settings),
    ...{ name, revision, finished, rankedAt, remainder },
    engine: stored.dblpEngine ?? 'gds',
    disambiguationPages: marked,
    settings,
    roster: roster === undefined ? undefined : JSON.parse(roster),
    around: around === undefined ? undefined : JSON.parse(around),
    sizes: JSON.parse(stored.sizes),
  };
}
