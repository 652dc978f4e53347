/** From the tables `nodes` and `links` to scores, and from those to the part files and the top rows. */
import type { NodeKind } from '../graph/schema.js';
import type { RankSettings } from '../rank/settings.js';
import type { SparkSettings } from './cluster.js';
import { tell } from './events.js';
import { within } from './places.js';
import { bracketed, identifier, sql, type Sql } from './sql.js';

export interface Output {
  readonly kinds: readonly NodeKind[];
  /** How many rows of each kind come back to the caller. */
  readonly top: number;
  /** List disambiguation pages too. */
  readonly disambiguation?: boolean;
  /** The folder for the part files of every row. */
  readonly out?: string;
  /** Write `name,score` instead of `name<TAB>score`. */
  readonly isCsv?: boolean;
}

/** Planning a statement and writing its result cost more than an iteration on a small graph, so several share one. */
const MOST_PER_STATEMENT = 10;
const PROGRESS_STEPS = 10;

export function ranking({ iterations, damping }: RankSettings, output: Output, settings: SparkSettings): Sql[] {
  const statements = [
    tell({ event: 'step', label: 'Preparing the links' }),
    ...('spark.sql.shuffle.partitions' in settings ? [] : [sql('rank/size')]),
    sql('rank/prepare'),
    tell({ event: 'step', label: 'PageRank', total: iterations, unit: 'iterations' }),
  ];
  const stride = Math.min(MOST_PER_STATEMENT, Math.ceil(iterations / PROGRESS_STEPS));
  let [current, next] = [identifier('inflow_0'), identifier('inflow_1')];
  for (let done = 0; done < iterations; [current, next] = [next, current]) {
    let query = sql('rank/iteration', { damping, previous: current });
    while (++done < iterations && done % stride > 0)
      query = sql('rank/iteration', { damping, previous: bracketed(query) });
    statements.push(sql('rank/store', { table: next, iterations: query }), tell({ event: 'progress', done }));
  }
  return [
    ...statements,
    tell({ event: 'step', label: 'Sorting' }),
    sql('rank/finish', { damping, table: current, listDisambiguation: output.disambiguation ?? false }),
    ...output.kinds.map(({ plural }) => sql('output/top', { kind: plural, top: output.top })),
  ];
}

export function resultFolder(out: string, { plural }: NodeKind): string {
  return within(out, `ranks_${plural}`);
}

/** No earlier result is touched until every new one is whole. */
export function writing({ kinds, out, isCsv = false }: Output, staging: string): Sql[] {
  if (out === undefined) return [];
  const each = (name: string): Sql[] =>
    kinds.map((kind) =>
      sql(name, {
        table: identifier(`ranks_${kind.plural}`),
        kind: kind.plural,
        result: resultFolder(out, kind),
        isCsv,
        out,
        staging,
      }),
    );
  return [
    tell({ event: 'step', label: 'Writing the results' }),
    sql('output/open', { staging }),
    ...each('output/stage'),
    tell({ event: 'replacing' }),
    ...each('output/replace'),
    tell({ event: 'replaced' }),
  ];
}
