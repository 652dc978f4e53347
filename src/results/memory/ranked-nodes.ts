/** The nodes of one kind in a ranking that is held in memory: as rows, in order, and with their places. */
import { columnOf, valueAt } from '../../graph/graph.js';
import { NodeTexts } from '../../graph/node-texts.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import { UNRANKED, type ScoredNodes } from '../../rank/memory/rank-graph.js';
import type { RankPlan } from '../../rank/plan.js';
import { rowMaker, type RowValues } from '../row-maker.js';
import type { ReportRow } from '../row-order.js';

/** Each batch of the order is this many times as large as the one before. */
const GROWTH = 8;

export class RankedNodes extends NodeTexts {
  readonly scores: Float64Array;
  readonly outWeights: Float64Array;
  private readonly toRow: (values: RowValues) => ReportRow;

  constructor(
    plan: RankPlan,
    readonly kind: RankedKind,
    private readonly scored: ScoredNodes,
  ) {
    super(scored.table);
    this.scores = scored.scores;
    this.outWeights = scored.outWeights;
    this.toRow = rowMaker(plan, kind);
  }

  /** The nodes that the ranking holds, of those with these keys. */
  withKeys(keys: readonly string[]): number[] {
    return keys.map((key) => this.rowWithKey(key)).filter((node) => node >= 0 && this.scores[node] !== UNRANKED);
  }

  row(node: number): ReportRow {
    const { counts, profileColumns = {} } = this.kind;
    return this.toRow([
      this.key(node),
      this.name(node),
      this.scores[node],
      this.isDisambiguation(node),
      ...counts.map((count) => this.scored.counts[count][node]),
      ...Object.values(profileColumns).map((property) => valueAt(columnOf(this.table, property), node)),
    ]);
  }

  /** The ranked nodes by falling score. They are sorted a batch at a time, since most reports end within the first. */
  *inOrder(wanted: number): Generator<number> {
    const { scores } = this;
    const rising = scores.toSorted();
    let ceiling = Infinity;
    for (let size = 2 * wanted + 100; ceiling > 0; size *= GROWTH) {
      const floor = size < rising.length ? Math.max(0, rising[rising.length - size]) : 0;
      const batch: number[] = [];
      for (let node = 0; node < scores.length; node++)
        if (scores[node] >= floor && scores[node] < ceiling) batch.push(node);
      yield* batch.sort((a, b) => scores[b] - scores[a]);
      ceiling = floor;
    }
  }
}
