/** The steps before a review: a staff list is uploaded, its doubtful lines are settled, and a column is chosen. */
import { rankingsOf } from '../../api/activity.js';
import { counted, formatCount, quoted } from '../../common/wording.js';
import { lineIds, NOBODY, parseChoices } from '../../names/choices.js';
import { writtenName } from '../../names/members.js';
import { rosterHeadings } from '../../names/roster-cells.js';
import { isDoubtful, MATCHED_BY_WORDS, placeOfLine } from '../../names/tell-outcomes.js';
import type { Person, Roster, RosterLine, RosterOutcome } from '../../names/types.js';
import { capitalised } from '../../output/cells.js';
import { html, type Markup } from '../../output/html/markup.js';
import { rosterSummary } from '../../output/roster-listing.js';
import { address, type Parameters } from './addresses.js';
import { fileField, filters, hidden, rankingField, select, textField, type Choice } from './forms.js';
import type { Shown } from './frame.js';
import { cautions, heading, notes } from './parts.js';
import { findPerson, personRadio, picker, radio } from './picker.js';
import { personLink, table } from './tables.js';
import type { Visit } from './visit.js';

interface Line extends RosterOutcome {
  readonly id: string;
  readonly written: RosterLine;
}

const title = 'Review a department';
const MOST_TO_SETTLE = 200;
const MOST_LISTED = 2000;
const CANDIDATES_UNFOLDED = 6;

/** What says who is on the list. */
export function listOptions(visit: Visit): Parameters {
  return { affiliation: visit.get('affiliation'), choose: visit.all('choose') };
}

function describeDoubt({ outcome, person, by }: Line): string {
  if (outcome === 'disambiguation')
    return 'dblp keeps many people under this name. The line is not counted unless you choose one.';
  if (person) return `Unless you choose, it is taken to be ${person.name}, by its ${MATCHED_BY_WORDS[by!]}.`;
  return `${outcome === 'ambiguous' ? 'Several people fit' : 'Nobody has this name'}. The line is not counted unless you choose somebody.`;
}

async function question(visit: Visit, line: Line, chosen: string | undefined): Promise<Markup> {
  const { id, written, person, candidates, text, notes: remarks = [] } = line;
  const field = { field: `choose.${id}`, prefix: `${id}=` };
  const people: Person[] = [...(person ? [person] : []), ...candidates].filter(({ disambiguation }) => !disambiguation);
  const isElsewhere = chosen !== undefined && chosen !== NOBODY && !people.some(({ key }) => key === chosen);
  const searched = isElsewhere ? await findPerson(visit, chosen) : undefined;
  const radios = [...(searched ? [searched] : []), ...people].map((one) => personRadio(field, one, one.key === chosen));
  const folded = radios.splice(CANDIDATES_UNFOLDED);
  const isFoldedAway = people.findIndex(({ key }) => key === chosen) >= CANDIDATES_UNFOLDED;
  return html`<fieldset class="card line">
    <legend>
      ${writtenName(written) ?? text}
      <small>${placeOfLine(line)}${written.affiliation && `, ${written.affiliation}`}</small>
    </legend>
    <p class="doubt">${describeDoubt(line)}</p>
    ${cautions(remarks)} ${radios}
    ${
      folded.length > 0 &&
      html`<details ${isFoldedAway && html`open`}>
        <summary>${formatCount(folded.length)} more</summary>
        ${folded}
      </details>`
    }
    ${radio(field, NOBODY, people.length > 0 ? 'None of these: the person is not in dblp' : 'The person is not in dblp', chosen === NOBODY)}
    <details>
      <summary>Search under another name</summary>
      ${picker(field, 'Name, pid or ORCID iD')}
    </details>
  </fieldset>`;
}

function sureLines(lines: readonly Line[]): Markup | false {
  const rows = lines
    .slice(0, MOST_LISTED)
    .map((line) => ({ ...line.person!, line, place: capitalised(placeOfLine(line)) }));
  const look = {
    headings: { written: 'on the list', name: 'in dblp', affiliation: 'affiliation', papers: 'papers' },
    cells: {
      written: ({ line }: (typeof rows)[number]) => writtenName(line.written) ?? line.text,
      name: (person: Person) => personLink(person),
    },
  };
  return (
    lines.length > 0 &&
    html`<details>
      <summary>
        ${counted(lines.length, 'line leaves', 'lines leave')} no
        doubt${lines.length > rows.length && `; the first ${formatCount(rows.length)}`}
      </summary>
      ${table({ rows }, look)}
    </details>`
  );
}

