/** Who fits one title or abstract. */
import { factOf } from '../../common/note.js';
import { DEFAULT_EXPERTS } from '../../options/reviewers.js';
import { html, type Markup } from '../../output/html/markup.js';
import { markedName } from '../../output/html/sections/names.js';
import type { Expert, FittingVenue } from '../../results/experts/fits.js';
import { describeEvidence } from '../../results/papers/paper.js';
import { nodeAddress } from './addresses.js';
import { numberField } from './forms.js';
import type { Shown } from './frame.js';
import { cautions, heading, notes, tabs } from './parts.js';
import { personLink, table } from './tables.js';
import type { Visit } from './visit.js';

const declared = { fit: { type: 'score' } } as const;
/** Far more than an abstract, and little enough for an address. */
const MOST_CHARACTERS = 20_000;

export function reviewersHeading(isForOne: boolean): Markup {
  const below = tabs('One paper or many', [
    ['For one paper', '/reviewers', isForOne],
    ['For a conference', '/committee', !isForOne],
  ]);
  return heading({ title: 'Find reviewers', below });
}

function evidence({ papers }: Expert | FittingVenue, most: number): Markup {
  return html`${papers.slice(0, most).map((paper) => html`<small class="below">${describeEvidence([paper])}</small>`)}`;
}

export function expertsTable(rows: readonly Expert[], papersShown: number = Infinity): Markup {
  const name = (expert: Expert): Markup =>
    html`${personLink(expert)}<small class="below">${expert.affiliation ?? ''}</small>`;
  return table(
    { rows, declared },
    {
      headings: { name: 'name', papers: 'papers that fit', fit: 'fit', lastYear: 'last active' },
      cells: { name, papers: (expert) => evidence(expert, papersShown) },
    },
  );
}

function venuesTable(rows: readonly FittingVenue[]): Markup {
  const name = (venue: FittingVenue): Markup =>
    markedName({ ...venue, page: nodeAddress({ singular: 'venue' }, venue.key) });
  return table(
    { rows, declared },
    {
      headings: { name: 'venue', papers: 'paper that fits best', fit: 'fit' },
      cells: { name, papers: (venue) => evidence(venue, 1) },
    },
  );
}

async function found(visit: Visit, text: string): Promise<Markup> {
  const question = { text: text.replace(/\s+/g, ' ').trim(), from: visit.get('from'), top: visit.get('top') };
  const { shown } = await visit.ask('experts', question);
  const [{ authors, venues }] = shown.answers;
  const section = (title: string, kind: string, rows: Markup): Markup =>
    html`<section>
      <h2>${title}</h2>
      ${rows} ${visit.csv('experts', { ...question, kind }, `fitting ${kind}`)}
    </section>`;
  return html`<div id="fitting">
    ${cautions(shown.caveats.map(factOf), shown.omissions ?? [], visit.remarks.warnings)}
    <div data-announced>
      ${notes(shown.notes, ['Conflicts of interest are not checked here, since the paper’s authors are not known.'])}
    </div>
    ${authors.length > 0 && section('People', 'authors', expertsTable(authors))}
    ${venues.length > 0 && section('Venues', 'venues', venuesTable(venues))}
  </div>`;
}

export async function reviewersView(visit: Visit): Promise<Shown> {
  const text = visit.get('text');
  const body = html`${reviewersHeading(true)}
    <main>
      <form class="controls" action="/reviewers">
        <label class="wide"
          >Title or abstract, which stays on this machine
          <textarea id="field-text" name="text" rows="6" maxlength="${MOST_CHARACTERS}" required>
${text?.replace(/\s+/g, ' ')}</textarea>
        </label>
        ${numberField('from', 'Papers from the year', visit.get('from'), 'any')}
        ${numberField('top', 'How many people', visit.get('top'), DEFAULT_EXPERTS)}
        <button id="find" class="action main">Find reviewers</button>
      </form>
      ${text !== undefined && (await visit.orWhyNot(() => found(visit, text)))}
    </main>`;
  return { title: 'Find reviewers', body };
}
