import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NUMBER_ROOM, putFloat, putInteger } from '../../../src/store/import/digits.js';

function written(put, value: number) {
  const view = new DataView(new ArrayBuffer(NUMBER_ROOM));
  return Buffer.from(view.buffer, 0, put(view, 0, value)).toString();
}

test('an integer is written as its digits', () => {
  const edges = [0, 9, 10, 9999, 10_000, 10_001, 99_999_999, 100_000_000, 2 ** 31 - 1].map((value) => [value]);
  fc.assert(
    fc.property(fc.nat(), (value) => void expect(written(putInteger, value)).toBe(String(value))),
    { seed: 1, numRuns: 1000, examples: edges },
  );
});

test('a float is written exactly, also when its neighbour took the same slot', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-9, max: 1e6, noNaN: true }), (value) => {
      for (const near of [value, value * (1 + 2 ** -50), value]) expect(Number(written(putFloat, near))).toBe(near);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
