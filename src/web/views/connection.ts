/** How two people are connected. */
import { collected } from '../../api/result.js';
import { counted } from '../../common/wording.js';
import { namesOf } from '../../names/listed-directory.js';
import { sharesName } from '../../names/shared-names.js';
import { html, type Markup } from '../../output/html/markup.js';
import { address } from './addresses.js';
import { checkbox, hidden } from './forms.js';
import type { Shown } from './frame.js';
import { cautions, heading, notes } from './parts.js';
import { findPeople, findPerson, personRadio, picker, radios } from './picker.js';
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

interface End {
  readonly markup: Markup;
  readonly key?: string;
  /** What was typed, while it names nobody for sure. */
  readonly text?: string;
}

const ENDS = { author: 'One person', other: 'The other' };

function nameOf({ labels, properties }: StoredNode): Markup {
  return personLink({ ...properties, disambiguation: labels.includes('Disambiguation') });
}

function papersOf({ author, coauthor, papers, titles }: Step): Markup | undefined {
  const all = address('/papers', { name: author.properties.key, with: coauthor.properties.key });
  if (titles.length === 0) return undefined;
  return html`${titles.map((title) => html`<span class="below">${title}</span>`)}${papers > titles.length && html`<a href="${all}">More of their papers</a>`}`;
}

async function chain(visit: Visit, author: string, other: string): Promise<Markup> {
  const param = [`author=${author}`, `other=${other}`, ...(visit.get('disambiguation') ? ['disambiguation=true'] : [])];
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

/** A name that was typed but not ticked counts if only one person has it. */
async function end(visit: Visit, name: keyof typeof ENDS): Promise<End> {
  const field = { field: name, textAs: `${name}Text` };
  const [ticked, text] = [visit.get(name), visit.get(field.textAs)];
  const found = text === undefined ? [] : await findPeople(visit, text);
  const called = found.length === 1 ? found : found.filter((person) => namesOf(person).some(sharesName(text!)));
  const isOpen = text !== undefined && !found.some(({ key }) => key === ticked);
  const key = isOpen ? (called.length === 1 ? called[0].key : undefined) : ticked;
  const person = key === undefined ? undefined : await findPerson(visit, key);
  const chosen = person
    ? personRadio(field, person, true)
    : key &&
      html`${hidden({ [name]: key })}
        <p>${key}</p>`;
  const typed = key === undefined && text !== undefined ? { text, found: radios(field, found) } : undefined;
  const markup = html`<fieldset class="card">
    <legend>${ENDS[name]}</legend>
    ${chosen} ${picker(field, key === undefined ? 'Type a name' : 'Or find somebody else', typed)}
  </fieldset>`;
  return { markup, key, text: typed?.text };
}

function answerFor(visit: Visit, one: End, other: End): Promise<Markup> | Markup {
  if (one.key !== undefined && other.key !== undefined && one.key !== other.key)
    return visit.orWhyNot(() => chain(visit, one.key!, other.key!));
  const isBegun = (one.text ?? other.text) !== undefined || (one.key !== undefined && one.key === other.key);
  return html`<div data-announced>${cautions(isBegun ? ['Tick two different people above.'] : [])}</div>`;
}

export async function connectionView(visit: Visit): Promise<Shown> {
  const title = 'How are two people connected?';
  const [one, other] = await Promise.all([end(visit, 'author'), end(visit, 'other')]);
  const body = html`${heading({ title })}
    <main>
      <form action="/connection">
        <div class="pair">${one.markup}${other.markup}</div>
        <div class="controls">
          <button id="connect" class="action main">Show the connection</button>
          ${checkbox('disambiguation', 'Also through disambiguation pages, which may join strangers', visit.get('disambiguation') !== undefined)}
        </div>
      </form>
      ${await answerFor(visit, one, other)}
    </main>`;
  return {
    title,
    body,
    address: visit.here({ author: one.key, other: other.key, authorText: one.text, otherText: other.text }),
  };
}
