/** Lets a form name a person: a search as you type, whose results are radio buttons. */
import { counted } from '../../common/wording.js';
import { wordsOfIndex } from '../../names/index-words.js';
import type { Person } from '../../names/types.js';
import { html, type Markup } from '../../output/html/markup.js';
import { markedName } from '../../output/html/sections/names.js';
import { yearsOf } from '../../output/search-tables.js';
import type { FoundAuthor } from '../../results/found.js';
import { address, personAddress } from './addresses.js';
import type { Shown } from './frame.js';
import type { Visit } from './visit.js';

export interface Field {
  /** The name of a group of radio buttons. */
  readonly field: string;
  /** What goes before the key in each value. */
  readonly prefix?: string;
  /** The name under which the form sends the typed text. Default: it does not. */
  readonly textAs?: string;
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

export function radios(field: Field, people: readonly Person[], checked?: string): Markup {
  if (people.length === 0) return html`<p>Nobody has that name.</p>`;
  return html`${people.map((person) => personRadio(field, person, person.key === checked))}`;
}

export function picker(field: Field, label: string, typed?: { readonly text: string; readonly found: Markup }): Markup {
  return html`<label class="picker"
      >${label}
      <input
        type="search"
        name="${field.textAs ?? 'text'}"
        value="${typed?.text}"
        ${field.textAs === undefined && html`form="none"`}
        autocomplete="off"
        hx-get="${address('/parts/people', { ...field })}"
        hx-trigger="input changed delay:150ms"
        hx-include="next .picked"
        hx-target="next .picked"
        hx-sync="this:replace"
    /></label>
    <div class="picked" aria-live="polite">${typed?.found}</div>`;
}

async function search(visit: Visit, text: string): Promise<readonly FoundAuthor[]> {
  if (wordsOfIndex(text).length === 0) return [];
  return (await visit.ask('search', { text, kind: 'authors' })).document.authors!;
}

/** A disambiguation page is no person, and is not offered. */
export async function findPeople(visit: Visit, text: string, most: number = OFFERED): Promise<FoundAuthor[]> {
  return (await search(visit, text)).filter(({ disambiguation }) => !disambiguation).slice(0, most);
}

export async function findPerson(visit: Visit, key: string): Promise<FoundAuthor | undefined> {
  return (await search(visit, key)).find((person) => person.key === key);
}

/** Whoever is ticked among the last results stays among the next. */
export async function peoplePart(visit: Visit): Promise<Shown> {
  const field = { field: visit.get('field') ?? '', prefix: visit.get('prefix') };
  const text = visit.get(visit.get('textAs') ?? 'text');
  const ticked = visit.get(field.field.split('.')[0])?.slice(field.prefix?.length);
  const offer = async (): Promise<Markup> => {
    const found = await findPeople(visit, text ?? '');
    const kept =
      ticked === undefined || found.some(({ key }) => key === ticked) ? undefined : await findPerson(visit, ticked);
    return text === undefined && !kept ? html`` : radios(field, kept ? [kept, ...found] : found, ticked);
  };
  return { body: await visit.orWhyNot(offer) };
}
