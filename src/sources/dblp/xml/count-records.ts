import type { Reporter } from '../../../common/reporter.js';
import { RecordRow } from './batch.js';
import { scanInputs, type ScanOptions } from './scan-inputs.js';

/** Scans the inputs and builds nothing. With `saxOnly`, it is the yardstick for the scanner. */
export async function countRecords(
  inputs: readonly string[],
  options: ScanOptions,
  reporter: Reporter,
): Promise<number> {
  let count = 0;
  await scanInputs(inputs, options, (_, from, to) => (count += (to - from) / RecordRow.SIZE), reporter);
  return count;
}
