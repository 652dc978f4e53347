/** What follows a first run: reports and explanations, and further rankings. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Ranks } from '../measure/baseline.js';
import { withQueries } from '../measure/queries.js';
import { median } from '../measure/run.js';
import type { Store } from '../measure/store.js';
import type { Options } from '../options.js';
import type { Results } from '../results.js';
import { timeRosterMatching } from './roster-matching.js';

/** The search indexes fill after a load, and would slow down whatever is timed beside them. */
async function awaitSearchIndexes(store: Store): Promise<void> {
  await withQueries(await store.start(), async (query) => {
    while ((await query<number>('count-filling')) > 0) await sleep(500);
  });
}

export async function timeReports(store: Store, top: Ranks, options: Options, results: Results): Promise<void> {
  await awaitSearchIndexes(store);
  const timed = async (label: string, args: string[], exitCode?: number): Promise<number> =>
    results.run(`dblp ${label} (median of 5)`, await median(() => store.dblpEnding(exitCode ?? 0, args))).seconds;
  const help = await timed('--help', ['--help']);
  const report = await timed('report --top 100', ['report', '--top', '100']);
  results.atMost('report --top 100 / --help', report / help, 4);

  const [author, venue] = [top.authors[0].name, top.venues[0].name];
  await timed('explain, the top author', ['explain', author]);
  const misspelt = await timed('explain, a misspelt name', ['explain', `${author.slice(0, 2)}x${author.slice(2)}`], 2);
  results.atMost('explain, a misspelt name / report', misspelt / report, 3);
  results.atMost('explain, the top venue / report', (await timed(`explain ${venue}`, ['explain', venue])) / report, 4);
  results.atMost('HTML / report', (await timed('report --format html', ['report', '--format', 'html'])) / report, 6);
  if (options.wants('matching')) await timeRosterMatching(store, report, results);
}

export async function timeRankings(store: Store, roster: string, results: Results): Promise<void> {
  await awaitSearchIndexes(store);
  const timed = async (...args: string[]): Promise<number> =>
    results.run(`dblp ${args.join(' ')}`, await store.dblp(...args, '--json')).seconds;
  const plain = await timed('rank', '--ranking', 'plain');
  const window = await timed('rank', '--from', '2015', '--weight', 'fractional', '--ranking', 'window');
  results.atMost('rank --from 2015 --weight fractional / rank', window / plain, 1.25);
  results.atMost('fields / rank', (await timed('fields')) / plain, 1);
  await timed('rank', '--ranking', 'roster', '--roster', roster);
}
