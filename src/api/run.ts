/** `dblp run` and `dblp wiki run`: load, rank and report in turn. All that can be refused is refused first. */
import { checkWritable } from '../output/write-files.js';
import { isPersonalised } from '../rank/plan.js';
import type { RankSettings } from '../rank/settings.js';
import type { ReportDocument } from '../results/document.js';
import { noStandingError } from '../results/standing.js';
import type { DblpLoadDocument, WikiLoadDocument } from './load.js';
import { checkOptions, pickOptions, type OptionsOf } from './options/check.js';
import { inputFilesOf } from './options/common.js';
import { checkEngine, ENGINE_OPTIONS } from './options/engine.js';
import { DBLP_READ_OPTIONS, STORE_OPTIONS, WIKI_READ_OPTIONS } from './options/load.js';
import { checkOptionsWithPreset, PRESET_OPTIONS } from './options/preset.js';
import { DBLP_RANK_OPTIONS, RANK_OPTIONS, rankSettingsOf, type RankChoices } from './options/rank.js';
import {
  DBLP_REPORT_OPTIONS,
  REPORT_OPTIONS,
  reportPlanOf,
  type ReportChoices,
  type ReportPlan,
} from './options/report.js';
import { asksForSpark, SPARK_RUN_OPTIONS } from './options/spark.js';
import type { RankDocument } from './rank.js';
import type { Result } from './result.js';
import type { Session } from './session.js';
import { DBLP_SOURCE, WIKIPEDIA_SOURCE, type Source } from './sources.js';

const SHARED_FIELDS = { ...STORE_OPTIONS, ...ENGINE_OPTIONS, ...SPARK_RUN_OPTIONS };
const RUN_FIELDS = {
  ...PRESET_OPTIONS,
  ...DBLP_READ_OPTIONS,
  ...DBLP_RANK_OPTIONS,
  ...DBLP_REPORT_OPTIONS,
  ...SHARED_FIELDS,
};
const WIKI_RUN_FIELDS = { ...WIKI_READ_OPTIONS, ...RANK_OPTIONS, ...REPORT_OPTIONS, ...SHARED_FIELDS };

export type RunOptions = OptionsOf<typeof RUN_FIELDS>;
export type WikiRunOptions = OptionsOf<typeof WIKI_RUN_FIELDS>;

export interface RunDocument<Load extends object> {
  readonly load: Load;
  readonly rank: RankDocument;
  readonly report: ReportDocument;
}

/** A run whose options have been checked, as an engine gets it. */
export interface RunJob<Reading extends object, Found extends object> {
  readonly source: Source<Reading, Found>;
  readonly options: OptionsOf<typeof SHARED_FIELDS> & RankChoices & ReportChoices;
  /** The options of the first two steps. */
  readonly reading: Reading;
  readonly ranking: RankChoices;
  readonly settings: RankSettings;
  readonly plan: ReportPlan;
}

/** On Spark, the document has fewer fields; with `sparkScript` it holds the script's path and command. */
export async function run(
  session: Session,
  given: RunOptions,
): Promise<Result<RunDocument<DblpLoadDocument> | object>> {
  const options = checkOptionsWithPreset(RUN_FIELDS, given);
  return runSource(session, DBLP_SOURCE, pickOptions(DBLP_READ_OPTIONS, options), options);
}

export async function wikiRun(
  session: Session,
  given: WikiRunOptions,
): Promise<Result<RunDocument<WikiLoadDocument> | object>> {
  const options = checkOptions(WIKI_RUN_FIELDS, given);
  return runSource(session, WIKIPEDIA_SOURCE, pickOptions(WIKI_READ_OPTIONS, options), options);
}

async function runSource<Reading extends object, Found extends object>(
  session: Session,
  source: Source<Reading, Found>,
  reading: Reading,
  options: RunJob<Reading, Found>['options'],
): Promise<Result> {
  const { network } = source;
  const { reporter } = session;
  // The roster belongs to the load, so it is not among the options of the other two steps.
  const ranking = pickOptions(DBLP_RANK_OPTIONS, options);
  const settings = rankSettingsOf(network, ranking);
  const inputFiles = inputFilesOf(options);
  const plan = reportPlanOf(network, pickOptions(DBLP_REPORT_OPTIONS, options), inputFiles, session.width);
  checkEngine(options);
  const around = options.around === undefined ? undefined : { key: options.around, name: options.around };
  if (options.by === 'standing' && isPersonalised({ settings, around })) throw noStandingError({ around });
  if (asksForSpark(options)) {
    const { runOnSpark } = await import('../spark/run-command.js');
    return runOnSpark({ network, reading, given: options, settings, layout: plan.layout, inputFiles }, reporter);
  }
  if (options.out !== undefined) await checkWritable(options.out);

  const job = { source, reading, options, ranking, settings, plan };
  // The driver takes long to import, and the memory engine does not need it.
  if (options.engine === 'memory') return (await import('./run-in-memory.js')).runInMemory(session, job);
  return (await import('./run-on-gds.js')).runOnGds(session, job);
}
