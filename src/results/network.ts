/** The links that join a report's nodes, as its ranking saw them: within its years and roster, with its weights. */
import type { RankedKind, RankedLinkKind } from '../graph/ranked-network.js';
import { flowsTowardSenior } from '../rank/plan.js';
import { linksAround } from './flows.js';
import type { JoiningLink, OpenRanking } from './reader.js';

type KeysByKind = ReadonlyMap<RankedKind, ReadonlySet<string>>;

const NODES_AT_ONCE = 250;
/** Beyond this many nodes, reading every link once is quicker than looking around each node. */
const MOST_LOOKED_UP = 20_000;

/** The kinds of link that have both ends among these kinds of node. */
export function linkKindsAmong({ ranking }: OpenRanking, kinds: readonly RankedKind[]): RankedLinkKind[] {
  return ranking.network.links.filter(({ from, to }) => kinds.includes(from) && kinds.includes(to));
}

/** The links among the given nodes, in batches. */
export async function* linksAmong(open: OpenRanking, keys: KeysByKind): AsyncGenerator<JoiningLink[]> {
  for (const kind of linkKindsAmong(open, [...keys.keys()])) {
    const [starts, ends] = [keys.get(kind.from)!, keys.get(kind.to)!];
    if (open.ranking.roster !== undefined || starts.size <= MOST_LOOKED_UP) {
      yield* lookUp(open, kind, [...starts], [...ends]);
    } else {
      for await (const links of open.reader.everyLink(kind, true)) {
        yield links.filter(({ from, to }) => starts.has(from) && ends.has(to));
      }
    }
  }
}

async function* lookUp(
  open: OpenRanking,
  kind: RankedLinkKind,
  starts: string[],
  ends: string[],
): AsyncGenerator<JoiningLink[]> {
  const among = { [kind.to.plural]: ends };
  const comesTwice = kind.undirected && !flowsTowardSenior(kind, open.ranking.settings);
  for (let at = 0; at < starts.length; at += NODES_AT_ONCE) {
    const keys = starts.slice(at, at + NODES_AT_ONCE);
    const around = await linksAround(open, { kind: kind.from, keys, direction: 'out', among });
    yield [...around].flatMap(([from, { links }]) =>
      links
        .filter(({ key }) => !comesTwice || from < key)
        .map(({ key, papers, weight }) => ({ kind, from, to: key, papers: kind.weights && papers, weight })),
    );
  }
}
