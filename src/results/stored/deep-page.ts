/** A page far down a list, found from the list's remembered scores, so that the rows before it need not be read. */
import type { RankedKind } from '../../graph/ranked-network.js';
import type { RowSearch } from '../reader.js';
import type { ReportRow } from '../row-order.js';
import { edgesOfTie, type TieEdges } from '../ties.js';
import { countHigher, fieldScores, listedScores } from './list-scores.js';
import { findPlaces } from './places.js';
import { remembers } from './remembered.js';
import type { StoredRanking } from './stored-ranking.js';
import { orderedTies } from './tie-members.js';

/** A longer page is read quicker as a stream. */
const LONGEST_PAGE = 2000;

/** The rows from `offset` to `search.top`. Nothing, if the list should be read from its start instead. */
export async function readDeepPage(
  open: StoredRanking,
  kind: RankedKind,
  search: RowSearch,
  offset: number,
): Promise<ReportRow[] | undefined> {
  const { top = Infinity, field } = search;
  // A ranking of a topic or of some venues shows some people by names that the database does not hold.
  const isFit = remembers(open) && kind.role === 'subjects' && open.ranking.scope?.names === undefined;
  if (!isFit || offset === 0 || top - offset > LONGEST_PAGE) return undefined;
  const scores = await (field === undefined
    ? listedScores(open, kind, search, (best) => best.length >= top)
    : fieldScores(open, kind, search, open.fields!.names.indexOf(field)));
  const ties: TieEdges[] = [];
  for (const score of scores.subarray(offset, top))
    if (!(score >= (ties.at(-1)?.low ?? NaN))) ties.push(edgesOfTie(score));
  if (ties.length === 0) return [];

  const above = countHigher(scores, ties[0].high);
  const keys = (await orderedTies(open, kind, search, ties, scores))
    .flatMap((members) => (field === undefined ? members : members.filter((one) => one.field === field)))
    .slice(offset - above, top - above)
    .map(({ key }) => key);
  const places = await findPlaces(open, kind, keys, search);
  await open.reader.confirmUnchanged();
  const withoutField = open.fields && { fieldRank: null, fieldPercentile: null };
  return keys.map((key, at) => {
    const { row } = places.get(key)!;
    return { ...row, ...(row.fieldRank === undefined && withoutField), rank: offset + at + 1 };
  });
}
