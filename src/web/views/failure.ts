/** What a view shows in place of an answer. */
import type { DblpError } from '../../common/errors.js';
import { NameError } from '../../names/find-node.js';
import { html, type Markup } from '../../output/html/markup.js';
import { markedName } from '../../output/html/sections/names.js';
import { Loading, mayPass, statusOf } from '../refusal.js';
import { nodeAddress } from './addresses.js';
import type { Shown } from './frame.js';
import { heading, withCommands } from './parts.js';

const CANDIDATES_LINKED = 10;

/** The script asks again for a view that is `waiting`. */
export function failure(error: DblpError): Markup {
  if (error instanceof Loading)
    return html`<div class="failure waiting" role="status">
      <p>The graph is loading in another terminal. This view will appear by itself when that has finished.</p>
    </div>`;
  const candidates = error instanceof NameError ? error.candidates.slice(0, CANDIDATES_LINKED) : [];
  const links = candidates.map((one) => html`<li>${markedName({ ...one, page: nodeAddress(one.kind, one.key) })}</li>`);
  return html`<div class="failure ${mayPass(error) && 'waiting'}" role="alert">
    ${error.message.split('\n').map((line) => html`<p>${withCommands(line)}</p>`)}
    ${
      links.length > 0 &&
      html`<ul>
        ${links}
      </ul>`
    }
  </div>`;
}

const TOKEN_FORM = html`<p>
    The explorer opens only for whoever started it. Use the address that <code>dblp serve</code> printed in your
    terminal. It is a new one at each start.
  </p>
  <form id="token-form" class="controls" hx-boost="false">
    <label>Or paste that address here <input name="token" autocomplete="off" required /></label>
    <button class="action">Open</button>
  </form>`;

export function failureView(error: DblpError): Shown {
  const isLocked = statusOf(error) === 401;
  const title = isLocked
    ? 'This needs the address from your terminal'
    : error instanceof Loading
      ? 'Loading'
      : 'There is no answer';
  return {
    title,
    body: html`${heading({ title })}
      <main>${isLocked ? TOKEN_FORM : failure(error)}</main>`,
  };
}
