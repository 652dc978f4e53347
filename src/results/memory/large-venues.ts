/** The summaries of the largest venues, for a ranking in memory that is about to be stored. */
import { toArray } from '../../common/pages.js';
import { inStep, type Reporter } from '../../common/reporter.js';
import { DEFAULT_LINKS_EXPLAINED } from '../../options/questions.js';
import { DEFAULT_MIN_PAPERS, DEFAULT_TOP } from '../../options/report.js';
import { LEAST_AUTHORS, mayHaveLargeVenues, type SummariesRecord } from '../large-venues.js';
import type { OpenRanking } from '../reader.js';
import { hasStanding } from '../standing.js';

export async function summariseInMemory(
  { ranking, reader }: OpenRanking,
  reporter: Reporter,
): Promise<SummariesRecord | undefined> {
  if (!mayHaveLargeVenues(ranking)) return undefined;
  const { network, rankedAt } = ranking;
  const kind = network.venues!;
  const rows = await toArray(reader.rows(kind, Infinity));
  const large = rows.slice(0, DEFAULT_TOP).filter(({ authors }) => Number(authors) >= LEAST_AUTHORS);
  if (large.length === 0) return undefined;
  return inStep(reporter, 'Summing up the largest venues', async () => {
    const standings = hasStanding(ranking, kind) ? await reader.standings() : new Map<string, number>();
    const found = await reader.linksAlong({
      ...{ kind, link: network.venueLinks!, other: network.subjects, end: 'end', direction: 'in' },
      nodes: large.map(({ key }) => ({ key, keys: [key] })),
      limit: DEFAULT_LINKS_EXPLAINED,
    });
    const others = rows.filter((row) => Number(row.papers) >= DEFAULT_MIN_PAPERS && !large.includes(row));
    return {
      rankedAt,
      venues: found.map((links) => ({ ...links, standing: standings.get(links.key) ?? null })),
      standings: others.flatMap(({ key }) => (standings.has(key) ? [[key, standings.get(key)!] as const] : [])),
    };
  });
}
