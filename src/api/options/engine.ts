import { ENGINES, needsDatabase, refuseDatabaseOptions } from '../../rank/engines.js';
import { FIELD_COLUMNS } from '../../results/columns.js';
import { mayBeSavedReport } from '../saved-report.js';
import { oneOf, refuseTogether, type OptionsOf } from './check.js';
import type { ReportChoices } from './report.js';
import { SPARK_RUN_OPTIONS } from './spark.js';

export const ENGINE_OPTIONS = {
  /** With `memory`, no database is used and nothing is stored. Default: `gds`. */
  engine: oneOf(ENGINES),
};

/** Refuses what the chosen engine cannot do. */
export function checkEngine(
  options: OptionsOf<typeof ENGINE_OPTIONS> & Pick<ReportChoices, 'compare' | 'columns'>,
): void {
  refuseTogether(options, 'engine', Object.keys(SPARK_RUN_OPTIONS));
  refuseDatabaseOptions(options);
  const { engine, compare, columns } = options;
  const ofFields = columns?.find((column) => FIELD_COLUMNS.includes(column));
  if (engine === 'memory' && ofFields) throw needsDatabase(`The column ${ofFields}`);
  if (engine === 'memory' && compare !== undefined && !mayBeSavedReport(compare))
    throw needsDatabase(`--compare ${compare} names a stored ranking. That`);
}
