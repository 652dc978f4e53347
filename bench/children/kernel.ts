/** `kernel.js FILE FOLDER`: times 100 iterations of the memory engine, and leaves its links and scores in FOLDER. */
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inStep, silent } from '../../src/common/reporter.js';
import { IntList } from '../../src/graph/int-list.js';
import { UNNAMED } from '../../src/options/common.js';
import { project } from '../../src/rank/memory/flow-graph.js';
import { pageRank } from '../../src/rank/memory/page-rank.js';
import { visitLinks } from '../../src/rank/memory/ranked-links.js';
import { DEFAULT_SETTINGS } from '../../src/rank/settings.js';
import { DBLP_NETWORK } from '../../src/sources/dblp/network.js';
import { readDblp } from '../../src/sources/dblp/read-dblp.js';
import { printTimed } from './phases.js';

const [file, folder] = process.argv.slice(2);

await printTimed(async (reporter) => {
  const { graph } = await readDblp([file], { checksums: false }, silent);
  const plan = { network: DBLP_NETWORK, name: UNNAMED, settings: DEFAULT_SETTINGS };
  const flows = await inStep(silent, '', (step) => project(graph, plan, step));
  const { scores, passes } = await inStep(reporter, 'PageRank', () => pageRank(flows, DEFAULT_SETTINGS));

  const links = new IntList();
  for (const kind of DBLP_NETWORK.links) {
    const firstEnd = flows.spans.get(kind.to)!.from;
    await visitLinks(graph, plan, kind, (start, end) => {
      for (const node of kind.undirected ? [start, end, end, start] : [start, firstEnd + end]) links.push(node);
    });
  }
  await writeFile(join(folder, 'links'), links.view());
  await writeFile(join(folder, 'scores'), scores);
  return { nodes: scores.length, links: links.length / 2, passes };
});
