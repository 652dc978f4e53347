import { readdirSync, readFileSync, statSync } from 'node:fs';
import { afterAll, expect, it, vi } from 'vitest';
import { changedDump } from '../../../bench/generate/changed-dump.js';
import { dblpDump } from '../../../bench/generate/dblp.js';
import { Inputs } from '../../../bench/generate/inputs.js';
import { parseOptions } from '../../../bench/options.js';
import { countsOf } from '../../../src/graph/graph.js';
import { readDblp } from '../../../src/sources/dblp/read-dblp.js';
import { readWikipedia } from '../../../src/sources/wikipedia/read-wikipedia.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const inputsIn = (folder: string) => new Inputs(parseOptions(['--scale', '1', '--inputs', files.path(folder)], []));
const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
afterAll(() => log.mockRestore());

it('a generated dump is clean and has the publications asked for', async () => {
  const reporter = recorder();
  const { summary } = await readDblp([await inputsIn('a').dblp(2000)], {}, reporter);
  expect(summary.publications).toBe(2000);
  expect(reporter.warnings).toEqual([]);
});

it('a generated history has the size asked for, and many revisions of each article', async () => {
  const path = await inputsIn('a').wikiHistory(4e6);
  const { graph, summary } = await readWikipedia([path], { existingOnly: true }, recorder());
  expect(statSync(path).size).toBeGreaterThanOrEqual(4e6);
  expect(summary.revisions).toBeGreaterThan(10 * countsOf(graph).articles);
});

it('a generated link graph has the articles asked for, and about 20 links each', async () => {
  const { graph } = await readWikipedia([await inputsIn('a').wikiSnapshot(5000)], {}, recorder());
  const { articles, links } = countsOf(graph);
  expect(articles).toBe(5000);
  expect(Math.abs(links / articles - 20)).toBeLessThan(2);
});

it('inputs are the same on every run, and are made once', async () => {
  const [one, other] = [await inputsIn('b').dblp(300), await inputsIn('c').dblp(300)];
  expect(readFileSync(one).equals(readFileSync(other))).toBe(true);
  const made = statSync(one).mtimeMs;
  expect(statSync(await inputsIn('b').dblp(300)).mtimeMs).toBe(made);
  expect(readdirSync(files.path('b'))).toHaveLength(1);
});

it('a changed dump differs in one publication of a hundred, wherever its chunks end', async () => {
  const text = [...dblpDump(800)].join('');
  async function changed(size: number) {
    async function* chunks() {
      for (let at = 0; at < text.length; at += size) yield Buffer.from(text.slice(at, at + size));
    }
    let result = '';
    for await (const chunk of changedDump(chunks())) result += chunk;
    return result;
  }
  const after = await changed(text.length);
  expect(await changed(4099)).toBe(after);
  const [old, fresh] = [text, after].map((dump) => new Set(dump.split(/(?=<(?:article|inproceedings|www) )/)));
  // Two each are edited in two ways, removed, and added.
  expect([...old].filter((record) => !fresh.has(record))).toHaveLength(6);
  expect([...fresh].filter((record) => !old.has(record))).toHaveLength(6);
});
