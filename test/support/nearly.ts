import { expect } from 'vitest';

/**
 * For `toEqual`: the same JSON, but each number may differ from the tenth decimal on. Rounding both sides would not
 * do, since two sums that differ in their last digit can round apart.
 */
export const nearly = (value: unknown) =>
  JSON.parse(JSON.stringify(value), (_, one) => (typeof one === 'number' ? expect.closeTo(one, 9) : one));
