/** `read.js dblp|wiki FILE [--merge-preprints]`: the part of a load that needs no database. */
import { countsOf } from '../../src/graph/graph.js';
import { readDblp } from '../../src/sources/dblp/read-dblp.js';
import { readWikipedia } from '../../src/sources/wikipedia/read-wikipedia.js';
import { printTimed } from './phases.js';

const [source, file, flag] = process.argv.slice(2);

await printTimed(async (reporter) => {
  if (source === 'wiki') return { counts: countsOf((await readWikipedia([file], {}, reporter)).graph) };
  const { graph, summary } = await readDblp([file], { mergePreprints: flag === '--merge-preprints' }, reporter);
  return { counts: countsOf(graph), skipped: summary.skipped };
});
