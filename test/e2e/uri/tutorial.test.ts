import { cpSync, readFileSync } from 'node:fs';
import { readXlsx } from 'hucre/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { dblp, query } = useServer('uri');
const files = scratch();
const tutorial = readFileSync(packagePath('docs', 'tutorial.md'), 'utf8').replaceAll('\r\n', '\n');

const blocksOf = (language: string) =>
  [...tutorial.matchAll(new RegExp('^```' + language + '\\n(.*?)^```', 'gms'))].map(([, block]) => block);
const wordsOf = (command: string) => [...command.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
const rowsOf = async (name: string) => (await readXlsx(readFileSync(files.path('reports', name)))).sheets[0].rows;

const printed = new Map<string, string>();

/** What the first command that starts in this way printed. */
function outputOf(start: string): string {
  const command = [...printed.keys()].find((one) => one.startsWith(start));
  expect(command, `The tutorial has no command that starts with: ${start}`).toBeDefined();
  return printed.get(command!)!;
}

// Each step builds on the one before, and each must exit with code 0.
beforeAll(async () => {
  cpSync(packagePath('sample'), files.path('sample'), { recursive: true });
  for (const command of blocksOf('sh').flatMap((block) => block.trim().split('\n'))) {
    const [program, ...args] = wordsOf(command);
    expect(program).toBe('dblp');
    printed.set(command, (await dblp.ok(args, { cwd: files.folder })).stdout);
  }
});

test('the first run prints the table that the tutorial quotes', () => {
  const [table] = blocksOf('text');
  expect(outputOf('dblp run')).toContain(table);
});

test('all 14 lines match, and the workbook has their pids', async () => {
  expect(outputOf('dblp roster')).toContain('14 matched exactly');
  expect(outputOf('dblp search')).toMatch(/Eero Rønnebäck +fictional\/30/);
  const [header, ...people] = await rowsOf('staff.xlsx');
  const pids = people.map((row) => row[header.indexOf('pid')]);
  expect(pids).toEqual(Array.from({ length: 14 }, () => expect.stringMatching(/^fictional\/\d+$/)));
});

test('the report of the roster gives each person a percentile', () => {
  const report = outputOf('dblp report --roster');
  expect(report).toContain('percentile');
  expect(report.match(/^ *[\d,]+ {2}\p{L}/gmu)).toHaveLength(14);
});

test("the department's graph has the size that the tutorial gives", async () => {
  expect(
    await query(
      'RETURN COUNT { (:Author) } AS authors, COUNT { (:Venue) } AS venues, COUNT { (:Publication) } AS papers',
    ),
  ).toEqual([{ authors: 14, venues: 37, papers: 521 }]);
  expect(tutorial).toContain('14 authors, 37 venues and 521 papers');
});

test('explain shows what a person would recognise', () => {
  for (const part of ['Writes with', 'Main venues', 'Latest papers', 'Where the score comes from']) {
    expect(outputOf('dblp explain')).toContain(part);
  }
});

test('the lists of papers agree with the report', async () => {
  expect(outputOf('dblp run sample/dblp-sample.xml.gz --roster')).toMatch(/Eero Rønnebäck +[\d.]+ +55 /);
  expect(outputOf('dblp papers')).toContain('55 papers of Eero Rønnebäck.');
  expect(outputOf('dblp papers "Eero Rønnebäck" --with')).toContain('2 papers of Eero Rønnebäck with Yui Hotarumizu.');
  expect(readFileSync(files.path('reports', 'eero.bib'), 'utf8').match(/^@/gm)).toHaveLength(55);
  expect(await rowsOf('papers.xlsx')).toHaveLength(1 + 521);
});

test('the page names the people and their latest papers', () => {
  const page = readFileSync(files.path('reports', 'report.html'), 'utf8');
  expect(page).toContain('Eero Rønnebäck');
  expect(page).toContain('Latest papers');
});
