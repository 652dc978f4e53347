/** What a review's page says first: a few sentences, and the key figures. */
import { counted, formatCount, listed } from '../../common/wording.js';
import { listSome } from '../../names/tell-outcomes.js';
import { mostConnected, share, withGroups, withoutColleague } from '../groups/describe-review.js';
import type { Group, PartnerInstitution, Partners, Review } from '../groups/review.js';
import { sumOf } from '../groups/staff.js';
import { tieKey } from '../row-order.js';

const NAMED = 3;
/** Institutions are named only if they are known for this percentage of the co-authorships. */
const LEAST_KNOWN = 10;

export interface KeyFigure {
  readonly label: string;
  readonly value: string;
  readonly remark: string;
  readonly isWarning?: boolean;
}

export interface Finding {
  readonly label: string;
  readonly text: string;
  /** The id of the section that has more. */
  readonly section: string;
}

const headsOf = (count: number): string => counted(count, 'person', 'people');

function leaders(groups: readonly Group[], valueOf: (group: Group) => number | null): string {
  const best = tieKey(Math.max(...groups.map((group) => valueOf(group) ?? 0)));
  const first = groups.filter((group) => group.people > 0 && tieKey(valueOf(group)!) === best);
  const names = first.map(({ name, people }) => `${name} (${headsOf(people)})`);
  return `${listSome(names, 'and', NAMED)} ${first.length > 1 ? 'share' : 'has'} the highest`;
}

export function reviewAnswer({ groups, total }: Review): string {
  const { people, listed: all, papers, authorships } = total;
  const size =
    `This review counts ${people < all ? `${formatCount(people)} of the ${formatCount(all)} people on the list` : headsOf(people)}` +
    `${groups.length > 1 ? `, in ${counted(groups.length, 'group')}` : ''}, with ` +
    `${papers === null ? counted(authorships, 'authorship') : counted(papers, 'paper')}.`;
  if (groups.length === 1) return size;
  const [bySum, byMean] = [leaders(groups, ({ score }) => score), leaders(groups, ({ meanScore }) => meanScore)];
  return `${size} ${bySum} sum of scores, and ${byMean === bySum ? 'the highest' : byMean} mean.`;
}

/** Those of the pairs of co-authors who share no group. */
function pairsAcross({ people }: Review): number {
  return sumOf(people, ({ colleaguesInOtherGroups }) => colleaguesInOtherGroups) / 2;
}

/** `ranked` is the number of all authors in the ranking. */
export function keyFiguresOf(review: Review, ranked: number): KeyFigure[] {
  const { groups, total, partners, leftOut } = review;
  const { people, papers, authorships, medianPercentile, internalPairs } = total;
  return [
    { label: 'People', value: formatCount(people), remark: `of ${formatCount(total.listed)} on the list` },
    {
      ...{ label: 'Not counted', value: formatCount(leftOut.length), isWarning: leftOut.length > 0 },
      remark: leftOut.length > 0 ? 'missing from every figure' : 'everyone was found',
    },
    papers === null
      ? { label: 'Authorships', value: formatCount(authorships), remark: 'the sum of each person’s papers' }
      : { label: 'Papers', value: formatCount(papers), remark: 'each counted once' },
    {
      ...{ label: 'Median percentile', value: (Math.floor(10 * medianPercentile!) / 10).toFixed(1) },
      remark: `by score, among ${counted(ranked, 'author')}`,
    },
    {
      ...{ label: 'Pairs of co-authors', value: formatCount(internalPairs) },
      remark: groups.length > 1 ? `${formatCount(pairsAcross(review))} of them across groups` : 'among these people',
    },
    ...(partners
      ? [{ label: 'Partners', value: formatCount(partners.total.people), remark: 'outside co-authors' }]
      : []),
  ];
}

function describeLinks(review: Review): string {
  const { links, total } = review;
  if (links.length === 0) return 'No two groups have written together.';
  const closest = links.filter(({ pairs }) => pairs === links[0].pairs);
  const names = closest.map(({ group, otherGroup }) => `${group} with ${otherGroup}`);
  return (
    `Of ${counted(total.internalPairs, 'pair')} of co-authors, ${formatCount(pairsAcross(review))} share no group. ` +
    `Closest: ${listSome(names, 'and', NAMED)} (${counted(links[0].pairs, 'pair')}${closest.length > 1 ? ' each' : ''}).`
  );
}

function describeConnected(review: Review): string {
  const first = mostConnected(review).slice(0, NAMED);
  if (review.groups.length === 1)
    return `The list starts with ${listed(first.map(({ name, colleagues }) => `${name} (${formatCount(colleagues)})`))}.`;
  const who = counted(review.bridges.length, 'person writes', 'people write');
  return `${who} with other groups. Those who reach the most include ${listed(first.map(withGroups))}.`;
}

function describeAlone(review: Review): string {
  const names = withoutColleague(review).map(({ name }) => name);
  if (names.length === 0) return 'Nobody. Everyone has written with at least one colleague.';
  return `${counted(names.length, 'person has', 'people have')} written with none of the others: ${listSome(names, 'and', 2 * NAMED)}.`;
}

function withHeads({ name, people }: PartnerInstitution): { name: string } {
  return { name: `${name} (${headsOf(people)})` };
}

function describeChiefPartners({ people, institutions, known }: Partners): string {
  const first = (list: readonly { name: string }[]): string[] => list.slice(0, NAMED).map(({ name }) => name);
  if (people.length === 0) return 'Nobody has written with anyone outside.';
  if (known.people === 0) return `${listed(first(people))}. No partner’s institution is known.`;
  const where =
    known.coauthorships < LEAST_KNOWN
      ? ', which is too little to name the chief institutions'
      : `. Of those, the most co-authorships are with ${first(institutions.map(withHeads)).join('; ')}`;
  return `${listed(first(people))}. An institution is known for ${share(known.people)} of all partners${where}.`;
}

export function findingsOf(review: Review, standing: string): Finding[] {
  const { groups, partners } = review;
  const hasSeveral = groups.length > 1;
  return [
    { label: 'Standing', section: 'authors', text: standing },
    hasSeveral && { label: 'Between groups', section: 'matrix', text: describeLinks(review) },
    mostConnected(review).length > 0 && {
      ...{ label: hasSeveral ? 'Bridges' : 'Most colleagues', section: 'bridges' },
      text: describeConnected(review),
    },
    { label: 'No colleague', section: 'alone', text: describeAlone(review) },
    partners !== undefined && { label: 'Chief partners', section: 'partners', text: describeChiefPartners(partners) },
  ].filter((finding) => finding !== false);
}
