/**
 * The scores of exactly N iterations from 1, out of GDS.
 *
 * GDS starts at 1 - d, and M supersteps make M - 1 iterations. With G(M) its result, the score is
 * G(N) + (G(N + 1) - G(N)) / (1 - d), which in general takes two runs. But GDS passes on only what a score gained in
 * the last superstep, and stops once no gain exceeds its tolerance t. Each node then withholds about t / (1 - d) in
 * all, which puts every score within t / (1 - d)^2 of G(N + 1), of the exact score and of the limit. So when the first
 * run stops by itself, it is the answer. So it is when `remainderBound` shows that nothing is left of the start values.
 */
import { codeOf, DatabaseError, messageOf } from '../common/errors.js';
import { cypher, expression, type Cypher } from '../store/cypher.js';
import { isPersonalised, scoreProperty, type RankPlan } from './plan.js';
import type { Projection } from './projection.js';
import { aroundHasNoPapers } from './refusals.js';
import { impossibilityOf, remainderBound, type ScoreTotals } from './score-bounds.js';
import type { RankSettings } from './settings.js';

/** Where the scores are in the projection. */
export type Computed =
  | { readonly runs: 1; readonly remainder: number }
  | { readonly runs: 2; readonly last: string; readonly previous: string };

/** The relative error allowed for a large graph; the promise is one part in a million. */
const ERROR = 6.5e-7;
/** What the second run would add may take up the rest of the promise; on a small graph, only what rounding would lose. */
const NEGLIGIBLE = { large: 3e-7, small: 1e-15 };
/** Below this, two exact runs take moments. */
const LARGE_GRAPH = 1_000_000;

function toleranceFor({ iterations, damping }: RankSettings, links: number, personalised: boolean): number {
  // Personalised scores come arbitrarily close to 0, where any tolerance is a large relative error.
  if (links < LARGE_GRAPH || personalised) return 0;
  const tolerance = ERROR * (1 - damping) ** 2;
  const stopsInTime = (1 - damping) * damping ** iterations < tolerance;
  return stopsInTime ? tolerance : tolerance / 10;
}

export async function computeScores(projection: Projection, plan: RankPlan): Promise<Computed> {
  const { gds, links } = projection;
  const { settings, network, around } = plan;
  const tolerance = toleranceFor(settings, links, isPersonalised(plan));
  const query = cypher('rank/page-rank', { sources: sourcesOf(plan) });
  const run = async (
    step: string,
    property: string,
    supersteps: number,
  ): Promise<ScoreTotals & { converged: boolean }> => {
    const { converged, sources } = await gds.step<{ converged: boolean; sources: number | null }>(step, query, {
      property,
      types: projection.scored,
      supersteps,
      tolerance,
      damping: settings.damping,
      weight: settings.weight === 'none' ? null : 'weight',
      around: around?.key ?? null,
      label: network.venues?.label ?? null,
    });
    return { converged, ...(await checkedTotals(projection, plan, property, sources ?? undefined)) };
  };

  const last = scoreProperty(plan);
  const first = await run('Running PageRank', last, settings.iterations + 1).catch((error: unknown) => {
    const isMissing = codeOf(error).endsWith('ProcedureCallFailed') && /source ?nodes/i.test(messageOf(error));
    if (!around || !isMissing) throw error;
    throw aroundHasNoPapers(plan);
  });
  if (first.converged) return { runs: 1, remainder: tolerance === 0 ? 0 : tolerance / (1 - settings.damping) ** 2 };
  const remainder = remainderBound(first, plan);
  if (remainder <= NEGLIGIBLE[links < LARGE_GRAPH ? 'small' : 'large']) return { runs: 1, remainder };
  await run('Running PageRank again for the last iteration', 'previous', settings.iterations);
  return { runs: 2, last, previous: 'previous' };
}

/** Returns `sources`: the nodes that have a start value, or null for all. */
function sourcesOf({ network, settings, around }: RankPlan): Cypher {
  const { label, key } = network.subjects;
  if (around) return cypher('rank/sources-around', { label, key });
  return settings.base === 'venues' ? cypher('rank/sources-of-label') : expression`RETURN null AS sources`;
}

/** Refuses scores that PageRank cannot give. */
async function checkedTotals(
  { gds }: Projection,
  plan: RankPlan,
  property: string,
  sources?: number,
): Promise<ScoreTotals> {
  const found = await gds.step<ScoreTotals>('Checking the scores', cypher('rank/score-totals'), { property });
  const totals = { ...found, sources };
  const fault = impossibilityOf(totals, plan);
  if (fault === undefined) return totals;
  throw new DatabaseError(
    `Graph Data Science returned scores that PageRank cannot give: ${fault}. They were not stored. ` +
      'This version of GDS may behave in a new way: update dblp, or leave NEO4J_URI empty to use the managed server.',
  );
}
