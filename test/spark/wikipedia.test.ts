import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { expect, test, vi } from 'vitest';
import { scratch } from '../support/scratch.js';
import { workerServer } from '../support/server.js';
import { awkwardHistory, revision } from './support/awkward.js';
import { cliIn, expectSameRows, readParts, SMALL_BLOCKS, sparkFlags, useCluster } from './support/jobs.js';

const files = scratch();
const cluster = useCluster(files.folder);
const cli = cliIn(files.folder, { DBLP_HOME: workerServer().home, DBLP_MEMORY: '3g' });

const older = revision(20_000, 'Caf\xe9', '2002-01-01T00:00:00Z', ['Page_9', 'Ol\xe9']).replaceAll('\n', '\r\n');
files.write('history/1.txt', awkwardHistory(600));
files.write('history/2.gz', gzipSync(Buffer.from(older + older, 'latin1')));
files.write('history/README', 'Not a history.\n');
const history = files.path('history');

const onNeo4j = (args: string[]) => cli.json(['wiki', 'run', history, ...args, '--all', '--replace']);

test('wiki load --spark stores the graph that wiki load would', async () => {
  const flags = ['--as-of', '2005-02-01', '--latest-by', 'id'];
  const { load } = await onNeo4j(flags);
  const loaded = await cli.json(['wiki', 'load', history, ...flags, ...sparkFlags(cluster.master, SMALL_BLOCKS)]);
  expect(loaded).toMatchObject({ revisions: 602, articles: load.articles, links: load.links, route: 'none' });
});

test('a job that loses a worker among its iterations gives the result of the Neo4j route', async () => {
  const flags = ['--as-of', '2005-02-01T12:00:00Z', '--iterations', '30'];
  const { report } = await onNeo4j(flags);
  const out = files.path('ranks');
  const spark = sparkFlags(cluster.master, { 'spark.sql.shuffle.partitions': '2', 'spark.locality.wait': '0' });
  const output = ['--out', out, '--format', 'csv', '--json', '--log-level', 'debug'];
  const job = cli.start(['wiki', 'run', history, ...flags, ...output, ...spark]);

  const expectIterated = () => expect(readdirSync(out, { recursive: true }).join()).toMatch(/inflow_1.part-/);
  await vi.waitFor(expectIterated, { timeout: 300_000 });
  cluster.killWorker(0);
  const { code, stdout, stderr } = await job.done;

  expect(code, stderr).toBe(0);
  expect(stderr).toContain('Lost executor');
  expectSameRows(JSON.parse(stdout).report.articles, report.articles);
  expectSameRows(
    parse(readParts(`${out}/ranks_articles`)).map(([name, score]) => ({ name, score: Number(score) })),
    report.articles.map(({ name, score }) => ({ name: name.replace(/^=/, "'="), score })),
  );
});
