/** PageRank by its definition, with no code in common with the product. */
import { expect } from 'vitest';
import type { Paper } from './corpus.js';

export type Link = [from: string, to: string, weight: number];

export function powerIteration(links: Link[], { iterations = 100, damping = 0.85, around = undefined } = {}) {
  const nodes = [...new Set(links.flatMap(([from, to]) => [from, to]))];
  const out = new Map<string, number>();
  for (const [from, , weight] of links) out.set(from, (out.get(from) ?? 0) + weight);
  const base = (node: string) => (around === undefined || node === around ? 1 : 0);
  let scores = new Map(nodes.map((node) => [node, base(node)]));
  for (let step = 0; step < iterations; step++) {
    const next = new Map(nodes.map((node) => [node, (1 - damping) * base(node)]));
    for (const [from, to, weight] of links)
      if (weight > 0) next.set(to, next.get(to) + (damping * scores.get(from) * weight) / out.get(from));
    scores = next;
  }
  return scores;
}

/** The directed links of a bibliography. `members` maps the names on a roster to the names shown. */
export function linksOf(
  papers: Paper[],
  { venueLinks = 'in', weight = 'none', from, to, members }: Record<string, never> = {},
) {
  const weights = new Map<string, number>();
  const add = (a: string, b: string, amount: number) =>
    weights.set(`${a}\n${b}`, weight === 'none' ? 1 : (weights.get(`${a}\n${b}`) ?? 0) + amount);
  for (const { authors, venue, year } of papers) {
    if ((from !== undefined || to !== undefined) && !(year >= (from ?? 1) && year <= (to ?? Infinity))) continue;
    const team = members ? [...new Set(authors.flatMap((name) => members[name] ?? []))] : authors;
    for (const a of team) {
      for (const b of team) if (a !== b) add(a, b, weight === 'fractional' ? 1 / (authors.length - 1) : 1);
      // A link of no weight keeps an author without co-authors among the nodes.
      if (venueLinks === 'none') weights.set(`${a}\n${a}`, 0);
      else add(a, venue, 1);
      if (venueLinks === 'both') add(venue, a, 1);
    }
  }
  return [...weights].map(([pair, amount]) => [...pair.split('\n'), amount] as Link);
}

export function expectScores(rows: { name: string; score: number }[], wanted: Map<string, number>, relative = 1e-9) {
  expect(rows.map(({ name }) => name).sort()).toEqual([...wanted.keys()].sort());
  for (const { name, score } of rows) {
    expect(Math.abs(score - wanted.get(name)), name).toBeLessThanOrEqual(relative * wanted.get(name));
  }
}
