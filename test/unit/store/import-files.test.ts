import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { readDblp } from '../../../src/sources/dblp/read-dblp.js';
import { Digests } from '../../../src/store/digest.js';
import { writeImportFiles } from '../../../src/store/import/import-files.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
let graph;

beforeAll(async () => {
  const xml = toXml(generatePapers(1, { papers: 14_000, people: 60_000 }));
  ({ graph } = await readDblp([files.write('input.xml', xml)], {}, silent));
});

function folderNamed(name: string) {
  mkdirSync(files.path(name));
  return files.path(name);
}

/** The rows of each label and type, without the headers. */
async function rowsWritten(threads: number) {
  const folder = folderNamed(`threads-${threads}`);
  const named = (await writeImportFiles(graph, folder, silent, { threads })).filter((word) => word.endsWith('.csv'));
  expect(named.map((word) => word.split('=')[2]).sort()).toEqual(readdirSync(folder).sort());
  const rows: Record<string, string[]> = {};
  for (const [, kind, name] of named.map((word) => word.split('='))) {
    rows[kind] = [...(rows[kind] ?? []), ...readFileSync(join(folder, name), 'utf8').split('\n').slice(1, -1)].sort();
  }
  return rows;
}

test('the rows do not depend on the number of threads, and carry the digests that a later load computes', async () => {
  const alone = await rowsWritten(0);
  expect(alone.Author.length, 'there are several slices').toBeGreaterThan(2 * 8192);
  expect(alone.COLLABORATES).toHaveLength(graph.links[0].size);
  for (const threads of [1, 2]) expect(await rowsWritten(threads)).toEqual(alone);

  const digests = new Digests(graph);
  const wrong = alone.Author.map((row) => row.split(',')).filter(
    (cells) => Number(cells.at(-2)) !== digests.of(0, Number(cells[0])),
  );
  expect(wrong).toEqual([]);
});

test.runIf(existsSync('/dev/full'))("a thread's full disk is reported as that", async () => {
  const folder = folderNamed('full');
  symlinkSync('/dev/full', join(folder, 'COLLABORATES-1.csv'));
  await expect(writeImportFiles(graph, folder, silent, { threads: 2 })).rejects.toMatchObject({ code: 'ENOSPC' });
});
