// One home on a real file system of 200 MB, which fills up during each job. The tests run in order.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import { endProcess } from '../../../src/server/processes.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';
import { queryOf, smallDisk, whyNoMount } from './support.js';

const files = scratch();
const noMount = whyNoMount(files.folder);
const home = files.path('disk', 'home');
const small = files.write('small.xml', toXml(generatePapers(1, { papers: 1500, people: 1000 })));
const large = files.write('large.xml', toXml(generatePapers(2, { papers: 12_000, people: 8000, venues: 50 })));
let disk: Awaited<ReturnType<typeof smallDisk>>;
let query: ReturnType<typeof queryOf>;
let ranking: string;

async function dblp(...args: string[]) {
  const [program, ...prefix] = disk.prefix;
  const env = { ...process.env, NEO4J_URI: '', DBLP_HOME: home, DBLP_MEMORY: '2g' };
  const child = spawn(program, [...prefix, process.execPath, packagePath('bin', 'run.js'), ...args], { env });
  let [stdout, stderr] = ['', ''];
  child.stdout.on('data', (text) => (stdout += text));
  child.stderr.on('data', (text) => (stderr += text));
  const [code] = await once(child, 'close');
  return { code, stdout, stderr };
}

async function ok(...args: string[]) {
  const result = await dblp(...args);
  expect(result.code, result.stderr).toBe(0);
  return result;
}

async function expectFullDisk(run: ReturnType<typeof dblp>, folder: string) {
  expect(await run).toMatchObject({ code: 1, stderr: expect.stringContaining(`not enough disk space in ${folder}:`) });
  disk.free();
}

const report = async () => (await ok('report', '--all', '--kind', 'authors', '--format', 'tsv')).stdout;
const until = (condition) => vi.waitUntil(condition, { timeout: 120_000, interval: 5 });
const stores = () => disk.outside(join(home, 'stores'));
const expectMine = async () => expect(await query('MATCH (n:Mine) RETURN n.note AS note')).toEqual([{ note: 'kept' }]);

function newestLog() {
  const folder = join(stores(), readdirSync(stores())[0], 'transactions', 'neo4j');
  const logs = readdirSync(folder).filter((name) => name.startsWith('neostore.transaction.db.'));
  return join(folder, logs.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1));
}

beforeAll(async () => {
  if (noMount) return;
  disk = await smallDisk(files.path('disk'), 200);
  query = queryOf(disk.outside(home));
  await ok('run', small, '--iterations', '2');
  ranking = await report();
});
beforeEach(({ skip }) => skip(noMount !== undefined, noMount));
afterEach(() => disk?.free());
afterAll(async () => {
  if (disk) await dblp('db', 'stop').finally(disk.unmount);
});

test('a download names the folder and leaves the old dump', async () => {
  const dump = gzipSync(`<dblp>${randomBytes(2e6).toString('hex')}</dblp>`);
  // With no length in the answer, nothing can be refused beforehand.
  const mirror = createServer((request, response) => {
    if (!request.url.endsWith('.gz')) return void response.writeHead(404).end();
    response.write(dump);
    response.end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void mirror.close());
  await once(mirror, 'listening');
  const [url, target] = [`http://127.0.0.1:${mirror.address().port}/dblp.xml.gz`, files.path('disk', 'dblp.xml.gz')];
  writeFileSync(disk.outside(target), 'the old dump');

  disk.fill(500_000);
  await expectFullDisk(dblp('download', '--url', url, '--out', target), files.path('disk'));
  expect(readFileSync(disk.outside(target), 'utf8')).toBe('the old dump');
  await ok('download', '--url', url, '--out', target);
  expect(readFileSync(disk.outside(target)).equals(dump)).toBe(true);
});

test('a report names the folder and leaves the old files', async () => {
  const out = files.path('disk', 'ranks');
  await ok('report', '--out', out);
  disk.fill(8192);
  await expectFullDisk(dblp('report', '--out', out), out);
  expect(readdirSync(disk.outside(out))).toEqual(['ranks_authors.tsv', 'ranks_venues.tsv']);
  expect(readFileSync(disk.outside(join(out, 'ranks_authors.tsv')), 'utf8')).toBe(ranking);
});

test('an import names the home and leaves the old ranking', async () => {
  const before = readdirSync(stores());
  const load = dblp('load', large, '--via', 'import', '--replace');
  await until(() =>
    readdirSync(stores()).some((name) => !before.includes(name) && existsSync(join(stores(), name, 'databases'))),
  );
  disk.fill();
  await expectFullDisk(load, home);
  expect(await report()).toBe(ranking);
  expect(readdirSync(stores())).toEqual(before);
});

test('a load over Bolt that will not fit is refused before it writes', async () => {
  await query("CREATE (:Mine {note: 'kept'})");
  disk.fill(40e6);
  await expectFullDisk(dblp('load', large, '--via', 'bolt', '--replace'), home);
  expect(await report()).toBe(ranking);
});

test('a load over Bolt that runs out of space names the home, and works once there is room', async () => {
  const load = dblp('load', large, '--via', 'bolt', '--replace');
  await until(async () => (await query('MATCH (d:DblpDataset {finished: false}) RETURN 1')).length > 0);
  disk.fill();
  await expectFullDisk(load, home);
  expect(await dblp('report')).toMatchObject({ code: 2, stderr: expect.stringContaining('did not finish') });
  await ok('run', small, '--iterations', '2', '--replace');
  expect(await report()).toBe(ranking);
  await expectMine();
});

test("a server that the user's own write left stuck is restarted by the next command", async () => {
  expect(statSync(newestLog()).blocks * 512, 'the log is preallocated').toBeGreaterThanOrEqual(16 * 2 ** 20);
  disk.fill();
  const write = () => query('CREATE (:Large {numbers: range(1, 400000)})');
  await expect(
    Array.from({ length: 40 }).reduce((done: Promise<unknown>) => done.then(write), Promise.resolve()),
  ).rejects.toThrow();
  disk.free();
  await expect(query('CREATE (:Small)')).rejects.toThrow();

  expect((await ok('query', '--write', 'CREATE (:Small)')).stderr).toContain('so it is restarted');
  await expectMine();
});

test.each([
  { damage: 'ends in half a transaction, as 1.0.0 left it on a full disk', lost: 0, filler: 0xff },
  { damage: 'gives a length larger than the heap, as a stop after a failed write leaves it', lost: 9000, filler: 0x7f },
])('a log that $damage, is repaired and a copy kept', async ({ lost, filler }) => {
  await query('CREATE (:Last {numbers: range(1, 20000)})');
  await endProcess(JSON.parse((await ok('db', 'start', '--json')).stdout).pid, 'SIGKILL');
  const log = newestLog();
  const whole = readFileSync(log);
  const end = whole.findLastIndex(Boolean) + 1;
  const damaged = Buffer.concat([whole.subarray(0, end - lost), Buffer.alloc(4096, filler)]);
  writeFileSync(log, damaged);

  const { warnings } = JSON.parse((await ok('db', 'start', '--json')).stdout);
  const [, copy] = /A copy of the log is kept in (.*)\.$/.exec(warnings[0]);
  expect(readFileSync(join(disk.outside(copy), 'neo4j', log.replace(/.*\//, ''))).equals(damaged)).toBe(true);
  await expectMine();
  rmSync(disk.outside(copy), { recursive: true });
});

test('the server can be stopped while the disk is full', async () => {
  disk.fill();
  expect(JSON.parse((await ok('db', 'stop', '--json')).stdout)).toMatchObject({ stopped: true });
});
