/**
 * Who in a saved list is who in this one: by key, and then by name or alias. The second way is taken only if the saved
 * key has left the graph and exactly one node has the name. A node gets one saved row at most.
 */
import { IntList } from '../../graph/int-list.js';
import type { RankedKind } from '../../graph/ranked-network.js';
import { StringPool } from '../../graph/string-pool.js';
import { groupedBy } from '../../names/members.js';
import { membersByKey } from '../../rank/plan.js';
import { MOST_LOOKED_UP } from '../compare.js';
import type { List } from '../lists.js';
import type { Identity } from '../reader.js';
import type { SavedList } from './saved-report.js';

/** A saved row that was not found by its key. */
export interface Rematch {
  readonly previousKey: string;
  readonly previousName: string;
  readonly previousRank: number;
  /**
   * `alias`: it is compared with the one node in `now`. `merged`: that node is compared with another saved row.
   * `ambiguous`: it is compared with nothing, since several nodes or rows have the name, or only one is a disambiguation page.
   */
  readonly outcome: 'alias' | 'merged' | 'ambiguous';
  readonly now: readonly Pick<Identity, 'key' | 'name'>[];
}

interface SavedMatch {
  /** The saved row of a listed node, or -1. */
  savedRowOf(key: string): number;
  /** Those of `expected` that no listed node has, each with its key in the graph if it has one. */
  readonly unlisted: readonly { readonly row: number; readonly key?: string }[];
  readonly rematches: readonly Rematch[];
}

/** `expected` are the saved rows that this report would have listed, best first. */
export async function matchSaved(
  now: List,
  kind: RankedKind,
  saved: SavedList,
  expected: Int32Array,
): Promise<SavedMatch> {
  const { reader, ranking } = now.open;
  const listed = new StringPool();
  const savedRows = new IntList();
  /** By saved row: the listed node that has it, as an id in `listed`, or -1. */
  const owners = new Int32Array(saved.size).fill(-1);
  const contested = new Set<number>();
  const unsure = new Set<number>();
  const toLookUp: string[] = [];
  for await (const { key, name } of now.rows()) {
    const id = listed.intern(key);
    const rows = saved.rowsWith('key', saved.hasKeys ? key : name);
    const isSure = rows.length === 1 && owners[rows[0]] < 0;
    if (isSure) owners[rows[0]] = id;
    else for (const row of rows) contested.add(row);
    savedRows.push(isSure ? rows[0] : -1);
    // A short list is also searched for people who have absorbed a saved row from further down.
    if (!isSure || now.size <= MOST_LOOKED_UP) toLookUp.push(key);
  }
  for (const row of contested) {
    if (owners[row] >= 0) savedRows.values[owners[row]] = -1;
    owners[row] = -1;
    unsure.add(row);
  }

  const identities = async (texts: readonly string[]): Promise<readonly Identity[]> =>
    texts.length === 0 || kind.name === kind.key ? [] : reader.identities(kind, texts);
  for (const row of expected) if (owners[row] < 0) unsure.add(row);
  for (const node of await identities(toLookUp)) {
    for (const text of textsOf(node))
      for (const row of saved.rowsWith('name', text)) if (owners[row] < 0) unsure.add(row);
  }
  const open = [...unsure].sort((a, b) => saved.rankOf(a) - saved.rankOf(b)).map((row) => ({ ...saved.row(row), row }));
  const nodes = await identities([...new Set(open.flatMap(({ key, name }) => [key, name]))]);
  const holders = groupedBy(
    nodes.flatMap((node) => textsOf(node).map((text) => ({ text, node }))),
    ({ text }) => text,
  );
  const nodesWith = (text: string): Identity[] => holders.get(text)?.map(({ node }) => node) ?? [];

  const members = membersByKey(ranking, kind);
  const keysNow = new Map<number, string>();
  const claimed = new Set<string>();
  const rematches: Rematch[] = [];
  const found = open.map((was) => {
    const own = saved.hasKeys && !contested.has(was.row) ? nodesWith(was.key).filter(({ key }) => key === was.key) : [];
    return { was, isByKey: own.length > 0, candidates: own.length > 0 ? own : nodesWith(was.name) };
  });
  // A node that is found by its key cannot be claimed by a name, however high that row was placed.
  for (const { was, isByKey, candidates } of found.toSorted((a, b) => Number(b.isByKey) - Number(a.isByKey))) {
    if (kind.name === kind.key) keysNow.set(was.row, was.key);
    if (candidates.length === 0) continue;
    const [node] = candidates;
    const tell = (outcome: Rematch['outcome']): unknown =>
      rematches.push({
        ...{ previousKey: was.key, previousName: was.name, previousRank: was.rank, outcome },
        now: candidates.map(({ key, name }) => ({ key, name })),
      });
    const changesKind = saved.marksPages && node.disambiguation !== was.disambiguation;
    if (!isByKey && (candidates.length > 1 || changesKind || saved.rowsWith('name', was.name).length > 1)) {
      tell('ambiguous');
      continue;
    }
    const key = members.get(node.key)?.key ?? node.key;
    const id = listed.find(key);
    const hasOwnRow = key !== was.key && saved.hasKeys && saved.rowsWith('key', key).length > 0;
    if (claimed.has(key) || hasOwnRow || (id >= 0 && savedRows.values[id] >= 0)) {
      tell('merged');
      continue;
    }
    claimed.add(key);
    keysNow.set(was.row, key);
    if (id >= 0) [savedRows.values[id], owners[was.row]] = [was.row, id];
    if (saved.hasKeys ? key !== was.key : node.name !== was.name) tell('alias');
  }
  return {
    savedRowOf: (key) => savedRows.values[listed.find(key)] ?? -1,
    unlisted: [...expected.filter((row) => owners[row] < 0)].map((row) => ({ row, key: keysNow.get(row) })),
    rematches,
  };
}

function textsOf({ key, name, aliases }: Identity): string[] {
  return [...new Set([key, name, ...aliases])];
}
