/** An explanation as plain numbers: what `--json` prints, and what the tables show. */
import { summarize, type RankingSummary } from '../../rank/describe.js';
import type { Background } from '../background.js';
import type { AuthorRow } from '../document.js';
import type { LinksAround } from '../flows.js';
import type { Provenance } from '../provenance.js';
import type { ReportRow } from '../row-order.js';
import type { Explanation } from './explanation.js';

export interface Part {
  readonly amount: number;
  /** Of the explained score. */
  readonly share: number;
}

/** The other end of a link, and what flows along it. */
interface LinkPart extends Part {
  readonly kind: string;
  readonly key: string;
  readonly name: string;
  readonly score: number;
  readonly disambiguation?: boolean;
  /** Absent for links that have no papers. */
  readonly papers?: number;
  readonly weight: number;
  /** The share of the sender's score that takes this link. */
  readonly senderShare: number;
}

export interface Flows {
  readonly largest: readonly LinkPart[];
  readonly others: Part & { readonly count: number };
  readonly total: Part & { readonly count: number };
}

export function partOf({ row }: Explanation, amount: number): Part {
  return { amount, share: ratio(amount, row.score) };
}

export function flowsOf(explanation: Explanation, direction: 'sources' | 'targets'): Flows {
  const { links, count, total }: LinksAround = explanation[direction];
  const hasPapers = explanation.open.ranking.network.peerLinks.weights !== undefined;
  const rest = count === links.length ? 0 : links.reduce((left, { flow }) => left - flow, total);
  return {
    largest: links.map(({ kind, key, name, score, disambiguation, papers, weight, flow }) => ({
      ...{ kind: kind.singular, key, name, score },
      disambiguation: kind.disambiguationLabel === undefined ? undefined : disambiguation,
      papers: hasPapers ? papers : undefined,
      weight,
      senderShare: ratio(flow, direction === 'sources' ? score : explanation.row.score),
      ...partOf(explanation, flow),
    })),
    others: { count: count - links.length, ...partOf(explanation, Math.max(0, rest)) },
    total: { count, ...partOf(explanation, total) },
  };
}

/** Besides these, it has the counts of its kind, such as `papers`. */
export interface ExplanationDocument
  extends
    Pick<
      Explanation,
      'among' | 'percentile' | 'tied' | 'aliases' | 'orcid' | 'years' | 'url' | 'namesakes' | 'standing' | 'fieldSize'
    >,
    Pick<AuthorRow, 'field' | 'fieldRank' | 'fieldPercentile' | 'periods'>,
    Pick<ReportRow, 'rank' | 'key' | 'name' | 'score' | 'disambiguation'>,
    Partial<Background> {
  readonly provenance: Provenance;
  readonly ranking: RankingSummary;
  readonly kind: string;
  readonly base: Part;
  readonly sources: Flows;
  readonly remainder: Part;
  readonly targets: Flows;
  /** Only authors have it. */
  readonly sameName?: Explanation['sameName'];
}

export function explanationDocument(explanation: Explanation, provenance: Provenance): ExplanationDocument {
  const { open, kind, row, among, percentile, tied, aliases, orcid, years, url, namesakes } = explanation;
  return {
    ranking: summarize(open.ranking),
    provenance,
    kind: kind.singular,
    ...row,
    ...{ among, percentile, tied, aliases, orcid, years, url, namesakes },
    standing: explanation.standing,
    fieldSize: explanation.fieldSize,
    periods: explanation.periods,
    ...explanation.background,
    base: partOf(explanation, explanation.base),
    sources: flowsOf(explanation, 'sources'),
    remainder: partOf(explanation, explanation.remainder),
    targets: flowsOf(explanation, 'targets'),
    sameName: explanation.background && explanation.sameName,
  };
}

/** A personalised ranking can leave a score at 0. */
function ratio(part: number, whole: number): number {
  return whole === 0 ? 0 : part / whole;
}
