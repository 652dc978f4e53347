import type { StoreOptions } from '../options/load.js';
import type { Period } from '../options/periods.js';
import type { RankChoices, RankSettings } from '../rank/settings.js';
import type { ReportPlan } from './report-plan.js';
import type { ColumnsOfLoad } from './roster-columns.js';
import type { Source } from './sources.js';

/** A run whose options have been checked, as run.ts hands it to an engine. */
export interface RunJob<Reading extends object, Found extends object> {
  readonly source: Source<Reading, Found>;
  readonly options: StoreOptions;
  /** The options of the first two steps. */
  readonly reading: Reading;
  readonly ranking: RankChoices;
  readonly settings: RankSettings;
  readonly periods?: readonly Period[];
  readonly plan: ReportPlan;
  /** Gives the roster's own columns that were asked for, from the summary of the load. */
  readonly loadedColumns?: ColumnsOfLoad;
}
