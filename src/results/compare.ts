/** One list set against the same list of another ranking: who rose, who fell, who came and who went. */
import { toArray } from '../common/pages.js';
import { inStep, type Reporter } from '../common/reporter.js';
import { IntList } from '../graph/int-list.js';
import type { RankedKind } from '../graph/ranked-network.js';
import { StringPool } from '../graph/string-pool.js';
import { isFiltered, membersByKey } from '../rank/plan.js';
import type { List } from './lists.js';
import type { OpenRanking, RowSearch } from './reader.js';
import type { ReportRow } from './row-order.js';
import { leavesOutDisambiguation, readRows } from './rows.js';
import { goesByStanding } from './standing.js';

/**
 * `new` has no place in the other ranking, and `left` none in this one. `entered` and `dropped` have a place in
 * both, but within `--top` in only one. `unlisted` is missing from a saved report that holds only a part of its ranking.
 */
type Movement = 'up' | 'down' | 'same' | 'new' | 'unlisted' | 'entered' | 'dropped' | 'left';

/** A node that only the other ranking would list. It has no counts, which would be those of the other ranking. */
export interface Leaver {
  readonly [field: string]: unknown;
  readonly key: string;
  readonly name: string;
  /** Null if this ranking does not hold it at all. */
  readonly rank: number | null;
  readonly score: number | null;
  readonly previousRank: number;
  readonly previousScore: number;
  readonly movement: 'dropped' | 'left';
}

export interface Comparison {
  rows(): AsyncIterable<ReportRow>;
  /** In the order of the other ranking. */
  leavers(): AsyncIterable<Leaver>;
}

type Position = Pick<ReportRow, 'rank' | 'score'> & { readonly papers?: ReportRow[string] };
type FindPosition = (key: string) => Position | undefined;

/** Beyond this many nodes, reading the other ranking whole is quicker than finding each in it. */
export const MOST_LOOKED_UP: number = 20_000;

export function compare(now: List, before: List, kind: RankedKind, search: RowSearch, reporter: Reporter): Comparison {
  async function* beside(list: List, other: OpenRanking): AsyncGenerator<[ReportRow, Position | undefined]> {
    const few = canLookUp(list.size, kind, search);
    const held = few ? await toArray(list.rows()) : [];
    const lookUp = await inStep(reporter, `Finding the ${kind.plural} in the ranking ${other.ranking.name}`, () =>
      few
        ? positionsIn(
            other,
            kind,
            held.map(({ key }) => key),
            search,
          )
        : allPositions(other, kind, search),
    );
    for await (const row of few ? held : list.rows()) yield [row, lookUp(row.key)];
  }

  return {
    async *rows() {
      for await (const [row, was] of beside(now, before.open)) {
        const entered = was !== undefined && !before.includes(row.key, was.rank);
        yield { ...row, ...changeOf(row, was), movement: entered ? 'entered' : movementOf(row, was) };
      }
    },
    async *leavers() {
      if (!isFiltered(now.open.ranking) && now.size === now.open.ranking.sizes[kind.plural]) return;
      for await (const [was, is] of beside(before, now.open)) {
        if (is && now.includes(was.key, is.rank)) continue;
        const { key, name, disambiguation } = was;
        yield {
          ...{ rank: is?.rank ?? null, key, name, score: is?.score ?? null, disambiguation },
          ...changeOf(is, was),
          ...{ previousRank: was.rank, previousScore: was.score },
          movement: is ? 'dropped' : 'left',
        };
      }
    },
  };
}

export function changeOf(is: Position | undefined, was: Position | undefined): Record<string, number | null> {
  return {
    previousRank: was?.rank ?? null,
    previousScore: was?.score ?? null,
    rankChange: is && was ? was.rank - is.rank : null,
    scoreChange: is && was ? is.score - was.score : null,
  };
}

export function movementOf(is: Position, was: Position | undefined): Movement {
  if (was === undefined) return 'new';
  if (is.rank === was.rank) return 'same';
  return is.rank < was.rank ? 'up' : 'down';
}

function canLookUp(count: number, kind: RankedKind, search: RowSearch): boolean {
  const hasPlaces = search.field === undefined || kind.role === 'subjects';
  return count <= MOST_LOOKED_UP && hasPlaces && !goesByStanding(kind, search);
}

/** The places of at least these nodes. */
export async function positionsIn(
  open: OpenRanking,
  kind: RankedKind,
  keys: readonly string[],
  search: RowSearch,
): Promise<FindPosition> {
  if (!canLookUp(keys.length, kind, search)) return allPositions(open, kind, search);
  const places = await open.reader.places(kind, keys, search);
  return (key) => {
    const row = places.get(key)?.row;
    if (row === undefined || search.field === undefined) return row;
    return row.field === search.field ? { ...row, rank: Number(row.fieldRank) } : undefined;
  };
}

/** Every place of a ranking, kept outside the JavaScript heap but for the scores. */
export async function allPositions(open: OpenRanking, kind: RankedKind, search: RowSearch): Promise<FindPosition> {
  const keys = new StringPool();
  const [ranks, counts] = [new IntList(), new IntList()];
  const scores: number[] = [];
  const leavesOut = leavesOutDisambiguation(open, kind, search);
  let next = 1;
  for await (const { key, score, papers = 0, disambiguation } of readRows(open, kind, {
    ...search,
    top: undefined,
    disambiguation: true,
  })) {
    keys.intern(key);
    scores.push(score);
    counts.push(Number(papers));
    ranks.push(leavesOut && disambiguation ? next : next++);
  }
  const members = membersByKey(open.ranking, kind);
  return (key) => {
    const at = keys.find(members.get(key)?.key ?? key);
    return at < 0 ? undefined : { rank: ranks.values[at], score: scores[at], papers: counts.values[at] };
  };
}
