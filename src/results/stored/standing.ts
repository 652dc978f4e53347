/** The standing of a stored ranking's venues. */
import pLimit from 'p-limit';
import { matchLinks, type LinkEnds } from '../../rank/link-patterns.js';
import { linkParameters, papersOf } from '../../rank/link-values.js';
import { scoreProperty } from '../../rank/plan.js';
import { cypher } from '../../store/cypher.js';
import { remembered } from './remembered.js';
import type { StoredRanking } from './stored-ranking.js';

type Standings = Map<string, number>;

const QUERIES_AT_ONCE = 4;
const VENUES_AT_ONCE = 50;

/** Returns the reader's `standings`, which computes none twice. */
export function standingsReader(
  open: () => StoredRanking,
  summaries: () => Promise<{ readonly standings: ReadonlyMap<string, number | null> }>,
): (keys?: readonly string[]) => Promise<Standings> {
  const known = new Map<string, number | null>();
  return async (keys) => {
    const wanted = keys ?? (await everyVenue(open()));
    for (const [key, standing] of (await summaries()).standings) known.set(key, standing);
    const missing = wanted.filter((key) => !known.has(key));
    const compute = async (): Promise<[string, number][]> => [...(await computeStandings(open(), missing))];
    const computed = new Map(missing.length > 0 ? await remembered(open(), ['standings', missing], compute) : []);
    for (const key of missing) known.set(key, computed.get(key) ?? null);
    return new Map(wanted.flatMap((key) => (known.get(key) === null ? [] : [[key, known.get(key)!]])));
  };
}

async function everyVenue({ ranking, reader }: StoredRanking): Promise<string[]> {
  const keys: string[] = [];
  for await (const { key } of reader.rows(ranking.network.venues!, Infinity)) keys.push(key);
  return keys;
}

export async function computeStandings(
  { database, ranking }: Pick<StoredRanking, 'database' | 'ranking'>,
  keys: readonly string[],
): Promise<Standings> {
  const { network, settings, roster } = ranking;
  const ends: LinkEnds = roster
    ? { own: 'author', end: 'start', other: 'venue' }
    : { own: 'venue', end: 'end', other: 'author', anyLabel: true };
  const query = cypher(roster ? 'report/standing-in-roster' : 'report/standing', {
    links: matchLinks(ranking, network.venueLinks!, ends),
    papers: papersOf(network.venueLinks!, settings),
    score: scoreProperty(ranking),
  });
  const parameters = linkParameters(ranking);
  const people = roster?.members
    .filter(({ disambiguation }) => !disambiguation)
    .map(({ key, keys }) => ({ key, keys }));
  // Large venues come first, so they are dealt out over the batches in turn. A roster's links are read in one go.
  const count = Math.min(keys.length, roster ? 1 : Math.max(QUERIES_AT_ONCE, Math.ceil(keys.length / VENUES_AT_ONCE)));
  const batches = Array.from({ length: count }, (_, batch) => keys.filter((_, at) => at % count === batch));
  const rows = await pLimit(QUERIES_AT_ONCE).map(batches, (venues) =>
    database.read<{ key: string; standing: number }>(query, { ...parameters, venues, people: people ?? null }),
  );
  return new Map(rows.flat().map(({ key, standing }) => [key, standing]));
}
