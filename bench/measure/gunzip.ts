import { run, type Run } from './run.js';

/** Its output is thrown away, so this is the time of unpacking alone. */
export function runGunzip(file: string): Promise<Run> {
  return run('gunzip', ['-c', file], { output: 'ignore' });
}