/** It needs no database, so it follows every click at once. */
function saving(visit: Visit, doubtful: number): Markup {
  const options = { file: visit.get('roster'), ...listOptions(visit) };
  const name = `${visit.uploads.get(options.file ?? '', 'roster').name.replace(/\.\w+$/, '')} with pids`;
  const open = doubtful - visit.all('choose').length;
  return html`<p role="status">
      ${open > 0 ? `${counted(open, 'line is', 'lines are')} not settled. Where such a line is taken to be somebody, the saved list gets that person’s pid too.` : 'Every line is settled.'}
    </p>
    ${visit.download('roster', options, { label: 'Save the list as a workbook', format: 'xlsx', name })}
    ${visit.csv('roster', options, name, 'Save the list as CSV')}`;
}

export async function savingPart(visit: Visit): Promise<Shown> {
  const own = {
    roster: visit.get('roster'),
    ...listOptions(visit),
    by: visit.get('by'),
    ranking: visit.get('ranking'),
  };
  return { body: saving(visit, Number(visit.get('doubtful'))), address: address('/department', own) };
}

function columnsOf(roster: Roster): Choice[] {
  return [['', 'No column: everybody is one group'], ...rosterHeadings(roster).map((name): Choice => [name, name])];
}

async function steps(visit: Visit, id: string): Promise<Markup> {
  const affiliation = visit.get('affiliation');
  const [{ document, shown: roster }, rankings] = await Promise.all([
    visit.ask('roster', { file: id, affiliation }),
    rankingsOf(visit.session, 'dblp'),
  ]);
  const ids = lineIds(roster);
  const lines = document.roster.map((outcome, at): Line => ({ ...outcome, id: ids[at], written: roster.lines[at] }));
  const choices = parseChoices(visit.all('choose'));
  const isOpen = (line: Line): boolean => isDoubtful(line) || choices.has(line.id);
  const doubtful = lines.filter(isOpen);
  const asked = doubtful.filter((line, at) => at < MOST_TO_SETTLE || choices.has(line.id));
  const questions: Markup[] = [];
  for (const line of asked)
    questions.push(
      await question(visit, line, choices.get(line.id) ?? (line.written.isNotInDblp ? NOBODY : undefined)),
    );
  const unsettled = doubtful.filter((line) => !line.written.isNotInDblp).length;
  const institutions = new Set(roster.lines.map((line) => line.affiliation));
  return html`${(affiliation !== undefined || institutions.size > 1) && filters('/department', 'Which rows', [hidden({ roster: id }), textField('affiliation', 'Only the rows with the affiliation', affiliation, 'all rows')])}
    <form action="/review">
      ${hidden({ roster: id, affiliation })}
      <div
        hx-get="${address('/parts/saving', { doubtful: unsettled })}"
        hx-trigger="change"
        hx-include="closest form"
        hx-target="#saving"
        hx-sync="this:replace"
      >
        <section id="settle">
          <h2>2. Settle the doubtful lines</h2>
          <p data-announced>${rosterSummary(roster, document.roster).join(' ')}</p>
          ${cautions(visit.remarks.warnings)} ${notes(visit.remarks.notes)}
          ${asked.length < doubtful.length && cautions([`Only the first ${MOST_TO_SETTLE} of ${formatCount(doubtful.length)} doubtful lines are asked about. The saved list has the candidates of all.`])}
          ${questions} ${sureLines(lines.filter((line) => !isOpen(line)))}
        </section>
        <section>
          <h2>3. Save the list, with its pids</h2>
          <p>Next time, the saved ${quoted(roster.path)} will match without these questions.</p>
          <div id="saving">${saving(visit, unsettled)}</div>
        </section>
        <section>
          <h2>4. Review it</h2>
          <div class="controls">
            ${select('by', 'The column that names the groups', columnsOf(roster), visit.get('by'))}
            ${rankingField(rankings, visit.get('ranking'))}
            <button class="action main">Show the review</button>
          </div>
        </section>
      </div>
    </form>`;
}

export async function departmentView(visit: Visit): Promise<Shown> {
  const id = visit.get('roster');
  const hint = 'Drop a workbook, a CSV file or a plain list of names here, or choose one. It stays on this machine.';
  const body = html`${heading({ title, answer: 'From a staff list to its groups, their links, their partners and their years.' })}
    <main class="narrow">
      <section>
        <h2>1. Give the list</h2>
        ${fileField(visit, { name: 'roster', label: 'Staff list', hint, then: visit.uploads.find(id ?? '') ? '/department' : visit.here({ roster: undefined }) })}
      </section>
      ${
        id !== undefined &&
        (await visit.attempt(
          () => steps(visit, id),
          (why) => why,
        ))
      }
    </main>`;
  return { title, body };
}
