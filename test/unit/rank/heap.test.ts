import { expect, test } from 'vitest';
import { writeThreadsThatFit } from '../../../src/rank/heap.js';

test.each([
  { graph: 'a department', heap: 400e6, projected: 1e6, nodes: 2000, threads: Infinity },
  { graph: 'a tenth of dblp', heap: 400e6, projected: 120e6, nodes: 520_000, threads: 0 },
  { graph: 'one year of dblp', heap: 640e6, projected: 15e6, nodes: 175_000, threads: 1 },
  { graph: 'all of dblp, weighted', heap: 2400e6, projected: 930e6, nodes: 3_700_000, threads: 2 },
])('with a heap of $heap bytes, GDS has room to write $graph on $threads threads', (size) => {
  expect(writeThreadsThatFit(size.heap, size.projected, size.nodes)).toBe(size.threads);
});
