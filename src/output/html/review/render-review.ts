/** The review of a roster's groups as one HTML file, made of a report's parts and a few sections of its own. */
import type { Reporter } from '../../../common/reporter.js';
import { findingsOf, keyFiguresOf } from '../../../results/page/review-answer.js';
import type { ReviewPage } from '../../../results/page/review-page.js';
import { html, type Markup } from '../markup.js';
import { partsOf, wholePage } from '../render-page.js';
import { header } from '../sections/introduction.js';
import { networkSection } from '../sections/pictures.js';
import { tableSection } from '../sections/table.js';
import { groupsSection, matrixSection, periodsSection } from './groups.js';
import { aloneSection, bridgesSection, leftOutSection, partnersSection } from './people.js';
import { yearsSection } from './years.js';

function keyFigures({ review, listings: [{ ranked }] }: ReviewPage): Markup {
  const cards = keyFiguresOf(review, ranked).map(
    ({ label, value, remark, isWarning }) =>
      html`<div class="card ${isWarning && 'down'}">
        <dt>${label}</dt>
        <dd>${value} <small>${remark}</small></dd>
      </div>`,
  );
  return html`<dl class="key-figures">${cards}</dl>`;
}

function findings({ review, standing }: ReviewPage): Markup {
  const lines = findingsOf(review, standing).map(
    ({ label, text, section }) =>
      html`<dt><a href="#${section}">${label}</a></dt>
        <dd>${text}</dd>`,
  );
  return html`<dl class="findings">${lines}</dl>`;
}

export async function renderReviewPage(page: ReviewPage, reporter: Reporter): Promise<string> {
  const { data, layout, colours } = await partsOf(page, reporter);
  const [listing] = page.listings;
  return wholePage(page, {
    ...{ script: 'review', data },
    header: header(page, keyFigures(page), findings(page)),
    sections: [
      groupsSection(page),
      periodsSection(page),
      matrixSection(page),
      yearsSection(page),
      networkSection(listing, layout, colours),
      tableSection(listing, 0, data, 'People'),
      bridgesSection(page),
      aloneSection(page),
      leftOutSection(page),
      partnersSection(page),
    ],
  });
}
