/** The review of a roster's groups as one HTML file, made of a report's parts and a few sections of its own. */
import type { Reporter } from '../../../common/reporter.js';
import type { GroupsKind } from '../../../options/groups.js';
import { findingsOf, keyFiguresOf } from '../../../results/page/review-answer.js';
import type { ReviewPage } from '../../../results/page/review-page.js';
import { REVIEW_TABLES } from '../../groups/tables.js';
import { html, type Markup } from '../markup.js';
import type { PageOf } from '../page-data.js';
import { partsOf, wholePage, type PageBody } from '../render-page.js';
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

/** What the explorer adds to the page. */
export interface ReviewExtras {
  readonly pageOf?: PageOf;
  /** What follows a section that is made from these tables of the review. */
  below?(...tables: GroupsKind[]): Markup;
}

export async function reviewBody(
  page: ReviewPage,
  reporter: Reporter,
  { pageOf, below }: ReviewExtras = {},
): Promise<PageBody> {
  const { data, layout, colours } = await partsOf(page, reporter, pageOf);
  const [listing] = page.listings;
  const hasRows = (kind: GroupsKind): boolean => REVIEW_TABLES[kind](page.review).rows.length > 0;
  const sections: [Markup | false, ...GroupsKind[]][] = [
    [groupsSection(page), 'groups'],
    [periodsSection(page), 'periods'],
    [matrixSection(page), 'links'],
    [yearsSection(page), 'years'],
    [networkSection(listing, layout, colours)],
    [tableSection(listing, 0, data, 'People'), 'people'],
    [bridgesSection(page), 'people'],
    [aloneSection(page), 'people'],
    [leftOutSection(page), 'left-out'],
    [partnersSection(page), 'partners', 'institutions'],
  ];
  return {
    ...{ script: 'review', data },
    header: header(page, keyFigures(page), findings(page)),
    sections: sections.map(([section, ...tables]) => section && html`${section}${below?.(...tables.filter(hasRows))}`),
  };
}

export async function renderReviewPage(page: ReviewPage, reporter: Reporter): Promise<string> {
  return wholePage(page, await reviewBody(page, reporter));
}
