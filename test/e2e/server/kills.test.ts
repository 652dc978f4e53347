/**
 * Interrupts and kills each job at seeded moments: a few times, or 200 in all under `npm run test:kills`.
 * DBLP_KILL_SEED moves the moments. They are shares of a clean run's time, so they fall in the same phases anywhere.
 */
import { createHash, randomBytes } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, watch } from 'node:fs';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test, vi } from 'vitest';
import { report } from '../../../src/index.js';
import { markedProcesses, markOf } from '../../../src/server/processes.js';
import { cliWith } from '../../support/cli.js';
import { generatePapers, seeded, toXml } from '../../support/corpus.js';
import { expectScores, linksOf, powerIteration } from '../../support/power-iteration.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph } from '../../support/server.js';
import { javaLauncher, queryOf } from './support.js';

/** Most kills go to the jobs that need no start of a server. In the short form, the other files here kill an import. */
const KILLS =
  process.env.npm_lifecycle_event === 'test:kills'
    ? {
        download: 56,
        report: 50,
        rank: 36,
        bolt: 24,
        import: 5,
        boltScores: 15,
        importScores: 5,
        backup: 3,
        restore: 3,
        install: 3,
      }
    : {
        download: 2,
        report: 4,
        rank: 4,
        bolt: 3,
        import: 0,
        boltScores: 3,
        importScores: 0,
        backup: 0,
        restore: 0,
        install: 0,
      };
const random = seeded(Number(process.env.DBLP_KILL_SEED ?? 1));
vi.setConfig({ testTimeout: 1_200_000 });

const files = scratch();
const home = files.path('home');
const connection = { home, memoryBudget: 2 * 2 ** 30 };
const dblp = cliWith({ env: { NEO4J_URI: '', DBLP_HOME: home, DBLP_MEMORY: '2g' } });
const query = queryOf(home);
const corpora = [1, 2].map((seed) => generatePapers(seed, { papers: 1500, people: 900 + 200 * seed, venues: 30 }));
const inputs = corpora.map((papers, at) => files.write(`input-${at}.xml`, toXml(papers)));
const survived: Record<string, number> = {};
afterAll(async () => {
  const sum = (counts) => Object.values<number>(counts).reduce((a, b) => a + b, 0);
  process.stdout.write(`Kills survived: ${sum(survived)} of ${sum(KILLS)} ${JSON.stringify(survived)}\n`);
  await dblp.ok(['db', 'stop']);
});

/**
 * Times one clean run. Then, for each kill of `job`: runs, kills, checks what is left, runs again, checks the result.
 * Successive runs get `turn` 0, 1, 0..., so that each has something to change. The clock starts when `begun`
 * resolves, so that no kill is spent on a run that has done nothing yet. Without it, the first fifth is skipped.
 */
