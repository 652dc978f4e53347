/** The sections on people: who holds the groups together, who stands apart or is not counted, and the partners. */
import { counted, formatCount } from '../../../common/wording.js';
import type { GroupsKind } from '../../../options/groups.js';
import { describePartners, mostConnected, withoutColleague } from '../../../results/groups/describe-review.js';
import type { GroupPerson } from '../../../results/groups/review.js';
import type { ReviewPage } from '../../../results/page/review-page.js';
import { capitalised } from '../../cells.js';
import { peopleTable, REVIEW_TABLES, type ReviewTable } from '../../groups/tables.js';
import type { Cells } from '../../table.js';
import { html, type Markup } from '../markup.js';
import { fixedTable, type Figure } from '../sections/figures-table.js';
import { markedName } from '../sections/names.js';

const UNFOLDED = 10;
/** A longer list of groups in one cell ends with their number. */
const GROUPS_NAMED = 6;

/** For the columns whose names are not their headings. */
const HEADINGS: Readonly<Record<string, string>> = {
  colleaguesInOtherGroups: 'Of them in other groups',
  otherGroups: 'Their groups',
  institutions: 'Institution',
  coauthorships: 'Co-authorships',
  lastYear: 'Latest',
};

/** One of the tables that the text and the workbook have too. `nameOf` writes its first column. */
function tableOf(
  { review }: ReviewPage,
  { shown, rows }: ReviewTable,
  nameOf: (row: Cells) => Markup | string = (row) => String(row.name),
  size?: number,
): Markup {
  const figureOf = (column: string): Figure<Cells> => ({
    heading: capitalised(column === 'groups' ? review.by! : (HEADINGS[column] ?? column)),
    style: rows.some((row) => typeof row[column] === 'string') ? 'text' : undefined,
    cell: ({ [column]: value }) =>
      typeof value === 'number' && column !== 'lastYear' ? formatCount(value) : String(value ?? ''),
  });
  const figures = shown.filter((column) => column !== 'name').map(figureOf);
  return fixedTable({ name: { heading: 'Name', cell: nameOf }, figures, rows, unfolded: UNFOLDED, size });
}

/** The name of someone who has a row in the table of people selects them. */
function tableOfPeople(page: ReviewPage, people: readonly GroupPerson[], hidden: readonly string[]): Markup {
  const numbers = new Map(page.listings[0].entries.map(({ key }, number) => [key, number]));
  const briefly = (names: readonly string[]): readonly string[] =>
    names.length > GROUPS_NAMED ? [counted(names.length, 'group')] : names;
  const brief = people.map((person) => ({ ...person, otherGroups: briefly(person.otherGroups) }));
  return tableOf(page, peopleTable(page.review, brief, ['rank', 'score', 'percentile', ...hidden]), ({ key, name }) =>
    markedName({ name: String(name) }, numbers.get(String(key))),
  );
}

export function bridgesSection(page: ReviewPage): Markup | false {
  const people = mostConnected(page.review);
  const hasSeveral = page.review.groups.length > 1;
  return (
    people.length > 0 &&
    html`<section id="bridges">
      <h2>${hasSeveral ? 'People who bridge groups' : 'People with the most colleagues'}</h2>
      <p>
        A colleague is a co-author who is counted in this review.
        ${hasSeveral && 'Those who reach the most other groups come first.'}
      </p>
      ${tableOfPeople(page, people, ['papers'])}
    </section>`
  );
}

export function aloneSection(page: ReviewPage): Markup {
  const people = withoutColleague(page.review);
  const some = `${counted(people.length, 'person has', 'people have')} written with nobody else who is counted here.`;
  return html`<section id="alone">
    <h2>People with no colleague</h2>
    <p>${people.length === 0 ? 'There are none.' : `${some} They may be new, or have their partners elsewhere.`}</p>
    ${people.length > 0 && tableOfPeople(page, people, ['colleagues', 'colleaguesInOtherGroups'])}
  </section>`;
}

export function leftOutSection(page: ReviewPage): Markup | false {
  const { review } = page;
  return (
    review.leftOut.length > 0 &&
    html`<section id="left-out">
      <h2>People who are not counted</h2>
      <p>They are on the list, but add to no figure on this page. So their groups look smaller than they are.</p>
      ${tableOf(page, REVIEW_TABLES['left-out'](review))}
    </section>`
  );
}

export function partnersSection(page: ReviewPage): Markup {
  const { review, ofPartners } = page;
  const { partners } = review;
  const list = (title: string, kind: GroupsKind, size?: number): Markup | false => {
    const table = REVIEW_TABLES[kind](review);
    return (
      table.rows.length > 0 &&
      html`<h3>${title}</h3>
        ${tableOf(page, table, undefined, size)}`
    );
  };
  return html`<section id="partners">
    <h2>Partners</h2>
    <p>${partners && describePartners(review, partners).join(' ')} ${ofPartners}</p>
    ${
      Boolean(partners?.people.length) &&
      html`<p>
        “Colleagues” are the people of this review who have written with a partner. A co-authorship is one joint paper
        of one colleague and one partner.
      </p>`
    }
    ${list('By person', 'partners', partners?.total.people)}
    ${list('By institution', 'institutions', partners?.total.institutions)}
  </section>`;
}
