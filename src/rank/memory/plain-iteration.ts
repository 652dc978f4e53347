/**
 * One pass for each iteration, which works on any graph.
 *
 * Let r(0) be the start values, and r(k + 1) what one iteration passes on of r(k). The score after N iterations is
 * (1 - d) * (r(0) + ... + r(N - 1)) + r(N), and the last term is what remains of the start values. Only the terms are
 * iterated.
 *
 * No term is negative, which allows an early stop. If r(k) <= t * (r(0) + ... + r(k)) at every sender, then each later
 * term is at most t times the sum of k + 1 terms in a row. So leaving out all later terms lowers no score by more than
 * t * (k + 1 + 1 / (1 - d)) of itself, in a personalised ranking too.
 */
import type { Iterated, Iteration } from './iteration.js';

export async function iteratePlainly(iteration: Iteration): Promise<Iterated> {
  const { iterations, damping, error, starts, shares, sent, received } = iteration;
  // `sent` holds r(k), and this r(0) + ... + r(k).
  const sums = new Float64Array(shares.length);
  for (let k = 0; ; k++) {
    const largest = k === 0 ? addTerm(starts, 1, shares, sums, sent) : addTerm(received, damping, shares, sums, sent);
    if (k === iterations) {
      const scores = sums.map((sum, node) => (1 - damping) * sum + damping * sent[node]);
      return { scores, remains: sent.slice(0, shares.length) };
    }
    const bound = largest * (k + 1 + 1 / (1 - damping));
    if (bound <= error) return { scores: sums.map((sum) => (1 - damping) * sum), remains: bound };
    await iteration.pass(k / iterations);
  }
}

/** Adds a term to the sums and makes ready to send it on. Returns its largest share of any sum. */
function addTerm(
  term: Float64Array,
  factor: number,
  shares: Float64Array,
  sums: Float64Array,
  sent: Float64Array,
): number {
  let largest = 0;
  for (let node = 0; node < shares.length; node++) {
    const own = (sent[node] = factor * term[node] * shares[node]);
    const sum = (sums[node] += own);
    if (own > largest * sum) largest = own / sum;
  }
  return largest;
}
