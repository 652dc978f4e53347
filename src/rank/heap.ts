/**
 * Whether a ranking fits the server's heap. A server that runs out of heap may never answer, so this is worked out
 * beforehand. GDS estimates the projection and PageRank. The other figures were measured on 522,000 nodes and 5.8M links.
 */
import { DatabaseError } from '../common/errors.js';
import { formatBytes } from '../common/wording.js';
import type { RankedLinkKind } from '../graph/ranked-network.js';
import { countOf } from '../store/counts.js';
import { cypher } from '../store/cypher.js';
import type { Dataset } from '../store/dataset.js';
import { moreHeapAdvice } from '../store/failures.js';
import type { Gds } from './gds.js';
import { linkParameters, mayHavePapers, papersOf } from './link-values.js';
import { flowsBothWays, isProjectedNatively, type RankPlan } from './plan.js';
import { hasYears } from './settings.js';

/** While a Cypher projection is built, it also holds a table of node ids, and the links as they arrived. */
const CYPHER_BYTES_PER_NODE = 50;
const CYPHER_BYTES_PER_LINK = 12;

/** A finished projection takes this many times GDS's lowest estimate. */
const HELD_PER_ESTIMATED = 1.4;
const IDLE_SERVER_BYTES = 100e6;
/** Above this share of the heap, the server does little but collect garbage. */
const USABLE_SHARE = 0.85;

/** Each of GDS's threads writes this many nodes in one transaction, and no setting changes that. */
const NODES_PER_WRITING_THREAD = 100_000;
const BYTES_PER_WRITTEN_NODE = 2600;

interface Size {
  readonly nodes: number;
  /** As stored: a pair of co-authors counts once. */
  readonly links: ReadonlyMap<RankedLinkKind, number>;
}

interface Estimate {
  readonly nodes: number;
  readonly projectedBytes: number;
  readonly peakBytes: number;
}

/** Refuses a ranking that cannot fit. Returns on how many threads GDS has room to write the scores, which may be none. */
export async function checkHeap(gds: Gds, plan: RankPlan, dataset: Dataset): Promise<{ writeThreads: number }> {
  const { heapBytes, concurrency } = gds;
  if (heapBytes === undefined || plan.roster !== undefined) return { writeThreads: concurrency };
  let needed = await estimate(gds, plan, wholeSize(plan, dataset));
  // Counting reads every link, so it is done only where it can change the answer.
  if (needed.peakBytes >= heapBytes && hasYears(plan.settings)) {
    needed = await estimate(gds, plan, await sizeInYears(gds, plan, dataset));
  }
  if (needed.peakBytes >= heapBytes) {
    throw new DatabaseError(
      `Ranking this graph takes at least ${formatBytes(needed.peakBytes)} of Neo4j's heap, which is only ${formatBytes(heapBytes)}. ` +
        moreHeapAdvice(gds.database.where.logFile !== undefined),
    );
  }
  return { writeThreads: Math.min(concurrency, writeThreadsThatFit(heapBytes, needed.projectedBytes, needed.nodes)) };
}

export function writeThreadsThatFit(heapBytes: number, projectedBytes: number, nodes: number): number {
  const spareBytes = USABLE_SHARE * heapBytes - IDLE_SERVER_BYTES - HELD_PER_ESTIMATED * projectedBytes;
  const nodesAtOnce = Math.max(0, spareBytes / BYTES_PER_WRITTEN_NODE);
  return nodes <= nodesAtOnce ? Infinity : Math.floor(nodesAtOnce / NODES_PER_WRITING_THREAD);
}

function wholeSize({ network }: RankPlan, { counts }: Dataset): Size {
  return {
    nodes: network.kinds.reduce((sum, { plural }) => sum + counts[plural], 0),
    links: new Map(network.links.map((kind) => [kind, counts[kind.plural]])),
  };
}

async function sizeInYears({ database }: Gds, plan: RankPlan, dataset: Dataset): Promise<Size> {
  const { network, settings } = plan;
  const parameters = linkParameters(plan);
  const links = new Map<RankedLinkKind, number>();
  for (const kind of network.links) {
    const query = cypher('rank/count-links-in-years', { type: kind.type, papers: papersOf(kind, settings) });
    links.set(kind, await countOf(database, query, parameters));
  }
  const slots = { label: network.subjects.label, mayHavePapers: mayHavePapers(settings, dataset, 'n') };
  return { nodes: await countOf(database, cypher('rank/count-nodes-in-years', slots), parameters), links };
}

async function estimate(gds: Gds, plan: RankPlan, { nodes, links }: Size): Promise<Estimate> {
  const { settings } = plan;
  let [stored, directed] = [0, 0];
  for (const [kind, count] of links) {
    stored += count;
    directed += flowsBothWays(kind, settings) ? 2 * count : count;
  }
  const { bytes } = await gds.call<{ bytes: number }>(cypher('rank/estimate'), {
    // GDS estimates no empty graph.
    nodes: Math.max(1, nodes),
    links: directed,
    properties: settings.weight === 'none' ? [] : ['papers'],
  });
  const building = isProjectedNatively(plan) ? 0 : CYPHER_BYTES_PER_NODE * nodes + CYPHER_BYTES_PER_LINK * stored;
  return { nodes, projectedBytes: bytes, peakBytes: bytes + building };
}
