/** Moves a ranking's numbers from the projection to the stored nodes, and takes old ones away. */
import { inStep, type Reporter } from '../common/reporter.js';
import type { RankedKind, RankedNetwork } from '../graph/ranked-network.js';
import { clearDepartedNodes } from '../store/bolt/remove.js';
import { cypher, expression, joined, NOTHING } from '../store/cypher.js';
import type { Database } from '../store/database.js';
import { hasConcurrentTransactions } from '../store/server-check.js';
import type { Computed } from './page-rank.js';
import {
  countProperty,
  flowsTowardSenior,
  hasOutWeights,
  isFiltered,
  outWeightProperty,
  propertiesOf,
  scoreProperty,
  type RankPlan,
} from './plan.js';
import type { Projection } from './projection.js';

const WRITING = 'Writing the scores';

/** Writes the scores, and the weights and counts that go with them. Returns the ranking's remainder. */
export async function writeScores(
  projection: Projection,
  plan: RankPlan,
  computed: Computed,
  reporter: Reporter,
): Promise<number> {
  const { gds } = projection;
  const score = scoreProperty(plan);
  const everywhere = computed.runs === 1 ? [score] : [];
  if (hasOutWeights(plan)) {
    everywhere.push(outWeightProperty(plan));
    await degree(
      projection,
      outWeightProperty(plan),
      ['*'],
      plan.settings.weight === 'none' ? null : 'weight',
      'NATURAL',
    );
  }
  if (isFiltered(plan)) {
    for (const kind of plan.network.kinds) {
      const properties = [...everywhere, ...(await computeCounts(projection, plan, kind))];
      await writeProperties(projection, `Writing the ${kind.plural}`, properties, kind.label);
    }
  } else if (everywhere.length > 0) {
    await writeProperties(projection, WRITING, everywhere, '*');
  }
  const { remainder } =
    computed.runs === 1
      ? computed
      : await inStep(reporter, WRITING, () =>
          gds.call<{ remainder: number }>(cypher('rank/write-exact-scores', { score }), {
            ...computed,
            damping: plan.settings.damping,
          }),
        );
  await clearDepartedNodes(gds.database, propertiesOf(plan));
  return remainder;
}

async function writeProperties(
  { gds, writeThreads }: Projection,
  step: string,
  properties: readonly string[],
  label: string,
): Promise<void> {
  if (properties.length === 0) return;
  const assignments = joined(
    properties.map((name, at) => expression`n.${name} = gds.util.nodeProperty($graph, nodeId, $properties[${at}])`),
  );
  const query =
    writeThreads > 0 ? cypher('rank/write-properties') : cypher('rank/write-in-small-batches', { assignments });
  await gds.step(step, query, { properties, labels: [label], concurrency: writeThreads });
}

/** Puts into the projection the counts of one kind that a filter changes, and returns their names. */
async function computeCounts(projection: Projection, plan: RankPlan, kind: RankedKind): Promise<string[]> {
  const computed: string[] = [];
  for (const count of kind.counts) {
    const property = countProperty(plan, kind, count);
    if (property === count) continue;
    // Every paper has one venue, so the papers on an author's links to venues add up to the author's.
    const link = projection.kinds.find(({ role, degrees }) =>
      count === 'papers' ? role === 'venueLinks' : degrees.includes(count),
    );
    if (link === undefined) continue;
    const stored = link.from === kind ? 'NATURAL' : 'REVERSE';
    await degree(
      projection,
      property,
      [link.type],
      count === 'papers' ? 'weight' : null,
      flowsTowardSenior(link, plan.settings) ? 'UNDIRECTED' : stored,
    );
    computed.push(property);
  }
  return computed;
}

async function degree(
  { gds }: Projection,
  property: string,
  types: string[],
  weight: string | null,
  orientation: string,
): Promise<void> {
  await gds.call(cypher('rank/degree'), { property, types, weight, orientation });
}

/** Removes properties from every node. If `whole`, each node that has any of them has the first, which is indexed. */
export async function clearScores(
  database: Database,
  network: RankedNetwork,
  properties: readonly string[],
  whole: boolean,
  reporter: Reporter,
): Promise<void> {
  await inStep(reporter, 'Removing the earlier scores', async () => {
    for (const { label } of network.kinds) await clear(database, label, properties, whole);
  });
}

async function clear(
  database: Database,
  label: string,
  properties: readonly string[],
  whole: boolean = false,
): Promise<void> {
  const values = properties.map((name) => expression`n.${name}`);
  const written = expression`${whole ? values[0] : expression`coalesce(${joined(values)})`} IS NOT NULL`;
  const concurrently = (await hasConcurrentTransactions(database)) ? expression`CONCURRENT` : NOTHING;
  const cleared = Object.fromEntries(properties.map((name) => [name, null]));
  await database.run(cypher('rank/clear', { label, written, concurrently }), { cleared });
}
