import fc from 'fast-check';
import { expect, test } from 'vitest';
import { silent } from '../../../../src/common/reporter.js';
import { logAxis, trendOf } from '../../../../src/output/html/browser/axis.js';
import { backbone, merged } from '../../../../src/output/html/layout/backbone.js';
import { layOut } from '../../../../src/output/html/layout/lay-out.js';

const range = (size: number, from: number = 0) => Array.from({ length: size }, (_, at) => from + at);
const clique = (nodes: number[]) =>
  nodes.flatMap((a) => nodes.filter((b) => a < b).map((b) => ({ a, b, weight: a + b })));

test('two teams joined by one link are two communities, drawn apart, with a loner below them', async () => {
  const ties = [...clique(range(8)), ...clique(range(6, 8)), { a: 0, b: 8, weight: 1 }];
  const { communities, points } = await layOut(15, ties, silent);
  expect(communities).toEqual([range(8), range(6, 8)]);
  const [left, right] = communities.map((nodes) => nodes.map((node) => points[node].x)).sort((a, b) => a[0] - b[0]);
  expect(Math.max(...left)).toBeLessThan(Math.min(...right));
  expect(points[14].y).toBeGreaterThan(Math.max(...points.slice(0, 14).map(({ y }) => y)));
});

test('any network is laid out inside the frame, no two nodes alike, whatever the order of its links', async () => {
  const tie = fc.record({ a: fc.nat(19), b: fc.nat(19), weight: fc.integer({ min: 1, max: 50 }) });
  const ties = fc.array(
    tie.filter(({ a, b }) => a !== b),
    { maxLength: 80, size: 'max' },
  );
  const holds = fc.asyncProperty(ties, async (links) => {
    const layout = await layOut(20, links, silent);
    expect(layout.points.every(({ x, y }) => x >= 0 && x <= 1 && y >= 0 && y <= 1)).toBe(true);
    expect(new Set(layout.points.map(({ x, y }) => `${x} ${y}`)).size).toBe(20);
    expect(await layOut(20, links.toReversed(), silent)).toEqual(layout);
  });
  await fc.assert(holds, { seed: 1, numRuns: 20 });
});

test('a dense network is thinned to the three strongest ties of each node', () => {
  const kept = backbone(30, clique(range(30)));
  expect(kept.length).toBeLessThanOrEqual(90);
  expect(kept.filter(({ a }) => a === 0).map(({ b }) => b)).toEqual([29, 28, 27]);
});

test('links in both directions make one heavier tie', () => {
  expect(
    merged([
      { a: 1, b: 0, weight: 1 },
      { a: 0, b: 1, weight: 2 },
    ]),
  ).toEqual([{ a: 0, b: 1, weight: 3 }]);
});

test.each([
  [
    [0.15, 0.23],
    [0.16, 0.18, 0.2, 0.22],
  ],
  [
    [10, 100],
    [10, 20, 50, 100],
  ],
  [
    [1, 1e4],
    [1, 10, 100, 1000, 1e4],
  ],
  [
    [4, 4],
    [3, 4, 5, 6],
  ],
])('an axis over %j has the ticks %j', (values, ticks) => {
  expect(logAxis(values, 6).ticks).toEqual(ticks);
});

test('the trend is the least-squares line, and level when all points share their x', () => {
  expect(trendOf([0, 1, 2].map((x) => ({ x, y: 1 + 2 * x })))(10)).toBe(21);
  expect(trendOf([1, 3].map((y) => ({ x: 5, y })))(10)).toBe(2);
});
