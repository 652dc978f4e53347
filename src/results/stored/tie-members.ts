/** Who is in a run of equal scores. */
import type { RankedKind } from '../../graph/ranked-network.js';
import { membersByKey } from '../../rank/plan.js';
import { cypher, expression } from '../../store/cypher.js';
import type { RowSearch } from '../reader.js';
import { byName, type ReportRow } from '../row-order.js';
import type { TieEdges } from '../ties.js';
import { countHigher, isListed } from './list-scores.js';
import { remembered } from './remembered.js';
import { fieldProperty, rowSlots } from './rows.js';
import type { StoredRanking } from './stored-ranking.js';

export interface TieMember extends Pick<ReportRow, 'key' | 'name'> {
  readonly field?: string;
}

interface SoughtTie extends TieEdges {
  /** The nodes between the tie and this score are counted. */
  readonly ceiling: number;
  /** Only the members with these names need a key, which settles the order of namesakes. Default: all. */
  readonly names?: readonly string[];
}

type TieRecord = { at: number; between: number; names: string[]; keys: string[]; fields: number[] };

/** All who never had a co-author share one score, so a tie can hold a hundred thousand people. */
const LARGE_TIE = 200;
const BYTES_PER_MEMBER = 150;

/** The listed members of each tie, in no order. `between` counts disambiguation pages too. */
export async function readTies(
  open: StoredRanking,
  kind: RankedKind,
  search: RowSearch,
  ties: readonly SoughtTie[],
): Promise<{ between: number; members: TieMember[] }[]> {
  if (ties.length === 0) return [];
  const { database, ranking, fields } = open;
  const field = fields ? expression`coalesce(n.${fieldProperty(kind)}, -1)` : expression`null`;
  const query = cypher('report/ties', { ...rowSlots(open, kind), listed: isListed(open, kind, search), field });
  const records = await database.read<TieRecord>(query, {
    ties: ties.map(({ low, high, ceiling, names = [] }, at) => ({ at, low, high, ceiling, names })),
    // A key also gives the name that a roster shows.
    everyKey: ranking.roster !== undefined || ties[0].names === undefined,
  });
  const shown = membersByKey(ranking, kind);
  return records
    .sort((a, b) => a.at - b.at)
    .map(({ between, names, keys, fields: numbers }) => ({
      between,
      members: names.map((name, at) => ({
        key: keys[at],
        name: shown.get(keys[at])?.name ?? name,
        field: fields?.names[numbers[at]],
      })),
    }));
}

/** The listed members of each tie, by name. `scores` tell which ties are large enough to be remembered. */
export async function orderedTies(
  open: StoredRanking,
  kind: RankedKind,
  search: RowSearch,
  ties: readonly TieEdges[],
  scores: Float64Array,
): Promise<(readonly TieMember[])[]> {
  const read = async (some: readonly TieEdges[]): Promise<TieMember[][]> => {
    const sought = some.map(({ low, high }) => ({ low, high, ceiling: high }));
    return (await readTies(open, kind, search, sought)).map(({ members }) => members.sort(byName));
  };
  const isLarge = ({ low, high }: TieEdges): boolean => scores[countHigher(scores, high) + LARGE_TIE] >= low;
  const small = ties.filter((tie) => !isLarge(tie));
  const ofSmall = new Map((await read(small)).map((members, at) => [small[at], members]));
  const ofLarge = (tie: TieEdges): Promise<TieMember[]> =>
    remembered(
      open,
      ['tie', kind.plural, tie.low, isListed(open, kind, search)],
      async () => (await read([tie]))[0],
      ({ length }) => length * BYTES_PER_MEMBER,
    );
  return Promise.all(ties.map(async (tie) => ofSmall.get(tie) ?? ofLarge(tie)));
}
