/** `kernel.js FILE FOLDER`: times 100 whole iterations of the memory engine, and leaves its graph and scores in FOLDER. */
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inStep, silent } from '../../src/common/reporter.js';
import { UNNAMED } from '../../src/options/common.js';
import { project } from '../../src/rank/memory/flow-graph.js';
import { pageRank } from '../../src/rank/memory/page-rank.js';
import { DEFAULT_SETTINGS } from '../../src/rank/settings.js';
import { DBLP_NETWORK } from '../../src/sources/dblp/network.js';
import { readDblp } from '../../src/sources/dblp/read-dblp.js';
import { printTimed } from './phases.js';

const [file, folder] = process.argv.slice(2);

await printTimed(async (reporter) => {
  const { graph } = await readDblp([file], {}, silent);
  const plan = { network: DBLP_NETWORK, name: UNNAMED, settings: DEFAULT_SETTINGS };
  const flows = await inStep(silent, '', (step) => project(graph, plan, step));
  const { scores } = await inStep(reporter, 'PageRank', () => pageRank(flows, { ...DEFAULT_SETTINGS, error: 0 }));
  await inStep(reporter, 'PageRank, with the early stop', () => pageRank(flows, DEFAULT_SETTINGS));
  const { offsets, nodes } = flows.inLinks;
  for (const [name, values] of Object.entries({ offsets, nodes, scores })) await writeFile(join(folder, name), values);
  return { nodes: scores.length, links: offsets.at(-1) };
});
