/** A job as a file that `spark-sql` runs with no help from this program, as a step of EMR does. */
import { writeFile } from 'node:fs/promises';
import { codeOf, UsageError } from '../common/errors.js';
import { replaceFiles } from '../common/replace-files.js';
import { readRoster } from '../names/read-roster.js';
import type { DblpOptions, WikipediaOptions } from '../options/load.js';
import { isSecret, OWN_SETTINGS, SCRATCH_SETTING, type Cluster } from './cluster.js';
import { linkingDblp, readingDblp } from './dblp-statements.js';
import { matchingExactly } from './roster.js';
import { planSparkJob, type Plan, type SparkRequest } from './run-on-spark.js';
import { joinSql, type Sql } from './sql.js';
import { linkingArticles, reducingHistory } from './wikipedia-statements.js';
import { clearing, opening } from './workspace.js';

export async function dblpScript(request: SparkRequest<DblpOptions>): Promise<string> {
  const { cluster, options, settings } = request;
  const plan = planSparkJob(request);
  const members =
    options.roster === undefined ? undefined : matchingExactly(await readRoster(options.roster, options.affiliation));
  return scriptOf(cluster, plan, [...readingDblp(plan.inputs, options), ...linkingDblp(settings, members)]);
}

export function wikipediaScript(request: SparkRequest<WikipediaOptions>): string {
  const { cluster, options } = request;
  const plan = planSparkJob(request);
  return scriptOf(cluster, plan, [...reducingHistory(plan.inputs, options), ...linkingArticles(options)]);
}

/** It starts by removing what a failed run of it left. */
function scriptOf(cluster: Cluster, { workspace, rest }: Plan, graph: readonly Sql[]): string {
  const statements = [...opening(workspace, cluster, clearing(workspace)), ...graph, ...rest, ...clearing(workspace)];
  return `-- A job written by dblp. Run it with spark-sql --conf spark.sql.catalogImplementation=in-memory -f FILE\n\n${joinSql(statements).text}\n`;
}

/** The words that run a script. Settings take effect only at Spark's start, so they are here; secrets are left out. */
export function commandFor(path: string, { master, settings }: Cluster): string[] {
  const confs = Object.entries({ ...settings, ...OWN_SETTINGS })
    .filter((setting) => !isSecret(setting) && setting[0] !== SCRATCH_SETTING)
    .flatMap(([key, value]) => ['--conf', `${key}=${value}`]);
  return ['spark-sql', ...(master ? ['--master', master] : []), ...confs, '-f', path];
}

export async function writeScript(path: string, script: string, inputs: readonly string[]): Promise<void> {
  try {
    await replaceFiles([{ path, write: (temporary) => writeFile(temporary, script) }], inputs);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`Cannot write ${path} (${codeOf(error)}). Choose another file for --spark-script.`);
  }
}
