import { expect, test } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import { readDblp } from '../../../src/sources/dblp/read-dblp.js';
import { countsOf } from '../../../src/graph/graph.js';
import { recorder } from '../../support/recorder.js';

test("the sample's roster matches without a warning, and its people work together", async () => {
  const reporter = recorder();
  const roster = packagePath('sample', 'roster.txt');
  const { graph, summary } = await readDblp([packagePath('sample', 'dblp-sample.xml.gz')], { roster }, reporter);
  expect(reporter.warnings).toEqual([]);
  expect(countsOf(graph).authors).toBe(summary.roster!.length);
  expect(countsOf(graph).collaborations).toBeGreaterThan(countsOf(graph).authors);
});
