/** The part of the graph that a ranking covers, copied into GDS's memory. */
import { randomUUID } from 'node:crypto';
import { withCleanup } from '../common/cleanup.js';
import { messageOf } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { countedLinks, unrankedVenues, type RankedLinkKind } from '../graph/ranked-network.js';
import { cypher } from '../store/cypher.js';
import type { Database } from '../store/database.js';
import type { Dataset } from '../store/dataset.js';
import { Writer } from '../store/writer.js';
import { cypherProjection, type CypherProjection } from './cypher-projection.js';
import { Gds } from './gds.js';
import { checkHeap } from './heap.js';
import { weightProperty } from './link-values.js';
import { flowsBothWays, isProjectedNatively, type RankPlan } from './plan.js';
import { hasNoLinks, hasNoPapers } from './refusals.js';

export interface Projection {
  readonly gds: Gds;
  /** Directed links: a pair of co-authors counts twice. */
  readonly links: number;
  /** The kinds of link that it holds. */
  readonly kinds: readonly RankedLinkKind[];
  /** The types of its links that carry score. */
  readonly scored: readonly string[];
}

const PREFIX = 'dblp-rank-';
const PROJECTING = 'Projecting the graph';

/** Runs `work` on a projection that is dropped however the work ends. */
export async function withProjection<T>(
  writer: Writer,
  plan: RankPlan,
  dataset: Dataset,
  reporter: Reporter,
  work: (projection: Projection) => Promise<T>,
): Promise<T> {
  // GDS refuses a type that the database has never seen.
  const kinds = countedLinks(plan.network).filter(({ plural }) => dataset.counts[plural] > 0);
  if (kinds.length === 0) throw hasNoLinks();

  return withGds(writer, reporter, async (gds) => {
    await checkHeap(gds, plan, dataset);
    if (isProjectedNatively(plan)) {
      // It has no nodes of unranked venues, and so no links to them. But GDS needs one type, even if it is empty.
      const held = unrankedVenues(plan.network) ? kinds.slice(0, 1) : kinds;
      return work({ gds, kinds: held, scored: ['*'], links: await projectNatively(gds, plan, held) });
    }
    const links = await projectPart(gds, plan, await cypherProjection(gds.database, plan, dataset, kinds));
    if (links > 0) return work({ gds, ...(await projectedKinds(gds, plan, kinds)), links });
    throw hasNoPapers(plan);
  });
}

/** Drops, however `work` ends, every projection whose name starts with that of `gds.graph`. */
export async function withGds<T>(writer: Writer, reporter: Reporter, work: (gds: Gds) => Promise<T>): Promise<T> {
  const database = await writer.database();
  await dropLeftoverProjections(database);
  const gds = await Gds.open(database, PREFIX + randomUUID(), reporter);
  const drop = async (): Promise<void> => {
    await writer.cancelWork();
    await dropLeftoverProjections(database);
  };
  return withCleanup(drop, () => work(gds));
}

/** Only the holder of the write lock projects, so it may drop every projection of ours. */
export async function dropLeftoverProjections(database: Database): Promise<void> {
  await database.cleanUp(cypher('rank/drop-projections'), { prefix: PREFIX });
}

/** GDS refuses to call a type undirected if no link of it came, as where none of a roster's people wrote together. */
async function projectPart(gds: Gds, { network }: RankPlan, { query, parameters }: CypherProjection): Promise<number> {
  const project = async (undirected: readonly string[]): Promise<number> =>
    (await gds.step<{ links: number } | undefined>(PROJECTING, query, { ...parameters, undirected }))?.links ?? 0;
  return project(parameters.undirected).catch((error: unknown) => {
    if (!messageOf(error).includes('undirectedRelationshipTypes')) throw error;
    return project(parameters.undirected.filter((type) => type !== network.peerLinks.type));
  });
}

async function projectNatively(
  gds: Gds,
  { network, settings }: RankPlan,
  kinds: readonly RankedLinkKind[],
): Promise<number> {
  const types = kinds.map((kind) => {
    const property = weightProperty(kind, settings);
    const properties = property === undefined ? {} : { weight: { property, defaultValue: 0 } };
    return [kind.type, { orientation: flowsBothWays(kind, settings) ? 'UNDIRECTED' : 'NATURAL', properties }];
  });
  const parameters = { labels: network.kinds.map(({ label }) => label), types: Object.fromEntries(types) };
  return (await gds.step<{ links: number }>(PROJECTING, cypher('rank/project-natively'), parameters)).links;
}

async function projectedKinds(
  gds: Gds,
  { network }: RankPlan,
  kinds: readonly RankedLinkKind[],
): Promise<Pick<Projection, 'kinds' | 'scored'>> {
  const { types } = await gds.call<{ types: string[] }>(cypher('rank/projected-types'));
  return {
    kinds: kinds.filter(({ type }) => types.includes(type)),
    scored: unrankedVenues(network) ? types.filter((type) => type !== network.venueLinks!.type) : ['*'],
  };
}
