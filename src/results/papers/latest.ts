/**
 * Chooses an author's latest papers. The graph knows only a paper's year, so within a year none is later than another.
 * There the venues take turns, the one with most of the year's papers first, which shows where the person now publishes.
 * Preprints and withdrawn papers come after the others, and a preprint that has a published twin is left out.
 */
import { groupedBy } from '../../names/members.js';
import { bareTitle, hasPreprintKey } from '../../names/preprints.js';
import { BACKGROUND_ENTRIES, type Background, type LatestPaper } from '../background.js';

export interface RecentPaper extends LatestPaper {
  readonly type: string;
  /** Null where it is the venue's name. */
  readonly publishedIn: string | null;
}

const TWIN_TYPES = ['article', 'inproceedings', 'incollection'];

/** The graph does not store which records are informal. Under these keys, they are those of the journal CoRR. */
function isPreprint({ key, venue, publishedIn }: RecentPaper): boolean {
  return hasPreprintKey(key) && (publishedIn ?? venue) === 'CoRR';
}

function withoutPreprintTwins(papers: readonly RecentPaper[]): RecentPaper[] {
  const published = papers.filter((paper) => TWIN_TYPES.includes(paper.type) && !isPreprint(paper) && !paper.withdrawn);
  const titles = new Set(published.map(({ title }) => bareTitle(title ?? '')).filter(Boolean));
  return papers.filter((paper) => !isPreprint(paper) || !titles.has(bareTitle(paper.title ?? '')));
}

function bestFirst(papers: readonly RecentPaper[]): RecentPaper[] {
  const tier = (paper: RecentPaper): number => (paper.withdrawn ? 2 : Number(isPreprint(paper)));
  const groups = groupedBy(papers, (paper) => `${paper.year} ${tier(paper)} ${paper.venue}`).values();
  return [...groups]
    .flatMap((group) => group.map((paper, turn) => ({ paper, turn, size: group.length })))
    .sort(
      (a, b) =>
        (b.paper.year ?? 0) - (a.paper.year ?? 0) ||
        tier(a.paper) - tier(b.paper) ||
        a.turn - b.turn ||
        b.size - a.size,
    )
    .map(({ paper }) => paper);
}

/** `recent` holds whole years, newest first. `later` counts the author's papers after the ranking's last year. */
export function chooseLatest(
  recent: readonly RecentPaper[],
  later: number,
): Pick<Background, 'latestPapers' | 'latestPapersOf'> {
  const works = withoutPreprintTwins(recent);
  const chosen = bestFirst(works).slice(0, BACKGROUND_ENTRIES);
  if (chosen.length === 0) return { latestPapers: [], latestPapersOf: null };
  const isCovered = ({ year }: RecentPaper): boolean => (year ?? 0) >= (chosen.at(-1)!.year ?? 0);
  const covered = recent.filter(isCovered);
  const years = covered.flatMap(({ year }) => year ?? []);
  return {
    latestPapers: chosen.map(({ key, year, title, venue, withdrawn }) => ({ key, year, title, venue, withdrawn })),
    latestPapersOf: {
      papers: covered.length,
      years: years.length > 0 ? { first: years.at(-1)!, last: years[0] } : null,
      undated: covered.length - years.length,
      preprintTwins: covered.length - works.filter(isCovered).length,
      later,
    },
  };
}
