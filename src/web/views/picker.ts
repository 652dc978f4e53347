/** Lets a form name a person: a search as you type, whose results are radio buttons. */
import { counted } from '../../common/wording.js';
import type { Person } from '../../names/types.js';
import { html, type Markup } from '../../output/html/markup.js';
import { markedName } from '../../output/html/sections/names.js';
import { yearsOf } from '../../output/search-tables.js';
import type { FoundAuthor } from '../../results/found.js';
import { address, personAddress } from './addresses.js';
import type { Shown } from './frame.js';
import type { Visit } from './visit.js';

/** The name of a group of radio buttons, and what goes before the key in each value. */
export interface Field {
  readonly field: string;
  readonly prefix?: string;
}

const OFFERED = 8;

export function radio(
  { field, prefix = '' }: Field,
  value: string,
  label: Markup | string,
  isChecked: boolean,
): Markup {
  return html`<label class="choice"
    ><input type="radio" name="${field}" value="${prefix}${value}" ${isChecked && html`checked`} /><span
      >${label}</span
    ></label
  >`;
}

/** With all that tells namesakes apart. */
export function personRadio(field: Field, person: Person | FoundAuthor, isChecked: boolean): Markup {
  const { key, name, papers, affiliation, orcid } = person;
  const facts = [
    counted(papers, 'paper'),
    'firstYear' in person && yearsOf(person),
    affiliation,
    orcid && `ORCID ${orcid}`,
  ];
  const label = html`${markedName(person)} <small>${facts.filter(Boolean).join(' · ')}</small>
    <a href="${personAddress(key)}" target="_blank" aria-label="Look at ${name} in a new tab">look ↗</a>`;
  return radio(field, key, label, isChecked);
}

/** The search field belongs to no form, so that its text is not sent with the one around it. */
export function picker({ field, prefix }: Field, label: string): Markup {
  return html`<label class="picker"
      >${label}
      <input
        type="search"
        name="text"
        form="none"
        autocomplete="off"
        hx-get="${address('/parts/people', { field, prefix })}"
        hx-trigger="input changed delay:150ms"
        hx-target="next .picked"
        hx-sync="this:replace"
    /></label>
    <div class="picked" aria-live="polite"></div>`;
}

export async function findPeople(visit: Visit, text: string, top?: number): Promise<readonly FoundAuthor[]> {
  return (await visit.ask('search', { text, kind: 'authors', top })).document.authors!;
}

export async function findPerson(visit: Visit, key: string): Promise<FoundAuthor | undefined> {
  return (await findPeople(visit, key)).find((person) => person.key === key);
}

export async function peoplePart(visit: Visit): Promise<Shown> {
  const [text, field] = [visit.get('text'), { field: visit.get('field') ?? '', prefix: visit.get('prefix') }];
  const offer = async (): Promise<Markup> => {
    const authors = await findPeople(visit, text!, OFFERED);
    return authors.length > 0
      ? html`${authors.map((person) => personRadio(field, person, false))}`
      : html`<p>Nobody has that name.</p>`;
  };
  return { body: text === undefined ? html`` : await visit.orWhyNot(offer) };
}
