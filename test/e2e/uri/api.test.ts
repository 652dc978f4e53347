import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { explain, exportNetwork, load, query, rank, report, status } from '../../../src/index.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { keepingIndexes } from '../../support/indexes.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';

const server = useServer('uri');
const { settings: connection, dblp, uri } = server;
const keeping = await keepingIndexes(connection);
const files = scratch();
const input = files.write('papers.xml', toXml(generatePapers(4)));

beforeAll(async () => {
  await load([input], { connection });
  await rank({ connection });
});

test.each([
  ['explain Person 3 --top 2', () => explain('Person 3', { connection, top: 2 })],
  ['export --top 5', () => exportNetwork({ connection, top: 5 })],
  ['query top-venues --param top=2', () => query('top-venues', { connection, param: ['top=2'] })],
  ['status', () => status({ connection })],
])('the library gives what "dblp %s --json" prints', async (line, call) => {
  const { warnings, ...printed } = await dblp.json(line.split(' '));
  expect([JSON.parse(JSON.stringify(await call())), warnings]).toEqual([printed, []]);
});

test('the library deletes a ranking, and leaves the unnamed one alone', async () => {
  await rank({ connection, ranking: 'few', iterations: 2 });
  const before = await report({ connection });
  expect(await rank({ connection: keeping, delete: 'few' })).toEqual({ deleted: 'few' });
  expect(await report({ connection })).toEqual(before);
  await expect(report({ connection, ranking: 'few' })).rejects.toThrow('There is no ranking named few');
});

test('the library formats and writes a report as the command does', async () => {
  const { stdout } = await dblp.ok('report --kind venues --format csv --columns name,score --no-header'.split(' '));
  const options = { connection, kind: 'venues', format: 'csv', columns: ['name', 'score'], noHeader: true } as const;
  expect((await report(options)).text).toBe(stdout);
  const [written] = (await report({ ...options, out: files.path('out') })).files;
  expect(readFileSync(written, 'utf8')).toBe(stdout);
});

test('a typed --home wins over NEO4J_URI, and any other server is named before it is written to', async () => {
  const { stdout } = await dblp.ok(['db', 'reset', '--home', files.path('scratch'), '--yes']);
  expect(stdout).toContain('Nothing is loaded');
  expect((await report({ connection })).authors).not.toEqual([]);
  expect((await dblp.ok(['rank', '--iterations', '2'])).stderr).toMatch(new RegExp(`^Writing to the Neo4j at ${uri}`));
});

test('run refuses a comparison that its own load would spoil, and changes nothing', async () => {
  await rank({ connection, ranking: 'early', iterations: 2 });
  const before = await dumpGraph(server.query);
  const newer = files.write('newer.xml', toXml(generatePapers(4, { papers: 130 })));
  expect(await dblp.run(['run', newer, '--compare', 'early'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Nothing was changed'),
  });
  expect(await dumpGraph(server.query)).toEqual(before);
  expect((await dblp.json(['run', input, '--compare', 'early'])).report.compared.name).toBe('early');
});

test("the numbers of a user's query look the same whatever its columns are called", async () => {
  const { stdout } = await dblp.ok(['query', 'RETURN 2020 AS since, 5 AS exchange, 3 AS score', '--no-header']);
  expect(stdout).toBe('2020  5  3\n');
});

test('--out with the name of a file still makes a folder, and gives the command that was meant', async () => {
  const { warnings } = await dblp.json(['report', '--top', '3', '--out', 'report.html'], { cwd: files.folder });
  expect(existsSync(files.path('report.html', 'ranks_authors.tsv'))).toBe(true);
  expect(warnings).toEqual([expect.stringMatching(/run: dblp report --top 3 --out \. --format html$/)]);
});
