/** What was ranked and how. */
import type { Page } from '../../../results/page/page.js';
import { html, type Markup } from '../markup.js';

export function header({ subject, title, facts }: Page): Markup {
  return html`<header>
    <p>${subject}</p>
    <h1>${title}</h1>
    <dl>
      ${facts.map(
        ({ label, text }) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${text}</dd>
          </div>`,
      )}
    </dl>
  </header>`;
}
