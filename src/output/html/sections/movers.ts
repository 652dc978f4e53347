/** Who rose and who fell against another ranking. */
import { formatCount } from '../../../common/wording.js';
import type { Listing } from '../../../results/page/page.js';
import type { Named } from '../browser/data.js';
import { describeRows } from '../describe-view.js';
import { html, type Markup } from '../markup.js';
import { markedName } from './names.js';

const SHOWN = 8;

interface Move extends Named {
  readonly number?: number;
  readonly from?: number;
  readonly to?: number;
  readonly unlisted?: boolean;
}

function line({ number, from, to, unlisted, ...named }: Move): Markup {
  const place = (rank?: number): string => (rank === undefined ? 'unranked' : formatCount(rank));
  return html`<li>
    <span>${markedName(named, number)}</span><span>${unlisted ? 'unlisted' : place(from)} → <b>${place(to)}</b></span>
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
export function moversSection(listing: Listing, first: number, comparedWith: string): Markup {
  const { kind, entries, leavers = [] } = listing;
  const [own] = listing.views;
  const moves = entries.map(({ name, disambiguation, earlier, newcomer, unlisted }, at) => {
    const [, rank] = own.places[at];
    const rise = earlier ? earlier.rank - rank : 0;
    return { name, disambiguation, unlisted, newcomer, rise, number: first + at, from: earlier?.rank, to: rank };
  });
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
      leavers.map(({ earlierRank, rank, ...named }) => ({ ...named, from: earlierRank, to: rank })),
    ),
  ];
  return html`<section id="movers-${kind.plural}">
    <h2>Movers among the ${kind.plural}</h2>
    <p>
      This compares ${describeRows(listing)}${leavers.length > 0 && ', and those who left that list'}.
      ${own.shown < own.size && `Other ${kind.plural} may have moved further.`}
      ${groups.some(Boolean) ? `Each line goes from the rank by ${own.by} in ${comparedWith} to the rank here.` : `None of their ranks differs from ${comparedWith}.`}
    </p>
    <div class="movers">${groups}</div>
  </section>`;
}
