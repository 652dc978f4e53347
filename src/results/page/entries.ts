/** From the rows of a report to the entries of a page. */
import type { RankedKind } from '../../graph/ranked-network.js';
import { DEFAULT_MIN_PAPERS } from '../../options/report.js';
import type { Ranking } from '../../rank/plan.js';
import { backgroundLines, describeYearSpan, type LabelledLines } from '../background-lines.js';
import type { Background } from '../background.js';
import { columnsWhere } from '../columns.js';
import { baseScore, type LinksAround } from '../flows.js';
import { periodFacts } from '../periods.js';
import type { OpenRanking, RowSearch } from '../reader.js';
import type { ReportRow } from '../row-order.js';
import { listedCount } from '../rows.js';
import { goesByStanding } from '../standing.js';
import type { Entry, EntryField, Listing, Origin } from './page.js';

export function originOf(ranking: Ranking, kind: RankedKind, key: string, sources: LinksAround): Origin {
  const { links, count, total } = sources;
  return {
    base: baseScore(ranking, kind, key),
    largest: links.map(({ kind, key, name, disambiguation, flow }) => ({
      kind,
      key,
      name,
      disambiguation,
      amount: flow,
    })),
    others: { count: count - links.length, amount: links.reduce((left, { flow }) => left - flow, total) },
  };
}

export function pageBackground(background: Background | undefined): LabelledLines[] | undefined {
  if (background === undefined) return undefined;
  const { activeYears } = background;
  return [
    ...(activeYears ? [['Active', [describeYearSpan(activeYears)]] as const] : []),
    ...backgroundLines(background),
  ];
}

function fieldOf(open: OpenRanking, kind: RankedKind, row: ReportRow, search: RowSearch): EntryField | undefined {
  const { field: name, fieldRank: rank } = row;
  if (typeof name !== 'string') return undefined;
  if (typeof rank !== 'number') return { name };
  return { name, place: { rank, among: listedCount(open, kind, { ...search, field: name }) } };
}

function figuresOf(row: ReportRow): Entry['figures'] {
  const names = columnsWhere(({ onPage }) => onPage).filter((name) => typeof row[name] === 'number');
  return Object.fromEntries(names.map((name) => [name, Number(row[name])]));
}

function bandOf({ bestRank: best, worstRank: worst }: ReportRow): Entry['band'] {
  return typeof best === 'number' && typeof worst === 'number' ? { best, worst } : undefined;
}

/** All that the row itself tells. */
export function entryOf(open: OpenRanking, kind: RankedKind, row: ReportRow, search: RowSearch): Entry {
  return {
    rank: row.rank,
    band: bandOf(row),
    key: row.key,
    name: row.name,
    score: row.score,
    counts: kind.counts.map((count) => Number(row[count])),
    disambiguation: row.disambiguation,
    figures: figuresOf(row),
    field: fieldOf(open, kind, row, search),
    earlier: row.previousRank ? { rank: Number(row.previousRank), score: Number(row.previousScore) } : undefined,
    newcomer: row.movement === 'new' || row.movement === 'entered' || row.movement === 'unlisted',
    unlisted: row.movement === 'unlisted' || undefined,
  };
}

/** Just these entries, in the one order of the search, with the ranks that they have in it. */
export function plainListing(
  open: OpenRanking,
  kind: RankedKind,
  entries: readonly Entry[],
  search: RowSearch,
): Listing {
  const { field, minPapers = DEFAULT_MIN_PAPERS } = search;
  const ranked = listedCount(open, kind, search);
  const order = goesByStanding(kind, search) ? ({ by: 'standing', minPapers } as const) : ({ by: 'score' } as const);
  const places = entries.map(({ key, rank }) => [key, rank] as const);
  return {
    ...{ kind, ranked, field, entries, others: [], isPlain: true },
    views: [{ ...order, field, size: ranked, shown: entries.length, places }],
    periods: entries.some(({ periods }) => periods) ? periodFacts(open, kind, search) : undefined,
  };
}
