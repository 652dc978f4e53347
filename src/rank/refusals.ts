/** Why there is nothing to rank, in the same words for both engines. */
import { UsageError } from '../common/errors.js';
import { describeYears } from '../options/common.js';
import type { RankPlan } from './plan.js';

export function hasNoLinks(): UsageError {
  return new UsageError('The graph has no links, so there is nothing to rank. Load more data.');
}

export function hasNoPapers({ roster, settings }: RankPlan): UsageError {
  const whose = roster ? "The roster's people have" : 'The graph has';
  return new UsageError(
    `${whose} no ${describeYears(settings) ?? 'papers'}, so there is nothing to rank. Widen --from and --to.`,
  );
}

export function aroundHasNoPapers({ name }: { readonly name: string }): UsageError {
  return new UsageError(`${name} has no paper in this ranking's years. Widen --from and --to, or name somebody else.`);
}
