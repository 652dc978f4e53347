/** PageRank alone, on a graph that is already in each library's own form. */
import { packagePath } from '../../src/common/package-path.js';
import { Inputs } from '../generate/inputs.js';
import { runPython } from '../measure/baseline.js';
import { runChild, type Run } from '../measure/run.js';
import { withScratch } from '../measure/store.js';
import { describeCounts, type Counts, type Suite } from './suite.js';

const PUBLICATIONS = 1_000_000;

const rankingSeconds = ({ phases }: Run): number => phases.find(({ name }) => name === 'PageRank')!.seconds;

export const kernel: Suite = async (options) => {
  const file = await new Inputs(options).dblp(PUBLICATIONS);
  return (results) =>
    withScratch(async (folder) => {
      const ours = results.run('the memory engine', await runChild<Counts>('kernel', [file, folder]));
      results.note(describeCounts(ours.json, ['nodes', 'links', 'passes']));
      for (const [peer, limit] of Object.entries({ networkit: 1, igraph: 0.8 })) {
        const theirs = results.run(peer, await runPython([packagePath('bench', 'peers.py'), peer, folder]));
        results.atMost(`PageRank: ours / ${peer}`, rankingSeconds(ours) / rankingSeconds(theirs), limit);
      }
    });
};
