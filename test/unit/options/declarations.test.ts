import { expect, test } from 'vitest';
import { run, wikiRun } from '../../../src/index.js';
import { checkOptions } from '../../../src/options/check.js';
import { differInEffect } from '../../../src/options/describe.js';
import { LOAD_OPTIONS, READ_OPTIONS, storedOptions } from '../../../src/options/load.js';
import type { Option } from '../../../src/options/option.js';
import * as questions from '../../../src/options/questions.js';
import { RANK_OPTIONS, RANK_SETTINGS } from '../../../src/options/rank.js';
import { RUN_OPTIONS, WIKI_RUN_OPTIONS } from '../../../src/options/run.js';
import { describeMethod, rankCommand, summarize } from '../../../src/rank/describe.js';
import { fromRecord, toRecord } from '../../../src/rank/ranking.js';
import { DEFAULT_SETTINGS } from '../../../src/rank/settings.js';
import { flagOf } from '../../../src/common/wording.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { RANKING_NODE } from '../../../src/store/ownership.js';

/** A value that passes the option's check, and is not its default. */
function otherValue({ type, default: usual }) {
  if (type.choices) return type.choices.findLast((choice) => choice !== usual);
  return { switch: true, integer: 7, number: 0.5, text: 'x', list: ['article'], repeated: ['x'] }[type.syntax];
}

test('every default passes the check of its option', () => {
  const all = [RUN_OPTIONS, WIKI_RUN_OPTIONS, ...Object.values(questions)].flatMap((one) =>
    Object.entries<Option>(one),
  );
  const defaults = all.filter(([, option]) => option.default !== undefined);
  expect(defaults.length).toBeGreaterThan(10);
  for (const [name, option] of defaults)
    expect(checkOptions({ [name]: option }, { [name]: option.default })).toEqual({ [name]: option.default });
});

test.each(Object.entries(RANK_SETTINGS))('the setting %s is stored, shown, repeated and compared', (name, option) => {
  const value = otherValue(option as never);
  const plain = fromRecord(DBLP_NETWORK, { dataset: 'dblp', name: 'default', properties: [], sizes: '{}' });
  expect(plain.settings).toEqual(DEFAULT_SETTINGS);
  const ranking = { ...plain, settings: { ...plain.settings, [name]: value } };

  const record = toRecord(ranking);
  expect(RANKING_NODE.properties).toEqual(expect.arrayContaining(Object.keys(record)));
  const stored = Object.fromEntries(Object.entries(record).filter(([, one]) => one !== null));
  expect(fromRecord(DBLP_NETWORK, stored as never).settings).toEqual(ranking.settings);
  expect(summarize(ranking)[name]).toEqual(value);
  expect(describeMethod(ranking)).not.toBe(describeMethod(plain));
  expect(rankCommand(ranking)).toBe(`dblp rank ${flagOf(name)} ${value}`);
  expect(differInEffect(RANK_OPTIONS, summarize(ranking), summarize(plain))).toBe(true);
});

test('the command that repeats a ranking names no file for a roster that had none', () => {
  const commandFor = (path: string) =>
    rankCommand({ network: DBLP_NETWORK, name: 'default', settings: DEFAULT_SETTINGS, roster: { path, members: [] } });
  expect(commandFor('/srv/staff.txt')).toBe('dblp rank --roster /srv/staff.txt');
  expect(commandFor('staff.txt')).toBe('dblp rank --roster FILE');
});

const refusals = (engine, job, declared) =>
  Object.entries<Option>(declared)
    .filter(([, { engines, step }]) => !engines.includes(engine) && step !== 'spark')
    .map(([name, option]) => ({ engine, job, name, value: otherValue(option) }));

test.each(
  ['memory', 'spark'].flatMap((one) => [
    ...refusals(one, run, RUN_OPTIONS),
    ...refusals(one, wikiRun, WIKI_RUN_OPTIONS),
  ]),
)('$engine refuses $name by its name (%#)', async ({ engine, job, name, value }) => {
  const options = { ...(engine === 'spark' ? { spark: 'local' } : { engine }), [name]: value };
  await expect(job(['no-such-file'], options)).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringContaining(flagOf(name)),
  });
});

test('a data set records the options of its reading in one order, and a list by its name', () => {
  const given = {
    topic: 'graph',
    replace: true,
    partial: false,
    roster: { name: 'staff', content: 'Ann' },
    preset: 'balanced',
    inputs: ['a'],
  };
  expect(JSON.stringify(storedOptions(checkOptions(LOAD_OPTIONS, given)))).toBe(
    '{"roster":"staff","venueBy":"series","skipInformal":true,"topic":["graph"]}',
  );
});

test.each([
  [{}, { publications: true, partial: true, threads: 1 }, false],
  [{}, { venueBy: 'name' }, false],
  [{ roster: 'C:\\lists\\staff.txt', maxAuthors: 9 }, { maxAuthors: 9, roster: '/srv/staff.txt' }, false],
  [{ roster: 'staff.txt' }, { roster: 'guests.txt' }, true],
  [{ topic: ['a', 'b'] }, { topic: ['a,b'] }, true],
  [{}, { ofALaterRelease: true }, true],
])('loads with %j and %j differ in effect: %s', (one, other, differ) => {
  expect(differInEffect(READ_OPTIONS, one, other)).toBe(differ);
});
