import { expect, test } from 'vitest';
import { settingsWarnings } from '../../../src/results/saved/saved-settings.js';
import { summarize } from '../../../src/rank/describe.js';
import { DEFAULT_SETTINGS } from '../../../src/rank/settings.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';

const ranking = (more = {}) =>
  ({ network: DBLP_NETWORK, name: 'default', settings: DEFAULT_SETTINGS, ...more }) as never;
const warns = (saved, now) =>
  settingsWarnings({ ranking: now, dataset: { options: {} } } as never, { ranking: saved } as never).length > 0;
const people = (path?: string, affiliation?: string) => ({ roster: { path, affiliation, members: [] } });

test('the wording of a saved description decides nothing', () => {
  const saved = summarize(ranking(people('/a/staff.csv', 'Erewhon')));
  expect(warns({ ...saved, description: 'in other words' }, ranking(people('/b/staff.csv', 'Erewhon')))).toBe(false);
  expect(warns({ ...saved, damping: 0.5 }, ranking(people('/a/staff.csv', 'Erewhon')))).toBe(true);
  expect(warns(saved, ranking(people('/a/staff.csv', 'Utopia')))).toBe(true);
});

// As releases 1.0.0 and 1.1.0 wrote them: with no field for the affiliation, and in 1.0.0 none for `toward` and `base`.
const released = (words: string, roster: string | null = null, around: string | null = null) => ({
  ...{ iterations: 100, damping: 0.85, venueLinks: 'in', weight: 'none', from: null, to: null, roster, around },
  description: `100 iterations, damping 0.85${words}`,
});
const ann = { around: { key: '1/1', name: 'Ann (Lee)' } };
const CASES = [
  [released(''), ranking()],
  [released(', roster staff.csv', '/a/staff.csv'), ranking(people('/b/staff.csv'))],
  [released(', roster staff.csv (Erewhon)', '/a/staff.csv'), ranking(people('/a/staff.csv', 'Erewhon'))],
  [released(', roster staff.csv (U (A), B)', 'C:\\a\\staff.csv'), ranking(people('/a/staff.csv', 'U (A), B'))],
  [released(', affiliation "Erewhon"'), ranking(people(undefined, 'Erewhon'))],
  [
    released(', roster staff.csv (Erewhon), around Ann (Lee)', '/a/staff.csv', 'Ann (Lee)'),
    ranking({ ...people('/a/staff.csv', 'Erewhon'), ...ann }),
  ],
  [released(', around Ann (Lee)', null, 'Ann (Lee)'), ranking(ann)],
] as const;

test.each(CASES)(
  'a report of an earlier release agrees with its own settings, and with no others (%#)',
  (saved, own) => {
    expect(CASES.map(([, now]) => warns(saved, now))).toEqual(CASES.map(([, now]) => now !== own));
  },
);
