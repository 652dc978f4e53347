/** Stores a ranking that was made in memory, with the very properties, indexes and record that one from GDS has. */
import type { Reporter } from '../../common/reporter.js';
import { clearDepartedNodes } from '../../store/bolt/remove.js';
import type { Database } from '../../store/database.js';
import type { Dataset } from '../../store/dataset.js';
import { writeRankingRecord } from '../../store/ranking-records.js';
import { writeScoreColumns, type ImportedScores, type ScoreColumn } from '../../store/scores.js';
import { countProperty, hasOutWeights, outWeightProperty, periodPlans, revisionFor, scoreProperty } from '../plan.js';
import { toRecord } from '../ranking.js';
import { beginRanking, indexScores } from '../store-ranking.js';
import type { ScoredGraph } from './rank-graph.js';

export interface ScoresToStore extends ImportedScores {
  /** Stores them on a graph that is stored already. */
  write(database: Database, dataset: Dataset): Promise<void>;
}

/** `venueSummaries` is what the record keeps of the largest venues, if anything. */
export function scoresToStore(
  scored: ScoredGraph,
  venueSummaries: string | undefined,
  reporter: Reporter,
): ScoresToStore {
  const { graph, ranking, periods = [] } = scored;
  const columns = [scored, ...periods].flatMap(columnsOf);
  const finish = async (database: Database, dataset: Dataset): Promise<void> => {
    await indexScores(database, ranking.network, [ranking, ...periodPlans(ranking)], reporter);
    const record = toRecord({ ...ranking, revision: revisionFor(ranking, dataset) });
    await writeRankingRecord(database, { ...record, dblpLargeVenues: venueSummaries ?? null });
  };
  const write = async (database: Database, dataset: Dataset): Promise<void> => {
    await beginRanking(database, ranking, dataset, reporter);
    await writeScoreColumns(database, graph.nodes, columns, reporter);
    await clearDepartedNodes(database, [...new Set(columns.map(({ property }) => property))]);
    await finish(database, dataset);
  };
  return { columns, finish, write };
}

function columnsOf({ ranking, nodes }: ScoredGraph): ScoreColumn[] {
  return [...nodes].flatMap(([kind, { scores, outWeights, counts }]) => {
    const column = (property: string, values: ScoreColumn['values']): ScoreColumn => ({
      ...{ property, values },
      label: kind.label,
      present: scores,
    });
    const ownCounts = kind.counts.filter((count) => countProperty(ranking, kind, count) !== count);
    return [
      column(scoreProperty(ranking), scores),
      ...(hasOutWeights(ranking) ? [column(outWeightProperty(ranking), outWeights)] : []),
      ...ownCounts.map((count) => column(countProperty(ranking, kind, count), counts[count])),
    ];
  });
}
