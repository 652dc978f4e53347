/** The review of `groups`: the one-file page, with the means to save it and each of its tables. */
import { reviewPageOf } from '../../api/groups-output.js';
import type { GroupsKind } from '../../options/groups.js';
import { html, type Markup } from '../../output/html/markup.js';
import { bodyOf } from '../../output/html/render-page.js';
import { reviewBody } from '../../output/html/review/render-review.js';
import { address, nodeAddress } from './addresses.js';
import { listOptions } from './department.js';
import type { Shown } from './frame.js';
import { foldedWarnings, heading } from './parts.js';
import type { Visit } from './visit.js';

export async function reviewView(visit: Visit): Promise<Shown> {
  const question = {
    roster: visit.get('roster'),
    ...listOptions(visit),
    by: visit.get('by'),
    ranking: visit.get('ranking'),
  };
  const back = html`<p class="links"><a href="${address('/department', question)}">Back to the list</a></p>`;
  const found = async (): Promise<Shown> => {
    const { shown } = await visit.ask('groups', { ...question, format: 'html' });
    const page = await reviewPageOf(visit.session, shown);
    const name = `${shown.review.total.name} review`;
    const below = (...kinds: GroupsKind[]): Markup =>
      html`<div class="after-section">
        ${kinds.map((kind) => visit.csv('groups', { ...question, kind }, `${name} ${kind}`, `Save CSV: ${kind.replace('-', ' ')}`))}
      </div>`;
    const body = await reviewBody(page, visit.session.reporter, {
      below,
      pageOf: (kind, key) => nodeAddress(kind, key, question.ranking),
    });
    const saving = html`<section id="saving">
      <h2>Save the review</h2>
      ${visit.download('groups', question, { label: 'Save as one page', format: 'html', name })}
      ${visit.download('groups', question, { label: 'Save as a workbook', format: 'xlsx', name })}
      ${foldedWarnings(visit.remarks.warnings)} ${back}
    </section>`;
    return { title: page.title, body: bodyOf(page, { ...body, sections: [saving, ...body.sections] }) };
  };
  const title = 'Review';
  return visit.attempt(found, (why) => ({
    title,
    body: html`${heading({ title })}
      <main>${why}${back}</main>`,
  }));
}
