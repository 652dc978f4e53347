/** What a person would recognise of an author, from a graph in memory. */
import type { NodeTexts } from '../../graph/node-texts.js';
import { BACKGROUND_ENTRIES, type Background } from '../background.js';
import { byName } from '../row-order.js';
import type { Neighbour, RankedLinks } from './links.js';
import type { RankedNodes } from './ranked-nodes.js';

interface Bibliography {
  readonly authors: RankedNodes;
  readonly venues: NodeTexts;
  readonly collaborations: RankedLinks;
  readonly publishedAt: RankedLinks;
}

export async function backgroundOf(
  { authors, venues, collaborations, publishedAt }: Bibliography,
  author: number,
): Promise<Background> {
  const years = publishedAt.yearsFrom(author).sort((a, b) => a - b);
  const people = (await collaborations.at(author, 'either')).filter(({ node }) => !authors.isDisambiguation(node));
  return {
    affiliations: authors.texts('affiliations', author),
    awards: authors.texts('awards', author),
    activeYears: years.length > 0 ? { first: years[0], last: years.at(-1)! } : null,
    collaborators: withMostPapers(authors, people),
    mainVenues: withMostPapers(venues, publishedAt.from(author)),
    latestPapers: [],
    latestPapersOf: null,
  };
}

function withMostPapers(nodes: NodeTexts, links: readonly Neighbour[]): Background['collaborators'] {
  return links
    .map(({ node, papers }) => ({ key: nodes.key(node), name: nodes.name(node), papers }))
    .sort((a, b) => b.papers - a.papers || byName(a, b))
    .slice(0, BACKGROUND_ENTRIES);
}
