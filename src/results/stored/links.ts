/** A stored ranking's links, read under its years, weights, roster and scope. */
import type { RankedKind, RankedLinkKind } from '../../graph/ranked-network.js';
import { matchLinks } from '../../rank/link-patterns.js';
import { firstYearOf, joinedWeight, linkParameters, papersOf, teamsOf, weightOf } from '../../rank/link-values.js';
import {
  flowsBothWays,
  flowsTowardSenior,
  isFollowed,
  hasOutWeights,
  outWeightProperty,
  scoreProperty,
  type RankPlan,
} from '../../rank/plan.js';
import { cypher, expression, joined, NOTHING, rowLimit, type Cypher } from '../../store/cypher.js';
import type { Dataset, LoadedGraph } from '../../store/dataset.js';
import type { FoundLinks, JoiningLink, SourceLinkVisitor, WaySearch } from '../reader.js';

/** The first years are read only where they decide a link's direction. */
type LinksOfNode = {
  key: string;
  firstYear: number;
  links: [to: string, papers: number, weight: number, firstYear: number][];
};

type SourcesOfAuthor = { at: number; links: [flowPerWeight: number, papers: number, teams: number[] | null][] };

const LINKS_AT_ONCE = 5000;
const AUTHORS_AT_ONCE = 200;

export function storedLinksAlong(
  { database, dataset }: LoadedGraph,
  plan: RankPlan,
  search: WaySearch,
): Promise<FoundLinks[]> {
  return database.read<FoundLinks>(linksQuery(plan, dataset, search), {
    ...linkParameters(plan),
    nodes: search.nodes,
    among: search.among ?? null,
    damping: plan.settings.damping,
    disambiguationLabel: search.other.disambiguationLabel ?? '',
    limit: rowLimit(search.limit),
  });
}

function linksQuery(plan: RankPlan, dataset: Dataset, { kind, direction, among, link, other, end }: WaySearch): Cypher {
  const { settings, roster } = plan;
  const summed = { label: other.label, joinedWeight: joinedWeight(settings) };
  let toOther = expression`WITH own, m AS other, papers, weight`;
  if (roster && other.role === 'subjects') toOther = cypher('links/through-stand-in', summed);
  else if (roster) toOther = expression`WITH own, m AS other, sum(papers) AS papers, ${summed.joinedWeight} AS weight`;
  const [sender, receiver] = direction === 'in' ? ['other', 'own'] : ['own', 'other'];
  return cypher('links/around', {
    ...{ ownLabel: kind.label, ownKey: kind.key, largest: largestLinks(plan, other) },
    links: matchLinks(plan, link, { own: 'n', end, other: 'm' }),
    wanted: among ? expression`m.${other.key} IN $among` : expression`true`,
    papers: papersOf(link, settings),
    weight: weightOf(link, settings),
    other: toOther,
    sender,
    followed: followed(plan, dataset, link, sender, receiver),
    score: scoreProperty(plan),
    outWeight: outWeightOf(plan, direction === 'in' ? other : kind),
  });
}

/** Whether a score flows between the nodes in these two variables. */
function followed(plan: RankPlan, dataset: Dataset, link: RankedLinkKind, sender: string, receiver: string): Cypher {
  if (!flowsTowardSenior(link, plan.settings)) return expression`true`;
  return expression`${firstYearOf(plan, dataset, receiver)} <= ${firstYearOf(plan, dataset, sender)}`;
}

export async function visitStoredSourceLinks(
  { database, dataset }: LoadedGraph,
  plan: RankPlan,
  keys: readonly string[],
  visit: SourceLinkVisitor,
): Promise<void> {
  const { network, settings } = plan;
  for (const link of network.links.filter((one) => one.undirected || flowsBothWays(one, settings))) {
    const query = cypher('links/sources', {
      ...{ ownLabel: link.from.label, ownKey: link.from.key },
      links: matchLinks(plan, link, { own: 'own', end: link.undirected ? 'either' : 'start', other: 'sender' }),
      papers: papersOf(link, settings),
      teams: teamsOf(link, settings),
      followed: followed(plan, dataset, link, 'sender', 'own'),
      score: scoreProperty(plan),
      outWeight: outWeightOf(plan, link.to),
    });
    const parameters = { ...linkParameters(plan), keys, damping: settings.damping };
    for await (const { at, links } of database.stream<SourcesOfAuthor>(query, parameters, AUTHORS_AT_ONCE))
      for (const [flowPerWeight, papers, teams] of links) visit(at, { flowPerWeight, papers, teams });
  }
}

export function largestLinks(plan: RankPlan, other: RankedKind): Cypher {
  return cypher('links/largest', { otherKey: other.key, otherName: other.name, score: scoreProperty(plan) });
}

/** The total weight of the out-links of the node `sender`. */
export function outWeightOf(plan: RankPlan, sender: RankedKind): Cypher {
  if (hasOutWeights(plan)) return expression`sender.${outWeightProperty(plan)}`;
  const degrees = plan.network.links.flatMap((link) => {
    if (link.from === sender) return [link.degrees[0]];
    return link.to === sender && flowsBothWays(link, plan.settings) ? [link.degrees[1]] : [];
  });
  return joined(
    degrees.map((degree) => expression`sender.${degree}`),
    ' + ',
  );
}

export async function* everyStoredLink(
  { database, dataset }: LoadedGraph,
  plan: RankPlan,
  kind: RankedLinkKind,
  withDisambiguation: boolean,
): AsyncGenerator<JoiningLink[]> {
  const ranked = (node: string): Cypher => expression`${node}.${scoreProperty(plan)} IS NOT NULL`;
  const wanted = (node: string, { disambiguationLabel }: RankedKind): Cypher =>
    withDisambiguation || disambiguationLabel === undefined
      ? ranked(node)
      : expression`${ranked(node)} AND NOT ${node}:${disambiguationLabel}`;
  const isTurned = flowsTowardSenior(kind, plan.settings);
  const query = cypher('network/links', {
    from: kind.from.label,
    fromKey: kind.from.key,
    fromWanted: wanted('a', kind.from),
    links: matchLinks(plan, kind, { own: 'a', end: 'start', other: 'b' }),
    toKey: kind.to.key,
    toWanted: wanted('b', kind.to),
    papers: papersOf(kind, plan.settings),
    weight: weightOf(kind, plan.settings),
    fromFirstYear: isTurned ? firstYearOf(plan, dataset, 'a') : expression`null`,
    toFirstYear: isTurned ? expression`, ${firstYearOf(plan, dataset, 'b')}` : NOTHING,
  });
  let batch: JoiningLink[] = [];
  for await (const { key: from, firstYear, links } of database.stream<LinksOfNode>(query, linkParameters(plan))) {
    for (const [to, papers, weight, toFirstYear] of links) {
      const link = { kind, from, to, papers: kind.weights && papers, weight };
      if (!isTurned || isFollowed(firstYear, toFirstYear)) batch.push(link);
      if (isTurned && isFollowed(toFirstYear, firstYear)) batch.push({ ...link, from: to, to: from });
    }
    if (batch.length < LINKS_AT_ONCE) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}
