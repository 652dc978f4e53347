/**
 * Sorts venues into fields. The largest venues are linked to their nearest neighbours, and community detection cuts
 * that graph. A giant whose authors come from all fields, as CoRR's do, is then taken out, and the graph is cut again.
 * Each remaining venue joins the field that is most like it. docs/venues.md gives the reasons.
 */
import { nearestLinks, sumOf, type AuthorVenues, type VenueLink } from './ties.js';

/** Prepares a graph, and returns a function that finds its communities. A higher resolution gives more of them. */
export type CommunityDetection = (links: readonly VenueLink[]) => Promise<(resolution: number) => Promise<number[][]>>;

/** The table of their ties takes 72 MB. */
const MOST_LINKED = 3000;
const NEAREST = 10;
const RESOLUTIONS = [1, 1.5, 2, 2.5, 3, 4, 5];
const WANTED_COMMUNITIES = 40;
const WANTED_FIELDS = 28;
const MOST_FIELDS = 29;
/** A graph with few venues is not forced into many fields. */
const VENUES_PER_COMMUNITY = 15;
const LEAST_SHARE_OF_PAPERS = 0.002;
/** A general venue has this share of all papers, and its ties are spread over the fields nearly as all ties are. */
const GENERAL = { leastShareOfPapers: 0.01, mostShareThatDiffers: 0.22 };
/** With fewer fields, one of them may be most of the graph, and its own venues would look general. */
const LEAST_FIELDS_FOR_GENERAL = 8;

/**
 * The venues of each field. `papers` has each venue's number of papers, and falls. A venue that is general, or tied to
 * no field, is in none.
 */
export async function groupVenues(
  papers: readonly number[],
  authors: AuthorVenues,
  detect: CommunityDetection,
): Promise<number[][]> {
  const linked = Math.min(MOST_LINKED, papers.length);
  const itself = Int32Array.from(papers, (_, venue) => (venue < linked ? venue : -1));
  const ties = authors.tiesToGroups(linked, itself, linked);
  const tiesToFields = (fields: readonly number[][]): Float64Array[] => {
    const fieldOf = new Int32Array(papers.length).fill(-1);
    fields.forEach((venues, field) => venues.forEach((venue) => (fieldOf[venue] = field)));
    return authors.tiesToGroups(papers.length, fieldOf, fields.length);
  };
  const cutWithout = (leftOut: ReadonlySet<number>): Promise<number[][]> => {
    const alone = [...ties.keys()].filter((venue) => sumOf(ties[venue]) === 0);
    return cutIntoFields(nearestLinks(ties, leftOut, NEAREST), alone, papers, detect);
  };

  let fields = await cutWithout(new Set());
  const general =
    fields.length < LEAST_FIELDS_FOR_GENERAL ? new Set<number>() : generalVenues(tiesToFields(fields), papers);
  if (general.size > 0) fields = await cutWithout(general);

  const placed = new Set([...fields.flat(), ...general]);
  const toFields = tiesToFields(fields);
  const totals = columnTotals(toFields);
  for (const [venue, row] of toFields.entries())
    if (!placed.has(venue) && sumOf(row) > 0) fields[mostAlike(row, totals)].push(venue);
  return fields;
}

/** Each tie counts over the root of that field's total ties, so that size alone attracts nothing. */
function mostAlike(ties: Float64Array, totals: Float64Array): number {
  const likeness = ties.map((tie, field) => tie && tie / Math.sqrt(totals[field]));
  return likeness.indexOf(Math.max(...likeness));
}

function columnTotals(rows: readonly Float64Array[]): Float64Array {
  return rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));
}

/**
 * Cuts the graph finely, and then joins the vaguest communities to their neighbours. At a resolution that gave the wanted
 * number at once, a small field with sharp borders would be swallowed by a neighbour while large vague ones stayed apart.
 */
async function cutIntoFields(
  links: readonly VenueLink[],
  alone: readonly number[],
  papers: readonly number[],
  detect: CommunityDetection,
): Promise<number[][]> {
  const papersOf = (venues: readonly number[]): number => venues.reduce((sum, venue) => sum + papers[venue], 0);
  const least = LEAST_SHARE_OF_PAPERS * papersOf([...papers.keys()]);
  const largestFirst = (communities: number[][]): number[][] =>
    communities
      .filter((venues) => papersOf(venues) >= least)
      .map((venues) => venues.toSorted((a, b) => a - b))
      .sort((a, b) => papersOf(b) - papersOf(a) || a[0] - b[0]);
  const wanted = Math.min(WANTED_COMMUNITIES, Math.floor(papers.length / VENUES_PER_COMMUNITY));
  const communitiesAt = links.length === 0 ? undefined : await detect(links);
  let communities: number[][] = [];
  for (const resolution of RESOLUTIONS) {
    communities = largestFirst((await communitiesAt?.(resolution)) ?? []);
    if (communities.length >= wanted) break;
  }
  const fields = [...joinLeastDistinct(communities, links), ...alone.map((venue) => [venue])];
  return largestFirst(fields).slice(0, MOST_FIELDS);
}

/** The community with the largest share of its links outside it joins the one that is most like it, and so on. */
function joinLeastDistinct(communities: number[][], links: readonly VenueLink[]): number[][] {
  if (communities.length <= WANTED_FIELDS) return communities;
  const communityOf = new Map(communities.flatMap((venues, at) => venues.map((venue) => [venue, at])));
  const between = communities.map(() => new Float64Array(communities.length));
  for (const { from, to, weight } of links) {
    const [a, b] = [communityOf.get(from), communityOf.get(to)];
    if (a === undefined || b === undefined) continue;
    between[a][b] += weight;
    between[b][a] += weight;
  }
  const outward = between.map((row, own) => row.map((weight, other) => (other === own ? 0 : weight / sumOf(row))));
  const outwardShares = outward.map(sumOf);
  const a = outwardShares.indexOf(Math.max(...outwardShares));
  if (!(outwardShares[a] > 0)) return communities;
  const b = mostAlike(outward[a], columnTotals(between));
  const others = communities.filter((_, at) => at !== a && at !== b);
  return joinLeastDistinct([[...communities[a], ...communities[b]], ...others], links);
}

function generalVenues(ties: readonly Float64Array[], papers: readonly number[]): Set<number> {
  const overall = columnTotals(ties);
  const all = sumOf(overall);
  const least = GENERAL.leastShareOfPapers * papers.reduce((sum, count) => sum + count, 0);
  const isGeneral = (row: Float64Array): boolean => {
    const own = sumOf(row);
    return (
      own > 0 &&
      sumOf(row.map((tie, field) => Math.max(0, tie / own - overall[field] / all))) < GENERAL.mostShareThatDiffers
    );
  };
  return new Set([...ties.keys()].filter((venue) => papers[venue] >= least && isGeneral(ties[venue])));
}
