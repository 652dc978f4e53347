/** Who on a committee fits each submission, who has a conflict, and the file for the conference system. */
import type { TableNotes } from '../../api/table-output.js';
import { factOf } from '../../common/note.js';
import { counted } from '../../common/wording.js';
import { groupedBy } from '../../names/members.js';
import type { ShownAnswer } from '../../output/experts.js';
import { html, type Markup } from '../../output/html/markup.js';
import type { Cells } from '../../output/table.js';
import { address, type Parameters } from './addresses.js';
import { listOptions } from './department.js';
import { fileField, filters, hidden, numberField } from './forms.js';
import type { Shown } from './frame.js';
import { cautions, foldedWarnings, notes, pager } from './parts.js';
import { expertsTable, reviewersHeading } from './reviewers.js';
import { personLink, table } from './tables.js';
import type { Visit } from './visit.js';

/** What a command found, or why it failed. */
interface Outcome<Found> {
  readonly found?: Found & TableNotes;
  readonly why?: Markup;
}

const PAPERS_ON_PAGE = 25;
const USUAL_TOP = 5;

function conflictsTable(rows: readonly Cells[]): Markup {
  const person = (key: unknown, name: unknown): Markup | undefined =>
    name === null ? undefined : personLink({ key: key as string | null, name: String(name) });
  return table(
    { rows },
    {
      headings: { name: 'member', reason: 'reason', otherName: 'its author', evidence: 'evidence' },
      cells: { name: (row) => person(row.key, row.name), otherName: (row) => person(row.otherKey, row.otherName) },
    },
  );
}

function paper(id: string, answer: ShownAnswer | undefined, conflicts: readonly Cells[] = []): Markup {
  const members = new Set(conflicts.map(({ key, name }) => key ?? name)).size;
  const title = answer?.submission?.title;
  return html`<div class="paper">
    <h3>Paper ${id}${title && `: ${title}`}</h3>
    ${answer && (answer.authors.length > 0 ? expertsTable(answer.authors, 1) : html`<p>Nobody fits.</p>`)}
    ${
      members > 0 &&
      html`<details>
        <summary>${counted(members, 'member has', 'members have')} a conflict</summary>
        ${conflictsTable(conflicts)}
      </details>`
    }
  </div>`;
}

function papers(visit: Visit, answers: readonly ShownAnswer[] | undefined, conflicts: readonly Cells[]): Markup {
  const conflictsOf = groupedBy(conflicts, ({ submission }) => String(submission));
  const ids = answers?.map(({ submission }) => submission!.id) ?? [...conflictsOf.keys()];
  const start = visit.place('start');
  const page = ids.slice(start - 1, start - 1 + PAPERS_ON_PAGE);
  const addressOf = (to: number | undefined): string => visit.here({ start: to });
  return html`${page.map((id, at) => paper(id, answers?.[start - 1 + at], conflictsOf.get(id)))}
  ${pager({ start, total: ids.length, shown: page.length, length: PAPERS_ON_PAGE, addressOf })}`;
}

function outcomeOf<Found>(visit: Visit, asked: Promise<{ shown: Found & TableNotes }>): Promise<Outcome<Found>> {
  return visit.attempt<Outcome<Found>>(
    async () => ({ found: (await asked).shown }),
    (why) => ({ why }),
  );
}

async function found(visit: Visit, files: Parameters): Promise<Markup> {
  const conflictsFrom = visit.get('conflictsFrom');
  const [ofFits, ofConflicts] = [
    { ...files, conflictsFrom },
    { ...files, from: conflictsFrom },
  ];
  const ofBest = { ...ofFits, top: visit.get('top') ?? USUAL_TOP };
  // Either can be had without the other: fits need stored publications, and conflicts need the papers' authors.
  const [fits, conflicts] = await Promise.all([
    outcomeOf(visit, visit.ask('experts', ofBest)),
    outcomeOf(visit, visit.ask('conflicts', ofConflicts)),
  ]);
  const failures = html`${fits.why}${conflicts.why?.source !== fits.why?.source && conflicts.why}`;
  const both = [fits.found, conflicts.found].filter((one) => one !== undefined);
  if (both.length === 0) return failures;
  const file = (command: 'experts' | 'conflicts', format: string, label: string): Markup =>
    visit.download(command, command === 'experts' ? ofFits : ofConflicts, {
      label,
      format,
      name: `${format} ${command}`,
    });
  return html`${failures}
    <p class="links">
      <a class="action" href="${address('/department', { ...files, conflictsFrom, top: visit.get('top') })}"
        >Settle the doubtful names of the committee</a
      >
      <a href="#import">The file for the conference system</a><a href="#papers">The papers</a>
    </p>
    ${cautions(...both.map(({ caveats, omissions = [] }) => [...caveats.map(factOf), ...omissions]))}
    ${foldedWarnings([...visit.remarks.notes, ...visit.remarks.warnings])}

    <section id="import">
      <h2>The file for the conference system</h2>
      ${fits.found && html`<p>Imported preferences replace the members’ own bids, so import them before the bidding.</p>`}
      ${fits.found && file('experts', 'hotcrp', 'Save for HotCRP: preferences and conflicts')}
      ${conflicts.found && file('conflicts', 'hotcrp', 'Save for HotCRP: conflicts only')}
      ${fits.found && file('experts', 'openreview', 'Save for OpenReview: scores')}
    </section>
    <section id="papers">
      <h2>${fits.found ? 'Fits and conflicts' : 'Conflicts'}</h2>
      <div data-announced>${notes(...both.map((one) => one.notes))}</div>
      ${fits.found && visit.csv('experts', ofBest, 'fits', 'Save the fits as CSV')}
      ${conflicts.found && visit.csv('conflicts', ofConflicts, 'conflicts', 'Save the conflicts as CSV')}
      ${papers(visit, fits.found?.answers, (conflicts.found?.rows ?? []) as readonly Cells[])}
    </section>`;
}

export async function committeeView(visit: Visit): Promise<Shown> {
  const files = { roster: visit.get('roster'), ...listOptions(visit), submissions: visit.all('submissions') };
  const form = filters('/committee', 'How to choose', [
    hidden(files),
    numberField('conflictsFrom', 'Co-authors conflict from the year', visit.get('conflictsFrom'), 'any'),
    numberField('top', 'People for each paper', visit.get('top'), USUAL_TOP),
  ]);
  const committee = fileField(visit, {
    ...{ name: 'roster', label: 'Committee' },
    hint: 'Drop or choose its list: a workbook or CSV file with names and e-mail addresses.',
    then: visit.here({ start: undefined, choose: undefined, affiliation: undefined }),
  });
  const submissions = fileField(visit, {
    ...{ name: 'submissions', label: 'Submissions', isSeveral: true },
    hint: 'Drop or choose a table, or the export of HotCRP, EasyChair, CMT or OpenReview. If the authors are in a second file, give both at once.',
    filled: 'Other files replace these. If titles and authors are in two files, give both at once.',
    then: visit.here({ start: undefined }),
  });
  const isComplete = files.roster !== undefined && files.submissions.length > 0;
  const body = html`${reviewersHeading(false)}
    <main>
      <div class="pair">${committee}${submissions}</div>
      ${isComplete && html`${form}${await found(visit, files)}`}
    </main>`;
  return { title: 'Find reviewers for a conference', body };
}
