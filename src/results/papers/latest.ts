/**
 * Chooses an author's latest papers. The graph knows only a paper's year, so within a year none is later than another.
 * There they go by title. A preprint that has a published twin is left out.
 */
import { bareTitle, hasPreprintKey, TWIN_TYPES } from '../../names/preprints.js';
import { BACKGROUND_ENTRIES, type Background, type LatestPaper } from '../background.js';

export interface RecentPaper extends LatestPaper {
  readonly type: string;
  /** Null where it is the venue's name. */
  readonly publishedIn: string | null;
}

/** The graph does not store which records are informal. Under these keys, they are those of the journal CoRR. */
function isPreprint({ key, venue, publishedIn }: RecentPaper): boolean {
  return hasPreprintKey(key) && (publishedIn ?? venue) === 'CoRR';
}

function withoutPreprintTwins(papers: readonly RecentPaper[]): RecentPaper[] {
  const published = papers.filter((paper) => TWIN_TYPES.includes(paper.type) && !isPreprint(paper) && !paper.withdrawn);
  const titles = new Set(published.map(({ title }) => bareTitle(title ?? '')).filter(Boolean));
  return papers.filter((paper) => !isPreprint(paper) || !titles.has(bareTitle(paper.title ?? '')));
}

/** `recent` holds whole years, newest first and then by title. `later` counts the author's papers after the ranking's last year. */
export function chooseLatest(
  recent: readonly RecentPaper[],
  later: number,
): Pick<Background, 'latestPapers' | 'latestPapersOf'> {
  const works = withoutPreprintTwins(recent);
  const chosen = works.slice(0, BACKGROUND_ENTRIES);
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
