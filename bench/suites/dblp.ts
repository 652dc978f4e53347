import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Inputs, warm } from '../generate/inputs.js';
import { checkAgreement, runBaseline } from '../measure/baseline.js';
import { peakOf } from '../measure/run.js';
import { runInMemory, runInMemoryAsText, withScratch, withStore, type Store } from '../measure/store.js';
import type { Options } from '../options.js';
import type { Results } from '../results.js';
import { timeRankings, timeReports } from './questions.js';
import { timeStoredScores, type DblpRun, type Entrant } from './stored-scores.js';
import { checkMemory, describeCounts, FULL_DUMP, type Suite } from './suite.js';

export const DBLP_COUNTS: readonly string[] = ['publications', 'authors', 'venues', 'collaborations', 'publishedAt'];
/** With this many times the data, a run may take ten times the time and memory. */
const GROWTH = 26 / 3;
/** Two runs of one release differ by up to this factor. */
const NOISE = 1.1;
const DEPARTMENT = 80;
const SMALL_DUMP = 330_000;

async function timeRun(store: Store, label: string, args: string[], results: Results): Promise<DblpRun> {
  const run: DblpRun = results.run(label, await store.dblp('run', ...args, '--json'));
  results.note(describeCounts(run.json.load, DBLP_COUNTS));
  return run;
}

async function rosterIn(folder: string, whole: DblpRun, options: Options): Promise<string> {
  if (options.roster) return options.roster;
  const path = join(folder, 'roster.txt');
  const names = whole.json.report.authors.slice(0, DEPARTMENT).map(({ name }) => name);
  await writeFile(path, `${names.join('\n')}\n`);
  return path;
}

function checkScaling(whole: DblpRun, part: DblpRun, results: Results): void {
  const growth = whole.json.load.publications / part.json.load.publications;
  const [label, limit] = [`${growth.toFixed(1)} times the publications`, (10 * growth) / GROWTH];
  results.atMost(`${label}: time`, whole.seconds / part.seconds, limit);
  results.atMost(`${label}: memory`, peakOf(whole.samples).together / peakOf(part.samples).together, limit);
}

async function raceBaseline(file: string, entrants: Entrant[], options: Options, results: Results): Promise<void> {
  if (!options.wants('baseline')) return;
  await warm(file);
  const baseline = results.run('the baseline', await runBaseline('baseline.py', file, options.baseline));
  for (const { label, run, limit, isRoster } of entrants) {
    if (!isRoster) results.note(`${label}: ${checkAgreement(run.json.report, baseline.top)}`);
    results.atMost(`${label} / baseline`, run.seconds / baseline.seconds, limit);
  }
}

export const dblp: Suite = async (options) => {
  const inputs = new Inputs(options);
  const file = await inputs.dblp(FULL_DUMP);
  const generated = (): Promise<string> | undefined => (options.file ? undefined : inputs.dblp(FULL_DUMP / GROWTH));
  const smaller = options.wants('scaling') && (options.smaller ?? (await generated()));

  return (results) =>
    withScratch(async (folder) => {
      results.note(await warm(file));
      const { whole, roster } = await withStore(options, async (store) => {
        const whole = await timeRun(store, 'dblp run, new store', [file], results);
        checkMemory('run', whole, options, results);
        const roster = await rosterIn(folder, whole, options);
        if (options.wants('report')) await timeReports(store, whole.json.report, options, results);
        if (options.rankings) await timeRankings(store, roster, results);
        return { whole, roster };
      });
      if (options.earlier) {
        const earlier = await withStore({ ...options, program: options.earlier }, async (store) => {
          await warm(file);
          return timeRun(store, 'dblp run, the earlier release', [file], results);
        });
        results.atMost('run / the earlier release', whole.seconds / earlier.seconds, NOISE);
      }
      const entrants: Entrant[] = [{ label: 'run', run: whole, limit: 0.6 }];
      if (options.wants('store')) entrants.push(...(await timeStoredScores(file, options, results)));
      if (options.wants('roster')) {
        const run = await withStore(options, async (store) => {
          await warm(file);
          return timeRun(store, 'dblp run --roster, new store', [file, '--roster', roster], results);
        });
        entrants.push({ label: 'run --roster', run, limit: 0.1, isRoster: true });
      }
      const timeInMemory = async (label: string, limit: number, ...args: string[]): Promise<DblpRun> => {
        await warm(file);
        const run: DblpRun = results.run(`dblp ${label}`, await runInMemory(options, 'run', file, ...args));
        await warm(file);
        const asTable = results.run(
          `dblp ${label}, as a table`,
          await runInMemoryAsText(options, 'run', file, ...args),
        );
        // JSON has the input's checksum, which a table does not need.
        const isRoster = args.length > 0;
        entrants.push({ label, run: { ...asTable, json: run.json }, limit, isRoster });
        entrants.push({ label: `${label} --json`, run, limit, isRoster });
        return run;
      };
      if (options.wants('memory')) {
        const { samples } = await timeInMemory('run --engine memory', 0.12);
        results.atMost('run --engine memory: memory, in GB', peakOf(samples).own / 1e9, 2);
        if (options.wants('roster')) await timeInMemory('run --engine memory --roster', 0.055, '--roster', roster);
      }
      if (smaller) {
        results.note(`\n${await warm(smaller)}`);
        const part = await withStore(options, (store) => timeRun(store, 'dblp run, smaller file', [smaller], results));
        checkScaling(whole, part, results);
      }
      await raceBaseline(file, entrants, options, results);
    });
};

export const small: Suite = async (options) => {
  const file = await new Inputs(options).dblp(SMALL_DUMP);
  return async (results) => {
    results.note(await warm(file));
    const stored = await withStore(options, (store) => timeRun(store, 'dblp run, new store', [file], results));
    const inMemory: DblpRun = results.run('dblp run --engine memory', await runInMemory(options, 'run', file));
    const entrants = [
      { label: 'small: run', run: stored, limit: 2.5 },
      { label: 'small: run --engine memory', run: inMemory, limit: 0.4 },
    ];
    await raceBaseline(file, entrants, options, results);
  };
};
