/** The tables of `explain --list`. */
import { UsageError } from '../../common/errors.js';
import { listed } from '../../common/wording.js';
import type { ExplainList } from '../../options/questions.js';
import { wholeNetwork } from '../../graph/ranked-network.js';
import type { Columns } from '../../results/column-table.js';
import type { Explanation } from '../../results/explain/explanation.js';
import { flowsOf } from '../../results/explain/parts.js';
import { markedTitle } from '../../results/papers/paper.js';
import { hasPapersByPeriod, periodFacts } from '../../results/periods.js';
import type { Cells, FullTable } from '../table.js';

const PARTNER_COLUMNS = ['key', 'name', 'papers', 'first', 'last'];
const FLOW_COLUMNS: Columns = { amount: { type: 'score' }, percentOfScore: { type: 'percentage' } };

/** The lists that a node of this kind can have. */
export function listsOf({ open, kind }: Explanation): ExplainList[] {
  const periods = open.periods ? (['periods'] as const) : [];
  if (open.ranking.network.venueLinks === undefined) return ['sources', 'targets'];
  const own = kind.role === 'venues' ? (['authors'] as const) : (['coauthors', 'venues', 'namesakes'] as const);
  return ['sources', 'targets', ...periods, 'years', ...own, 'papers'];
}

export function periodRows({ open, kind, periods = [] }: Explanation): Cells[] {
  return periodFacts(open, kind, {}).map(({ name, among }, at) => {
    const { rank, score, papers } = periods[at];
    return { period: name, rank, among, score, papers: hasPapersByPeriod(kind) ? papers : undefined };
  });
}

/** `top` limits the lists of people, venues and papers. The sources and targets are those that were explained. */
export async function explainTable(explanation: Explanation, list: ExplainList, top: number): Promise<FullTable> {
  const { open, kind, row, lists } = explanation;
  const offered = listsOf(explanation);
  if (!offered.includes(list))
    throw new UsageError(`${row.name} has no list of ${list} in this ranking. Choose ${listed(offered, 'or')}.`);
  const { subjects, venues } = wholeNetwork(open.ranking.network);
  switch (list) {
    case 'sources':
    case 'targets': {
      const rows = flowsOf(explanation, list).largest.map((part) => ({ ...part, percentOfScore: 100 * part.share }));
      const ofPapers = venues ? ['disambiguation', 'papers'] : [];
      const columns = ['kind', 'key', 'name', 'score', ...ofPapers, 'amount', 'percentOfScore'];
      return { columns, rows, declared: FLOW_COLUMNS };
    }
    case 'periods': {
      const columns = ['period', 'rank', 'among', 'score', ...(hasPapersByPeriod(kind) ? ['papers'] : [])];
      return { columns, rows: periodRows(explanation) };
    }
    case 'namesakes': {
      const byKey = new Map([...explanation.namesakes, ...explanation.sameName].map((one) => [one.key, { ...one }]));
      const columns = ['key', 'name', 'disambiguation', 'papers', 'affiliation', 'orcid'];
      return { columns, rows: [...byKey.values()].slice(0, top) };
    }
    case 'years': {
      const { unit, years } = await lists.years();
      return { columns: ['year', unit], rows: years.map(({ year, count }) => ({ year, [unit]: count })) };
    }
    case 'papers': {
      const rows = (await lists.latestPapers(top)).map((paper) => ({
        ...paper,
        title: markedTitle(paper),
        authors: paper.authors.join('; '),
      }));
      return { columns: ['year', 'title', 'venue', 'authors', 'doi', 'key'], rows };
    }
    default: {
      const partners = await lists.partners(list === 'venues' ? venues! : subjects, top);
      return { columns: PARTNER_COLUMNS, rows: partners.map((one) => ({ ...one })) };
    }
  }
}
