/** The summaries of the largest venues: made from a stored ranking, and read from its record. */
import pLimit from 'p-limit';
import { inStep, type Reporter } from '../../common/reporter.js';
import { DEFAULT_LINKS_EXPLAINED } from '../../options/questions.js';
import { DEFAULT_MIN_PAPERS, DEFAULT_TOP } from '../../options/report.js';
import { matchLinks } from '../../rank/link-patterns.js';
import { linkParameters, papersOf, weightOf } from '../../rank/link-values.js';
import { countProperty, scoreProperty, type Ranking } from '../../rank/plan.js';
import { cypher } from '../../store/cypher.js';
import type { Database } from '../../store/database.js';
import type { LoadedGraph } from '../../store/dataset.js';
import { readRankingRecords, writeRankingRecord } from '../../store/ranking-records.js';
import { LEAST_AUTHORS, mayHaveLargeVenues, type SummariesRecord, type VenueSummary } from '../large-venues.js';
import type { FoundLinks, WaySearch } from '../reader.js';
import { hasStanding } from '../standing.js';
import { largestLinks, outWeightOf } from './links.js';
import { computeStandings } from './standing.js';

export interface VenueSummaries {
  readonly largest: ReadonlyMap<string, VenueSummary>;
  readonly standings: ReadonlyMap<string, number | null>;
}

const QUERIES_AT_ONCE = 4;

/** The caller holds the write lock. */
export async function summariseLargeVenues(
  database: Database,
  ranking: Ranking,
  reporter: Reporter,
  leastAuthors: number = LEAST_AUTHORS,
  minPapers: number = DEFAULT_MIN_PAPERS,
): Promise<void> {
  const { network, settings, name, rankedAt } = ranking;
  const { subjects, venues: kind, venueLinks } = network;
  if (!kind || !venueLinks || !mayHaveLargeVenues(ranking, leastAuthors)) return;
  const score = scoreProperty(ranking);
  const large = await database.read<{ key: string; authors: number }>(
    cypher('report/large-venues', { score, authors: countProperty(ranking, kind, 'authors') }),
    { top: DEFAULT_TOP, leastAuthors },
  );
  if (large.length === 0) return;
  const query = cypher('report/venue-summary', {
    score,
    links: matchLinks(ranking, venueLinks, { own: 'venue', end: 'end', other: 'sender', anyLabel: true }),
    papers: papersOf(venueLinks, settings),
    weight: weightOf(venueLinks, settings),
    outWeight: outWeightOf(ranking, subjects),
    largest: largestLinks(ranking, subjects),
  });
  const parameters = {
    ...linkParameters(ranking),
    damping: settings.damping,
    disambiguationLabel: subjects.disambiguationLabel,
    limit: DEFAULT_LINKS_EXPLAINED,
  };
  let done = 0;
  const venues = await inStep(
    reporter,
    'Summing up the largest venues',
    (step) =>
      pLimit(QUERIES_AT_ONCE).map(large, async ({ key, authors }) => {
        const rows = await database.read<VenueSummary>(query, { ...parameters, key });
        step.update((done += authors));
        return rows;
      }),
    { total: large.reduce((sum, { authors }) => sum + authors, 0), unit: 'links' },
  );
  const standings = hasStanding(ranking, kind)
    ? await inStep(reporter, 'Finding the standing of the other venues', async () => {
        const slots = { score, papers: countProperty(ranking, kind, 'papers') };
        const others = await database.read<{ key: string }>(cypher('report/venues-with-standing', slots), {
          minPapers,
          known: large.map(({ key }) => key),
        });
        return computeStandings(
          { database, ranking },
          others.map(({ key }) => key),
        );
      })
    : [];
  const record = (await readRankingRecords(database, network.schema)).find((one) => one.name === name)!;
  const summaries: SummariesRecord = { rankedAt, venues: venues.flat(), standings: [...standings] };
  await writeRankingRecord(database, { ...record, dblpLargeVenues: JSON.stringify(summaries) });
}

/** None for a period, or for an edited graph, whose links may no longer be those that were summed up. */
export async function readVenueSummaries(
  { database, dataset }: LoadedGraph,
  ranking: Ranking,
): Promise<VenueSummaries> {
  const records = await readRankingRecords(database, ranking.network.schema);
  const json = records.find(({ name }) => name === ranking.name)?.dblpLargeVenues;
  const stored = typeof json === 'string' ? (JSON.parse(json) as SummariesRecord) : undefined;
  const isCurrent = !ranking.period && stored?.rankedAt === ranking.rankedAt && dataset.editedAt === undefined;
  const { venues = [], standings = [] }: Partial<SummariesRecord> = isCurrent ? stored : {};
  return {
    largest: new Map(venues.map((venue) => [venue.key, venue])),
    standings: new Map([...standings, ...venues.map(({ key, standing }) => [key, standing] as const)]),
  };
}

/** Answers a search from the summaries as far as they go, and leaves the rest to `read`. */
export async function linksWithSummaries(
  search: WaySearch,
  summaries: () => Promise<VenueSummaries>,
  read: (rest: WaySearch) => Promise<FoundLinks[]>,
): Promise<FoundLinks[]> {
  const { kind, direction, among, limit, nodes } = search;
  if (kind.role !== 'venues' || direction !== 'in' || among || limit > DEFAULT_LINKS_EXPLAINED) return read(search);
  const known = (await summaries()).largest;
  const rest = nodes.filter(({ key }) => !known.has(key));
  const kept = nodes.flatMap(({ key }) => known.get(key) ?? []);
  return [
    ...kept.map(({ key, count, total, links }) => ({ key, count, total, links: links.slice(0, limit) })),
    ...(rest.length > 0 ? await read({ ...search, nodes: rest }) : []),
  ];
}
