/** The note on the method, and what it takes to repeat the result. */
import { counted } from '../../../common/wording.js';
import type { Page } from '../../../results/page/page.js';
import { HOW_TO_REPEAT, NO_CHECKSUM } from '../../../results/provenance.js';
import { html, type Markup } from '../markup.js';

/** A longer list is folded. */
const FILES_SHOWN = 10;

export function methodSection({ facts, provenance: { version, commands, files, limits } }: Page): Markup {
  const list = files.map(
    ({ role, path, md5 }) =>
      html`<p>${path} (${role}): ${md5 === null ? NO_CHECKSUM : html`MD5 <code>${md5}</code>`}</p>`,
  );
  const folded = html`<details>
    <summary>${counted(files.length, 'file')} and their checksums</summary>
    ${list}
  </details>`;
  return html`<section id="method">
    <h2>How this was made</h2>
    <dl>
      ${facts.map(
        ({ label, text }) =>
          html`<dt>${label}</dt>
            <dd>${text}</dd>`,
      )}
      <dt>Program</dt>
      <dd>
        <p>dblp ${version}. ${[HOW_TO_REPEAT, ...limits].join(' ')}</p>
        ${commands.map((command) => html`<p class="command"><code>${command}</code></p>`)}
      </dd>
      ${
        files.length > 0 &&
        html`<dt>Files</dt>
          <dd>${files.length > FILES_SHOWN ? folded : list}</dd>`
      }
    </dl>
  </section>`;
}
