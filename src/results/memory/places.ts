/** The places of a few nodes, exactly as the full list numbers them. Only the names within a wanted tie are read. */
import type { Place } from '../reader.js';
import { placesInTie, tiesOf } from '../ties.js';
import type { RankedNodes } from './ranked-nodes.js';

/** `total` is the length of the full list, and `leavesOut` says whether that is without disambiguation pages. */
export function findPlaces(
  nodes: RankedNodes,
  keys: readonly string[],
  total: number,
  leavesOut: boolean,
): Map<string, Place> {
  const ties = tiesOf(nodes.withKeys([...new Set(keys)]).map((node) => nodes.row(node)));
  // By tie: how many listed nodes lie between it and the tie before, and which lie in it.
  const between = new Int32Array(ties.length + 1);
  const tied = ties.map((): number[] => []);
  nodes.scores.forEach((score, node) => {
    if (leavesOut && nodes.isDisambiguation(node)) return;
    let [at, to] = [0, ties.length];
    while (at < to) {
      const middle = (at + to) >> 1;
      if (ties[middle].low <= score) to = middle;
      else at = middle + 1;
    }
    if (at < ties.length && score <= ties[at].high) tied[at].push(node);
    else between[at]++;
  });
  let above = 0;
  const places = ties.flatMap(({ rows }, at) => {
    const listed = tied[at].map((node) => ({ key: nodes.key(node), name: nodes.name(node) }));
    const found = placesInTie(rows, listed, { above: (above += between[at]), total, leavesOut });
    above += listed.length;
    return found;
  });
  return new Map(places.map((place) => [place.row.key, place]));
}

export function countAbove(nodes: RankedNodes, falling: readonly number[], leavesOut: boolean): number[] {
  const lowest = falling.at(-1) ?? Infinity;
  const rising = nodes.scores
    .filter((score, node) => score > lowest && !(leavesOut && nodes.isDisambiguation(node)))
    .sort();
  let above = 0;
  return falling.map((score) => {
    while (rising[rising.length - 1 - above] > score) above++;
    return above;
  });
}
