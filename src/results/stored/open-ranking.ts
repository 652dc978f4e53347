/** Opens a ranking that is stored in Neo4j. */
import { NotReadyError, UsageError } from '../../common/errors.js';
import { listed, quoted } from '../../common/wording.js';
import type { RankedNetwork } from '../../graph/ranked-network.js';
import { UNNAMED } from '../../options/common.js';
import { periodName } from '../../options/periods.js';
import { rankCommand } from '../../rank/describe.js';
import { periodRankings, type Ranking } from '../../rank/plan.js';
import { listRankings, noSuchRanking, stateOf } from '../../rank/ranking.js';
import type { Connection } from '../../store/connection.js';
import type { Database } from '../../store/database.js';
import { openLoadedGraph, readDataset, warnIfEdited, type Dataset } from '../../store/dataset.js';
import { readFields } from '../../store/field-records.js';
import { NO_PERIODS } from '../periods.js';
import type { RankingFields } from '../reader.js';
import { readBackgrounds } from './background.js';
import { readDeepPage } from './deep-page.js';
import { openFields } from './fields.js';
import { linksWithSummaries, readVenueSummaries, type VenueSummaries } from './large-venues.js';
import { readIdentities } from './identities.js';
import { everyStoredLink, storedLinksAlong, visitStoredSourceLinks } from './links.js';
import { countAbove, findPlaces } from './places.js';
import { storedRows } from './rows.js';
import { standingsReader } from './standing.js';
import type { StoredRanking } from './stored-ranking.js';

/** The named ranking, if it is whole and of the graph as it is now; otherwise an error that says what to run. */
export async function openRanking(
  connection: Connection,
  network: RankedNetwork,
  name: string = UNNAMED,
): Promise<StoredRanking> {
  const { database, dataset, all } = await storedRankings(connection, network);
  const ranking = all.find((one) => one.name === name);
  if (ranking === undefined) throw noSuchRanking(network, name, all);
  const state = stateOf(ranking, dataset);
  if (state === 'ready') {
    warnIfEdited(network.schema, dataset, connection.reporter);
    return opened(database, dataset, ranking);
  }
  const cause =
    state === 'outdated'
      ? 'A load has changed the graph since it was ranked'
      : 'The ranking is running or did not finish';
  throw new NotReadyError(`${cause}. Run: ${rankCommand(ranking)}`);
}

/** One window of a ranking's `--periods`, as a ranking of its own. */
export function inPeriod({ ranking, periods = [] }: StoredRanking, typed: string): StoredRanking {
  const nameOf = (one: StoredRanking): string => periodName(one.ranking.period!);
  const found = periods.find((one) => nameOf(one) === typed.replace(/ ?[-–] ?/, '-'));
  if (found) return { ...found, whole: ranking };
  throw new UsageError(
    periods.length === 0
      ? NO_PERIODS
      : `The ranking has no period ${quoted(typed)}. Choose ${listed(periods.map(nameOf), 'or')}.`,
  );
}

/** The ranking that `--compare` names, for a report on the ranking `own`. */
export async function openForComparison(
  connection: Connection,
  network: RankedNetwork,
  name: string,
  own: string = UNNAMED,
): Promise<StoredRanking> {
  const { database, dataset, all } = await storedRankings(connection, network);
  const ranking = all.find((one) => one.name === name);
  if (ranking === undefined) {
    const choices = all.filter((one) => one.name !== own).map((one) => `--compare ${one.name}`);
    throw new UsageError(
      `There is no ranking named ${name} to compare with. Run "${network.schema.command} rank --ranking ${name}"` +
        `${choices.length > 0 ? `, or choose ${listed(choices, 'or')}` : ''}.`,
    );
  }
  const state = stateOf(ranking, dataset);
  if (state === 'ready') return opened(database, dataset, ranking);
  throw new UsageError(`The ranking ${name} is ${state}, so it cannot be compared. Run: ${rankCommand(ranking)}`);
}

export async function hasStoredRanking(connection: Connection, network: RankedNetwork, name: string): Promise<boolean> {
  if (!(await connection.exists())) return false;
  return (await listRankings(await connection.database(), network)).some((one) => one.name === name);
}

async function storedRankings(
  connection: Connection,
  network: RankedNetwork,
): Promise<{ database: Database; dataset: Dataset; all: Ranking[] }> {
  const { database, dataset } = await openLoadedGraph(connection, network.schema);
  return { database, dataset, all: await listRankings(database, network) };
}

/** The same ranking, whose rows and places name their research fields if `dblp fields` has run. */
export async function withFields(open: StoredRanking, inPeriodsToo: boolean = false): Promise<StoredRanking> {
  const { database, dataset, ranking } = open;
  const all = ranking.network.venueLinks && (await readFields(database, ranking.network.schema, dataset));
  if (all === undefined) return open;
  if (all === 'outdated') return { ...open, fieldsOutdated: true };
  const named = { ...opened(database, dataset, ranking, await openFields(open, all)), whole: open.whole };
  if (!inPeriodsToo || open.periods === undefined) return named;
  return { ...named, periods: await Promise.all(open.periods.map((period) => withFields(period))) };
}

function opened(database: Database, dataset: Dataset, ranking: Ranking, fields?: RankingFields): StoredRanking {
  let read: Promise<VenueSummaries> | undefined;
  const summaries = (): Promise<VenueSummaries> => (read ??= readVenueSummaries({ database, dataset }, ranking));
  const open: StoredRanking = {
    ...{ database, dataset, ranking, fields },
    periods: ranking.periods && periodRankings(ranking).map((period) => opened(database, dataset, period)),
    reader: {
      rows: (kind, wanted) => storedRows(open, kind, wanted),
      deepPage: (kind, search, offset) => readDeepPage(open, kind, search, offset),
      identities: (kind, texts) => readIdentities(open, kind, texts),
      backgrounds: (keys) => readBackgrounds(open, ranking, keys),
      places: (kind, keys, search) => findPlaces(open, kind, keys, search),
      linksAlong: (search) => linksWithSummaries(search, summaries, (rest) => storedLinksAlong(open, ranking, rest)),
      sourceLinks: (keys, visit) => visitStoredSourceLinks(open, ranking, keys, visit),
      countAbove: (scores, search) => countAbove(open, scores, search),
      everyLink: (kind, withDisambiguation) => everyStoredLink(open, ranking, kind, withDisambiguation),
      standings: standingsReader(() => open, summaries),
      confirmUnchanged: () => confirmUnchanged(database, dataset, ranking),
    },
  };
  return open;
}

async function confirmUnchanged(database: Database, before: Dataset, ranking: Ranking): Promise<void> {
  const dataset = await readDataset(database, ranking.network.schema);
  const now = (await listRankings(database, ranking.network)).find(({ name }) => name === ranking.name);
  const isIntact = dataset?.finished && dataset.editedAt === before.editedAt;
  if (isIntact && now?.rankedAt === ranking.rankedAt && stateOf(now, dataset) === 'ready') return;
  throw new NotReadyError(
    'Another command changed the scores while they were being read. Run this again when it has finished.',
  );
}
