/**
 * The best-ranked nodes are nearly all linked to each other, and drawn in full they make a hairball. So a tie is
 * weighed against all the ties of its two ends, which keeps hubs from being everyone's closest neighbour, and each
 * node keeps only its strongest few.
 */

/** An undirected link between two nodes, which are numbered from 0. */
export interface Tie {
  readonly a: number;
  readonly b: number;
  readonly weight: number;
}

export const TIES_KEPT: number = 3;

/** One tie for each pair, in a fixed order, with the weights of both directions summed. */
export function merged(ties: readonly Tie[]): Tie[] {
  const pairs = new Map<string, Tie>();
  for (const tie of ties) {
    const [a, b] = [Math.min(tie.a, tie.b), Math.max(tie.a, tie.b)];
    pairs.set(`${a} ${b}`, { a, b, weight: tie.weight + (pairs.get(`${a} ${b}`)?.weight ?? 0) });
  }
  return [...pairs.values()].sort((one, other) => one.a - other.a || one.b - other.b);
}

/** Each weight over the geometric mean of its ends' total weights (Salton's cosine): above 0, at most 1. */
export function normalised(size: number, ties: readonly Tie[]): Tie[] {
  const totals = new Float64Array(size);
  for (const { a, b, weight } of ties) {
    totals[a] += weight;
    totals[b] += weight;
  }
  return ties.map(({ a, b, weight }) => ({ a, b, weight: weight / Math.sqrt(totals[a] * totals[b]) }));
}

/** The ties that are among the strongest of either end, or all of them if they are few. */
export function backbone(size: number, ties: readonly Tie[]): readonly Tie[] {
  if (ties.length <= size * 2) return ties;
  const seen = new Int32Array(size);
  return ties
    .toSorted((one, other) => other.weight - one.weight)
    .filter(({ a, b }) => Math.min(seen[a]++, seen[b]++) < TIES_KEPT);
}
