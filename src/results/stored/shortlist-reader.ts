/** What a shortlist asks of the stored graph. */
import type { Reporter } from '../../common/reporter.js';
import { matchLinks } from '../../rank/link-patterns.js';
import { linkParameters, papersOf } from '../../rank/link-values.js';
import { cypher } from '../../store/cypher.js';
import type { Database } from '../../store/database.js';
import { readLoadedVenues } from '../../store/lookup/loaded-venues.js';
import type { RowValues } from '../row-maker.js';
import type { PapersAtVenues, ShortlistReader } from '../shortlist/types.js';
import { sumByAuthor, type VenueShare } from '../shortlist/venue-authors.js';
import { remembered } from './remembered.js';
import { rowSlots, storedRowMaker } from './rows.js';
import type { StoredRanking } from './stored-ranking.js';

const BYTES_PER_AUTHOR = 120;

/** It must be asked only about stored rankings. */
export function storedShortlistReader(database: Database, reporter: Reporter): ShortlistReader {
  return {
    venues: () => readLoadedVenues(database),
    venueAuthors: readVenueAuthors,
    async rows(open: StoredRanking, keys) {
      const kind = open.ranking.network.subjects;
      const found = await database.read<{ row: RowValues }>(cypher('report/rows-by-key', rowSlots(open, kind)), {
        keys,
      });
      return found.map(({ row }) => row).map(storedRowMaker(open, kind));
    },
    async directory(roster) {
      const { storedDirectoryFor } = await import('../../store/lookup/stored-directory.js');
      return storedDirectoryFor(database, roster, reporter);
    },
  };
}

async function readVenueAuthors(
  open: StoredRanking,
  venues: readonly string[],
  least: number,
): Promise<Map<string, PapersAtVenues>> {
  const { database, ranking } = open;
  const { from, to } = linkParameters(ranking);
  const kind = ranking.network.venueLinks!;
  const links = matchLinks(ranking, kind, { own: 'venue', end: 'end', other: 'author' });
  const read = async (): Promise<Map<string, PapersAtVenues>> => {
    const [{ keys, papers, lastYears }] = await database.read<{
      keys: string[];
      papers: number[];
      lastYears: number[];
    }>(
      cypher('report/venue-authors', { links, papers: papersOf(kind, ranking.settings) }),
      // Authors whom a roster joins may have enough papers only together.
      { venues, from, to, least: ranking.roster ? 1 : least },
    );
    const shares = keys.map((key, at): VenueShare => [key, papers[at], lastYears[at]]);
    return sumByAuthor(ranking, shares, least);
  };
  return remembered(open, ['venue authors', venues, least], read, ({ size }) => size * BYTES_PER_AUTHOR);
}
