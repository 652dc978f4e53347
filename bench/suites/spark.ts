/** When a cluster pays: one job on one worker, on two, and without Spark. There is no target, but the scores must agree. */
import { join } from 'node:path';
import { withCleanup } from '../../src/common/cleanup.js';
import { packagePath } from '../../src/common/package-path.js';
import { counted } from '../../src/common/wording.js';
import { Inputs, warm } from '../generate/inputs.js';
import { checkAgreement, type Row } from '../measure/baseline.js';
import { run, type Run } from '../measure/run.js';
import { loopbackFlags, sparkEnvironment, startCluster } from '../measure/spark-cluster.js';
import { withScratch, withStore } from '../measure/store.js';
import { describeCounts, type Counts, type Suite } from './suite.js';

type WikiRun = Run<{ load: Counts; report: { articles: Row[] } }>;

const SIZES = [1e9, 6e9];
const WORKER_MEMORY = '2g';
const JOB = ['wiki', 'run', '--as-of', '2006-01-01', '--iterations', '5', '--json'];

function runOnWorkers(file: string, workers: number): Promise<WikiRun> {
  return withScratch(async (folder) => {
    const cluster = await startCluster(folder, workers, WORKER_MEMORY);
    const spark = loopbackFlags(cluster.master, { 'spark.executor.memory': WORKER_MEMORY });
    const args = [packagePath('bin', 'run.js'), ...JOB, file, '--out', join(folder, 'ranks'), ...spark];
    return withCleanup(
      () => cluster.stop(),
      (): Promise<WikiRun> =>
        run(process.execPath, args, { cwd: folder, env: { ...process.env, ...sparkEnvironment() } }),
    );
  });
}

export const spark: Suite = async (options) => {
  const files = new Set<string>();
  for (const size of SIZES) files.add(await new Inputs(options).wikiHistory(size));
  return async (results) => {
    for (const file of files) {
      results.note(`\n${await warm(file)}`);
      const alone = await withStore(options, (store): Promise<WikiRun> => store.dblp(...JOB, file));
      const { load, report } = results.run('without Spark, new store', alone).json;
      results.note(describeCounts(load, ['revisions', 'articles', 'links']));
      for (const workers of [1, 2]) {
        const { json } = results.run(`on ${counted(workers, 'worker')}`, await runOnWorkers(file, workers));
        results.note(checkAgreement({ articles: json.report.articles }, { articles: report.articles }));
      }
    }
  };
};
