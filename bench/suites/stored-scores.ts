/** `run --engine memory --store` into a new store: as it is, within a budget of memory, and with periods. */
import { warm } from '../generate/inputs.js';
import type { Ranks } from '../measure/baseline.js';
import type { Run } from '../measure/run.js';
import { withStore } from '../measure/store.js';
import { memoryOf, type Options } from '../options.js';
import type { Results } from '../results.js';
import { checkMemory, type Counts } from './suite.js';

export type DblpRun = Run<{ load: Counts; report: Ranks }>;

/** A run, and the most that it may take of the baseline's time. */
export interface Entrant {
  readonly label: string;
  readonly run: DblpRun;
  readonly limit: number;
  /** Its scores are not those of the baseline, which ranks everyone. */
  readonly isRoster?: boolean;
}

const BUDGET = '8g';
const BALANCED = ['--preset', 'balanced'];
const PERIODS = ['--periods', '2000-2004,2005-2009,2010-2014,2015-2019,2020-2024'];

export async function timeStoredScores(file: string, options: Options, results: Results): Promise<Entrant[]> {
  const timed = (label: string, given: Options, ...flags: string[]): Promise<Entrant> =>
    withStore(given, async (store) => {
      await warm(file);
      const args = ['run', file, '--engine', 'memory', '--store', '--json', ...flags];
      const run: DblpRun = results.run(`dblp run ${label}`, await store.dblp(...args));
      checkMemory(label, run, given, results);
      return { label, run, limit: 0.55 };
    });
  const inBudget = { ...options, memory: options.memory ?? memoryOf(BUDGET) };
  const plain = [await timed('--store', options)];
  if (!options.memory) plain.push(await timed(`--store in ${BUDGET}`, inBudget));
  const balanced = await timed('--store, balanced', inBudget, ...BALANCED);
  const periods = await timed('--store, 5 periods', inBudget, ...BALANCED, ...PERIODS);
  results.atMost('--store, balanced: with 5 periods / without', periods.run.seconds / balanced.run.seconds, 1.5);
  return plain;
}
