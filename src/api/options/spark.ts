import { UsageError } from '../../common/errors.js';
import { anyText, texts, textThat, type OptionsOf } from './check.js';

export const SPARK_OPTIONS = {
  spark: textThat((master) => master !== '', 'needs a master, such as yarn, spark://head:7077 or local[*]'),
  sparkConf: texts,
};

export const SPARK_RUN_OPTIONS = { ...SPARK_OPTIONS, sparkScript: anyText };

export function asksForSpark({ spark, sparkScript, sparkConf }: OptionsOf<typeof SPARK_RUN_OPTIONS>): boolean {
  if (spark !== undefined || sparkScript !== undefined) return true;
  if (sparkConf) throw new UsageError('--spark-conf has no effect without --spark. Add that, or leave it out.');
  return false;
}
