import { expect, test } from 'vitest';
import { impossibilityOf } from '../../../src/rank/score-bounds.js';
import { DEFAULT_SETTINGS } from '../../../src/rank/settings.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { generatePapers } from '../../support/corpus.js';
import { linksOf, powerIteration } from '../../support/power-iteration.js';

const planOf = ({ around = undefined, ...settings }) => ({
  network: DBLP_NETWORK,
  name: 'default',
  settings: { ...DEFAULT_SETTINGS, ...settings },
  around: around && { key: around, name: around },
});
const totalsOf = (scores: number[]) => ({
  nodes: scores.length,
  lowest: Math.min(...scores),
  total: scores.reduce((a, b) => a + b, 0),
});

test.each([{}, { damping: 0 }, { damping: 0.99, iterations: 1 }, { venueLinks: 'both' }, { around: 'Person 3' }])(
  'true scores under %j are possible',
  (settings) => {
    const scores = powerIteration(linksOf(generatePapers(3), settings), settings);
    expect(impossibilityOf(totalsOf([...scores.values()]), planOf(settings))).toBeUndefined();
  },
);

test.each([
  [[0, 0, 0], {}, 'the lowest is 0'],
  [[0.14, 1, 1], {}, 'the lowest is 0.14'],
  [[2, 2, 2], {}, 'add up to 6'],
  [[1, NaN, 1], {}, 'not numbers'],
  [[], {}, 'missing'],
  [[0, 0, 0], { around: 'A' }, 'add up to 0'],
  [[1, 1, 1], { around: 'A' }, 'add up to 3'],
])('the scores %j under %j are impossible', (scores, settings, why) => {
  expect(impossibilityOf(totalsOf(scores), planOf(settings))).toContain(why);
});
