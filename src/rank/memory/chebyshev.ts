/**
 * N iterations in fewer passes, where links run both ways and every node starts at 1: about 40 at the defaults.
 *
 * Let D be the out-weights, A the weights of the links among senders, Q = A / D and u = 1 / D. Divided by D, the scores
 * after N iterations are f(Q) u, with the polynomial f(x) = (1 - d) (1 + dx + ... + (dx)^(N - 1)) + (dx)^N. Written as
 * c(0) T(0) + c(1) T(1) + ... in Chebyshev polynomials, its coefficients are not negative and fall far faster than d^k,
 * and each T(k + 1) = 2 x T(k) - T(k - 1) still costs one pass.
 *
 * A is symmetric, so Q has its eigenvalues in [-1, 1], and no T(k) of it makes a vector longer in the norm
 * |v| = sqrt(sum of D v^2). The terms that are left out therefore change no node's value by more than
 * (the sum of their coefficients) * |u| / sqrt(D). The passes end when that is within the error at every node.
 *
 * Conjugate gradients need a quarter fewer passes, but they find the limit, and do not show that N iterations reach it.
 */
import type { Iterated, Iteration } from './iteration.js';

/** Finding the coefficients takes the square of this many steps. */
const MOST_ITERATIONS = 5000;

export function canUseChebyshev({ iterations }: Iteration): boolean {
  return iterations <= MOST_ITERATIONS;
}

export async function iterateByChebyshev(iteration: Iteration): Promise<Iterated> {
  const { iterations, damping, error, shares, sent, received } = iteration;
  const ofScores = coefficients(iterations, damping, 1 - damping);
  const ofRemains = coefficients(iterations, damping, 0);
  const size = shares.length;
  const norm = Math.sqrt(shares.reduce((sum, share) => sum + share, 0));
  const [before, scores, remains] = [0, 0, 0].map(() => new Float64Array(size));
  const vectors = { received, shares, sent, before, scores, remains };
  received.fill(1);
  sent.fill(0);
  for (let k = 0, expected = iterations; ; k++) {
    const least = addTerm(vectors, k < 2 ? 1 : 2, ofScores.terms[k], ofRemains.terms[k]);
    // The true values may be lower by the error itself.
    const allowed = (least * error) / (1 + error) / norm;
    if (ofScores.after[k] <= allowed) {
      const leftOut = ofRemains.after[k] * norm;
      for (let node = 0; node < size; node++) remains[node] += leftOut * Math.sqrt(shares[node]);
      return { scores, remains };
    }
    if (allowed > 0) expected = ofScores.after.findIndex((sum) => sum <= allowed);
    await iteration.pass(k / expected);
  }
}

type Vectors = Readonly<Record<'received' | 'shares' | 'sent' | 'before' | 'scores' | 'remains', Float64Array>>;

/**
 * Makes T(k) u from what T(k - 1) u brought, puts it in `sent`, and adds it to the two sums.
 * Returns the least sqrt(D) * score / D of any sender, or 0 if a score is not yet positive.
 */
function addTerm(vectors: Vectors, factor: number, ofScore: number, ofRemains: number): number {
  const { received, shares, sent, before, scores, remains } = vectors;
  let least = Infinity;
  for (let node = 0; node < shares.length; node++) {
    const share = shares[node];
    if (share === 0) continue;
    const term = factor * received[node] * share - before[node];
    before[node] = sent[node];
    sent[node] = term;
    remains[node] += ofRemains * term;
    const score = (scores[node] += ofScore * term);
    const square = score * Math.abs(score);
    if (square < least * share) least = square / share;
  }
  return Math.sqrt(Math.max(0, least));
}

/** Of the polynomial that N steps of p -> base + d x p make of 1. `after[k]` is the sum of those beyond the kth. */
function coefficients(steps: number, damping: number, base: number): Record<'terms' | 'after', Float64Array> {
  let terms = Float64Array.of(1);
  for (let step = 0; step < steps; step++) {
    const next = new Float64Array(terms.length + 1);
    next[0] = base;
    // x T(k) is the mean of T(k + 1) and T(k - 1), and T(-1) is T(1).
    for (let k = 0; k < terms.length; k++) {
      next[k + 1] += (damping * terms[k]) / 2;
      next[Math.abs(k - 1)] += (damping * terms[k]) / 2;
    }
    terms = next;
  }
  const after = new Float64Array(terms.length);
  for (let k = steps - 1; k >= 0; k--) after[k] = after[k + 1] + terms[k + 1];
  return { terms, after };
}
