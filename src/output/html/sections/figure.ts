/** What every picture has around it: the buttons that save it, and its legend. */
import type { Colour } from '../browser/data.js';
import { html, type Markup } from '../markup.js';

/** What a saved picture says of itself. */
export interface Slide {
  /** Without its ending. */
  readonly file: string;
  readonly title: string;
  readonly note: string;
  /** The selector of the element that holds its legend, if that is not the figure. */
  readonly legend?: string;
}

/** Someone with several colours has a slice of each. */
export function dot(colours: readonly Colour[] = ['none']): Markup {
  const slices = colours.map(
    (colour, at) => `var(--community-${colour}) 0 ${Math.round((100 * (at + 1)) / colours.length)}%`,
  );
  const fill = colours.length === 1 ? `var(--community-${colours[0]})` : `conic-gradient(${slices.join(', ')})`;
  return html`<span class="dot" style="--colour: ${fill}"></span>`;
}

export function figure({ file, title, note, legend }: Slide, content: Markup): Markup {
  const buttons = ['SVG', 'PNG'].map(
    (format) =>
      html`<button data-save="${format.toLowerCase()}" aria-label="Save ${format}: ${title}">Save ${format}</button>`,
  );
  return html`<figure
    data-file="${file}"
    data-title="${title}"
    data-note="${note}"
    ${legend && html`data-legend="${legend}"`}
  >
    ${content}
    <div class="save needs-script">${buttons}</div>
  </figure>`;
}
