/** The lists of `explain --list` as tables. */
import type { ExplainList } from '../../options/questions.js';
import { explainTable } from '../../output/explain/tables.js';
import { html, type Markup } from '../../output/html/markup.js';
import { markedName } from '../../output/html/sections/names.js';
import type { Cells, FullTable } from '../../output/table.js';
import type { Explanation } from '../../results/explain/explanation.js';
import { nodeAddress, type Parameters } from './addresses.js';
import { papersTable, table } from './tables.js';
import type { Visit } from './visit.js';

/** An explained node, and the question that found it. */
export interface Explained {
  readonly visit: Visit;
  readonly command: 'explain' | 'wiki explain';
  readonly question: Parameters;
  readonly explanation: Explanation;
}

export const LIST_TITLES: Readonly<Record<ExplainList, string>> = {
  sources: 'Where the score comes from',
  targets: 'Where the score goes',
  periods: 'Place by period',
  years: 'Papers by year',
  coauthors: 'Co-authors',
  venues: 'Venues',
  authors: 'Authors with most papers',
  papers: 'Latest papers',
  namesakes: 'Others of this name',
};

const OF_PARTNER = { papers: 'papers', first: 'first', last: 'latest' };
const OF_FLOW = { score: 'their score', papers: 'papers', amount: 'amount', percentOfScore: '% of this score' };
const HEADINGS: Readonly<Record<Exclude<ExplainList, 'papers'>, Record<string, string>>> = {
  sources: { name: 'from', ...OF_FLOW },
  targets: { name: 'to', ...OF_FLOW },
  periods: { period: 'period', rank: 'rank', among: 'among', score: 'score', papers: 'papers' },
  years: { year: 'year', papers: 'papers', authorships: 'authorships' },
  coauthors: { name: 'name', ...OF_PARTNER, papers: 'papers together' },
  venues: { name: 'venue', ...OF_PARTNER },
  authors: { name: 'name', ...OF_PARTNER },
  namesakes: { name: 'name', affiliation: 'affiliation', papers: 'papers' },
};

/** `top` is absent for the lists that are always whole. */
export function listTools(
  { visit, command, question, explanation }: Explained,
  list: ExplainList,
  top?: number,
): Markup {
  return visit.csv(command, { ...question, list, top }, `${explanation.row.name} ${list}`);
}

export function listTable(explanation: Explanation, list: Exclude<ExplainList, 'papers'>, rows: FullTable): Markup {
  const { open, kind } = explanation;
  const { name: ranking, network } = open.ranking;
  const nameOf = (row: Cells): Markup => {
    const singular = String(row.kind ?? (list === 'venues' ? 'venue' : 'author'));
    const isRanked = network.kinds.some((one) => one.singular === singular);
    const page = isRanked ? nodeAddress({ singular }, String(row.key), ranking) : undefined;
    const name = markedName({ name: String(row.name), disambiguation: row.disambiguation === true, page });
    return html`${name}${row.kind === 'venue' && kind.singular !== 'venue' && html` <small>venue</small>`}`;
  };
  const cells = { name: nameOf, year: ({ year }: Cells) => String(year ?? 'unknown') };
  return table(rows, { headings: HEADINGS[list], cells });
}

/** Any list as a table, and how long it is. */
export async function readList(
  { explanation }: Explained,
  list: ExplainList,
  top: number,
): Promise<{ markup: Markup; length: number }> {
  if (list === 'papers') {
    const papers = await explanation.lists.latestPapers(top);
    // The ranking of a roster lacks most of their authors.
    const { name, roster } = explanation.open.ranking;
    return { markup: papersTable(papers, roster === undefined && name), length: papers.length };
  }
  const rows = await explainTable(explanation, list, top);
  return { markup: listTable(explanation, list, rows), length: rows.rows.length };
}
