import { expect } from 'vitest';

/** Each row's period at this position must say what `window`, the same report on those years, says of that row. */
export function expectPeriod(whole, at: number, years: { from: number; to: number }, window) {
  expect(whole.authors.some(({ periods }) => periods[at].rank !== null)).toBe(true);
  for (const kind of ['authors', 'venues'].filter((one) => whole[one])) {
    const own = new Map<string, Record<string, number>>(window[kind].map((row) => [row.key, row]));
    expect(whole[kind].map(({ key, periods }) => [key, periods[at]])).toEqual(
      whole[kind].map(({ key }) => {
        const { rank = null, score, papers = 0 } = own.get(key) ?? {};
        return [key, { ...years, rank, papers, score: score === undefined ? null : expect.closeTo(score, 6) }];
      }),
    );
  }
}
