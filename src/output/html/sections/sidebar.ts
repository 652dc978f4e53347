/** The details of the selection, and how to read the result. It precedes the tables, so that paper has it first. */
import type { Page } from '../../../results/page/page.js';
import type { PageData } from '../browser/data.js';
import { DISAMBIGUATION_EXPLAINED } from '../browser/format.js';
import { html, type Markup } from '../markup.js';

export function sidebar({ notes, listings }: Page, { nodes }: PageData): Markup {
  const named = [...nodes, ...listings.flatMap(({ leavers = [] }) => leavers)];
  const isMarked = named.some(({ disambiguation }) => disambiguation);
  return html`<aside>
    <div id="details" class="card" tabindex="-1" role="region" aria-label="Details of the selection" hidden></div>
    <div id="guide">
      <h2>How to read this</h2>
      ${notes.map((note) => html`<p>${note}</p>`)} ${isMarked && html`<p>${DISAMBIGUATION_EXPLAINED}</p>`}
      <p class="needs-script hint">
        Select any name or dot to see where its score comes from, and all its links on this page.
      </p>
    </div>
  </aside>`;
}
