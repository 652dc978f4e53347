/** The sections on the groups: their totals, their periods, and who writes with whom. */
import { counted, formatCount } from '../../../common/wording.js';
import {
  AUTHORSHIPS_DEFINED,
  describeSharedPeople,
  PAIRS_DEFINED,
  WHY_FOUR_FIGURES,
} from '../../../results/groups/describe-review.js';
import type { Group, GroupPeriod, Review } from '../../../results/groups/review.js';
import type { ReviewPage } from '../../../results/page/review-page.js';
import { capitalised, formatPercentile } from '../../cells.js';
import { matrixOf } from '../../groups/tables.js';
import type { Colour } from '../browser/data.js';
import { formatScore } from '../browser/format.js';
import { coloursInOrder } from '../colours.js';
import { html, type Markup } from '../markup.js';
import { smallPeriodChart } from '../period-chart.js';
import { dot, figure } from '../sections/figure.js';
import { fixedTable, withBar, type Figure } from '../sections/figures-table.js';
import { inWords } from '../sections/pictures.js';

const GROUPS_UNFOLDED = 20;
const MOST_IN_MATRIX = 20;
/** If the longest word of a name, once for each group, has more characters, the names are turned on their side. */
const UPRIGHT_CHARACTERS = 76;
const LINKS = { unfolded: 10, most: 100 } as const;
/** How strong the colour of a cell is, in percent. Its number must stay readable. */
const SHADE = { least: 12, most: 80, diagonal: 100 } as const;

export function groupColours({ by = '', groups }: Review): Map<string, Colour> {
  return coloursInOrder(
    by,
    groups.map(({ name }) => name),
  );
}

/** Papers where they are stored, and otherwise authorships. */
export function outputOf({ total }: Review): 'papers' | 'authorships' {
  return total.papers === null ? 'authorships' : 'papers';
}

function tableOfGroups(review: Review, figures: readonly Figure<Group>[]): Markup {
  const { by = 'List', groups, total } = review;
  const colours = groupColours(review);
  const hasSeveral = groups.length > 1;
  const cell = (group: Group): Markup =>
    group === total ? html`All together` : html`${hasSeveral && dot([colours.get(group.name)!])}${group.name}`;
  return fixedTable({
    ...{ name: { heading: capitalised(by), cell }, figures, rows: groups, unfolded: GROUPS_UNFOLDED },
    total: hasSeveral ? total : undefined,
  });
}

function notCounted({ unmatched, disambiguationPages, unranked }: Group): Markup | undefined {
  const parts = [
    unmatched > 0 && `${formatCount(unmatched)} unmatched`,
    disambiguationPages > 0 && counted(disambiguationPages, 'disambiguation page'),
    unranked > 0 && `${formatCount(unranked)} not ranked`,
  ].filter(Boolean);
  return parts.length > 0 ? html`<a class="down" href="#left-out">${parts.join(', ')}</a>` : undefined;
}

export function groupsSection({ review }: ReviewPage): Markup {
  const { groups, total, leftOut } = review;
  const barred = (
    heading: string,
    name: 'people' | 'papers' | 'authorships' | 'score' | 'meanScore',
  ): Figure<Group> => {
    const most = Math.max(...groups.map((group) => group[name] ?? 0));
    const cell = (group: Group): Markup | string => {
      const value = group[name];
      if (value === null) return '–';
      const text = name === 'score' || name === 'meanScore' ? formatScore(value) : formatCount(value);
      return group === total || groups.length === 1 ? text : withBar(text, value, most);
    };
    return { heading, style: 'score', cell };
  };
  const figures: Figure<Group>[] = [
    barred('People', 'people'),
    barred(capitalised(outputOf(review)), outputOf(review)),
    barred('Sum of scores', 'score'),
    barred('Mean score', 'meanScore'),
    {
      heading: 'Median percentile',
      cell: ({ medianPercentile }) => (medianPercentile === null ? '–' : formatPercentile(medianPercentile)),
    },
    { heading: 'No co-author in the group', cell: ({ isolated }) => formatCount(isolated) },
    ...(leftOut.length > 0 ? [{ heading: 'Not counted', style: 'text', cell: notCounted }] : []),
  ];
  return html`<section id="groups">
    <h2>${groups.length > 1 ? 'The groups' : 'The totals'}</h2>
    <p>${WHY_FOUR_FIGURES} ${total.papers === null && AUTHORSHIPS_DEFINED}</p>
    ${tableOfGroups(review, figures)}
    ${
      groups.length > 1 &&
      html`<p>
        The order is by the sum of scores.
        ${total.papers !== null && 'A paper of two groups counts in both, and once in the total.'}
        ${describeSharedPeople(review)}
      </p>`
    }
  </section>`;
}

