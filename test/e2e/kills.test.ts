/**
 * Interrupts and kills each job at seeded moments. DBLP_KILL_ROUNDS multiplies their number, and DBLP_KILL_SEED
 * moves them. The moments are shares of a clean run's time, so they fall in the same phases on any machine.
 */
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { report } from '../../src/index.js';
import { markedProcesses, markOf } from '../../src/server/processes.js';
import { generatePapers, seeded, toXml } from '../support/corpus.js';
import { expectScores, linksOf, powerIteration } from '../support/power-iteration.js';
import { scratch } from '../support/scratch.js';
import { dumpGraph, useServer } from '../support/server.js';

const ROUNDS = Number(process.env.DBLP_KILL_ROUNDS ?? (import.meta.env.MODE === 'long' ? 5 : 1));
const random = seeded(Number(process.env.DBLP_KILL_SEED ?? 1));
const timeout = ROUNDS * 300_000;

const { dblp, query, home, settings: connection } = useServer();
const files = scratch();
const corpora = [1, 2].map((seed) => generatePapers(seed, { papers: 1500, people: 900 + 200 * seed, venues: 30 }));
const inputs = corpora.map((papers, at) => files.write(`input-${at}.xml`, toXml(papers)));
const survived: Record<string, number> = {};
afterAll(() => console.log('Kills survived:', survived));

/**
 * Times one clean run, then for each of `count` moments: runs, kills, checks the wreck, runs again, checks the result.
 * Successive runs get `turn` 0, 1, 0..., so that each has something to change.
 */
async function killRepeatedly(name, count, { args, env = undefined, before = undefined, afterKill, afterRerun }) {
  let runs = 0;
  await before?.();
  const began = Date.now();
  await dblp.ok(args(0), { env });
  const duration = Date.now() - began;
  await afterRerun(0);
  survived[name] = 0;
  const moments = count * ROUNDS;
  while (survived[name] < moments) {
    expect(++runs, 'most runs should still be going when the signal is sent').toBeLessThan(3 * moments + 4);
    const turn = runs % 2;
    const signal = survived[name] % 2 === 0 ? 'SIGKILL' : 'SIGINT';
    // A run that beat the signal was quicker than the first, so the next signal comes sooner.
    const share = (0.2 + (0.8 * (survived[name] + random())) / moments) * 0.85 ** (runs - 1 - survived[name]);
    await before?.();
    const { child, done } = dblp.start(args(turn), { env });
    await Promise.race([sleep(share * duration), done]);
    child.kill(signal);
    const { code, stderr } = await done;
    expect([0, null, 130], stderr).toContain(code);
    await afterKill(turn);
    await dblp.ok(args(turn), { env });
    await afterRerun(turn);
    if (code !== 0) survived[name]++;
  }
}

async function expectNothingLeft() {
  expect(await query('CALL gds.graph.list() YIELD graphName')).toEqual([]);
  expect(
    await query(
      'SHOW TRANSACTIONS YIELD metaData WHERE metaData.dblpLock IS NOT NULL OR metaData.dblpWriter IS NOT NULL',
    ),
  ).toEqual([]);
  expect(readdirSync(`${home}/stores`)).toHaveLength(1);
  expect(await markedProcesses(markOf(home))).toHaveLength(1);
}

/** Either one whole result, which `wanted` gives for the ranking that the report claims to be, or a message. */
async function expectWholeOrTold(wanted, told: RegExp) {
  const result = await report({ connection, top: Infinity }).catch((error) => error);
  if (result instanceof Error) expect(result).toMatchObject({ exitCode: 2, message: expect.stringMatching(told) });
  else expectScores([...result.authors, ...result.venues], wanted(result.ranking));
}

const graphs: string[][] = [];

function killLoads(via: string, count: number) {
  return killRepeatedly(`load via ${via}`, count, {
    args: (turn) => ['load', inputs[turn], '--via', via, '--replace'],
    afterKill: (turn) =>
      expectWholeOrTold(
        () => powerIteration(linksOf(corpora[1 - turn]), { iterations: 2 }),
        /did not finish|Run: dblp rank/,
      ),
    async afterRerun(turn) {
      await expectNothingLeft();
      await dblp.ok(['rank', '--iterations', '2']);
      expect((await dumpGraph(query)).map((line) => line.replace(/\["pagerank".*?\]/, ''))).toEqual(graphs[turn]);
    },
  });
}

test('a load over Bolt', { timeout }, async () => {
  for (const turn of [0, 1]) {
    await query('MATCH (n) DETACH DELETE n');
    await dblp.ok(['run', inputs[turn], '--iterations', '2']);
    graphs[turn] = (await dumpGraph(query)).map((line) => line.replace(/\["pagerank".*?\]/, ''));
  }
  await killLoads('bolt', 3);
});

