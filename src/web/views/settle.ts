/** A question for each doubtful line of a list. The answers are the values of `choose`. */
import { counted, formatCount } from '../../common/wording.js';
import { lineIds, NOBODY, parseChoices } from '../../names/choices.js';
import { writtenName } from '../../names/members.js';
import { isDoubtful, MATCHED_BY_WORDS, placeOfLine } from '../../names/tell-outcomes.js';
import type { Person, Roster, RosterLine, RosterOutcome } from '../../names/types.js';
import { html, type Markup } from '../../output/html/markup.js';
import { rosterSummary } from '../../output/roster-listing.js';
import { address } from './addresses.js';
import { hidden } from './forms.js';
import { cautions, notes } from './parts.js';
import { findPeople, findPerson, personRadio, picker, radio } from './picker.js';
import { personLink, table } from './tables.js';
import type { Visit } from './visit.js';

interface Line extends RosterOutcome {
  readonly id: string;
  readonly written: RosterLine;
  readonly name: string;
  /** A key, or `NOBODY`. */
  readonly chosen?: string;
}

export interface Questions {
  readonly markup: Markup;
  /** Both counts include the choices for rows of other affiliations. */
  readonly doubtful: number;
  readonly settled: number;
}

const MOST_ASKED = 200;
const MOST_LISTED = 2000;
const CANDIDATES_UNFOLDED = 6;
const FOUND_BY_SEARCH = 3;

function describeDoubt({ outcome, person, by, written }: Line): string {
  if (written.isNotInDblp) return 'The list says that dblp does not have this person.';
  if (outcome === 'disambiguation')
    return 'dblp keeps many people under this name. The line is not counted unless you choose one.';
  if (person) return `Unless you choose, it is taken to be ${person.name}, by its ${MATCHED_BY_WORDS[by!]}.`;
  const why = outcome === 'ambiguous' ? 'The name does not single out one person' : 'Nobody has exactly this name';
  return `${why}. The line is not counted unless you choose somebody.`;
}

/** The search also finds a name that dblp writes with a middle initial, and whoever was chosen by a search before. */
async function peopleFor(visit: Visit, { outcome, person, candidates, name, chosen }: Line): Promise<Person[]> {
  const alike = outcome === 'notFound' ? await findPeople(visit, name, FOUND_BY_SEARCH) : [];
  const byKey = new Map([...(person ? [person] : []), ...alike, ...candidates].map((one: Person) => [one.key, one]));
  const people = [...byKey.values()].filter(({ key, disambiguation }) => !disambiguation || key === chosen);
  if (chosen === undefined || chosen === NOBODY || byKey.has(chosen)) return people;
  const searched = await findPerson(visit, chosen);
  return searched ? [searched, ...people] : people;
}

async function question(visit: Visit, line: Line): Promise<Markup> {
  const { id, name, written, chosen } = line;
  const field = { field: `choose.${id}`, prefix: `${id}=` };
  const people = await peopleFor(visit, line);
  const radios = people.map((one) => personRadio(field, one, one.key === chosen));
  const folded = radios.splice(CANDIDATES_UNFOLDED);
  const isAmongFolded = people.findIndex(({ key }) => key === chosen) >= CANDIDATES_UNFOLDED;
  const nobody = people.length > 0 ? 'None of these: the person is not in dblp' : 'The person is not in dblp';
  return html`<fieldset class="card line">
    <legend>${name} <small>${placeOfLine(line)}${written.affiliation && `, ${written.affiliation}`}</small></legend>
    <p class="doubt">${describeDoubt(line)}</p>
    ${cautions(line.notes ?? [])} ${radios}
    ${
      folded.length > 0 &&
      html`<details ${isAmongFolded && html`open`}>
        <summary>${formatCount(folded.length)} more</summary>
        ${folded}
      </details>`
    }
    ${radio(field, NOBODY, nobody, chosen === NOBODY)}
    <details>
      <summary>Search under another name</summary>
      ${picker(field, 'Name, pid or ORCID iD')}
    </details>
  </fieldset>`;
}

/** It sends the choices so far along. */
function changeButton({ id, written }: { id: string; written: string }): Markup {
  return html`<button
    type="button"
    class="action"
    aria-label="Change ${written}"
    hx-get="${address('/department', { change: id })}"
    hx-include="closest form"
    hx-target="#view"
    hx-sync="#view:replace"
  >
    Change
  </button>`;
}

function sureLines(lines: readonly Line[]): Markup | false {
  const rows = lines.slice(0, MOST_LISTED).map(({ person, name, id }) => ({ ...person!, written: name, id }));
  const headings = {
    written: 'on the list',
    name: 'in dblp',
    affiliation: 'affiliation',
    papers: 'papers',
    id: 'wrong?',
  };
  const cut = lines.length > rows.length ? `; the first ${formatCount(rows.length)}` : '';
  return (
    lines.length > 0 &&
    html`<details>
      <summary>${counted(lines.length, 'line leaves', 'lines leave')} no doubt${cut}</summary>
      ${table({ rows }, { headings, cells: { name: (person) => personLink(person), id: changeButton } })}
    </details>`
  );
}

/** `outcomes` are those without any choice, so that a choice can be changed. */
export async function questionsOn(
  visit: Visit,
  roster: Roster,
  outcomes: readonly RosterOutcome[],
): Promise<Questions> {
  const choices = parseChoices(visit.all('choose'));
  const lines = lineIds(roster).map((id, at): Line => {
    const written = roster.lines[at];
    const chosen = choices.get(id) ?? (written.isNotInDblp ? NOBODY : undefined);
    return { ...outcomes[at], id, written, chosen, name: writtenName(written) ?? written.text };
  });
  const isChanged = ({ id }: Line): boolean => id === visit.get('change');
  const isOpen = (line: Line): boolean => isDoubtful(line) || line.chosen !== undefined || isChanged(line);
  const doubtful = [...lines.filter(isChanged), ...lines.filter((line) => isOpen(line) && !isChanged(line))];
  const asked = doubtful.filter(({ chosen }, at) => at < MOST_ASKED || chosen !== undefined);
  const questions: Markup[] = [];
  for (const line of asked) questions.push(await question(visit, line));
  const cut = `Only the first ${MOST_ASKED} doubtful lines are asked about. For the next, save the list and give that file.`;
  const shown = new Set(lines.map(({ id }) => id));
  const ofOtherRows = [...choices].flatMap(([id, key]) => (shown.has(id) ? [] : `${id}=${key}`));
  const [reading] = rosterSummary(roster, outcomes);
  const markup = html`<p data-announced>
      ${reading} Of ${counted(lines.length, 'line')}, ${counted(doubtful.length, 'is', 'are')} doubtful.
    </p>
    ${cautions(visit.remarks.warnings, asked.length < doubtful.length ? [cut] : [])} ${notes(visit.remarks.notes)}
    ${questions} ${sureLines(lines.filter((line) => !isOpen(line)))} ${hidden({ choose: ofOtherRows })}`;
  const settled = asked.filter(({ chosen }) => chosen !== undefined).length;
  return { markup, doubtful: doubtful.length + ofOtherRows.length, settled: settled + ofOtherRows.length };
}
