/** An author's background as labelled lines, for `explain` and the HTML report alike. */
import { counted, formatCount } from '../common/wording.js';
import { joinAffiliations } from '../names/department.js';
import type { Background, LatestYears, YearSpan } from './background.js';
import { markedTitle } from './papers/paper.js';

export type LabelledLines = readonly [label: string, lines: readonly string[]];

export function describeYearSpan({ first, last }: YearSpan): string {
  return first === last ? `in ${first}` : `${first} to ${last}`;
}

/** `5 of 83 from 2025`, and why the others are not listed. */
function describeLatest(listed: number, { papers, years, undated, preprintTwins, later }: LatestYears): string {
  const span = years && `from ${years.first === years.last ? years.first : describeYearSpan(years)}`;
  const when = [span, undated > 0 && 'of unknown year'].filter(Boolean).join(' or ');
  const isChoice = listed < papers - preprintTwins;
  const twins = `${counted(preprintTwins, 'preprint')} of ${preprintTwins === 1 ? 'a published paper' : 'published papers'}`;
  return [
    `${listed} of ${formatCount(papers)} ${when}${preprintTwins > 0 ? `, counting ${twins}` : ''}.`,
    isChoice && 'Within a year they are the first in the alphabet.',
    later > 0 && `The ranking's years leave out ${counted(later, 'later paper')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Only what is known gets a line. A number in brackets counts papers. */
export function backgroundLines(background: Background): LabelledLines[] {
  const { affiliations, awards, collaborators, mainVenues, latestPapers, latestPapersOf } = background;
  const withPapers = (entries: Background['mainVenues']): string =>
    entries.map(({ name, papers }) => `${name} (${formatCount(papers)})`).join(', ');
  const titles = latestPapers.map((paper) =>
    [paper.year, markedTitle(paper, '(no title)'), `(${paper.venue})`].filter(Boolean).join(' '),
  );
  const entries: LabelledLines[] = [
    ['Affiliation', [joinAffiliations(affiliations)]],
    ['Awards', [awards.join('; ')]],
    ['Writes with', [withPapers(collaborators)]],
    ['Main venues', [withPapers(mainVenues)]],
    ['Latest papers', latestPapersOf ? [describeLatest(titles.length, latestPapersOf), ...titles] : []],
  ];
  return entries.filter(([, [first]]) => first);
}
