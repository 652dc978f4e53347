import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sparkEnvironment } from '../../bench/measure/spark-cluster.js';
import { scratch } from '../support/scratch.js';
import { workerServer } from '../support/server.js';
import { AWKWARD, awkwardDblp } from './support/awkward.js';
import {
  cliIn,
  expectSameRows,
  namesAndScores,
  readRanks,
  SMALL_BLOCKS,
  sparkFlags,
  useCluster,
} from './support/jobs.js';

const files = scratch();
const cluster = useCluster(files.folder);
const cli = cliIn(files.folder, { DBLP_HOME: workerServer().home, DBLP_MEMORY: '3g' });
const plain = files.write('dblp.xml', awkwardDblp());
const compressed = files.write('dblp.xml.gz', gzipSync(awkwardDblp()));

const onNeo4j = (args: string[]) => cli.json(['run', ...args, '--all', '--replace']);

async function expectSameAsNeo4j(args: string[], settings = {}) {
  const wanted = await onNeo4j(args);
  const found = await cli.json(['run', ...args, '--top', '1000', ...sparkFlags(cluster.master, settings)]);
  const { publications, authors, venues, collaborations, publishedAt, skipped } = wanted.load;
  expect(found.load).toMatchObject({ publications, authors, venues, collaborations, publishedAt, skipped });
  expectSameRows(found.report.authors, wanted.report.authors);
  expectSameRows(found.report.venues, wanted.report.venues);
  expect(readdirSync(files.folder).filter((name) => name.startsWith('_dblp'))).toEqual([]);
  return { found, wanted };
}

test('a dump that is split among tasks gives the counts, rows and scores of the Neo4j route', async () => {
  const { found } = await expectSameAsNeo4j([plain, '--iterations', '13'], SMALL_BLOCKS);
  const names = found.report.authors.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining([...AWKWARD, 'René Šimek', 'Jörg Weiß']));
  expect(names).not.toContain('Pool Name');
  expect(found.warnings.join()).toContain('&known;');
});

test('so does a gzipped one, under every flag of load and rank', async () => {
  const flags =
    '--types article,inproceedings,proceedings,data --max-authors 4 --skip-informal --disambiguation ' +
    '--iterations 3 --damping 0.6 --venue-links both --weight papers --from 2004 --to 2012';
  await expectSameAsNeo4j([compressed, ...flags.split(' ')], { 'spark.sql.shuffle.partitions': '3' });
});

test('a roster finds the same people, with the same outcome for each line', async () => {
  const lines = [...AWKWARD.slice(0, 4), 'Ann B. Lee', 'WEISS, Jorg', '9/9', 'Pool Name', 'Twin Name', 'Nobody Atall'];
  const roster = files.write('roster.txt', [...lines, 'Person 9 = Both; ${x}', 'Person 10 = Both; ${x}'].join('\n'));
  const { found, wanted } = await expectSameAsNeo4j([
    plain,
    '--roster',
    roster,
    '--iterations',
    '2',
    '--weight',
    'fractional',
  ]);
  expect(found.load.roster).toEqual(wanted.load.roster);
  expect(new Set(found.load.roster.map(({ outcome }) => outcome)).size).toBe(6);
});

test('a script with a roster runs on spark-sql alone, and gives the same', async () => {
  const lines = [...AWKWARD.slice(0, 4), 'Ann B. Lee', '9/9', 'Person 9 = Both', 'Person 10 = Both', 'Nobody Atall'];
  const args = [plain, '--roster', files.write('exact.txt', lines.join('\n')), '--iterations', '2'];
  const out = files.path('scripted');
  const { command } = await cli.json([
    'run',
    ...args,
    '--out',
    out,
    '--spark-script',
    'job.sql',
    ...sparkFlags(cluster.master),
  ]);

  const environment = { ...process.env, ...sparkEnvironment() };
  const program = join(environment.SPARK_HOME, 'bin', command[0]);
  const { stdout } = await promisify(execFile)(program, command.slice(1), { cwd: files.folder, env: environment });

  const { report } = await onNeo4j(args);
  expectSameRows(readRanks(`${out}/ranks_authors`), namesAndScores(report.authors));
  expectSameRows(readRanks(`${out}/ranks_venues`), namesAndScores(report.venues));
  expect(stdout).toContain('"Nobody Atall", matches nobody');
  expect(readdirSync(out).sort()).toEqual(['ranks_authors', 'ranks_venues']);
});
