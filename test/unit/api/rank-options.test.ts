import { expect, test } from 'vitest';
import { rank, run } from '../../../src/index.js';
import { checkOptions } from '../../../src/options/check.js';
import { LOAD_OPTIONS } from '../../../src/options/load.js';
import { RANK_OPTIONS } from '../../../src/options/rank.js';

const preset = 'balanced';
const inputs = ['dblp.xml'];

test('a preset gives each step its own options, and a given one wins', () => {
  expect(checkOptions(LOAD_OPTIONS, { preset, inputs })).toEqual({
    preset,
    inputs,
    venueBy: 'series',
    skipInformal: true,
  });
  expect(checkOptions(LOAD_OPTIONS, { preset, inputs, skipInformal: false }).skipInformal).toBe(false);
  expect(checkOptions(RANK_OPTIONS, { preset, weight: 'none', venueLinks: undefined })).toEqual({
    preset,
    weight: 'none',
    venueLinks: 'both',
  });
});

test.each([
  [{ preset: 'fair' }, '--preset must be balanced'],
  [{ preset, delete: 'old' }, 'together with --preset'],
  [{ toward: 'junior' }, '--toward must be senior'],
  [{ base: 'venues', around: 'Ada' }, '--base venues and --around'],
  [{ base: 'venues', venueLinks: 'in' }, '--venue-links in would leave them all at 0'],
  [{ base: 'venues', damping: 0 }, 'a damping of 0 would'],
])('rank %j is refused before the database is opened', async (options, message) => {
  await expect(rank(options as never)).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringContaining(message),
  });
});

test.each([{ preset }, { toward: 'senior' }, { base: 'venues' }] as const)(
  'Spark refuses %j by name',
  async (options) => {
    await expect(run(['dblp.xml'], { spark: 'local', ...options })).rejects.toThrow(`--${Object.keys(options)[0]}`);
  },
);
