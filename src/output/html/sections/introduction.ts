/** The first screen: the answer, what it means, and what it does not. */
import type { Page } from '../../../results/page/page.js';
import { html, type Markup } from '../markup.js';

export function header({ subject, title, answer, meaning, cautions }: Page): Markup {
  return html`<header>
    <p class="subject">${subject}</p>
    <h1>${title}</h1>
    <p class="answer">${answer}</p>
    ${cautions.map((caution) => html`<p class="caution">${caution}</p>`)}
    <p class="meaning">${meaning} <a href="#method">How this was made</a></p>
  </header>`;
}
