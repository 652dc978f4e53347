/**
 * The scores of a list, falling. Neo4j cannot jump to the millionth entry of an index, or say how many lie above one.
 * So a long-running program keeps these arrays, in which both take a binary search.
 */
import type { RankedKind } from '../../graph/ranked-network.js';
import { scoreProperty } from '../../rank/plan.js';
import { cypher, expression, type Cypher, type Slots } from '../../store/cypher.js';
import type { Parameters } from '../../store/database.js';
import type { RowSearch } from '../reader.js';
import { leavesOutDisambiguation } from '../rows.js';
import { remembered, remembers } from './remembered.js';
import { fieldProperty } from './rows.js';
import type { StoredRanking } from './stored-ranking.js';

/** Most questions are about the best, and so do not wait for the whole list. */
const FIRST_READ = 50_000;
const BELOW_ALL = -1;

const bytesOf = ({ byteLength }: Float64Array): number => byteLength;

async function readScores(
  { database }: StoredRanking,
  query: string,
  slots: Slots,
  parameters: Parameters,
): Promise<Float64Array> {
  const slices = await database.read<{ scores: number[] }>(
    cypher(query, { ...slots, inSlices: cypher('report/in-slices') }),
    parameters,
  );
  const all = new Float64Array(slices.reduce((sum, { scores }) => sum + scores.length, 0));
  let filled = 0;
  for (const { scores } of slices) all.set(scores, (filled += scores.length) - scores.length);
  return all;
}

/** A condition on the node `n`. */
export function isListed(open: StoredRanking, kind: RankedKind, search: RowSearch): Cypher {
  return leavesOutDisambiguation(open, kind, search)
    ? expression`NOT n:${kind.disambiguationLabel!}`
    : expression`true`;
}

/** How many of the scores are higher than this one. */
export function countHigher(falling: ArrayLike<number>, score: number): number {
  let [from, to] = [0, falling.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (falling[middle] > score) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Those of the disambiguation pages that the list leaves out, at least down to `lowest`. */
export async function leftOutScores(
  open: StoredRanking,
  kind: RankedKind,
  search: RowSearch,
  lowest: number = 0,
): Promise<Float64Array> {
  if (!leavesOutDisambiguation(open, kind, search)) return new Float64Array();
  const slots = { disambiguationLabel: kind.disambiguationLabel!, score: scoreProperty(open.ranking) };
  const parameters = { lowest: remembers(open) ? 0 : lowest };
  const read = (): Promise<Float64Array> => readScores(open, 'report/disambiguation-scores', slots, parameters);
  return remembered(open, ['left out', kind.plural], read, bytesOf);
}

/** Those of the listed nodes of the field with this number: at least all that are higher than `lowest`. */
export function fieldScores(
  open: StoredRanking,
  kind: RankedKind,
  search: RowSearch,
  field: number,
  lowest: number = BELOW_ALL,
): Promise<Float64Array> {
  const listed = isListed(open, kind, search);
  const slots = { label: kind.label, field: fieldProperty(kind), score: scoreProperty(open.ranking), listed };
  const read = async (): Promise<Float64Array> => {
    const parameters = { field, lowest: remembers(open) ? BELOW_ALL : lowest };
    return (await readScores(open, 'fields/scores-above', slots, parameters)).sort().reverse();
  };
  return remembered(open, ['field', kind.plural, field, listed], read, bytesOf);
}

/** Those of the whole list, or of its beginning if that `isEnough`. Its last score may have further equals. */
export async function listedScores(
  open: StoredRanking,
  kind: RankedKind,
  search: RowSearch,
  isEnough: (beginning: Float64Array) => boolean,
): Promise<Float64Array> {
  const slots = { label: kind.label, score: scoreProperty(open.ranking) };
  const best = (limit: number): Promise<Float64Array> =>
    remembered(
      open,
      ['best', kind.plural, limit, isListed(open, kind, search)],
      async () => {
        const scores = await readScores(open, 'report/best-scores', slots, { limit });
        return without(scores, await leftOutScores(open, kind, search));
      },
      bytesOf,
    );
  const size = open.ranking.sizes[kind.plural];
  const beginning = await best(Math.min(FIRST_READ, size));
  return size <= FIRST_READ || isEnough(beginning) ? beginning : best(size);
}

/** Both lists fall. Each of `removed` takes one equal score with it. Overwrites `scores`. */
function without(scores: Float64Array, removed: Float64Array): Float64Array {
  let [length, passed] = [0, 0];
  for (const score of scores) {
    if (score === removed[passed]) passed++;
    else scores[length++] = score;
  }
  return scores.subarray(0, length);
}
