/** The sections of the page of a person, a venue or an article. */
import { silent } from '../../common/reporter.js';
import { formatCount } from '../../common/wording.js';
import { DEFAULT_LINKS_EXPLAINED, type ExplainList } from '../../options/questions.js';
import { capitalised } from '../../output/cells.js';
import { describeScoreSources, describeTargets } from '../../output/explain/sentences.js';
import { explainTable } from '../../output/explain/tables.js';
import { html, type Markup } from '../../output/html/markup.js';
import { fullPeriodChart } from '../../output/html/period-chart.js';
import { dataScript, partsOf } from '../../output/html/render-page.js';
import { scoreChart } from '../../output/html/sections/periods.js';
import { inWords, networkSection } from '../../output/html/sections/pictures.js';
import { yearChart, yearsDrawn } from '../../output/html/sections/year-chart.js';
import { AUTHORSHIPS_DEFINED } from '../../results/groups/describe-review.js';
import { readCircle } from '../../results/page/circle.js';
import { lastYearOf, periodFacts, periodNotes } from '../../results/periods.js';
import { address, nodeAddress } from './addresses.js';
import { LIST_TITLES, listTable, listTools, readList, type Explained } from './node-lists.js';

const IN_CIRCLE = 24;
const MOST_YEARS = 50;

function more({ visit, explanation: { open, row, kind } }: Explained, list: ExplainList): Markup {
  const isOwn = list === 'papers' && kind.role === 'subjects';
  const href = isOwn ? address('/papers', { name: row.key, ranking: visit.get('ranking') }) : visit.here({ list });
  const ofVenue =
    list === 'authors' && address('/ranking', { venue: row.key, ranking: visit.get('ranking') && open.ranking.name });
  return html`<p class="links">
    <a href="${href}">${isOwn ? 'All papers' : 'A longer list'}</a
    >${ofVenue && html`<a href="${ofVenue}">All its authors, by score</a>`}
  </p>`;
}

export async function listSection(explained: Explained, list: ExplainList, words?: string): Promise<Markup> {
  const top = DEFAULT_LINKS_EXPLAINED;
  const content = async (): Promise<Markup> => {
    const { markup, length } = await readList(explained, list, top);
    if (length === 0) return html`${words === undefined && html`<p>There are none.</p>`}`;
    return html`${markup} ${length === top && more(explained, list)} ${listTools(explained, list, top)}`;
  };
  return html`<section id="${list}">
    <h2>${LIST_TITLES[list]}</h2>
    ${words && html`<p>${words}</p>`} ${await explained.visit.orWhyNot(content)}
  </section>`;
}

export function scoreSections(explained: Explained): Promise<Markup>[] {
  const { explanation } = explained;
  const sources = listSection(explained, 'sources', describeScoreSources(explanation, false));
  // Co-authors link both ways, so that list would repeat this one.
  const isDirected = !explanation.open.ranking.network.peerLinks.undirected;
  return isDirected ? [sources, listSection(explained, 'targets', describeTargets(explanation))] : [sources];
}

export async function yearsSection(explained: Explained): Promise<Markup | false> {
  const { explanation } = explained;
  const { open } = explanation;
  const rows = await explainTable(explanation, 'years', Infinity);
  const [, unit] = rows.columns;
  const counts = new Map(rows.rows.map((row) => [row.year as number | null, Number(row[unit])]));
  const known = [...counts.keys()].filter((year) => year !== null);
  if (known.length === 0) return false;
  const years = yearsDrawn(known[0], known.at(-1)!, MOST_YEARS);
  const notDrawn = [...counts].reduce((sum, [year, count]) => sum + ((year ?? 0) < years[0] ? count : 0), 0);
  const title = `${capitalised(unit)} by year`;
  const note = inWords([
    unit === 'authorships' && AUTHORSHIPS_DEFINED,
    'The data may hold only a part of their last year, so a short bar there need not be a fall.',
    notDrawn > 0 && `Not drawn: ${formatCount(notDrawn)} from before ${years[0]} or without a year.`,
  ]);
  const series = [{ colour: 0, counts: years.map((year) => counts.get(year) ?? 0) }];
  const incompleteFrom = lastYearOf(open, open.ranking.ofPeriods?.dataEnd ?? Infinity);
  return html`<section id="years">
    <h2>${title}</h2>
    ${yearChart({ file: 'years', title, note }, { type: 'bar', unit: capitalised(unit), years, series, incompleteFrom })}
    <details>
      <summary>The numbers for each year</summary>
      ${listTable(explanation, 'years', rows)} ${listTools(explained, 'years')}
    </details>
  </section>`;
}

export async function periodsSection(explained: Explained): Promise<Markup | false> {
  const { explanation } = explained;
  const { open, kind, periods } = explanation;
  if (periods === undefined) return false;
  return html`<section id="periods">
    <h2>${LIST_TITLES.periods}</h2>
    <p>${inWords(periodNotes(open, [kind], {}))} The bars show the score.</p>
    ${fullPeriodChart(scoreChart(periodFacts(open, kind, {}), periods))}
    ${listTable(explanation, 'periods', await explainTable(explanation, 'periods', Infinity))}
    ${listTools(explained, 'periods')}
  </section>`;
}

/** The picture, and the data from which the script draws it and the facts. */
export async function circleSection(explained: Explained): Promise<Markup> {
  const { explanation } = explained;
  const { open, kind, row, lists, sources, targets } = explanation;
  const { name: ranking, network } = open.ranking;
  const isArticle = network.venueLinks === undefined;
  const around = isArticle ? [...sources.links, ...targets.links] : await lists.partners(network.subjects, IN_CIRCLE);
  const page = await readCircle(
    explanation,
    around.map(({ key }) => key),
  );
  const { data, layout, colours } = await partsOf(page, silent, (of, key) => nodeAddress(of, key, ranking));
  const [pictured] = page.listings;
  const centre = data.nodes.findIndex((node) => node.page === nodeAddress(kind, row.key, ranking));
  const who = isArticle
    ? `${row.name}, and the articles that give it or get from it most score`
    : kind.role === 'venues'
      ? `the ${around.length} authors with most papers here`
      : `${row.name} and the ${around.length} co-authors with most joint papers`;
  const words = {
    title: kind.role === 'venues' ? 'The circle of its authors' : 'The circle',
    shows: `The picture shows ${who}. Choose a dot to walk on to its page.`,
  };
  return html`${pictured.entries.length > 1 && networkSection(pictured, layout, colours, words)}
  ${dataScript({ ...data, centre })}`;
}
