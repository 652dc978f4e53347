/** `run --spark` and `wiki run --spark`: the flags become a job, which is run or written down. */
import { UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { listed, shellWord } from '../common/wording.js';
import type { DblpOptions } from '../dblp/options.js';
import { DBLP } from '../dblp/schema.js';
import type { Schema } from '../graph/schema.js';
import type { RankRequest } from '../jobs/rank.js';
import { resolveSettings } from '../rank/settings.js';
import { DEFAULT_TOP, kindsOf } from '../report/columns.js';
import { isBare } from '../report/render.js';
import { isSecret, parseSettings } from '../spark/cluster.js';
import { unsupported } from '../spark/failures.js';
import { rankDblpOnSpark, rankWikipediaOnSpark, type SparkRanking, type SparkRequest } from '../spark/run-on-spark.js';
import { commandFor, dblpScript, wikipediaScript, writeScript } from '../spark/script.js';
import type { WikipediaOptions } from '../wikipedia/options.js';
import { WIKIPEDIA } from '../wikipedia/schema.js';
import type { Context, Output } from './base-command.js';
import type { ReportChoice } from './flags/report.js';
import { asLines } from './lines.js';
import type { SparkFlags } from './spark-flags.js';
import { sparkReport } from './spark-report.js';

type RunFlags = SparkFlags & Readonly<Record<string, unknown>>;

/** What the command has made of its other flags. */
interface Asked<Options> {
  readonly inputs: readonly string[];
  readonly options: Options;
  readonly request: RankRequest;
  readonly choice: ReportChoice;
}

interface Route<Options> {
  readonly schema: Schema;
  rank(request: SparkRequest<Options>, reporter: Reporter): Promise<SparkRanking>;
  script(request: SparkRequest<Options>): string | Promise<string>;
}

const DATABASE_FLAGS = ['add', 'replace', 'via', 'ranking', 'compare', 'uri', 'username', 'database', 'home', 'memory'];
/** The printed rows are the only ones that pass through the driver. */
const MOST_PRINTED = 100_000;

export function runDblpOnSpark(context: Context, flags: RunFlags, asked: Asked<DblpOptions>): Promise<Output> {
  return run(context, flags, asked, { schema: DBLP, rank: rankDblpOnSpark, script: dblpScript });
}

export function runWikipediaOnSpark(
  context: Context,
  flags: RunFlags,
  asked: Asked<WikipediaOptions>,
): Promise<Output> {
  return run(context, flags, asked, { schema: WIKIPEDIA, rank: rankWikipediaOnSpark, script: wikipediaScript });
}

async function run<Options extends object>(
  context: Context,
  flags: RunFlags,
  { inputs, options, request: settings, choice }: Asked<Options>,
  route: Route<Options>,
): Promise<Output> {
  refuseUnsupported(flags, choice);
  const { format } = choice.layout;
  if (format === 'html') throw unsupported('--format html');
  const {
    request: { kind, top = DEFAULT_TOP, disambiguation },
    layout,
    out,
  } = choice;
  const request: SparkRequest<Options> = {
    cluster: { master: flags.spark ?? '', settings: parseSettings(flags['spark-conf']) },
    inputs,
    options,
    settings: resolveSettings(settings),
    output: { kinds: kindsOf(route.schema, kind), top, disambiguation, out, isCsv: format === 'csv' },
  };
  const path = flags['spark-script'];
  if (path !== undefined) return scriptStep(context, path, await route.script(request), request);
  const found = await route.rank(request, context.terminal);
  const printed = { ...layout, format: out === undefined ? format : 'table' };
  return sparkReport(context, route.schema, request, found, printed);
}

function refuseUnsupported(flags: RunFlags, { request, layout, out }: ReportChoice): void {
  const forDatabase = DATABASE_FLAGS.find((name) => flags[name] !== undefined);
  if (forDatabase) {
    throw new UsageError(`--${forDatabase} is about the database, and a run on Spark uses none. Leave it out.`);
  }
  if (flags.around !== undefined) throw unsupported('--around');
  if (out === undefined && flags['spark-script'] !== undefined) {
    throw new UsageError('--spark-script needs --out, the folder to which the job will write its results.');
  }
  if ((flags.all && out === undefined) || (request.top ?? 0) > MOST_PRINTED) {
    throw new UsageError(
      `${flags.all ? '--all' : `--top ${request.top}`} would gather the rows on Spark's driver. --out writes every row from the workers.`,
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

async function scriptStep(
  { terminal }: Context,
  path: string,
  script: string,
  { cluster }: SparkRequest<unknown>,
): Promise<Output> {
  await writeScript(path, script);
  const secrets = Object.entries(cluster.settings).filter(isSecret);
  if (secrets.length > 0) {
    const names = listed(secrets.map(([key]) => key));
    terminal.warn(`Left out as secret: ${names}. Set that in the cluster's own configuration.`);
  }
  const command = commandFor(path, cluster);
  terminal.info(`Wrote the job to ${path}. This runs it:`);
  return asLines({ script: path, command }, [command.map(shellWord).join(' ')]);
}
