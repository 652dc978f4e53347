import { existsSync, linkSync, readFileSync, symlinkSync } from 'node:fs';
import { relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { conflicts, papers, report, roster, run, wikiRun } from '../../../src/index.js';
import { warmCliWith } from '../../support/cli.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dump, paper } from '../dblp/reading.js';

const { write, path, folder } = scratch();
const LIST = 'name\nAnn Lee\nBo Oak\n';
const data = write('data.xml', dump(paper('a', ['Ann Lee', 'Bo Oak'])));
const [list, other, ranks] = ['list.csv', 'out/conflicts.csv', 'out/ranks_authors.csv'].map((name) =>
  write(name, LIST),
);
linkSync(list, path('hard.csv'));
symlinkSync(list, path('soft.csv'));
const connection = { home: path('home') };
const inMemory = { engine: 'memory', format: 'csv', out: path('out') } as const;
const REFUSAL = { exitCode: 2, message: expect.stringMatching(/would replace .*which this command reads/) };

describe('a result never replaces an input', () => {
  test.each([
    ['conflicts', () => conflicts({ connection, roster: list, out: list })],
    ['by another path', () => conflicts({ connection, roster: list, out: relative('.', list) })],
    ['through a hard link', () => conflicts({ connection, roster: path('hard.csv'), out: list })],
    ['through a symbolic link', () => conflicts({ connection, roster: path('soft.csv'), out: list })],
    ['--against, within a folder', () => conflicts({ connection, roster: list, against: other, out: path('out') })],
    ['papers', () => papers({ connection, roster: list, out: list })],
    ['roster', () => roster(list, { connection, out: list })],
    ['report', () => report({ connection, roster: ranks, format: 'csv', out: path('out') })],
    ['run --roster', () => run([data], { ...inMemory, roster: ranks })],
    ['run --venues', () => run([data], { ...inMemory, venues: ranks })],
  ])('%s', async (_, call) => {
    await expect(call()).rejects.toMatchObject(REFUSAL);
    expect([list, other, ranks].map((file) => readFileSync(file, 'utf8'))).toEqual([LIST, LIST, LIST]);
    expect(existsSync(connection.home)).toBe(false);
  });

  test('the script of a Spark job', async () => {
    const words = ['run', data, '--roster', list, '--out', 'results', '--spark-script', list];
    const { code, stderr } = await warmCliWith({ cwd: folder }).run(words);
    expect({ exitCode: code, message: stderr }).toEqual(REFUSAL);
    expect(readFileSync(list, 'utf8')).toBe(LIST);
  });

  test('a file within a folder that is loaded, unless it was a stray', async () => {
    const edges = write('wiki/ranks_articles.tsv', 'A\tB\nB\tC\nC\tA\n');
    await expect(wikiRun([path('wiki')], { engine: 'memory', out: path('wiki') })).rejects.toMatchObject(REFUSAL);
    expect(readFileSync(edges, 'utf8')).toBe('A\tB\nB\tC\nC\tA\n');

    write('pages/a.xml', readFileSync(data));
    const stray = write('pages/ranks_authors.csv', 'old');
    await run([path('pages')], { ...inMemory, out: path('pages') });
    expect(readFileSync(stray, 'utf8')).toContain('Ann Lee');
  });
});

test('a saved report is kept when the report that is compared with it takes its place', async () => {
  const out = path('monthly');
  await run([data], { ...inMemory, out });
  const before = readFileSync(`${out}/ranks_authors.csv`, 'utf8');
  await run([data], { ...inMemory, out, compare: out });
  expect(readFileSync(`${out}/ranks_authors.csv`, 'utf8')).toContain('movement');
  expect(readFileSync(`${out}/ranks_authors.csv.previous`, 'utf8')).toBe(before);
});

test.each([
  ['ranks.pdf', 1],
  ['ranks.csv', 1],
  ['ranks.pdf/', 0],
  ['ranks-1.2', 0],
])('--out %s, which is made a folder, gives %i warning', async (name, count) => {
  const reporter = recorder();
  await run([data], { ...inMemory, out: `${folder}/${name}`, reporter });
  expect(reporter.warnings.filter((warning) => warning.includes('is now a folder'))).toHaveLength(count);
});
