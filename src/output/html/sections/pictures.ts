/** The frames, captions and legend of the two pictures, which the page's script draws. */
import { counted, formatCount } from '../../../common/wording.js';
import { labelOf } from '../../../results/columns.js';
import type { Entry, Listing } from '../../../results/page/page.js';
import { COLOURS } from '../browser/data.js';
import { DISAMBIGUATION_MARK } from '../browser/format.js';
import { describeRows } from '../describe-view.js';
import { TIES_KEPT } from '../layout/backbone.js';
import type { Layout } from '../layout/lay-out.js';
import { html, type Markup } from '../markup.js';
import { markedName } from './names.js';

const FEWEST_IN_SCATTER = 3;

function diamondNote(pictured: readonly Entry[]): string | false {
  return (
    pictured.some(({ disambiguation }) => disambiguation) && `A diamond is a ${DISAMBIGUATION_MARK}, not one person.`
  );
}

function legend({ entries }: Listing, { communities }: Layout): Markup {
  const buttons = communities.slice(0, COLOURS).map(
    (nodes, at) =>
      html`<button data-community aria-pressed="false">
        <span class="dot" style="--colour: var(--community-${at})"></span>${markedName(entries[nodes[0]])}
        <small>+${formatCount(nodes.length - 1)}</small>
      </button>`,
  );
  return html`<div class="legend" role="group" aria-label="Communities">${buttons}</div>`;
}

export function networkSection(listing: Listing, layout: Layout): Markup {
  const { kind, entries } = listing;
  const { points, communities, thinned } = layout;
  const alone = points.length - communities.flat().length;
  const sentences = [
    `The picture shows ${describeRows(listing, listing.views[0], points.length)}.`,
    `Each dot is one ${kind.singular}, the larger the higher the score.`,
    diamondNote(entries.slice(0, points.length)),
    communities.length > 0 && 'Colours are closely linked communities, each named after its best-ranked member.',
    communities.length > COLOURS && `Only the ${COLOURS} largest have a colour.`,
    thinned && `Lines show each dot’s ${TIES_KEPT} closest links.`,
    alone > 0 &&
      communities.length > 0 &&
      `At the bottom: ${counted(alone, kind.singular, kind.plural)} with no link to the others shown.`,
    communities.length === 0 && 'None of them is linked to another.',
  ];
  return html`<section id="network" class="needs-script">
    <h2>The network</h2>
    <p>${sentences.filter(Boolean).join(' ')}</p>
    <figure>
      <canvas
        tabindex="0"
        role="img"
        aria-label="The network of the listed ${kind.plural}. Plus and minus zoom, and the arrow keys move."
      ></canvas>
      <div class="tip" hidden></div>
      <div class="zoom">
        <button data-zoom="in" aria-label="Zoom in">+</button>
        <button data-zoom="out" aria-label="Zoom out">−</button>
        <button data-zoom="fit">Fit</button>
      </div>
      ${communities.length > 0 && legend(listing, layout)}
    </figure>
  </section>`;
}

export function scatterSection(listing: Listing): Markup | false {
  const { kind, entries } = listing;
  const count = labelOf(kind.counts[0]);
  const shown = entries.filter(({ score, counts }) => score > 0 && counts[0] > 0).length;
  const zeros = entries.length - shown;
  return (
    shown >= FEWEST_IN_SCATTER &&
    html`<section id="scatter" class="needs-script">
      <h2>Score against ${count}</h2>
      <p>
        The chart shows ${describeRows(listing)}. The dashed line is the trend among these alone. Those above it score
        more than their ${count} would suggest; the farthest from it are named. Both scales are
        logarithmic${zeros > 0 && `, which leaves out ${counted(zeros, kind.singular, kind.plural)} at zero`}.
        ${diamondNote(entries)}
      </p>
      <figure>
        <canvas role="img" aria-label="Score against ${count}. The table has the same figures."></canvas>
        <div class="tip" hidden></div>
      </figure>
    </section>`
  );
}