// Each of its runs restarts the server. In the short form, the managed server's own tests kill an import and its swap.
test.runIf(ROUNDS > 1)('a bulk import, the swap included', { timeout }, async () => {
  await dblp.ok(['run', inputs[1], '--iterations', '2', '--replace']);
  await killLoads('import', 1);
});

test('a ranking', { timeout }, async () => {
  await dblp.ok(['load', inputs[0], '--replace']);
  const settings = [{ iterations: 9 }, { iterations: 4, from: 2012 }];
  const scores = (turn) => powerIteration(linksOf(corpora[0], settings[turn]), settings[turn]);
  await killRepeatedly('rank', 4, {
    args: (turn) => [
      'rank',
      ...Object.entries(settings[turn]).flatMap(([flag, value]) => [`--${flag}`, String(value)]),
    ],
    afterKill: () => expectWholeOrTold(({ from }) => scores(from === null ? 0 : 1), /did not finish\. Run: dblp rank/),
    async afterRerun(turn) {
      await expectNothingLeft();
      const { authors, venues } = await report({ connection, top: Infinity });
      expectScores([...authors, ...venues], scores(turn));
    },
  });
});

test('a report', { timeout }, async () => {
  const out = files.path('ranks');
  const whole = (await dblp.ok(['report', '--all', '--kind', 'authors', '--format', 'tsv'])).stdout;
  const expectWhole = () => expect(readFileSync(`${out}/ranks_authors.tsv`, 'utf8')).toBe(whole);
  await killRepeatedly('report', 2, {
    args: () => ['report', '--out', out],
    afterKill: expectWhole,
    afterRerun() {
      expectWhole();
      expect(readdirSync(out)).toEqual(['ranks_authors.tsv', 'ranks_venues.tsv']);
    },
  });
});

test('a download', { timeout }, async () => {
  const dump = gzipSync(`<dblp>${randomBytes(300_000).toString('hex')}</dblp>`);
  const mirror = createServer(async (request, response) => {
    if (request.url.endsWith('.md5'))
      return void response.end(`${createHash('md5').update(dump).digest('hex')}  dblp.xml.gz\n`);
    const from = Number(/bytes=(\d+)-/.exec(request.headers.range ?? '')?.[1] ?? 0);
    const range = from > 0 ? { 'content-range': `bytes ${from}-${dump.length - 1}/${dump.length}` } : {};
    if (from >= dump.length) return void response.writeHead(416).end();
    response.writeHead(from > 0 ? 206 : 200, { 'content-length': dump.length - from, etag: '"1"', ...range });
    for (let at = from; at < dump.length; at += 20_000)
      await sleep(40).then(() => response.write(dump.subarray(at, at + 20_000)));
    response.end();
  }).listen(0, '127.0.0.1');
  await once(mirror, 'listening');
  const target = files.path('download', 'dblp.xml.gz');
  await killRepeatedly('download', 2, {
    args: () => ['download', '--url', `http://127.0.0.1:${mirror.address().port}/dblp.xml.gz`],
    env: { DBLP_FILE: target },
    before: () => rmSync(target, { force: true }),
    afterKill: () => expect(!existsSync(target) || readFileSync(target).equals(dump)).toBe(true),
    afterRerun() {
      expect(readFileSync(target).equals(dump)).toBe(true);
      expect(readdirSync(files.path('download'))).toEqual(['dblp.xml.gz']);
    },
  }).finally(() => mirror.close());
});

// Each of its runs fetches the jars and creates a store, so it is part of the long form only.
test.runIf(ROUNDS > 1)('the first start, with its install', { timeout }, async () => {
  const env = { DBLP_HOME: files.path('first', 'home'), XDG_CACHE_HOME: files.path('first', 'cache') };
  const stop = () => dblp.ok(['db', 'stop'], { env });
  await killRepeatedly('install', 1, {
    args: () => ['db', 'start'],
    env,
    before: () => stop().then(() => rmSync(files.path('first'), { recursive: true, force: true })),
    afterKill: () => dblp.ok(['status'], { env }),
    async afterRerun() {
      expect((await dblp.json(['status'], { env })).database.versions.gds).toMatch(/^2\./);
      expect(await markedProcesses(markOf(env.DBLP_HOME))).toHaveLength(1);
      expect(readdirSync(`${env.DBLP_HOME}/stores`)).toHaveLength(1);
      expect(readdirSync(`${env.XDG_CACHE_HOME}/dblp`)).not.toContain('fetching');
    },
  }).finally(stop);
});
