/** `dblp run` and `dblp wiki run`: load, rank and report in turn. All that can be refused is refused first. */
import { checkOptions, refuseTogether } from '../options/check.js';
import { asksForSpark, needsDatabase, refuseForEngine } from '../options/engines.js';
import { DBLP_READ_OPTIONS, storedOptions, WIKI_READ_OPTIONS } from '../options/load.js';
import { inputFilesOf, pickOptions, type OptionsOf } from '../options/option.js';
import { parsePeriods } from '../options/periods.js';
import { RANK_STEP_OPTIONS } from '../options/rank.js';
import { REPORT_STEP_OPTIONS } from '../options/report.js';
import { RUN_OPTIONS, WIKI_RUN_OPTIONS } from '../options/run.js';
import { checkWritable } from '../output/write-files.js';
import { isPersonalised } from '../rank/plan.js';
import { networkUnder, rankSettingsOf } from '../rank/settings.js';
import { requireBands } from '../results/band-settings.js';
import { FIELD_COLUMNS, kindsOf } from '../results/columns.js';
import type { ReportDocument } from '../results/document.js';
import { isOurColumn } from '../results/own-columns.js';
import { checkPeriodColumns } from '../results/period-columns.js';
import { noStandingError } from '../results/standing.js';
import type { DblpLoadDocument, WikiLoadDocument } from './load.js';
import type { RankDocument } from './rank.js';
import { reportPlanOf } from './report-plan.js';
import type { Result } from './result.js';
import { columnChooser, columnsOfLoad } from './roster-columns.js';
import { mayBeSavedReport } from './saved-report.js';
import type { Session } from './session.js';
import { DBLP_SOURCE, WIKIPEDIA_SOURCE, type Source } from './sources.js';

export type RunOptions = OptionsOf<typeof RUN_OPTIONS>;
export type WikiRunOptions = OptionsOf<typeof WIKI_RUN_OPTIONS>;

export interface RunDocument<Load extends object> {
  readonly load: Load;
  readonly rank: RankDocument;
  readonly report: ReportDocument;
}

/** On Spark, the document has fewer fields; with `sparkScript` it holds the script's path and command. */
export async function run(
  session: Session,
  given: RunOptions,
): Promise<Result<RunDocument<DblpLoadDocument> | object>> {
  const options = checkOptions(RUN_OPTIONS, given);
  return runSource(session, DBLP_SOURCE, pickOptions(DBLP_READ_OPTIONS, options), options);
}

export async function wikiRun(
  session: Session,
  given: WikiRunOptions,
): Promise<Result<RunDocument<WikiLoadDocument> | object>> {
  const options = checkOptions(WIKI_RUN_OPTIONS, given);
  return runSource(session, WIKIPEDIA_SOURCE, pickOptions(WIKI_READ_OPTIONS, options), options);
}

async function runSource<Reading extends object, Found extends object>(
  session: Session,
  source: Source<Reading, Found>,
  reading: Reading,
  options: RunOptions & WikiRunOptions,
): Promise<Result> {
  const { network } = source;
  const { reporter } = session;
  // The roster belongs to the load, so it is not among the options of the other two steps.
  const ranking = pickOptions(RANK_STEP_OPTIONS, options);
  const settings = rankSettingsOf(network, ranking);
  const periods = parsePeriods(ranking.periods);
  const inputFiles = inputFilesOf(RUN_OPTIONS, options);
  const reporting = { ...pickOptions(REPORT_STEP_OPTIONS, options), ranking: ranking.ranking };
  const readsColumns = options.roster !== undefined && options.columns?.every(isOurColumn) === false;
  const plan = reportPlanOf(networkUnder(network, settings), reporting, inputFiles, session.width, readsColumns);
  checkEngine(options);
  checkPeriodColumns(kindsOf(network, options.kind), options.columns, periods);
  const around = options.around === undefined ? undefined : { key: options.around, name: options.around };
  if (options.by === 'standing' && isPersonalised({ settings, around })) throw noStandingError({ around });
  if (asksForSpark(options)) {
    const { runOnSpark } = await import('../spark/run-command.js');
    return runOnSpark({ network, reading, given: options, settings, layout: plan.layout, inputFiles }, reporter);
  }
  if (options.bands) {
    requireBands({ load: storedOptions(reading), rank: { ...settings, around } }, options);
  }
  if (options.out !== undefined) await checkWritable(options.out);
  await plan.readExcluded();

  const loadedColumns = readsColumns
    ? await columnsOfLoad(
        options.roster,
        options.affiliation,
        columnChooser(options.columns, plan.checkColumns, reporter),
        reporter,
      )
    : undefined;

  const job = { source, reading, options, ranking, settings, periods, plan, loadedColumns };
  const inMemory = options.engine === 'memory';
  // The driver takes long to import, and a run that stores nothing does not need it.
  if (inMemory && !options.store) return (await import('./run-in-memory.js')).runInMemory(session, job);
  return (await import('./run-stored.js')).runStored(session, job, inMemory);
}

/** Refuses what the chosen engine cannot do. */
function checkEngine(options: RunOptions & WikiRunOptions): void {
  refuseTogether(options, 'engine', ['spark', 'sparkConf', 'sparkScript']);
  refuseForEngine({ ...RUN_OPTIONS, ...WIKI_RUN_OPTIONS }, options);
  const { engine, store, compare, columns } = options;
  if (engine !== 'memory' || store) return;
  const ofFields = columns?.find((column) => FIELD_COLUMNS.includes(column));
  if (ofFields) throw needsDatabase(`The column ${ofFields}`);
  if (compare !== undefined && !mayBeSavedReport(compare))
    throw needsDatabase(`--compare ${compare} names a stored ranking. That`);
}
