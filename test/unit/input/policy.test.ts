import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readDblp } from '../../../src/sources/dblp/read-dblp.js';
import { readWikipedia } from '../../../src/sources/wikipedia/read-wikipedia.js';
import { checkLocalInputs } from '../../../src/spark/places.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dump, paper, refusal } from '../dblp/reading.js';
import { page, record } from '../wikipedia/fixtures.js';
import { archive } from './archive-writers.js';

const { write, path } = scratch();
let folders = 0;

describe.each([
  ['DBLP', readDblp, (name: string) => dump(paper(name, [name])), page('Ash', '')],
  ['Wikipedia', readWikipedia, (name: string) => record(name), dump(paper('a', ['Ann']))],
])('in a folder of %s data', (_, readSource, data, otherSource) => {
  async function readBeside(name: string, content: string | Uint8Array, options = {}) {
    const folder = `folder-${folders++}`;
    write(`${folder}/part1`, data('One'));
    write(`${folder}/${name}`, content);
    const reporter = recorder();
    const { graph, summary, files } = await readSource([path(folder)], options, reporter);
    const names = files.map((file) => basename(file.path));
    return { nodes: graph.nodes[0].size, partial: summary.partial, names, warnings: reporter.warnings };
  }

  it('a part in another compression is read', async () => {
    expect(await readBeside('part2.xml.xz', await archive('xz', { a: data('Two') }))).toEqual({
      nodes: 2,
      partial: false,
      names: ['part1', 'part2.xml.xz'],
      warnings: [],
    });
  });

  it.each([
    ['notes.xz', () => archive('xz', { a: 'Fetch the rest on Monday.' })],
    ['README', () => data('Example')],
    ['_SUCCESS', () => ''],
    ['index.html', () => '<html><body>Index of the dumps</body></html>'],
    ['md5sums.txt', () => '0cc175b9c0f1b6a8  part1\n92eb5ffee6ae2fec  part2\n'],
    ['dump-rss.xml', () => '<rss><channel/></rss>'],
    ['other.xml', () => otherSource],
  ])('the stray %s is skipped, and listed in a warning', async (name, make) => {
    expect(await readBeside(name, await make())).toEqual({
      nodes: 1,
      partial: false,
      names: ['part1'],
      warnings: [expect.stringMatching(new RegExp(`^Skipped 1 file.*${name}`))],
    });
  });

  it.each([
    ['part2.rar', 'Rar!\x1a\x07\0'],
    ['part2.zip', 'PK\x03\x04'],
    ['part2.xml', '<Error>Access denied</Error>'],
    ['part2.bz2', ''],
    ['part2.gz', '<html><body>Please sign in</body></html>'],
    ['part2', '<html><title>503 Service Unavailable</title></html>'],
    ['part3', 'version https://git-lfs.github.com/spec/v1\n'],
    ['part4', gzipSync(data('Two')).subarray(0, 12)],
  ])('%s may stand for records, so it stops the load unless that is partial', async (name, content) => {
    await expect(readBeside(name, content)).rejects.toMatchObject(refusal(new RegExp(`${name} .*--partial`)));
    expect(await readBeside(name, content, { partial: true })).toMatchObject({
      nodes: 1,
      partial: true,
      warnings: [expect.stringContaining(name)],
    });
  });
});

it.each([
  ['answer.json', '{"result":{"hits":{}}}', /an answer of dblp's search/],
  ['links.tsv', 'Ash\tElm\n', /an edge list/],
])('Spark refuses %s by its format', async (name, content, message) => {
  await expect(checkLocalInputs([`file:${write(name, content)}`])).rejects.toMatchObject(refusal(message));
});
