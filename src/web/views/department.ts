/** The steps before a review: a list is uploaded, its doubtful lines are settled, and a column is chosen. */
import { rankingsOf } from '../../api/activity.js';
import { counted } from '../../common/wording.js';
import { parseChoices } from '../../names/choices.js';
import { rosterHeadings } from '../../names/roster-cells.js';
import type { Roster } from '../../names/types.js';
import { html, type Markup } from '../../output/html/markup.js';
import { address, type Parameters } from './addresses.js';
import { fileField, filters, hidden, rankingField, select, textField, type Choice } from './forms.js';
import type { Shown } from './frame.js';
import { heading } from './parts.js';
import { questionsOn } from './settle.js';
import type { Visit } from './visit.js';

/** What says who is on the list, besides the file. */
export function listOptions(visit: Visit): Parameters {
  const choose = [...parseChoices(visit.all('choose'))].map(([line, key]) => `${line}=${key}`);
  return { affiliation: visit.get('affiliation'), choose };
}

/** A committee comes here to be settled, and then goes back to its conference. */
function conferenceOf(visit: Visit): Parameters | undefined {
  const submissions = visit.all('submissions');
  return submissions.length > 0
    ? { submissions, conflictsFrom: visit.get('conflictsFrom'), top: visit.get('top') }
    : undefined;
}

function saving(visit: Visit, unsettled: number): Markup {
  const options = { file: visit.get('roster'), ...listOptions(visit), onlySure: true };
  const name = `${visit.uploads.get(options.file ?? '', 'roster').name.replace(/\.\w+$/, '')} with pids`;
  const guesses = 'Such a line gets no pid in the saved list, and is asked about again next time.';
  return html`<p role="status">
      ${unsettled > 0 ? `${counted(unsettled, 'line is', 'lines are')} not settled. ${guesses}` : 'Every line is settled.'}
    </p>
    ${visit.download('roster', options, { label: 'Save the list as a workbook', format: 'xlsx', name })}
    ${visit.csv('roster', options, name, 'Save the list as CSV')}`;
}

/** It needs no database, so it follows every click at once, and so does the address. */
export async function savingPart(visit: Visit): Promise<Shown> {
  const chosen = {
    roster: visit.get('roster'),
    ...listOptions(visit),
    by: visit.get('by'),
    ranking: visit.get('ranking'),
  };
  return {
    body: saving(visit, Number(visit.get('doubtful')) - visit.all('choose').length),
    address: address('/department', { ...chosen, ...conferenceOf(visit) }),
  };
}

async function lastStep(visit: Visit, roster: Roster): Promise<Markup> {
  if (conferenceOf(visit))
    return html`<h2>4. Go on with these choices</h2>
      <div class="controls"><button class="action main">Back to the conference</button></div>`;
  const columns = rosterHeadings(roster).map((name): Choice => [name, name]);
  return html`<h2>4. Review it</h2>
    <div class="controls">
      ${select('by', 'The column that names the groups', [['', 'None: all are one group'], ...columns], visit.get('by'))}
      ${rankingField(await rankingsOf(visit.session, 'dblp'), visit.get('ranking'))}
      <button class="action main">Show the review</button>
    </div>`;
}

/** It sends the choices along, those of the address first, so that a later click wins. */
function affiliationForm(visit: Visit): Markup {
  const form = filters('/department', 'Which rows', [
    hidden({ roster: visit.get('roster'), choose: visit.all('choose'), ...conferenceOf(visit) }),
    textField('affiliation', 'Only the rows with the affiliation', visit.get('affiliation'), 'all rows'),
  ]);
  return html`<div hx-include="#settle [type=radio]">${form}</div>`;
}

async function steps(visit: Visit, id: string): Promise<Markup> {
  const [affiliation, conference] = [visit.get('affiliation'), conferenceOf(visit)];
  const { document, shown: roster } = await visit.ask('roster', { file: id, affiliation });
  const { markup, doubtful, settled } = await questionsOn(visit, roster, document.roster);
  const hasSeveral = !conference && new Set(roster.lines.map((line) => line.affiliation)).size > 1;
  return html`${hasSeveral && affiliationForm(visit)}
    <form action="${conference ? '/committee' : '/review'}">
      ${hidden({ roster: id, affiliation, ...conference })}
      <div
        hx-get="${address('/parts/saving', { doubtful })}"
        hx-trigger="change, htmx:afterSwap target:.picked"
        hx-include="closest form"
        hx-indicator="#saving"
        hx-target="#saving"
        hx-sync="this:replace"
        hx-disinherit="hx-include hx-indicator"
      >
        <section id="settle">
          <h2>2. Settle the doubtful lines</h2>
          ${markup}
        </section>
        <section>
          <h2>3. Save the list, with its pids</h2>
          <p>Give the saved list next time, and the settled lines will find the same people.</p>
          <div id="saving">${saving(visit, doubtful - settled)}</div>
        </section>
        <section>${await lastStep(visit, roster)}</section>
      </div>
    </form>`;
}

export async function departmentView(visit: Visit): Promise<Shown> {
  const [id, conference] = [visit.get('roster'), conferenceOf(visit)];
  const title = conference ? 'Settle a committee’s names' : 'Review a department';
  const answer = conference
    ? undefined
    : 'From a staff list to its groups, their links, their partners and their years.';
  const file = fileField(visit, {
    ...{ name: 'roster', label: conference ? 'Committee' : 'Staff list', then: address('/department', conference) },
    hint: 'Drop a workbook, a CSV file or a plain list of names here, or choose one. It stays on this machine.',
    filled: 'Another file replaces it, and drops your choices. So save the list first, and correct the saved one.',
  });
  const body = html`${heading({ title, answer })}
    <main class="narrow">
      <section>
        <h2>1. Give the list</h2>
        ${file}
      </section>
      ${visit.get('affiliation') !== undefined && affiliationForm(visit)}
      ${id !== undefined && (await visit.orWhyNot(() => steps(visit, id)))}
    </main>`;
  return { title, body, address: visit.here(listOptions(visit)) };
}
