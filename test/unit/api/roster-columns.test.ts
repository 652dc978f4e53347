/** A roster's own columns in a report. The memory engine stands for both, since they share this code. */
import { parse } from 'csv-parse/sync';
import { readXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { run } from '../../../src/index.js';
import { toXml } from '../../support/corpus.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const teams = ['Ann Lee,Bo Berg', 'Ann Lee,Cy Dunn', 'Ann Lee,Bo Berg', 'Bo Berg,Di Eng'];
const input = files.write(
  'in.xml',
  toXml(teams.map((team, at) => ({ key: `a/${at}`, venue: 'V', authors: team.split(',') }))),
);
const roster = files.write(
  'staff.csv',
  `Name,Position,Rank,__proto__,"=""Room"", 2024",Papers_2024
Cy Dunn,,C,c,3,30
Ann Lee,Professor,A,a,=1+1,10
Bo Berg,Lecturer,B,b,2,20
Ann Lee,Dean,A,a,,
`,
);
const POSITIONS = [
  ['Ann Lee', 'Professor; Dean'],
  ['Bo Berg', 'Lecturer'],
  ['Cy Dunn', null],
];
const ran = (options: object) => run([input], { engine: 'memory', roster, kind: 'authors', ...options });
const csvOf = async (...columns: string[]) => parse((await ran({ columns, format: 'csv' })).text);

test('come with each person, with every value of their rows, in JSON and in a workbook', async () => {
  const { report, workbook } = await ran({ columns: ['name', 'position'], format: 'xlsx' });
  expect(report.authors.map((row) => [row.name, row['Position']])).toEqual(POSITIONS);
  const { sheets } = await readXlsx(workbook);
  expect(sheets[0].rows.map(([name, position]) => [name, position ?? null])).toEqual([
    ['name', 'Position'],
    ...POSITIONS,
  ]);
});

test.each(['table', 'markdown', 'tsv', 'csv'])('follow the usual columns of a %s, if named alone', async (format) => {
  const firstRow = async (columns?: string[]) =>
    (await ran({ format, columns, kind: 'all', noHeader: true })).text.split('\n').find((line) => /Ann/.test(line));
  const usual = await firstRow();
  const longer = await firstRow(['Position']);
  expect(longer.slice(0, usual.length)).toBe(usual);
  expect(longer.slice(usual.length)).toMatch(/^\W+Professor; Dean\W*$/);
});

test('never take the place of ours, and stay text whatever they are headed', async () => {
  const [header, first] = await csvOf('rank', 'Rank', 'roster.name', '__proto__', '="Room" 2024', 'Papers_2024');
  expect(header).toEqual([
    'rank',
    'roster.Rank',
    'roster.Name',
    'roster.__proto__',
    `'="Room", 2024`,
    'roster.Papers_2024',
  ]);
  expect(first).toEqual(['1', 'A', 'Ann Lee', 'a', "'=1+1", '10']);
});

test('are pointed out where one of ours has the same name', async () => {
  const lines: string[] = [];
  await ran({ columns: ['name', 'rank', 'Position'], reporter: { ...recorder(), info: (line) => lines.push(line) } });
  expect(lines.filter((line) => line.includes('roster.'))).toEqual([expect.stringMatching(/rank.*roster\.Rank$/)]);
});

test.each([
  [{ columns: ['Area'] }, /no column "Area". Choose from kind, rank.*"Position", "roster.Rank"/],
  [{ columns: ['Position'], roster: undefined }, /add --roster FILE/],
  [{ columns: ['Position'], kind: 'venues' }, /no column "Position". Choose from [^"]*$/],
])('%j is refused before the input is read', async (options, message) => {
  await expect(run([files.write('broken.xml', '<')], { engine: 'memory', roster, ...options })).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringMatching(message),
  });
});

test.each([
  ['csv', ['rank', 'name', 'score', 'Rank', 'Name']],
  ['tsv', ['Position']],
  ['tsv', ['Position', 'Rank']],
])('do not disturb the comparison with a saved %s (%j)', async (format, columns) => {
  const compare = files.write(`authors.${format}`, (await ran({ format, columns })).text);
  const reporter = recorder();
  const { report } = await ran({ compare, reporter });
  expect(report.authors.map(({ movement }) => movement)).toEqual(['same', 'same', 'same']);
  expect(reporter.warnings.join()).not.toContain('standing');
});
