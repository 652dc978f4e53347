/** An explanation's prose, for a reader who does not know PageRank. */
import { counted, formatCount, listed } from '../../common/wording.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import { describeSharer } from '../../names/shared-names.js';
import { describePerson } from '../../names/tell-outcomes.js';
import { describePapers } from '../../rank/describe.js';
import { hasYearsOrPeople, isFiltered } from '../../rank/plan.js';
import { backgroundLines, describeYearSpan, type LabelledLines } from '../../results/background-lines.js';
import { COLUMNS } from '../../results/column-table.js';
import type { Explanation } from '../../results/explain/explanation.js';
import { leavesOutDisambiguation } from '../../results/rows.js';
import { STANDING_DEFINED } from '../../results/standing.js';
import { formatPercentile, formatScore } from '../cells.js';

const SHARERS_LISTED = 5;

const SPLITS = {
  none: 'in equal parts',
  papers: 'in proportion to the papers behind each link',
  fractional: 'by the papers behind each link, where a large team counts for less with each co-author',
};

/** What a linked node is to the explained one. */
export function roleOf({ kind, open }: Explanation, other: RankedKind): string {
  return other === kind && open.ranking.network.peerLinks.undirected ? 'co-author' : other.singular;
}

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(3))}%`;
}

/** Labelled lines on who this is and where they stand. */
export function factsOf(explanation: Explanation): LabelledLines[] {
  const { row, aliases, orcid, url, background, standing } = explanation;
  const facts: [string, string | null][] = [
    ['Place', describePlace(explanation)],
    ['Field', describeField(explanation)],
    ['Score', formatScore(row.score)],
    ['Standing', typeof standing === 'number' ? formatScore(standing) : null],
    ['Record', describeRecord(explanation)],
    ['Also known as', aliases.join('; ')],
    ['ORCID', orcid],
    ['On dblp', url],
  ];
  const known = facts.flatMap(([label, text]): LabelledLines[] => (text ? [[label, [text]]] : []));
  return [...known, ...(background ? backgroundLines(background) : []), ...sameNameLines(explanation)];
}

/** A disambiguation page has its namesakes in its caution. */
function sameNameLines({ open, row, sameName }: Explanation): LabelledLines[] {
  if (row.disambiguation || sameName.length === 0) return [];
  const more = sameName.length - SHARERS_LISTED;
  const rest = more > 0 ? `And ${formatCount(more)} more, whom "dblp search" finds. ` : '';
  const listing = sameName.slice(0, SHARERS_LISTED).map(describeSharer);
  const where = isFiltered(open.ranking) ? ', with a ranking that has them' : '';
  return [['Same name', [...listing, `${rest}To explain one of these, give the key in place of the name${where}.`]]];
}

function describePlace({ open, kind, row, among, percentile, tied }: Explanation): string {
  const place = `${formatCount(row.rank)} of ${counted(among, kind.singular, kind.plural)}`;
  return (
    (row.disambiguation && leavesOutDisambiguation(open, kind, {}) ? `not listed; it would be ${place}` : place) +
    `, with a higher score than ${formatPercentile(percentile)}% of them` +
    (tied > 0 ? ` (tied with ${counted(tied, 'other')}; ties go by name)` : '')
  );
}

function describeField({ open, kind, row, fieldSize = 0 }: Explanation): string | null {
  const { field, fieldRank, fieldPercentile } = row;
  if (typeof field !== 'string') return null;
  if (typeof fieldRank !== 'number' || (row.disambiguation && leavesOutDisambiguation(open, kind, {}))) return field;
  return (
    `${field}: ${formatCount(fieldRank)} of ${counted(fieldSize, kind.singular, kind.plural)}, ` +
    `with a higher score than ${formatPercentile(Number(fieldPercentile))}% of them`
  );
}

function describeRecord({ open: { ranking }, kind, row, years }: Explanation): string {
  const asLoaded = hasYearsOrPeople(ranking) && kind.role === 'venues';
  const counts = kind.counts.map(
    (count) =>
      counted(Number(row[count]), COLUMNS[count].unit ?? count) +
      (count === 'papers' ? (asLoaded ? ' in all' : '') : ranking.roster ? ' on the roster' : ''),
  );
  const span = years && describeYearSpan(years);
  const window = describePapers(ranking);
  return [...counts, span].filter(Boolean).join(', ') + (window ? ` (only ${window} count here)` : '');
}

export function cautionsOf({ row, namesakes, standing }: Explanation): string[] {
  if (typeof standing === 'number')
    return [`A venue's score grows with its size; its standing does not. ${STANDING_DEFINED}`];
  if (!row.disambiguation) return [];
  const choice = listed(namesakes.map(describePerson), 'or');
  return [
    "This is a disambiguation page: it pools the papers of many people, so its score is nobody's own." +
      (choice && ` Did you mean ${choice}?`),
  ];
}

/** `withShareSent` is for a table that has that column. */
export function describeScoreSources(
  { open: { ranking }, row, sources, isAroundPage }: Explanation,
  withShareSent: boolean = true,
): string {
  const { around, settings } = ranking;
  let base = 'All start from the same base score.';
  if (around)
    base = `Only ${around.name}${isAroundPage ? ' (disambiguation page)' : ''} has a base score in this ranking.`;
  if (settings.base === 'venues') base = 'Only venues have a base score in this ranking, the same whatever their size.';
  if (sources.count === 0) return `${base} Nothing links to ${row.name}.`;
  return (
    `${base} The rest comes along ${counted(sources.count, 'link')}. Each source sends out ` +
    `${percent(settings.damping)} of its own score, split over all its links ${SPLITS[settings.weight]}` +
    (withShareSent ? '; "% sent" is the part of its score that arrives here.' : '.') +
    (settings.toward ? ' Nobody sends to a co-author who began to publish later, which rewards seniority.' : '')
  );
}

export function describeRemainder({ open: { ranking }, remainder }: Explanation): string {
  return (
    `After ${counted(ranking.settings.iterations, 'iteration')} this score had not settled: one more would ` +
    `${remainder > 0 ? 'lower' : 'raise'} it by ${formatScore(Math.abs(remainder))}. Rank with more --iterations to shrink the remainder.`
  );
}

export function describeMissingPart({ open: { ranking } }: Explanation): string {
  return (
    'The parts do not add up to the score, so the graph or its scores were edited after the ranking. ' +
    `Run "${ranking.network.schema.command} run --verify" on the same input to repair the graph and rank it again.`
  );
}

export function describeTargets(explanation: Explanation): string {
  const { open, row, targets } = explanation;
  const { damping, weight } = open.ranking.settings;
  if (targets.count === 0) return `${row.name} links to nothing in this ranking, so it passes nothing on.`;
  const groups = targets.byKind.map(({ kind, count, total }) => {
    const share = targets.byKind.length > 1 && row.score > 0 ? `${percent(total / row.score)} ` : '';
    return `${share}to ${counted(count, roleOf(explanation, kind))}`;
  });
  return `${row.name} sends out ${percent(damping)} of this score, ${SPLITS[weight]}: ${listed(groups)}.`;
}
