/** The section on papers by year: bars for everyone, a line for each of the first groups, and the numbers. */
import { formatCount, listed } from '../../../common/wording.js';
import { AUTHORSHIPS_DEFINED } from '../../../results/groups/describe-review.js';
import type { Group } from '../../../results/groups/review.js';
import { sumOf } from '../../../results/groups/staff.js';
import type { ReviewPage } from '../../../results/page/review-page.js';
import { capitalised } from '../../cells.js';
import { html, type Markup } from '../markup.js';
import { dot } from '../sections/figure.js';
import { fixedTable } from '../sections/figures-table.js';
import { inWords } from '../sections/pictures.js';
import { yearChart, yearsDrawn } from '../sections/year-chart.js';
import { groupColours, outputOf } from './groups.js';

const MOST_YEARS = 30;
const MOST_LINES = 8;

export function yearsSection({ review, incompleteFrom }: ReviewPage): Markup | false {
  const { total, groups } = review;
  const known = total.years ?? [];
  if (known.length === 0) return false;
  const unit = outputOf(review);
  const title = `${capitalised(unit)} by year`;
  const years = yearsDrawn(known[0].year, known.at(-1)!.year, MOST_YEARS);
  const complete = years.filter((year) => year < incompleteFrom);
  const incomplete = listed(years.slice(complete.length).map(String));
  const countOf = (group: Group, year: number): number => group.years!.find((one) => one.year === year)?.[unit] ?? 0;
  const notDrawn = total[unit]! - sumOf(years, (year) => countOf(total, year));
  const ofToday = `These are the ${unit} of the people on today’s list, wherever they were then.`;
  const common = { unit: capitalised(unit), incompleteFrom };

  const bars = yearChart(
    {
      file: 'years',
      title,
      note: inWords([
        ofToday,
        unit === 'authorships' && AUTHORSHIPS_DEFINED,
        incomplete !== '' && `The data may hold only a part of ${incomplete}, so a short bar there need not be a fall.`,
        notDrawn > 0 && `Not drawn: ${formatCount(notDrawn)} from before ${years[0]} or without a year.`,
      ]),
    },
    { ...common, type: 'bar', years, series: [{ colour: 0, counts: years.map((year) => countOf(total, year)) }] },
  );

  const colours = groupColours(review);
  const drawn = groups.length > 1 ? groups.filter(({ people }) => people > 0).slice(0, MOST_LINES) : [];
  const lines =
    drawn.length > 0 &&
    complete.length > 1 &&
    yearChart(
      {
        file: 'years-by-group',
        title: `${title} and group`,
        note: inWords([
          drawn.length < groups.length
            ? `Each line is one of the first ${drawn.length} of the ${formatCount(groups.length)} groups.`
            : 'Each line is one group.',
          incomplete !== '' && `The lines end before ${incomplete}, which may be incomplete.`,
        ]),
      },
      {
        ...{ ...common, type: 'line', years: complete },
        series: drawn.map((group) => ({
          colour: colours.get(group.name)!,
          counts: complete.map((year) => countOf(group, year)),
        })),
      },
      html`<div class="legend">
        ${drawn.map(({ name }) => html`<span>${dot([colours.get(name)!])}${name}</span>`)}
      </div>`,
    );

  const table = fixedTable({
    name: { heading: 'Year', cell: (year) => `${year}${year < incompleteFrom ? '' : ' (so far)'}` },
    figures: [total, ...drawn].map((group) => ({
      heading: group === total ? 'All together' : group.name,
      cell: (year: number) => formatCount(countOf(group, year)),
    })),
    rows: known.map(({ year }) => year).reverse(),
    unfolded: Infinity,
  });
  return html`<section id="years">
    <h2>${title}</h2>
    ${bars} ${lines}
    <details>
      <summary>The numbers for each year</summary>
      ${table}
    </details>
  </section>`;
}
