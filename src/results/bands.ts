/**
 * Bands: the places that a person would have, 9 times in 10, with a random tenth of the papers missing. Nothing is
 * resampled: the band is score × exp(±0.55 √Σc² / score), read as places, where c is what one paper brings its author.
 * `npm run bench -- bands` measures how often that holds, and docs/trust.md has the figures.
 */
import { PaperShares } from './paper-shares.js';
import type { OpenRanking, RowSearch } from './reader.js';
import type { ReportRow } from './row-order.js';

const WIDTH = 0.55;

/** Scores that differ by less than this share may tie, and so a band reaches at least this far. */
const LEAST_SPREAD = 1e-9;

/** Each batch counts everyone above it, so a long list takes large ones. */
const BATCH = { first: 5000, most: 200_000 } as const;

/** The same rows of authors, with `bestRank` and `worstRank`. A disambiguation page is no person, and has neither. */
export async function withBands(
  { ranking, reader }: OpenRanking,
  rows: readonly ReportRow[],
  search: RowSearch,
): Promise<ReportRow[]> {
  const people = rows.filter(({ disambiguation }) => !disambiguation);
  const shares = people.map(() => new PaperShares(ranking.settings.weight));
  await reader.sourceLinks(
    people.map(({ key }) => key),
    (author, link) => shares[author].add(link),
  );
  const bounds = people.map(({ score, papers }, at) => {
    const spread = Math.max(LEAST_SPREAD, (WIDTH * Math.sqrt(shares[at].sumOfSquares(Number(papers)))) / score);
    return [score * Math.exp(spread), score * Math.exp(-spread)];
  });
  const falling = [...new Set(bounds.flat())].sort((a, b) => b - a);
  const above = new Map((await reader.countAbove(falling, search)).map((count, at) => [falling[at], count]));
  const boundsOf = new Map(people.map((row, at) => [row, bounds[at]]));
  return rows.map((row) => {
    const [high, low] = boundsOf.get(row) ?? [];
    if (high === undefined) return { ...row, bestRank: null, worstRank: null };
    return { ...row, bestRank: above.get(high)! + 1, worstRank: above.get(low)! };
  });
}

/** The same for a list that is read as it is written out. */
export async function* bandedRows(
  open: OpenRanking,
  rows: AsyncIterable<ReportRow> | Iterable<ReportRow>,
  search: RowSearch,
): AsyncGenerator<ReportRow> {
  let [batch, size]: [ReportRow[], number] = [[], BATCH.first];
  for await (const row of rows) {
    if (batch.push(row) < size) continue;
    yield* await withBands(open, batch, search);
    [batch, size] = [[], Math.min(BATCH.most, 2 * size)];
  }
  yield* await withBands(open, batch, search);
}
