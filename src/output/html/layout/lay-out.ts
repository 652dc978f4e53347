/**
 * Communities by Louvain (Blondel et al. 2008) and positions by ForceAtlas2 (Jacomy et al. 2014). Chance is seeded and
 * the ties are put in order first, so the same network always gives the same picture.
 */
import { setImmediate } from 'node:timers/promises';
import { UndirectedGraph } from 'graphology';
import louvainModule from 'graphology-communities-louvain';
import forceAtlas2Module from 'graphology-layout-forceatlas2';
import { inStep, type Reporter } from '../../../common/reporter.js';
import { backbone, merged, normalised, type Tie } from './backbone.js';
import { fitToFrame, FRAME, type Point } from './frame.js';

// Both are CommonJS modules whose types declare a default export.
const louvain = louvainModule as unknown as typeof louvainModule.default;
const forceAtlas2 = forceAtlas2Module as unknown as typeof forceAtlas2Module.default;

export interface Layout {
  /** Each node's position, from 0 to 1 on both axes. */
  readonly points: readonly Point[];
  /** The nodes of each community in ascending order, largest community first. A node with no tie is in none. */
  readonly communities: readonly (readonly number[])[];
  /** The ties to draw. */
  readonly ties: readonly Tie[];
  readonly thinned: boolean;
}

/** A picture has this many nodes at most. */
export const MOST_PICTURED: number = 2000;

const ROUNDS = 8;
/** How much harder a tie pulls inside a community than between two. */
const COHESION = 5;
/** How hard a community's centre, which is not drawn, pulls its members. */
const CENTRE_PULL = 1;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The generator of Park and Miller. */
function seededRandom(): () => number {
  let state = 20_011;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function graphOf(ties: readonly Tie[]): UndirectedGraph<Point> {
  const graph = new UndirectedGraph<Point>();
  for (const { a, b, weight } of ties) graph.mergeEdge(a, b, { weight });
  return graph;
}

function communitiesOf(ties: readonly Tie[]): number[][] {
  const communities: number[][] = [];
  for (const [node, community] of Object.entries(louvain(graphOf(ties), { rng: seededRandom() }))) {
    (communities[community] ??= []).push(Number(node));
  }
  return communities.sort((one, other) => other.length - one.length || one[0] - other[0]);
}

/** Those of `layOut`, without the work of placing the nodes. */
export function communitiesAmong(size: number, links: readonly Tie[]): Layout['communities'] {
  return communitiesOf(normalised(size, merged(links)));
}

function onSpiral(place: number, spacing: number, centre: Point = { x: 0, y: 0 }): Point {
  const [radius, angle] = [spacing * Math.sqrt(place + 0.5), place * GOLDEN_ANGLE];
  return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
}

/** The graph to relax, with each community starting out in one place. */
function startingGraph(ties: readonly Tie[], communities: readonly number[][]): UndirectedGraph<Point> {
  const communityOf = new Map(communities.flatMap((nodes, at) => nodes.map((node) => [node, at])));
  const pull = ({ a, b, weight }: Tie): number =>
    Math.sqrt(weight) * (communityOf.get(a) === communityOf.get(b) ? COHESION : 1);
  const graph = graphOf(ties.map((tie) => ({ ...tie, weight: pull(tie) })));
  communities.forEach((nodes, at) => {
    const centre = onSpiral(at, 15 * Math.sqrt(communities[0].length));
    graph.addNode(`centre ${at}`, centre);
    nodes.forEach((node, place) => {
      graph.mergeNodeAttributes(node, onSpiral(place, 10, centre));
      graph.addEdge(node, `centre ${at}`, { weight: CENTRE_PULL });
    });
  });
  return graph;
}

async function relax(graph: UndirectedGraph<Point>, reporter: Reporter): Promise<void> {
  const large = graph.order > 600;
  const settings = { ...forceAtlas2.inferSettings(graph), gravity: 0.3, barnesHutOptimize: large, barnesHutTheta: 1 };
  await inStep(
    reporter,
    'Laying out the network',
    async (step) => {
      for (let round = 1; round <= ROUNDS; round++) {
        forceAtlas2.assign(graph, { iterations: large ? 35 : 100, settings });
        step.update((100 * round) / ROUNDS);
        await setImmediate();
      }
    },
    { total: 100, unit: '%' },
  );
}

export async function layOut(size: number, links: readonly Tie[], reporter: Reporter): Promise<Layout> {
  const all = normalised(size, merged(links));
  const ties = backbone(size, all);
  const communities = communitiesOf(all);
  const graph = startingGraph(ties, communities);
  await relax(graph, reporter);
  const points = Array.from({ length: size }, (_, node) =>
    graph.hasNode(node) ? graph.getNodeAttributes(node) : { x: 0, y: 0 },
  );
  fitToFrame(
    points.filter((_, node) => graph.hasNode(node)),
    points.filter((_, node) => !graph.hasNode(node)),
  );
  return {
    points: points.map(({ x, y }) => ({ x: x / FRAME.width, y: y / FRAME.height })),
    communities,
    ties,
    thinned: ties.length < all.length,
  };
}
