import { expect, test } from 'vitest';
import { tellQuickerRoute } from '../../../src/api/quicker-route.js';
import { DEFAULT_SETTINGS } from '../../../src/rank/settings.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { recorder } from '../../support/recorder.js';

function told(collaborations: number, settings = {}, plan = {}) {
  const reporter = recorder();
  const dataset = {
    ...{ sources: ['/data/my dump.xml.gz'], options: { venueBy: 'series', publications: true } },
    counts: { collaborations, publishedAt: 0 },
  };
  const whole = { network: DBLP_NETWORK, name: 'default', settings: { ...DEFAULT_SETTINGS, ...settings }, ...plan };
  tellQuickerRoute(whole, dataset as never, reporter);
  return reporter.notes;
}

test('a window of a large graph names the command that loads and ranks the same', () => {
  expect(told(40e6, { from: 2015, weight: 'fractional' }, { name: 'recent' })[0].split('sooner: ')[1]).toBe(
    "dblp run '/data/my dump.xml.gz' --engine memory --store --venue-by series --publications " +
      '--from 2015 --weight fractional --ranking recent',
  );
});

test('periods add up', () => {
  const periods = [2000, 2005, 2010].map((from) => ({ from, to: from + 4 }));
  expect(told(6e6, {}, { periods })).toEqual([expect.stringContaining('--periods 2000-2004,2005-2009,2010-2014')]);
  expect(told(6e6, { from: 2015 })).toEqual([]);
});

test('all years, and a roster, are quick enough', () => {
  expect(told(40e6)).toEqual([]);
  expect(told(40e6, { from: 2015 }, { roster: { members: [] } })).toEqual([]);
});
