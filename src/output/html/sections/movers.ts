/** Who rose and who fell against another ranking. */
import { formatCount } from '../../../common/wording.js';
import type { Listing } from '../../../results/page/page.js';
import { html, type Markup } from '../markup.js';

const SHOWN = 8;

interface Move {
  readonly name: string;
  readonly number?: number;
  readonly from?: number;
  readonly to?: number;
  readonly unlisted?: boolean;
}

function line({ name, number, from, to, unlisted }: Move): Markup {
  const place = (rank?: number): string => (rank === undefined ? 'unranked' : formatCount(rank));
  const label = number === undefined ? name : html`<button class="name" data-node="${number}">${name}</button>`;
  return html`<li>
    <span>${label}</span><span>${unlisted ? 'unlisted' : place(from)} → <b>${place(to)}</b></span>
  </li>`;
}

function group(title: string, direction: 'up' | 'down', moves: readonly Move[]): Markup | false {
  const rest = moves.slice(SHOWN);
  return (
    moves.length > 0 &&
    html`<div class="card">
      <h3><span class="${direction}">${title}</span> <small>${formatCount(moves.length)}</small></h3>
      <ul>
        ${moves.slice(0, SHOWN).map(line)}
      </ul>
      ${
        rest.length > 0 &&
        html`<details>
          <summary>${formatCount(rest.length)} more</summary>
          <ul>
            ${rest.map(line)}
          </ul>
        </details>`
      }
    </div>`
  );
}

/** `first` is the number of the listing's first node. */
export function moversSection({ kind, entries, leavers = [] }: Listing, first: number, comparedWith: string): Markup {
  const moves = entries.map(({ name, rank, earlier, newcomer, unlisted }, at) => ({
    unlisted,
    name,
    newcomer,
    number: first + at,
    from: earlier?.rank,
    to: rank,
    rise: earlier ? earlier.rank - rank : 0,
  }));
  const stayers = moves.filter(({ newcomer }) => !newcomer);
  const groups = [
    group(
      'Rose',
      'up',
      stayers.filter(({ rise }) => rise > 0).sort((a, b) => b.rise - a.rise),
    ),
    group(
      'Fell',
      'down',
      stayers.filter(({ rise }) => rise < 0).sort((a, b) => a.rise - b.rise),
    ),
    group(
      'Joined the list',
      'up',
      moves.filter(({ newcomer }) => newcomer),
    ),
    group(
      'Left the list',
      'down',
      leavers.map(({ name, earlierRank, rank }) => ({ name, from: earlierRank, to: rank })),
    ),
  ];
  return html`<section id="movers-${kind.plural}">
    <h2>Movers among the ${kind.plural}</h2>
    <p>
      ${groups.some(Boolean) ? `From the rank in ${comparedWith} to the rank here.` : `No rank differs from ${comparedWith}.`}
    </p>
    <div class="movers">${groups}</div>
  </section>`;
}
