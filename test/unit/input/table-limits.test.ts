import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import { formatCount } from '../../../src/common/wording.js';
import { LIST_LIMITS, SAVED_REPORT_LIMITS } from '../../../src/input/table/limits.js';
import { readTableFile } from '../../../src/input/table/read-table.js';
import { readRoster } from '../../../src/names/read-roster.js';
import { readSavedReport } from '../../../src/results/saved/read-saved.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { scratch } from '../../support/scratch.js';
import { ods, odsRow, textRow, xls, xlsx } from './workbook-writers.js';

const { write } = scratch();
const refusal = (limit: string) => ({ exitCode: 3, message: expect.stringContaining(`has over ${limit}`) });
const NUMBER = '<c><v>1</v></c>';

describe('a list', () => {
  test.each<[string, () => string | Buffer]>([
    ['500,000 rows', () => 'Ann Lee\n'.repeat(500_001)],
    ['500,000 rows', () => gzipSync('Ann Lee\r'.repeat(500_001))],
    ['500,000 rows', () => xlsx(`<row>${NUMBER}</row>`.repeat(500_001))],
    ['500,000 rows', () => ods(odsRow('Ann Lee', 'table:number-rows-repeated="1e15"'))],
    ['2,500,000 cells', () => `name,room\n${`Ann Lee${',1'.repeat(999)}\n`.repeat(2500)}`],
    ['2,500,000 cells', () => '\n'.repeat(2_500_001)],
    ['2,500,000 cells', () => xlsx(`<row>${NUMBER.repeat(1000)}</row>`.repeat(2501))],
    ['2,500,000 cells', () => xlsx('<row><c r="XFD1"><v>1</v></c></row>'.repeat(200))],
    ['2,500,000 cells', () => xls(Array(10_000).fill('a'), { column: 255 })],
    ['16,384 columns', () => `name,room\nAnn Lee${',1'.repeat(16_384)}`],
    ['16,384 columns', () => ods(odsRow('a', '', 'table:number-columns-repeated="1e15"'))],
    ['200,000 characters', () => `Ann Lee\n${'a'.repeat(200_001)}\nBo Oak`],
    ['200,000 characters', () => Buffer.alloc(200_001, 0xb0)],
    ['200,000 characters', () => `name,note\nAnn Lee,"${`${'a'.repeat(150_000)}\n`.repeat(2)}"`],
    ['200,000 characters', () => xlsx(textRow('a'.repeat(200_001)))],
    [
      '100 MB of text',
      () => xlsx('<row><c t="s"><v>0</v></c></row>'.repeat(600), { strings: `<si><t>${'a'.repeat(200_000)}</t></si>` }),
    ],
  ])('is refused past %s (%#)', async (limit, content) => {
    await expect(readRoster(write('list.dat', content()))).rejects.toMatchObject(refusal(limit));
  });

  test.each([
    ['as many rows as are allowed, and empty ones', `${'a\r\n'.repeat(500_000)}${',,\r\n'.repeat(800_000)}`, 1_300_001],
    ['a line as long as is allowed, in three bytes a character', '中'.repeat(200_000), 1],
  ])('is read with %s', async (_, text, length) => {
    expect(await readTableFile(write('list.txt', text))).toMatchObject({ lines: { length } });
  });
});

test.each<[string, () => string | Buffer]>([
  ['50,000,000 rows', () => gzipSync(Buffer.alloc(2 * 50_000_001, 'a\n'), { level: 1 })],
  ['200 columns', () => `name,score,coauthors\nAnn,1${',1'.repeat(200)}`],
  ['200 columns', () => xlsx(`<row>${NUMBER.repeat(201)}</row>`)],
  ['200,000 characters', () => `name,score,coauthors\n${'a'.repeat(200_001)},1`],
])('a saved report is refused past %s (%#)', async (limit, content) => {
  await expect(readSavedReport(write('saved.dat', content()), DBLP_NETWORK)).rejects.toMatchObject(refusal(limit));
});

test('a saved report may have more rows than a list', async () => {
  const path = write('authors.tsv', 'Ann\t1\r'.repeat(LIST_LIMITS.rows + 1));
  const { lists } = await readSavedReport(path, DBLP_NETWORK);
  expect(lists.get(DBLP_NETWORK.subjects)!.size).toBe(LIST_LIMITS.rows + 1);
});

test('the manual states these limits', () => {
  const lines = readFileSync(packagePath('docs', 'settings.md'), 'utf8').split('\n');
  for (const [what, limits] of Object.entries({ 'A list': LIST_LIMITS, 'A saved report': SAVED_REPORT_LIMITS })) {
    const stated = lines.filter((line) => line.startsWith(`| ${what}`)).join();
    for (const name of ['rows', 'columns', 'cells', 'characters', 'sheets'] as const)
      expect(stated).toContain(`${formatCount(limits[name])} ${name}`);
  }
});
