import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { cliWith } from '../../support/cli.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { keepingIndexes } from '../../support/indexes.js';
import { expectScores, linksOf, powerIteration } from '../../support/power-iteration.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { dblp, env, password, settings } = useServer('uri');
const keeping = await keepingIndexes(settings);
const files = scratch();
const papers = [...generatePapers(5), { key: 'tie', authors: ['Zed', 'Abe', '=Max'], venue: 'Tied', year: 2001 }];
const input = files.write('input.xml', toXml(papers, personRecord('0/0', ['Person 0'], 'publtype="disambiguation"')));
const lines = (text: string) => text.trimEnd().split('\n');

test('out of order, a command says what to run', async () => {
  expect(await dblp.run(['rank'])).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('dblp load') });
  expect(await dblp.run(['load'], { cwd: files.folder })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('dblp download'),
  });
  expect((await dblp.ok(['load', '-'], { input: readFileSync(input) })).stdout).toContain('Loaded 121 publications');
  expect(await dblp.run(['report'])).toMatchObject({ code: 2, stderr: expect.stringContaining('Run "dblp rank"') });
  expect(await dblp.json(['status'])).toMatchObject({
    next: 'dblp rank',
    datasets: [{ name: 'dblp', finished: true }],
  });
});

test('run prints the report and nothing else, under a line that says what was ranked', async () => {
  const { stdout, stderr } = await cliWith({ env }).ok(['run', input, '--top', '3', '--iterations', '90']);
  expect(stdout).toMatch(
    /^PageRank of \d+ authors and 9 venues from input.xml: 90 iterations, damping 0.85\. The input file is dated/,
  );
  expect(stdout).toContain('Left out: 1 disambiguation page');
  expect(lines(stdout).filter((line) => /^ +\d {2}\S/.test(line))).toHaveLength(6);
  expect(stdout).not.toContain('Loaded');
  expect(stderr).toContain('Loaded 121 publications');
});

test('run --json is one document with the fields that scripts rely on', async () => {
  const document = await dblp.json(['run', input, '--all', '--disambiguation']);
  expectScores([...document.report.authors, ...document.report.venues], powerIteration(linksOf(papers)));
  const shape = (value) =>
    Array.isArray(value)
      ? value.slice(0, 1).map(shape)
      : value instanceof Object
        ? Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, shape(entry)]))
        : typeof value;
  expect(shape(document)).toMatchSnapshot('run');
  expect(shape(await dblp.json(['status']))).toMatchSnapshot('status');
});

describe('a report', () => {
  test('as tsv is one bare list by score, with ties by name and its notes on standard error', async () => {
    const { stdout, stderr } = await dblp.ok(['report', '--all', '--format', 'tsv']);
    const rows = lines(stdout).map((line) => line.split('\t'));
    const scores = rows.map(([, score]) => Number(Number(score).toPrecision(10)));
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
    const names = rows.map(([name]) => name);
    expect(names.slice(names.indexOf('=Max')).slice(0, 3)).toEqual(['=Max', 'Abe', 'Zed']);
    expect(names).toContain('Venue 0');
    expect(names).not.toContain('Person 0');
    expect(stderr).toContain('disambiguation page');
  });

  test('as csv has a header and every column, or the chosen ones', async () => {
    const [header] = parse((await dblp.ok(['report', '--kind', 'authors', '--format', 'csv'])).stdout);
    expect(header).toEqual([
      'rank',
      'key',
      'name',
      'score',
      'papers',
      'coauthors',
      'disambiguation',
      'affiliation',
      'orcid',
    ]);
    const chosen = await dblp.ok([
      'report',
      '--kind',
      'venues',
      '--top',
      '1',
      '--format',
      'csv',
      '--columns',
      'name,rank',
      '--no-header',
    ]);
    expect(chosen.stdout).toBe('Venue 0,1\n');
  });

  test('under --out is a tsv file of every row for each kind', async () => {
    const out = files.path('ranks');
    expect((await dblp.ok(['report', '--out', out])).stdout).toBe('');
    expect(readdirSync(out)).toEqual(['ranks_authors.tsv', 'ranks_venues.tsv']);
    expect(lines(readFileSync(files.path('ranks', 'ranks_venues.tsv'), 'utf8'))).toHaveLength(9);
    expect(await dblp.run(['report', '--out', input])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('not a folder'),
    });
  });

  test('into a pipe that was closed is no error', async () => {
    const { child, done } = dblp.start(['report', '--all', '--log-level', 'warn']);
    child.stdout.destroy();
    expect(await done).toMatchObject({ code: 0, stderr: '' });
  });
});

test('a named ranking is listed, and can be deleted', async () => {
  await dblp.ok(['rank', '--ranking', 'late', '--from', '2010']);
  expect((await dblp.ok(['status'])).stdout).toContain('late: 100 iterations, damping 0.85, papers from 2010 on');
  await dblp.ok(['rank', '--delete', 'late', '--uri', keeping.uri]);
  expect(await dblp.run(['report', '--ranking', 'late'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no ranking named late'),
  });
});

test('a flag goes before the environment, and that before .env', async () => {
  const variables = { ...env, DBLP_ITERATIONS: 3, DBLP_DAMPING: 0.3, DBLP_FILE: input, DBLP_LOG_LEVEL: 'error' };
  const text = Object.entries(variables).map(([name, value]) => `${name}=${value}\r\n`);
  files.write('folder/.env', Buffer.from(`\ufeff${text.join('')}`, 'utf16le'));
  const here = cliWith({ cwd: files.path('folder') });
  const { stdout, stderr } = await here.ok(['run', '--json', '--damping', '0.5'], {
    env: { DBLP_ITERATIONS: '4', DBLP_DAMPING: '0.4' },
  });
  expect(JSON.parse(stdout).rank.ranking).toMatchObject({ iterations: 4, damping: 0.5 });
  expect(stderr).toBe('');
});

test.each([
  [['rank', '--no-such-flag'], 2],
  [['rank', '--damping', '1'], 2],
  [['rank', '--iterations', '0'], 2],
  [['run', input, '--columns', 'colour'], 2],
  [['load', input, '--types', 'www'], 2],
  [['load', files.path('missing.xml')], 3],
])('%j fails with one JSON document, its exit code, and neither a stack nor the password', async (args, exitCode) => {
  const { code, stdout, stderr } = await dblp.start([...args, '--json']).done;
  expect(code).toBe(exitCode);
  expect(JSON.parse(stdout)).toMatchObject({
    error: { exitCode, message: expect.stringMatching(/\.$/) },
    warnings: [],
  });
  expect(stdout + stderr).not.toContain(password);
  expect(stderr).not.toMatch(/^\s+at /m);
});
