/** `run --spark` and `wiki run --spark`: the options become a job, which is run or written down. */
import { UsageError } from '../common/errors.js';
import { printable } from '../common/printable.js';
import type { Reporter } from '../common/reporter.js';
import { listed, shellWord } from '../common/wording.js';
import type { RankedNetwork } from '../graph/ranked-network.js';
import { notOnSpark } from '../options/engines.js';
import { isBare, type TextFormat } from '../options/formats.js';
import type { OptionsOf } from '../options/option.js';
import { DEFAULT_TOP } from '../options/report.js';
import { RUN_OPTIONS } from '../options/run.js';
import type { ReportLayout } from '../output/render.js';
import type { RankSettings } from '../rank/settings.js';
import { kindsOf, NEWER_COLUMNS } from '../results/columns.js';
import { isOurColumn } from '../results/own-columns.js';
import { DBLP_NETWORK } from '../sources/dblp/network.js';
import { isSecret, parseSettings } from './cluster.js';
import { sparkReport, type SparkResult } from './report.js';
import { rankDblpOnSpark, rankWikipediaOnSpark, type SparkRequest } from './run-on-spark.js';
import { commandFor, dblpScript, wikipediaScript, writeScript } from './script.js';

export interface SparkRun {
  readonly network: RankedNetwork;
  /** The options of the source. */
  readonly reading: object;
  /** All that was given, checked. It has only options that Spark takes, but some of them do not go together there. */
  readonly given: OptionsOf<typeof RUN_OPTIONS>;
  readonly settings: RankSettings;
  readonly layout: ReportLayout;
  /** The files that the script must not replace. */
  readonly inputFiles: readonly string[];
}

/** The printed rows are the only ones that pass through the driver. */
const MOST_PRINTED = 100_000;

export async function runOnSpark(run: SparkRun, reporter: Reporter): Promise<SparkResult> {
  const { network, given, settings, layout } = run;
  const { inputs, kind, top = DEFAULT_TOP, disambiguation, out, sparkScript } = given;
  refuseUnsupported(run);
  const format = layout.format as TextFormat;
  const request: SparkRequest<object> = {
    cluster: { master: given.spark ?? '', settings: parseSettings(given.sparkConf) },
    inputs,
    options: run.reading,
    settings,
    output: { kinds: kindsOf(network, kind), top, disambiguation, out, isCsv: format === 'csv' },
  };
  const [rank, script] =
    network === DBLP_NETWORK ? [rankDblpOnSpark, dblpScript] : [rankWikipediaOnSpark, wikipediaScript];
  if (sparkScript !== undefined) {
    await writeScript(sparkScript, await script(request), run.inputFiles);
    return describeScript(sparkScript, request, reporter);
  }
  const printed = { ...layout, format: out === undefined ? format : 'table' };
  return sparkReport(network, request, await rank(request, reporter), printed, reporter);
}

function refuseUnsupported({ given, layout }: SparkRun): void {
  const { top = 0, all, out, sparkScript } = given;
  if (given.affiliation !== undefined && given.roster === undefined) throw notOnSpark('--affiliation without --roster');
  const newer = layout.columns?.find((column) => NEWER_COLUMNS.includes(column) || !isOurColumn(column));
  if (newer) throw notOnSpark(`The column ${newer}`);
  if (out === undefined && sparkScript !== undefined) {
    throw new UsageError('--spark-script needs --out, the folder to which the job will write its results.');
  }
  if ((all && out === undefined) || top > MOST_PRINTED) {
    throw new UsageError(
      `${all ? '--all' : `--top ${top}`} would gather the rows on Spark's driver. --out writes every row from the workers.`,
    );
  }
  if (out === undefined) return;
  const refused = layout.columns ? '--columns' : !isBare(layout.format) && `--format ${layout.format}`;
  if (refused) {
    throw new UsageError(
      `On Spark, --out holds name and score as tsv or csv, so ${refused} cannot go with it. Leave it out.`,
    );
  }
}

function describeScript(path: string, { cluster }: SparkRequest<unknown>, reporter: Reporter): SparkResult {
  const secrets = Object.entries(cluster.settings).filter(isSecret);
  if (secrets.length > 0) {
    const names = listed(secrets.map(([key]) => key));
    reporter.warn(`Left out as secret: ${names}. Set that in the cluster's own configuration.`);
  }
  const command = commandFor(path, cluster);
  reporter.info(`Wrote the job to ${path}. This runs it:`);
  return {
    document: { script: path, command },
    text: [`${printable(command.map((word) => shellWord(word)).join(' '))}\n`],
  };
}
