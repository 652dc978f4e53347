/** Who on a committee fits each submission, who has a conflict, and the file for the conference system. */
import { factOf } from '../../common/note.js';
import { formatCount } from '../../common/wording.js';
import { describeLeftOut, type ShownAnswer } from '../../output/experts.js';
import { html, type Markup } from '../../output/html/markup.js';
import type { Cells } from '../../output/table.js';
import { address, type Parameters } from './addresses.js';
import { fileField, filters, hidden, numberField } from './forms.js';
import type { Shown } from './frame.js';
import { cautions, notes, pager } from './parts.js';
import { expertsTable, reviewersHeading } from './reviewers.js';
import { personLink, table } from './tables.js';
import type { Visit } from './visit.js';

const PAPERS_ON_PAGE = 50;
const USUAL_TOP = 5;
const CONFLICTS = { unfolded: 15, most: 2000 };

/** A section, and what a reader must know before it. */
interface Part {
  readonly markup: Markup;
  readonly cautions?: readonly string[];
  readonly isAnswered?: true;
}

function paper(answer: ShownAnswer): Markup {
  const { submission, authors, conflicts } = answer;
  return html`<h3 class="paper">Paper ${submission!.id}: ${submission!.title}</h3>
    ${conflicts.length > 0 && html`<p>${describeLeftOut(answer)}</p>`}
    ${authors.length > 0 ? expertsTable(authors, 1) : html`<p>Nobody fits.</p>`}`;
}

async function fits(visit: Visit, question: Parameters): Promise<Part> {
  const { shown } = await visit.ask('experts', question);
  const start = visit.place('start');
  const page = shown.answers.slice(start - 1, start - 1 + PAPERS_ON_PAGE);
  const markup = html`${notes(shown.notes)} ${visit.csv('experts', question, 'fits', 'Save all as CSV')}
  ${page.map(paper)}
  ${pager({ start, total: shown.answers.length, shown: page.length, length: PAPERS_ON_PAGE, addressOf: (to) => visit.here({ start: to }) })}`;
  return { markup, cautions: [...shown.caveats.map(factOf), ...(shown.omissions ?? [])], isAnswered: true };
}

async function conflicts(visit: Visit, question: Parameters): Promise<Part> {
  const { shown } = await visit.ask('conflicts', question);
  const all = shown.rows as readonly Cells[];
  const person = (key: unknown, name: unknown): Markup | undefined =>
    name === null ? undefined : personLink({ key: key as string | null, name: String(name) });
  const rows = table(
    { rows: all.slice(0, CONFLICTS.most) },
    {
      headings: {
        submission: 'paper',
        name: 'member',
        reason: 'reason',
        otherName: 'its author',
        evidence: 'evidence',
      },
      cells: { name: (row) => person(row.key, row.name), otherName: (row) => person(row.otherKey, row.otherName) },
      unfolded: CONFLICTS.unfolded,
    },
  );
  const markup = html`${notes(shown.notes)} ${all.length > 0 && rows}
  ${all.length > CONFLICTS.most && html`<p>These are the first ${formatCount(CONFLICTS.most)} of ${formatCount(all.length)}. The file has them all.</p>`}
  ${visit.csv('conflicts', question, 'conflicts', 'Save all as CSV')}`;
  return { markup, cautions: [...shown.caveats.map(factOf), ...(shown.omissions ?? [])], isAnswered: true };
}

async function found(visit: Visit, files: Parameters): Promise<Markup> {
  const conflictsFrom = visit.get('conflictsFrom');
  const [ofFits, ofConflicts] = [
    { ...files, conflictsFrom },
    { ...files, from: conflictsFrom },
  ];
  const failed = (markup: Markup): Part => ({ markup });
  // Either can be had without the other: fits need stored publications, and conflicts need the papers' authors.
  const [fitting, barred] = await Promise.all([
    visit.attempt(() => fits(visit, { ...ofFits, top: visit.get('top') ?? USUAL_TOP }), failed),
    visit.attempt(() => conflicts(visit, ofConflicts), failed),
  ]);
  if (fitting.markup.source === barred.markup.source) return fitting.markup;
  const downloads = [
    fitting.isAnswered &&
      visit.download('experts', ofFits, {
        label: 'Save for HotCRP: preferences and conflicts',
        format: 'hotcrp',
        name: 'hotcrp',
      }),
    barred.isAnswered &&
      visit.download('conflicts', ofConflicts, {
        label: 'Save for HotCRP: conflicts only',
        format: 'hotcrp',
        name: 'hotcrp conflicts',
      }),
    fitting.isAnswered &&
      visit.download('experts', ofFits, {
        label: 'Save for OpenReview: scores',
        format: 'openreview',
        name: 'openreview',
      }),
  ];
  return html`${cautions(fitting.cautions ?? [], barred.cautions ?? [], visit.remarks.warnings)}
    ${notes(visit.remarks.notes)}
    <p class="links">
      <a href="${address('/department', { roster: files.roster })}">Check and settle the committee’s names</a>
    </p>
    ${
      downloads.some(Boolean) &&
      html`<section id="import">
        <h2>The file for the conference system</h2>
        <p>Imported preferences replace the members’ own bids, so import them before the bidding.</p>
        ${downloads}
      </section>`
    }
    <section id="conflicts">
      <h2>Conflicts</h2>
      ${barred.markup}
    </section>
    <section id="fits">
      <h2>Who fits each paper</h2>
      ${fitting.markup}
    </section>`;
}

export async function committeeView(visit: Visit): Promise<Shown> {
  const files = { roster: visit.get('roster'), submissions: visit.all('submissions') };
  const then = visit.here({ start: undefined });
  const form = filters('/committee', 'How to choose', [
    hidden(files),
    numberField('conflictsFrom', 'Co-authors conflict from the year', visit.get('conflictsFrom'), 'any'),
    numberField('top', 'People for each paper', visit.get('top'), USUAL_TOP),
  ]);
  const body = html`${reviewersHeading(false)}
    <main>
      <div class="pair">
        ${fileField(visit, { name: 'roster', label: 'Committee', then, hint: 'Drop or choose its list: a workbook or CSV file with names and e-mail addresses.' })}
        ${fileField(visit, { name: 'submissions', label: 'Submissions', then, isSeveral: true, hint: 'Drop or choose a table, or the export of HotCRP, EasyChair, CMT or OpenReview. If the authors are in a second file, give both at once.' })}
      </div>
      ${files.roster !== undefined && files.submissions.length > 0 && html`${form}${await found(visit, files)}`}
    </main>`;
  return { title: 'Find reviewers for a conference', body };
}