/** Nothing is known of the papers of people who were not found. */
function whyNobody({ people, unranked }: Group): string {
  return people + unranked > 0 ? 'no paper' : 'not known';
}

export function periodsSection({ review, listings: [{ periods }] }: ReviewPage): Markup | false {
  if (periods === undefined) return false;
  const unit = outputOf(review);
  const chart = (
    title: string,
    valueOf: (period: GroupPeriod) => number,
    write: (value: number) => string,
  ): Figure<Group> => ({
    heading: title,
    cell: (group) =>
      smallPeriodChart({
        title,
        bars: group.periods!.map((period, at) => {
          const value = period.people > 0 ? valueOf(period) : null;
          const { name: label, partial } = periods[at];
          return { label, partial, value, text: value === null ? whyNobody(group) : write(value) };
        }),
      }),
  });
  const inPeriod = (group: Group, period: GroupPeriod): Markup | string => {
    if (period.people === 0) return whyNobody(group);
    const place = review.groups.length > 1 && period.rank !== null && html` <small>(place ${period.rank})</small>`;
    const counts = `${counted(period.people, 'person', 'people')}, ${counted(period[unit]!, unit.slice(0, -1))}`;
    return html`${formatScore(period.score)}${place} <small class="below">${counts}</small>`;
  };
  const figures: Figure<Group>[] = [
    chart('Sum of scores', ({ score }) => score, formatScore),
    chart(capitalised(unit), (period) => period[unit]!, formatCount),
    ...periods.map(({ name, partial }, at): Figure<Group> => ({
      ...{ heading: `${name}${partial ? ' (in part)' : ''}`, style: 'text' },
      cell: (group) => inPeriod(group, group.periods![at]),
    })),
  ];
  return html`<section id="periods">
    <h2>Period by period</h2>
    <p>
      A period’s column gives the sum of scores. Each period is ranked by itself, and has more or fewer authors than the
      next, so a sum can change for that reason alone. A period counts the people of today’s list who have a paper in
      it, wherever they were then. Each small chart has a scale of its own.
      ${periods.some(({ partial }) => partial) && 'A hollow bar means that the data may cover the period only in part.'}
    </p>
    ${tableOfGroups(review, figures)}
  </section>`;
}

function closestLinks({ links }: Review): Markup {
  return html`<h3>The closest of all groups</h3>
    ${fixedTable({
      ...{ rows: links, ...LINKS, name: { heading: 'Group', cell: ({ group }) => group } },
      figures: [
        { heading: 'With', style: 'text', cell: ({ otherGroup }) => otherGroup },
        { heading: 'Pairs', cell: ({ pairs }) => formatCount(pairs) },
      ],
    })}`;
}

export function matrixSection({ review }: ReviewPage): Markup | false {
  if (review.groups.length === 1) return false;
  const groups = review.groups.slice(0, MOST_IN_MATRIX);
  const isCut = groups.length < review.groups.length;
  const matrix = matrixOf({ ...review, groups });
  const most = Math.max(1, ...matrix.flatMap((row, own) => row.toSpliced(own, 1)));
  const cell = (pairs: number, isOwn: boolean): Markup => {
    const shade = pairs === 0 ? 0 : SHADE.least + ((SHADE.most - SHADE.least) * pairs) / most;
    const style = `--share: ${Math.round(isOwn ? SHADE.diagonal : shade)}%`;
    return html`<td class="${isOwn && 'own'}" style="${style}">${formatCount(pairs)}</td>`;
  };
  const rows = matrix.map(
    (row, own) =>
      html`<tr>
        <th scope="row">${groups[own].name}</th>
        ${row.map((pairs, at) => cell(pairs, at === own))}
      </tr>`,
  );
  const longestWord = Math.max(...groups.flatMap(({ name }) => name.split(' ').map(({ length }) => length)));
  const title = 'Who writes with whom';
  const note = inWords([
    PAIRS_DEFINED,
    'The grey diagonal has those within a group. Between groups, a stronger blue means more pairs, and large groups can have more.',
    describeSharedPeople(review).length > 0 && 'With someone who is in several groups, a pair counts in several cells.',
    isCut && `Only the first ${groups.length} of the ${formatCount(review.groups.length)} groups are shown.`,
  ]);
  const table = html`<div class="scrolling" tabindex="0" role="group" aria-label="${title}">
    <table
      class="${longestWord * groups.length > UPRIGHT_CHARACTERS && 'turned'}"
      style="--groups: ${groups.length}; --word: ${longestWord}"
    >
      <thead>
        <tr>
          <td></td>
          ${groups.map(({ name }) => html`<th scope="col"><span>${name}</span></th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
  return html`<section id="matrix">
    <h2>${title}</h2>
    <p>${note}</p>
    ${figure({ file: 'matrix', title, note }, table)} ${isCut && review.links.length > 0 && closestLinks(review)}
  </section>`;
}
