/**
 * What holds for every PageRank, whatever the graph. A node that has a base score never falls under 1 - d, and no
 * iteration adds to the total of the start values. Scores that break these bounds are never stored or shown.
 */
import { isPersonalised, type RankPlan } from './plan.js';

export interface ScoreTotals {
  readonly nodes: number;
  /** How many have a start value, where the venues alone do. */
  readonly sources?: number;
  readonly lowest: number;
  readonly lowestPositive: number;
  readonly total: number;
}

const ROUNDING = 1e-6;

export function lowestPossibleScore(plan: RankPlan): number {
  return isPersonalised(plan) ? 0 : (1 - plan.settings.damping) * (1 - ROUNDING);
}

function startTotalOf({ nodes, sources }: ScoreTotals, { around }: RankPlan): number {
  return around ? 1 : (sources ?? nodes);
}

/**
 * At most this share of any score still comes from the start values. Each iteration leaves no more than d of their total,
 * and even if one node had all of that, it would be one that has a score.
 */
export function remainderBound(totals: ScoreTotals, plan: RankPlan): number {
  const { damping, iterations } = plan.settings;
  return (damping ** iterations * startTotalOf(totals, plan)) / totals.lowestPositive;
}

/** Why these cannot be the scores of this ranking, if they cannot. */
export function impossibilityOf(totals: ScoreTotals, plan: RankPlan): string | undefined {
  const { nodes, lowest, total } = totals;
  const startTotal = startTotalOf(totals, plan);
  const baseTotal = (1 - plan.settings.damping) * startTotal;
  if (nodes === 0 || !Number.isFinite(total)) return 'some are missing, or are not numbers';
  if (lowest < lowestPossibleScore(plan)) return `the lowest is ${lowest}`;
  if (total < baseTotal * (1 - ROUNDING) || total > startTotal * (1 + ROUNDING)) return `they add up to ${total}`;
  return undefined;
}
