/** One node with those closest to it, as a small page: its co-authors, a venue's authors, or the articles around one. */
import { silent } from '../../common/reporter.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import type { Explanation } from '../explain/explanation.js';
import { entryOf, originOf, pageBackground, plainListing } from './entries.js';
import type { DrawnPage, Entry } from './page.js';
import { readListedLinks } from './read-page.js';

/** The page has longer lists of these. */
const LISTED_ELSEWHERE = { collaborators: [], mainVenues: [], latestPapers: [], latestPapersOf: null };
const CONTRIBUTIONS = 5;

function centreOf({ open, kind, row, standing, sources, background }: Explanation): Entry {
  const largest = { ...sources, links: sources.links.slice(0, CONTRIBUTIONS) };
  return {
    ...entryOf(open, kind, { ...row, standing }, {}),
    origin: originOf(open.ranking, kind, row.key, largest),
    background: pageBackground(background && { ...background, ...LISTED_ELSEWHERE }),
  };
}

/** `keys` are those of the subjects around the explained node. Only that node has its details. */
export async function readCircle(explanation: Explanation, keys: readonly string[]): Promise<DrawnPage> {
  const { open, kind, row } = explanation;
  const { subjects } = open.ranking.network;
  const others = [...new Set(keys)].filter((key) => kind !== subjects || key !== row.key);
  const places = await open.reader.places(subjects, others, {});
  const around = [...places.values()].map((place) => entryOf(open, subjects, place.row, {}));
  const listingOf = (of: RankedKind, entries: readonly Entry[]): DrawnPage['listings'][number] =>
    plainListing(
      open,
      of,
      entries.toSorted((a, b) => a.rank - b.rank),
      {},
    );
  const centre = centreOf(explanation);
  const pictured = listingOf(subjects, kind === subjects ? [centre, ...around] : around);
  const links = await readListedLinks(open, [pictured], silent);
  await open.reader.confirmUnchanged();
  const listings = kind === subjects ? [pictured] : [pictured, listingOf(kind, [centre])];
  return { listings, links, fictional: open.dataset.sample };
}
