/** `read.js dblp|wiki FILE`: the part of a load that needs no database. */
import { countsOf } from '../../src/graph/graph.js';
import { readDblp } from '../../src/sources/dblp/read-dblp.js';
import { readWikipedia } from '../../src/sources/wikipedia/read-wikipedia.js';
import { printTimed } from './phases.js';

const [source, file] = process.argv.slice(2);

await printTimed(async (reporter) => {
  const { graph } = await (source === 'wiki' ? readWikipedia : readDblp)([file], {}, reporter);
  return { counts: countsOf(graph) };
});
