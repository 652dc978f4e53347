/** A row's periods: a small chart in its table, and the fuller one that the script copies into its details. */
import { formatCount, listed } from '../../../common/wording.js';
import type { Entry, Listing } from '../../../results/page/page.js';
import { hasPapersByPeriod, type PeriodFacts, type PeriodPlace } from '../../../results/periods.js';
import { formatScore } from '../browser/format.js';
import { html, type Markup } from '../markup.js';
import { fullPeriodChart, smallPeriodChart, type PeriodChart } from '../period-chart.js';

/** The line above a table that says how to read its charts. */
export function periodsKey({ periods }: Listing): Markup | undefined {
  if (periods === undefined) return undefined;
  return html`<p>
    “By period” shows the score in ${listed(periods.map(({ name }) => name))}, each row on a scale of its own. A dot
    means no
    paper${periods.some(({ partial }) => partial) && ', and a hollow bar that the data may cover the period only in part'}.
  </p>`;
}

export function scoreChart(
  periods: readonly Pick<PeriodFacts, 'name' | 'partial'>[],
  places: readonly Pick<PeriodPlace, 'score'>[],
): PeriodChart {
  const bars = periods.map(({ name, partial }, at) => {
    const { score } = places[at];
    return { label: name, partial, value: score, text: score === null ? 'no paper' : formatScore(score) };
  });
  return { title: 'Score', bars };
}

export function periodsCell({ kind, periods = [] }: Listing, { periods: places = [] }: Entry): Markup {
  const chart = scoreChart(periods, places);
  const hasPapers = hasPapersByPeriod(kind);
  const rows = periods.map(({ name, among, partial }, at) => {
    const { rank, papers } = places[at];
    const figures =
      rank === null
        ? html`<td colspan="${hasPapers ? 3 : 2}">no paper</td>`
        : html`<td>${formatCount(rank)} <small>of ${formatCount(among)}</small></td>
            <td>${chart.bars[at].text}</td>
            ${hasPapers && html`<td>${formatCount(papers)}</td>`}`;
    return html`<tr>
      <th scope="row">${name}${partial && html` <small>in part</small>`}</th>
      ${figures}
    </tr>`;
  });
  const headings = ['Period', 'Rank', 'Score', ...(hasPapers ? ['Papers'] : [])];
  return html`${smallPeriodChart(chart)}<template>
      <div class="by-period">
        <h3>Score by period</h3>
        ${fullPeriodChart(chart)}
        <table>
          <tr>
            ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
          </tr>
          ${rows}
        </table>
      </div>
    </template>`;
}
