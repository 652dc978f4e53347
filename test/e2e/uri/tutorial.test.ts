import { cpSync, readFileSync } from 'node:fs';
import { readXlsx } from 'hucre/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { dblp } = useServer('uri');
const files = scratch();
const tutorial = readFileSync(packagePath('docs', 'tutorial.md'), 'utf8').replaceAll('\r\n', '\n');

const blocksOf = (language: string) =>
  [...tutorial.matchAll(new RegExp('^```' + language + '\\n(.*?)^```', 'gms'))].map(([, block]) => block);
const wordsOf = (command: string) => [...command.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
const sheetsOf = async (name: string) => (await readXlsx(readFileSync(files.path('reports', name)))).sheets;
const rowsOf = async (name: string) => (await sheetsOf(name))[0].rows;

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

test('the commands print the tables that the tutorial quotes', () => {
  const [authors, areas, matrix] = blocksOf('text');
  expect(outputOf('dblp run')).toContain(authors);
  expect(outputOf('dblp groups')).toContain(areas);
  expect(outputOf('dblp groups')).toContain(matrix);
});

test('all 14 lines match, and the workbook has their pids', async () => {
  expect(outputOf('dblp roster')).toContain('14 matched exactly');
  expect(outputOf('dblp search')).toMatch(/Eero Rønnebäck +fictional\/30/);
  const [header, ...people] = await rowsOf('staff.xlsx');
  const pids = people.map((row) => row[header.indexOf('pid')]);
  expect(pids).toEqual(Array.from({ length: 14 }, () => expect.stringMatching(/^fictional\/\d+$/)));
});

test('the people who hold the department together are those that the tutorial names', () => {
  const places = outputOf('dblp report --roster').match(/^ *[\d,]+ {2}\p{L}.*Professor$/gmu)!;
  expect(places).toHaveLength(14);
  expect(places[8]).toContain('Yui Hotarumizu');
  expect(outputOf('dblp report --ranking colleagues')).toMatch(/^ +1 +Yui Hotarumizu/m);
  expect(outputOf('dblp groups')).toMatch(/bridge groups\n.*\n.*\nChidi Mazisomela/);
});

test('partners, periods and rivals are as the tutorial says', () => {
  const partners = outputOf('dblp groups --roster reports/staff.xlsx --kind institutions');
  expect(partners).toMatch(/known for 15% of them.*-\nUniversité de Cocagne( +\d+){3} +72 /s);
  const periods = outputOf('dblp groups --roster reports/staff.xlsx --by Area --kind periods');
  expect(periods).toMatch(/^AI +2016 +2020 +3 .*\nAI +2021 +2025 +2 /m);
  const rivals = outputOf('dblp groups --roster sample/faculty.csv').split('--\n')[1].trim().split('\n');
  const means = rivals.map((row) => Number(row.split(/ {2,}/)[6]));
  expect(rivals[4]).toContain('Erewhon');
  expect(means.filter((mean) => mean > means[4])).toHaveLength(3);
});

test('explain shows what a person would recognise, and the papers agree with it', async () => {
  for (const part of [
    '55 papers',
    'Writes with',
    'Main venues',
    'Latest papers',
    'By period',
    'Where the score comes',
  ]) {
    expect(outputOf('dblp explain')).toContain(part);
  }
  expect(outputOf('dblp papers')).toContain('55 papers of Eero Rønnebäck.');
  expect(await rowsOf('papers.xlsx')).toHaveLength(1 + 521);
});

test('the page and the workbook hold the review', async () => {
  const page = readFileSync(files.path('reports', 'review.html'), 'utf8');
  for (const part of ['Eero Rønnebäck', 'Systems', 'Université de Cocagne']) expect(page).toContain(part);
  const names = (await sheetsOf('review.xlsx')).map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['groups', 'matrix', 'periods', 'people', 'institutions']));
});
