/** How two people are connected. */
import { collected } from '../../api/result.js';
import { counted } from '../../common/wording.js';
import { html, type Markup } from '../../output/html/markup.js';
import { address } from './addresses.js';
import { checkbox } from './forms.js';
import type { Shown } from './frame.js';
import { cautions, heading, notes } from './parts.js';
import { findPerson, personRadio, picker } from './picker.js';
import { personLink, table } from './tables.js';
import type { Visit } from './visit.js';

/** The rows of the shipped query. */
interface Step {
  readonly author: StoredNode;
  readonly coauthor: StoredNode;
  readonly papers: number;
  readonly titles: readonly string[];
}

interface StoredNode {
  readonly labels: readonly string[];
  readonly properties: { readonly key: string; readonly name: string };
}

const ENDS = { author: 'One person', other: 'The other' };

function nameOf({ labels, properties }: StoredNode): Markup {
  return personLink({ ...properties, disambiguation: labels.includes('Disambiguation') });
}

function papersOf({ author, coauthor, papers, titles }: Step): Markup | undefined {
  const all = address('/papers', { name: author.properties.key, with: coauthor.properties.key, from: 0 });
  if (titles.length === 0) return undefined;
  return html`${titles.map((title) => html`<span class="below">${title}</span>`)}${papers > titles.length && html`<a href="${all}">All their joint papers</a>`}`;
}

async function chain(visit: Visit): Promise<Markup> {
  const param = ['author', 'other', 'disambiguation'].flatMap((name) =>
    visit.get(name) ? `${name}=${visit.get(name)}` : [],
  );
  const question = { query: 'shortest-chain', param };
  const { rows = [] } = await collected((await visit.ask('query', question)).document);
  const steps = rows as readonly unknown[] as readonly Step[];
  const remarks = html`${cautions(visit.remarks.warnings)} ${notes(visit.remarks.notes)}`;
  if (steps.length === 0)
    return html`<p class="answer" data-announced>No chain of co-authors was found between them.</p>
      ${remarks}`;
  const answer =
    steps.length === 1 ? 'They have written together.' : `They are ${counted(steps.length, 'step')} apart.`;
  return html`<section>
    <p class="answer" data-announced>${answer}</p>
    <p>This is a shortest chain of co-authors, over all loaded years. Others may be as short.</p>
    ${remarks}
    ${table(
      { rows: steps },
      {
        headings: {
          author: 'who',
          coauthor: 'wrote with',
          titles: 'latest joint papers',
          papers: 'papers',
          first: 'first',
          last: 'latest',
        },
        cells: { author: (step) => nameOf(step.author), coauthor: (step) => nameOf(step.coauthor), titles: papersOf },
      },
    )}
    ${visit.csv('query', question, 'connection')}
  </section>`;
}

async function end(visit: Visit, field: keyof typeof ENDS): Promise<Markup> {
  const key = visit.get(field);
  const person = key === undefined ? undefined : await findPerson(visit, key).catch(() => undefined);
  return html`<fieldset class="card">
    <legend>${ENDS[field]}</legend>
    ${
      person
        ? personRadio({ field }, person, true)
        : key &&
          html`<input type="hidden" name="${field}" value="${key}" />
            <p>${key}</p>`
    }
    ${picker({ field }, key === undefined ? 'Type a name' : 'Or find somebody else')}
  </fieldset>`;
}

export async function connectionView(visit: Visit): Promise<Shown> {
  const title = 'How are two people connected?';
  const isAsked = visit.get('author') !== undefined && visit.get('other') !== undefined;
  const [one, other, answer] = await Promise.all([
    end(visit, 'author'),
    end(visit, 'other'),
    isAsked && visit.orWhyNot(() => chain(visit)),
  ]);
  const body = html`${heading({ title })}
    <main>
      <form action="/connection">
        <div class="pair">${one}${other}</div>
        <div class="controls">
          <button id="connect" class="action main">Show the connection</button>
          ${checkbox('disambiguation', 'Also through disambiguation pages, which may join strangers', visit.get('disambiguation') !== undefined)}
        </div>
      </form>
      ${answer}
    </main>`;
  return { title, body, address: visit.here({ author: visit.get('author'), other: visit.get('other') }) };
}
