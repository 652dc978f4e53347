/** Opens a ranking that is held in memory. */
import { NodeTexts } from '../../graph/node-texts.js';
import { countedLinks, type RankedKind, type RankedLinkKind } from '../../graph/ranked-network.js';
import type { ScoredGraph } from '../../rank/memory/rank-graph.js';
import { nodesOf as tableOf, visitLinks } from '../../rank/memory/ranked-links.js';
import type { Dataset } from '../../store/dataset.js';
import type { Background } from '../background.js';
import type { OpenRanking } from '../reader.js';
import { leavesOutDisambiguation, listedCount } from '../rows.js';
import { backgroundOf } from './background.js';
import { findIdentities } from './identities.js';
import { RankedLinks } from './links.js';
import { countAbove, findPlaces } from './places.js';
import { RankedNodes } from './ranked-nodes.js';
import { visitSourceLinks } from './source-links.js';

export function openInMemory({ graph, ranking, nodes: scored, periods }: ScoredGraph, dataset: Dataset): OpenRanking {
  const { network } = ranking;
  const nodes = new Map(network.kinds.map((kind) => [kind, new RankedNodes(ranking, kind, scored.get(kind)!)]));
  const nodesOf = (kind: RankedKind): RankedNodes => nodes.get(kind)!;
  const links = new Map(countedLinks(network).map((kind) => [kind, new RankedLinks(graph, ranking, kind, nodesOf)]));
  const linksOf = (kind: RankedLinkKind): RankedLinks => links.get(kind)!;
  const authors = nodesOf(network.subjects);

  async function backgrounds(keys: readonly string[]): Promise<Map<string, Background>> {
    const found = new Map<string, Background>();
    if (network.venueLinks === undefined) return found;
    const [collaborations, publishedAt] = [linksOf(network.peerLinks), linksOf(network.venueLinks)];
    const venues = nodes.get(network.venueLinks.to) ?? new NodeTexts(tableOf(graph, network.venueLinks.to));
    const bibliography = { authors, venues, collaborations, publishedAt };
    for (const author of authors.withKeys(keys))
      found.set(authors.key(author), await backgroundOf(bibliography, author));
    return found;
  }

  let everyStanding: Promise<Map<string, number>> | undefined;
  async function computeStandings(link: RankedLinkKind): Promise<Map<string, number>> {
    const venues = nodesOf(link.to);
    const [logs, counted] = [new Float64Array(venues.table.size), new Float64Array(venues.table.size)];
    await visitLinks(graph, ranking, link, (author, venue, papers) => {
      if (authors.isDisambiguation(author)) return;
      logs[venue] += papers * Math.log(authors.scores[author]);
      counted[venue] += papers;
    });
    const withPeople = [...counted.keys()].filter((venue) => counted[venue] > 0);
    return new Map(withPeople.map((venue) => [venues.key(venue), Math.exp(logs[venue] / counted[venue])]));
  }

  async function standings(keys?: readonly string[]): Promise<Map<string, number>> {
    if (network.venueLinks === undefined) return new Map();
    const all = await (everyStanding ??= computeStandings(network.venueLinks));
    return keys ? new Map(keys.flatMap((key) => (all.has(key) ? [[key, all.get(key)!]] : []))) : all;
  }

  const open: OpenRanking = {
    dataset,
    ranking,
    periods: periods?.map((period) => openInMemory(period, dataset)),
    reader: {
      *rows(kind, wanted) {
        for (const node of nodesOf(kind).inOrder(wanted)) yield nodesOf(kind).row(node);
      },
      places: async (kind, keys, search) =>
        findPlaces(nodesOf(kind), keys, listedCount(open, kind, search), leavesOutDisambiguation(open, kind, search)),
      identities: async (kind, texts) => findIdentities(nodesOf(kind).table, texts),
      backgrounds,
      standings,
      linksAlong: (search) => linksOf(search.link).along(search),
      sourceLinks: (keys, visit) => visitSourceLinks(graph, ranking, nodesOf, keys, visit),
      countAbove: async (scores, search) =>
        countAbove(authors, scores, leavesOutDisambiguation(open, authors.kind, search)),
      everyLink: (kind, withDisambiguation) => linksOf(kind).every(withDisambiguation),
      // Nobody else can write to it.
      confirmUnchanged: async () => undefined,
    },
  };
  return open;
}
