/** The first view: what is loaded, and what can be done with it. */
import { counted, listed } from '../../common/wording.js';
import { html, type Markup } from '../../output/html/markup.js';
import type { DatasetStatus } from '../../results/status.js';
import { JOBS, type Shown } from './frame.js';
import { cautions, heading } from './parts.js';
import type { Visit } from './visit.js';

const title = 'Who, and which venue, is central in computer science?';

function describeSize({ counts, sample }: DatasetStatus): string {
  const sizes = ['author', 'venue', 'article'].flatMap((one) =>
    `${one}s` in counts ? counted(counts[`${one}s`], one === 'article' ? 'Wikipedia article' : one) : [],
  );
  return `${listed(sizes)}${sample ? ' of the fictional sample' : ''}`;
}

async function whatIsLoaded(visit: Visit): Promise<Markup> {
  const { document, lines } = await visit.ask('status', {});
  const finished = document.datasets.filter((dataset) => dataset.finished);
  const isRanked = finished.some(({ rankings }) => rankings.some(({ state }) => state === 'ready'));
  return html`${finished.length > 0 && html`<p class="answer">The graph holds ${finished.map(describeSize).join(', and ')}.</p>`}
    ${!isRanked && html`<p class="caution">${document.next === 'dblp db start' ? 'Neo4j is not running' : 'No ranking is ready'}. Unless a load is running, run <code>${document.next}</code> in a terminal. This page then follows by itself.</p>`}
    ${cautions(visit.remarks.warnings)}
    <details>
      <summary>What is loaded, in full</summary>
      <pre class="command">${lines.map((line) => html`${line}<br />`)}</pre>
    </details>`;
}

export async function homeView(visit: Visit): Promise<Shown> {
  const cards = JOBS.map(
    ({ path, name, does }) =>
      html`<a class="card" href="${path}"
        ><h2>${name}</h2>
        <p>${does}</p></a
      >`,
  );
  const below = await visit.orWhyNot(() => whatIsLoaded(visit));
  return {
    title: 'Start',
    body: html`${heading({ title, below })}
      <main class="cards">${cards}</main>`,
  };
}
