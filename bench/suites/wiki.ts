import { Inputs, warm } from '../generate/inputs.js';
import { checkAgreement, runBaseline, type Ranks } from '../measure/baseline.js';
import type { Run } from '../measure/run.js';
import { runInMemory, withStore } from '../measure/store.js';
import type { Options } from '../options.js';
import type { Results } from '../results.js';
import { timeScans } from './scan.js';
import { checkMemory, describeCounts, type Counts, type Suite } from './suite.js';

type WikiRun = Run<{ load: Counts; report: Ranks }>;

function wikiRun(file: string, serverUp: boolean, options: Options, results: Results): Promise<WikiRun> {
  return withStore(options, async (store) => {
    if (serverUp) await store.start();
    const run: WikiRun = await store.dblp('wiki', 'run', file, '--json');
    results.run(`dblp wiki run, ${serverUp ? 'server up' : 'new store'}`, run);
    results.note(describeCounts(run.json.load, ['revisions', 'articles', 'links']));
    return run;
  });
}

export const wiki: Suite = async (options) => {
  const inputs = new Inputs(options);
  const file = await inputs.wikiHistory(3e9);
  const files = options.wants('scan') && { plain: await inputs.plain(file), gzipped: await inputs.gzipped(file) };
  return async (results) => {
    if (files) {
      const { plain, gzipped, gunzip } = await timeScans('wiki', files, results);
      results.atMost('wiki scan: plain / gunzip', plain / gunzip, 1);
      results.atMost('wiki scan: gzipped / gunzip', gzipped / gunzip, 1);
    }
    if (!options.wants('run')) return;
    await warm(file);
    const runs = {
      ...(options.wants('memory') && {
        'in memory': results.run(
          'dblp wiki run --engine memory',
          await runInMemory<WikiRun['json']>(options, 'wiki', 'run', file),
        ),
      }),
      'new store': await wikiRun(file, false, options, results),
      'server up': await wikiRun(file, true, options, results),
    };
    if (!options.wants('baseline')) return;
    const baseline = results.run('wiki_baseline.py', await runBaseline('wiki_baseline.py', file));
    for (const [label, run] of Object.entries(runs)) {
      results.note(checkAgreement(run.json.report, baseline.top));
      const ratio = run.seconds / baseline.seconds;
      if (label === 'in memory') results.atMost('wiki run, in memory / baseline', ratio, 0.5);
      else results.note(`wiki run, ${label} / baseline: ${ratio.toPrecision(3)}`);
    }
  };
};

export const wikiGraph: Suite = async (options) => {
  const file = await new Inputs(options).wikiSnapshot(3e6);
  return async (results) => {
    results.note(await warm(file));
    checkMemory('wiki-graph', await wikiRun(file, false, options, results), options, results);
  };
};
