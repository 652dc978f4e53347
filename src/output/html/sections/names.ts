/** A name in the markup. Every section writes names through here, so that no disambiguation page goes unmarked. */
import type { Named } from '../browser/data.js';
import { DISAMBIGUATION_MARK } from '../browser/format.js';
import { html, type Markup } from '../markup.js';

/** With the number of its node, it is a button that selects it. Otherwise it links to its page, if it has one. */
export function markedName({ name, disambiguation, page }: Named, number?: number): Markup {
  const plain = page === undefined ? name : html`<a href="${page}">${name}</a>`;
  const text = number === undefined ? plain : html`<button class="name" data-node="${number}">${name}</button>`;
  return html`${text}${disambiguation && html` <small class="mark">${DISAMBIGUATION_MARK}</small>`}`;
}
