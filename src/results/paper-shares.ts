/**
 * How much of an author's score rests on single papers: the sum of c², where c is what one paper brings its author in
 * one iteration.
 *
 * A link tells the size of each of its papers' teams, but not which paper it is. So the co-authors' shares are grouped
 * by that size, and the sum is the one to be expected if each group were dealt out among its papers at random.
 */
import type { RankSettings } from '../rank/settings.js';
import type { SourceLink } from './reader.js';

interface Shares {
  count: number;
  sum: number;
  squares: number;
}

export class PaperShares {
  private readonly byTeam: Map<number, Shares> = new Map();
  private readonly ofVenues: Shares = noShares();

  constructor(private readonly weight: RankSettings['weight']) {}

  add({ flowPerWeight, papers, teams }: SourceLink): void {
    // Without weights, a link outlives the loss of one paper if it has another.
    if (this.weight === 'none' && papers > 1) return;
    if (teams === null) return addShares(this.ofVenues, flowPerWeight, papers);
    for (const team of teams) {
      if (!this.byTeam.has(team)) this.byTeam.set(team, noShares());
      addShares(this.byTeam.get(team)!, this.weight === 'fractional' ? flowPerWeight / (team - 1) : flowPerWeight, 1);
    }
  }

  /** `papers` is the author's number of papers. */
  sumOfSquares(papers: number): number {
    let [squares, fromCoauthors] = [this.ofVenues.squares, 0];
    for (const [team, shares] of this.byTeam) {
      const chanceOfSamePaper = Math.min(1, (team - 2) / Math.max(1, shares.count - 1));
      squares += shares.squares + chanceOfSamePaper * (shares.sum ** 2 - shares.squares);
      fromCoauthors += shares.sum;
    }
    // Each paper has one venue, so a venue's share and a co-author's are of the same paper once in `papers`.
    return squares + (2 * fromCoauthors * this.ofVenues.sum) / papers;
  }
}

function noShares(): Shares {
  return { count: 0, sum: 0, squares: 0 };
}

function addShares(shares: Shares, share: number, count: number): void {
  shares.count += count;
  shares.sum += count * share;
  shares.squares += count * share ** 2;
}