async function killRepeatedly(
  job,
  { args, env = undefined, before = undefined, begun = undefined, afterKill, afterRerun },
) {
  const start = async (turn) => {
    await before?.();
    const beginning = begun?.();
    const run = dblp.start(args(turn), { env });
    await Promise.race([beginning, run.done.then(({ stderr }) => expect.fail(`It was not seen to begin. ${stderr}`))]);
    return run;
  };
  const clean = await start(0);
  const began = Date.now();
  expect(await clean.done).toMatchObject({ code: 0 });
  const duration = Date.now() - began;
  await afterRerun(0);

  const skipped = begun ? 0 : 0.2;
  let missed = 0;
  survived[job] = 0;
  for (let runs = 1; survived[job] < KILLS[job]; runs++) {
    expect(runs, 'most runs should still be going when the signal is sent').toBeLessThan(3 * KILLS[job] + 4);
    const turn = runs % 2;
    // A run that beat the signal was quicker than the first, so the next signal comes sooner.
    const share = (skipped + ((1 - skipped) * (survived[job] + random())) / KILLS[job]) * 0.7 ** missed;
    const { child, done } = await start(turn);
    if (!begun || survived[job] > 0) await Promise.race([sleep(share * duration), done]);
    child.kill(survived[job] % 3 === 1 ? 'SIGINT' : 'SIGKILL');
    const { code, stderr } = await done;
    expect([0, null, 130], stderr).toContain(code);
    await afterKill(turn);
    await dblp.ok(args(turn), { env });
    await afterRerun(turn);
    if (code === 0) missed++;
    else survived[job]++;
    if (code !== 0 && missed > 0 && survived[job] % 2 === 0) missed--;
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
async function expectWholeOrRefused(wanted, refusal: RegExp) {
  const result = await report({ connection, top: Infinity }).catch((error) => error);
  if (result instanceof Error) expect(result).toMatchObject({ exitCode: 2, message: expect.stringMatching(refusal) });
  else expectScores([...result.authors, ...result.venues], wanted(result.ranking));
}

const graphs: string[][] = [];
const graphNow = async () => (await dumpGraph(query)).map((line) => line.replace(/\["pagerank".*?\]/, ''));

function killLoads(via: string) {
  return killRepeatedly(via, {
    args: (turn) => ['load', inputs[turn], '--via', via, '--replace'],
    afterKill: (turn) =>
      expectWholeOrRefused(
        () => powerIteration(linksOf(corpora[1 - turn]), { iterations: 2 }),
        /did not finish|Run: dblp rank/,
      ),
    async afterRerun(turn) {
      await expectNothingLeft();
      await dblp.ok(['rank', '--iterations', '2']);
      expect(await graphNow()).toEqual(graphs[turn]);
    },
  });
}

test('a load over Bolt', async () => {
  for (const turn of [0, 1]) {
    await dblp.ok(['db', 'reset', '--yes']);
    await dblp.ok(['run', inputs[turn], '--iterations', '2']);
    graphs[turn] = await graphNow();
  }
  await killLoads('bolt');
});

test.runIf(KILLS.import)('a bulk import, the swap included', async () => {
  await dblp.ok(['run', inputs[1], '--iterations', '2', '--replace']);
  await killLoads('import');
});

test.for(['bolt', 'import'])('a load with the scores of the memory engine, by %s', async (via, { skip }) => {
  if (KILLS[`${via}Scores`] === 0) skip();
  await dblp.ok(['run', inputs[1], '--iterations', '3', '--replace']);
  // Each input has its own number of iterations, so a report tells which it claims to be of.
  const scores = (iterations) => powerIteration(linksOf(corpora[iterations - 2]), { iterations });
  await killRepeatedly(`${via}Scores`, {
    args: (turn) => [
      ...['run', inputs[turn], '--engine', 'memory', '--store', '--via', via, '--replace'],
      ...['--iterations', String(2 + turn), '--periods', '2000-2009,2010-2019'],
    ],
    afterKill: () =>
      expectWholeOrRefused(
        ({ iterations }) => scores(iterations),
        via === 'bolt' ? /did not finish|Run: dblp rank/ : /^$/,
      ),
    async afterRerun(turn) {
      await expectNothingLeft();
      const { authors, venues } = await report({ connection, top: Infinity });
      expectScores([...authors, ...venues], scores(2 + turn));
    },
  });
});

test('a ranking', async () => {
  await dblp.ok(['load', inputs[0], '--replace']);
  const settings = [{ iterations: 9 }, { iterations: 4, from: 2012 }];
  const scores = (turn) => powerIteration(linksOf(corpora[0], settings[turn]), settings[turn]);
  await killRepeatedly('rank', {
    args: (turn) => [
      'rank',
      ...Object.entries(settings[turn]).flatMap(([flag, value]) => [`--${flag}`, String(value)]),
    ],
    afterKill: () =>
      expectWholeOrRefused(({ from }) => scores(from === null ? 0 : 1), /did not finish\. Run: dblp rank/),
    async afterRerun(turn) {
      await expectNothingLeft();
      const { authors, venues } = await report({ connection, top: Infinity });
      expectScores([...authors, ...venues], scores(turn));
    },
  });
});

test('a report', async () => {
  await dblp.ok(['run', inputs[0], '--iterations', '2', '--replace']);
  const out = files.path('ranks');
  const whole = (await dblp.ok(['report', '--all', '--kind', 'authors', '--format', 'tsv'])).stdout;
  const expectWhole = () => expect(readFileSync(`${out}/ranks_authors.tsv`, 'utf8')).toBe(whole);
  await dblp.ok(['report', '--out', out]);
  await killRepeatedly('report', {
    args: () => ['report', '--out', out],
    begun() {
      const watcher = watch(out);
      return once(watcher, 'change').finally(() => watcher.close());
    },
    afterKill: expectWhole,
    afterRerun() {
      expectWhole();
      expect(readdirSync(out)).toEqual(['ranks_authors.tsv', 'ranks_venues.tsv']);
    },
  });
});

test('a download', async () => {
  const dump = gzipSync(`<dblp>${randomBytes(300_000).toString('hex')}</dblp>`);
  const sending = new EventEmitter();
  const mirror = createServer(async (request, response) => {
    if (request.url.endsWith('.md5'))
      return void response.end(`${createHash('md5').update(dump).digest('hex')}  dblp.xml.gz\n`);
    const from = Number(/bytes=(\d+)-/.exec(request.headers.range ?? '')?.[1] ?? 0);
    const range = from > 0 ? { 'content-range': `bytes ${from}-${dump.length - 1}/${dump.length}` } : {};
    if (from >= dump.length) return void response.writeHead(416).end();
    response.writeHead(from > 0 ? 206 : 200, { 'content-length': dump.length - from, etag: '"1"', ...range });
    sending.emit('begun');
    for (let at = from; at < dump.length; at += 20_000)
      await sleep(10).then(() => response.write(dump.subarray(at, at + 20_000)));
    response.end();
  }).listen(0, '127.0.0.1');
  await once(mirror, 'listening');
  const target = files.path('download', 'dblp.xml.gz');
  await killRepeatedly('download', {
    begun: () => once(sending, 'begun'),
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

const backups = [0, 1].map((turn) => files.path('backups', `${turn}.dump`));

test.runIf(KILLS.backup)('a backup', async () => {
  await dblp.ok(['run', inputs[1], '--iterations', '2', '--replace']);
  await dblp.ok(['db', 'backup', backups[1]]);
  await dblp.ok(['run', inputs[0], '--iterations', '2', '--replace']);
  const graph = await graphNow();
  await dblp.ok(['db', 'stop']);
  // With the server stopped, no run waits for a start.
  let whole: Buffer;
  await killRepeatedly('backup', {
    args: () => ['db', 'backup', backups[0], '--force'],
    // Either the old dump, or a new one of the same stopped store.
    afterKill: () => expect(readFileSync(backups[0]).length / whole.length).toBeCloseTo(1, 2),
    async afterRerun() {
      whole = readFileSync(backups[0]);
      expect(readdirSync(files.path('backups'))).toEqual(['0.dump', '1.dump']);
      expect(await markedProcesses(markOf(home))).toEqual([]);
    },
  });
  await dblp.ok(['db', 'start']);
  expect(await graphNow()).toEqual(graph);
});

test.runIf(KILLS.restore)('a restore', async () => {
  const expectScoresOf = async (...turns) => {
    const { authors, venues } = await report({ connection, top: Infinity });
    const wanted = turns.map((turn) => powerIteration(linksOf(corpora[turn]), { iterations: 2 }));
    const found = wanted.find((scores) => scores.size === authors.length + venues.length);
    expectScores([...authors, ...venues], found ?? wanted[0]);
  };
  await killRepeatedly('restore', {
    args: (turn) => ['db', 'restore', backups[turn], '--yes'],
    afterKill: () => expectScoresOf(0, 1),
    afterRerun: (turn) => expectScoresOf(turn).then(expectNothingLeft),
  });
});

test.runIf(KILLS.install)('the first start, with its install', async () => {
  // This Java makes no class archive, which would take the processor after each run.
  const script = 'case "$*" in *-Xshare:dump*) exit 1;; esac\nexec "$java" -XX:TieredStopAtLevel=1 "$@"';
  const JAVA_HOME = await javaLauncher(files.path('java'), script);
  const env = { JAVA_HOME, DBLP_HOME: files.path('first', 'home'), XDG_CACHE_HOME: files.path('first', 'cache') };
  const unfinished = `${env.XDG_CACHE_HOME}/dblp/unfinished`;
  const stop = () => dblp.ok(['db', 'stop'], { env });
  await killRepeatedly('install', {
    args: () => ['db', 'start'],
    env,
    before: () => stop().then(() => rmSync(files.path('first'), { recursive: true, force: true, maxRetries: 5 })),
    begun: () => vi.waitUntil(() => existsSync(`${unfinished}/lib`), { timeout: 120_000, interval: 10 }),
    afterKill: () => dblp.ok(['status'], { env }),
    async afterRerun() {
      expect((await dblp.json(['status'], { env })).database.versions.gds).toMatch(/^2\./);
      expect(await markedProcesses(markOf(env.DBLP_HOME))).toHaveLength(1);
      expect(readdirSync(`${env.DBLP_HOME}/stores`)).toHaveLength(1);
      expect(existsSync(unfinished)).toBe(false);
    },
  }).finally(stop);
});
