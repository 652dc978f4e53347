/** The explorer's views on a graph with publications and fields, and its memory over many requests. */
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { withCleanup } from '../../src/common/cleanup.js';
import { DblpError } from '../../src/common/errors.js';
import { formatBytes, formatCount } from '../../src/common/wording.js';
import type { ReportResult } from '../../src/index.js';
import { address, nodeAddress, personAddress } from '../../src/web/views/addresses.js';
import { Inputs, warm } from '../generate/inputs.js';
import { Random } from '../generate/random.js';
import { ProcessTree } from '../measure/process-tree.js';
import { median } from '../measure/run.js';
import { withStore, type Store } from '../measure/store.js';
import type { Results } from '../results.js';
import { FULL_DUMP, type Suite } from './suite.js';

interface Explorer {
  /** Fetches a view, and returns the seconds that it took. */
  time(path: string): Promise<number>;
  report(options: Readonly<Record<string, string | number>>): Promise<ReportResult>;
  bytes(): number;
}

const REPEATS = 21;
const [FEW_REQUESTS, MANY_REQUESTS] = [1000, 10_000];
/** The memory rises and falls with each garbage collection, so it is the median over so many requests. */
const MEMORY_WINDOW = 200;

const middleOf = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

async function withExplorer(store: Store, work: (explorer: Explorer) => Promise<void>): Promise<void> {
  const child = store.spawn('serve', '--port', '0', '--json');
  const [line] = (await once(createInterface(child.stdout), 'line')) as [string];
  const { url, token } = JSON.parse(line) as { url: string; token: string };
  const get = async (path: string): Promise<string> => {
    const response = await fetch(url + path, { headers: { Authorization: `Bearer ${token}`, 'HX-Request': 'true' } });
    const text = await response.text();
    if (!response.ok || text.includes('class="failure')) throw new DblpError(`${path} failed: ${text}`);
    return text;
  };
  const tree = new ProcessTree(child.pid!, []);
  const explorer: Explorer = {
    async time(path) {
      const start = performance.now();
      await get(path);
      return (performance.now() - start) / 1000;
    },
    report: async (options) => JSON.parse(await get(address('/api/report', options))) as ReportResult,
    bytes: () => tree.sample().own,
  };
  await withCleanup(
    () => void child.kill('SIGINT'),
    () => work(explorer),
  );
}

/** Where a row can ask for something else each time, it does, so that no answer is merely remembered. */
async function timeViews(store: Store, explorer: Explorer, results: Results): Promise<void> {
  const report = results.run(
    'dblp report --top 100 (median of 5)',
    await median(() => store.dblp<ReportResult>('report', '--top', '100', '--json')),
  );
  const { authors, venues, ranking, leftOut } = report.json;
  const size = ranking.sizes.authors - leftOut.disambiguationPages;
  const random = new Random(1);
  const measure = async (label: string, limit: number, pathOf: (at: number) => string): Promise<void> => {
    const times: number[] = [];
    for (let at = 0; at <= REPEATS; at++) times.push(await explorer.time(pathOf(at)));
    const [first, ...later] = times;
    const shown = [first, middleOf(later), Math.max(...later)].map((seconds) => seconds.toFixed(3).padStart(11));
    results.note(label.padEnd(56) + shown.join(''));
    results.atMost(`${label} / report --top 100`, middleOf(later) / report.seconds, limit);
  };
  results.note(`\n${'seconds'.padEnd(56)}${['first', 'median', 'slowest'].map((word) => word.padStart(11)).join('')}`);
  const search = (text: string): string => address('/search', { text });
  const ranked = (start: number, more: object = {}): string => address('/ranking', { start, ...more });
  await measure('a page, the first', 0.3, () => ranked(1));
  await measure('a page, at a random depth', 0.3, () => ranked(1 + random.below(size)));
  await measure('a page, the last', 0.3, () => ranked(Math.max(1, size - 99)));
  await measure('a page of a field', 0.3, () =>
    ranked(1 + random.below(Math.ceil(size / 100)), { field: authors[0].field }),
  );
  await measure('a page of venues by standing', 0.3, () =>
    ranked(1 + random.below(500), { kind: 'venues', by: 'standing' }),
  );
  await measure('search, a name', 0.3, (at) => search(authors[at].name.replace(/ \d+$/, '')));
  await measure('search, a name half typed', 0.3, (at) =>
    search(authors[at + REPEATS].name.replace(/ \d+$/, '').slice(0, -2)),
  );
  await measure('search, a common name', 0.3, () => search('Wei Wang'));
  await measure('a person, the most central', 1, () => personAddress(authors[0].key));
  await measure('a person, of the best 100', 1, (at) => personAddress(authors[at + 1].key));
  const { authors: middling } = await explorer.report({ kind: 'authors', offset: size >> 1, limit: REPEATS + 1 });
  await measure('a person, halfway down', 1, (at) => personAddress(middling[at].key));
  const largest = venues.toSorted((a, b) => b.authors - a.authors);
  await measure('the largest venue', 3, () => nodeAddress({ singular: 'venue' }, largest[0].key));
  await measure('the next largest venues, each once', 3, (at) =>
    nodeAddress({ singular: 'venue' }, largest[at + 1].key),
  );
}

async function measureMemory(explorer: Explorer, results: Results): Promise<void> {
  const random = new Random(2);
  const { authors, venues, ranking } = await explorer.report({ top: 5000 });
  const questions = [
    () => address('/search', { text: random.pick(authors).name.slice(0, 4 + random.below(12)) }),
    () => address('/ranking', { start: 1 + random.below(ranking.sizes.authors) }),
    () => personAddress(random.pick(authors).key),
    () => nodeAddress({ singular: 'venue' }, random.pick(venues).key),
  ];
  const samples: number[] = [];
  for (let at = 0; at < MANY_REQUESTS; at++) {
    await explorer.time(questions[at % questions.length]());
    samples.push(explorer.bytes());
  }
  const [few, many] = [FEW_REQUESTS, MANY_REQUESTS].map((end) => middleOf(samples.slice(end - MEMORY_WINDOW, end)));
  results.note(
    `\nThe explorer takes ${formatBytes(few)} after ${formatCount(FEW_REQUESTS)} requests, and ${formatBytes(many)} after ${formatCount(MANY_REQUESTS)}.`,
  );
  results.atMost('its memory after 10,000 requests / after 1,000', many / few, 1.2);
}

export const explorer: Suite = async (options) => {
  const file = await new Inputs(options).dblp(FULL_DUMP);
  return (results) =>
    withStore(options, async (store) => {
      results.note(await warm(file));
      const flags = ['--publications', '--engine', 'memory', '--store'];
      results.run(`dblp run ${flags.join(' ')}`, await store.dblp('run', file, ...flags, '--json'));
      results.run('dblp fields', await store.dblp('fields', '--json'));
      // It waits until the search indexes are filled.
      await store.dblp('search', 'graph');
      await withExplorer(store, (started) => timeViews(store, started, results));
      if (options.wants('memory')) await withExplorer(store, (started) => measureMemory(started, results));
    });
};
