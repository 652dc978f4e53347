/**
 * `npm run bench`. Every target is a ratio between two things timed in the same sitting, so it means the same on any
 * machine. A missed target is printed; a failed command, or scores that differ from the baseline's, exit 1.
 */
import { availableParallelism, cpus, totalmem } from 'node:os';
import { runCleanups } from '../src/common/cleanup.js';
import { DblpError } from '../src/common/errors.js';
import { formatBytes } from '../src/common/wording.js';
import { parseOptions, USAGE } from './options.js';
import { Results } from './results.js';
import { bands } from './suites/bands.js';
import { bolt } from './suites/bolt.js';
import { dblp, small } from './suites/dblp.js';
import { explorer } from './suites/explorer.js';
import { kernel } from './suites/kernel.js';
import { papers } from './suites/papers.js';
import { preprints } from './suites/preprints.js';
import { scan } from './suites/scan.js';
import { spark } from './suites/spark.js';
import type { Suite } from './suites/suite.js';
import { wiki, wikiGraph } from './suites/wiki.js';

const SUITES: Record<string, Suite> = {
  dblp,
  small,
  kernel,
  papers,
  explorer,
  preprints,
  scan,
  bolt,
  bands,
  wiki,
  'wiki-graph': wikiGraph,
  spark,
};

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2), Object.keys(SUITES));
  if (options.help) return console.log(USAGE);
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model}, ${formatBytes(totalmem())}, Node ${process.version}`,
  );
  const results = new Results(console.log);
  try {
    for (const name of options.suites) {
      console.log(`\n== ${name}`);
      const measure = await SUITES[name](options);
      if (!options.generate) await measure(results);
    }
  } finally {
    results.printTargets();
  }
  if (!options.file && options.scale < 1 && !options.generate) {
    console.log(
      `\nThis was --scale ${options.scale}, where starting up weighs more. The targets are set for --scale 1.`,
    );
  }
}

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void runCleanups().then(() => process.exit(130)));

await main().catch((error: unknown) => {
  console.error(error instanceof DblpError ? error.message : error);
  process.exitCode = error instanceof DblpError ? error.exitCode : 1;
});
