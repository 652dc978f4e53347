/** The frames, captions and legend of the two pictures, which the page's script draws. */
import { counted } from '../../../common/wording.js';
import { labelOf } from '../../../results/columns.js';
import type { Entry, Listing } from '../../../results/page/page.js';
import { DISAMBIGUATION_MARK } from '../browser/format.js';
import type { Colours } from '../colours.js';
import { describeRows } from '../describe-view.js';
import { TIES_KEPT } from '../layout/backbone.js';
import type { Layout } from '../layout/lay-out.js';
import { html, type Markup } from '../markup.js';
import { dot, figure } from './figure.js';
import { markedName } from './names.js';

const FEWEST_IN_SCATTER = 3;

function diamondNote(pictured: readonly Entry[]): string | false {
  return (
    pictured.some(({ disambiguation }) => disambiguation) && `A diamond is a ${DISAMBIGUATION_MARK}, not one person.`
  );
}

/** The entries of the network's legend are buttons, which pick out their dots. */
function legend({ heading, isByColumn, legend: entries }: Colours, hasButtons: boolean): Markup | false {
  const items = entries.map((entry) => {
    const content = html`${dot([entry.colour])}${markedName(entry)} <small>${entry.count}</small>`;
    return hasButtons
      ? html`<button data-community="${entry.colour}" aria-pressed="false">${content}</button>`
      : html`<span>${content}</span>`;
  });
  return (
    items.length > 0 &&
    html`<div class="legend" role="group" aria-label="${heading}">
      ${isByColumn && html`<strong>${heading}</strong>`}${items}
    </div>`
  );
}

export function inWords(sentences: readonly (string | false)[]): string {
  return sentences.filter(Boolean).join(' ');
}

/** For a picture that is not of the list's best. */
interface NetworkWords {
  readonly title: string;
  readonly shows: string;
}

export function networkSection(listing: Listing, layout: Layout, colours: Colours, words?: NetworkWords): Markup {
  const { kind, entries } = listing;
  const { points, communities, thinned } = layout;
  const alone = points.length - communities.flat().length;
  const title = words?.title ?? 'The network';
  const note = inWords([
    words?.shows ?? `The picture shows ${describeRows(listing, listing.views[0], points.length)}.`,
    `Each dot is one ${kind.singular}, the larger the higher the score.`,
    diamondNote(entries.slice(0, points.length)),
    ...colours.sentences,
    colours.isByColumn && communities.length > 0 && 'Co-authors are drawn near each other, whatever their colour.',
    thinned && `Lines show each dot’s ${TIES_KEPT} closest links.`,
    alone > 0 &&
      communities.length > 0 &&
      `At the bottom: ${counted(alone, kind.singular, kind.plural)} with no link to the others shown.`,
    communities.length === 0 && 'None of them is linked to another.',
  ]);
  return html`<section id="network" class="needs-script">
    <h2>${title}</h2>
    <p>${note}</p>
    ${figure(
      { file: 'network', title, note },
      html`<canvas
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
        ${legend(colours, true)}`,
    )}
  </section>`;
}

export function scatterSection(listing: Listing, colours: Colours): Markup | false {
  const { kind, entries } = listing;
  const count = labelOf(kind.counts[0]);
  const shown = entries.filter(({ score, counts }) => score > 0 && counts[0] > 0).length;
  const zeros = entries.length - shown;
  const title = `Score against ${count}`;
  const sentences = [
    `The chart shows ${describeRows(listing)}. The dashed line is the trend among these alone.`,
    `Those above it score more than their ${count} would suggest; the farthest from it are named.`,
    `Both scales are logarithmic${zeros > 0 ? `, which leaves out ${counted(zeros, kind.singular, kind.plural)} at zero` : ''}.`,
    diamondNote(entries),
  ];
  return (
    shown >= FEWEST_IN_SCATTER &&
    html`<section id="scatter" class="needs-script">
      <h2>${title}</h2>
      <p>${inWords(sentences)}</p>
      ${figure(
        { file: 'scatter', title, note: inWords([...sentences, ...colours.sentences]), legend: '#network' },
        html`<canvas role="img" aria-label="${title}. The table has the same figures."></canvas>
          <div class="tip" hidden></div>
          ${colours.isByColumn && legend(colours, false)}`,
      )}
    </section>`
  );
}
