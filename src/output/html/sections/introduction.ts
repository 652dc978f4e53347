/** The first screen: the answer, what it means, and what it does not. */
import type { Page } from '../../../results/page/page.js';
import { html, type Markup } from '../markup.js';

/** A review puts its key figures above the cautions, and its findings below them. */
export function header({ subject, title, answer, meaning, cautions }: Page, above?: Markup, below?: Markup): Markup {
  return html`<header>
    <p class="subject">${subject}</p>
    <h1>${title}</h1>
    <p class="answer">${answer}</p>
    ${above} ${cautions.map((caution) => html`<p class="caution">${caution}</p>`)} ${below}
    <p class="meaning">${meaning} <a href="#method">How this was made</a></p>
  </header>`;
}
