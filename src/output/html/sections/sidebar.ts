/** The details of the selection, and how to read the result. */
import type { Page } from '../../../results/page/page.js';
import { html, type Markup } from '../markup.js';

export function sidebar({ notes }: Page): Markup {
  return html`<aside>
    <div id="details" class="card" tabindex="-1" role="region" aria-label="Details of the selection" hidden></div>
    <div id="guide">
      <h2>How to read this</h2>
      ${notes.map((note) => html`<p>${note}</p>`)}
      <p class="needs-script hint">
        Select any name or dot to see where its score comes from, and all its links on this page.
      </p>
    </div>
  </aside>`;
}
