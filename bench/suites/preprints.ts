/** What `--merge-preprints` adds to a read. A generated dump has no preprints, so there it shows the cost of the titles alone. */
import { Inputs, warm } from '../generate/inputs.js';
import { median, runChild, type Run } from '../measure/run.js';
import { describeCounts, FULL_DUMP, type Counts, type Suite } from './suite.js';

const secondsOfPhases = ({ phases }: Run): number => phases.reduce((sum, { seconds }) => sum + seconds, 0);

export const preprints: Suite = async (options) => {
  const inputs = new Inputs(options);
  const file = await inputs.plain(await inputs.dblp(FULL_DUMP));
  const read = (...flags: string[]): Promise<Run<{ skipped: Counts }>> =>
    median(() => runChild<{ skipped: Counts }>('read', ['dblp', file, ...flags]));
  return async (results) => {
    results.note(await warm(file));
    const plain = results.run('a plain read (median of 5)', await read());
    const merged = results.run('with --merge-preprints (median of 5)', await read('--merge-preprints'));
    results.note(`\n${describeCounts(merged.json.skipped, ['preprintTwins'])}`);
    results.atMost('read --merge-preprints / plain read', secondsOfPhases(merged) / secondsOfPhases(plain), 1.25);
  };
};
