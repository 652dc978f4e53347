import { expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { lineIds } from '../../../src/names/choices.js';
import { directoryOf } from '../../../src/names/listed-directory.js';
import { judgeRoster } from '../../../src/names/match-roster.js';
import { readRoster } from '../../../src/names/read-roster.js';
import { workbookBytes } from '../../../src/output/formats/workbook.js';
import { filledSheets } from '../../../src/output/roster-listing.js';

const ORCID = '0000-0002-1111-0002';
const directory = directoryOf(
  [
    ['10/1', 'Ann Lee 0001', ORCID],
    ['10/2', 'Ann Lee 0002'],
    ['20/1', 'Bo Oak'],
    ['Cy Elm', 'Cy Elm'],
    ['Cy Elm 0002', 'Cy Elm 0002'],
  ].map(([key, name, orcid]) => ({ key, name, orcid, aliases: [], papers: 3, disambiguation: false })),
);

async function workbook(sheets) {
  const pieces = [];
  for await (const piece of workbookBytes(sheets, silent)) pieces.push(piece);
  return { name: 'staff.xlsx', content: Buffer.concat(pieces) };
}

async function match(source, choices?: string[]) {
  const roster = await readRoster(
    typeof source === 'string' ? { name: 'staff.csv', content: source } : source,
    undefined,
    choices,
  );
  const { outcomes } = judgeRoster(roster, directory);
  return { roster, outcomes, keys: outcomes.map(({ person }) => person?.key) };
}

test.each([
  ['a namesake', 'name,area\nAnn Lee,A\nBo Oak,B', ['2=10/2'], ['10/2', '20/1']],
  ['another than the written pid', 'name,pid\nAnn Lee,10/1\nBo Oak,', ['2=10/2'], ['10/2', '20/1']],
  ['another than the ORCID iD', `name,orcid\nAnn Lee,${ORCID}\nBo Oak,`, ['2=10/2'], ['10/2', '20/1']],
  ['nobody, though the name fits', 'Ann Lee 0001\nBo Oak', ['2=none'], ['10/1', undefined]],
  ['nobody, though the ORCID iD fits', `name,orcid\nAnn Lee,${ORCID}\nBo Oak,`, ['2=none'], [undefined, '20/1']],
  ['somebody after all', 'name,pid\nAnn Lee,not in dblp\nBo Oak,Not in DBLP', ['2=10/1'], ['10/1', undefined]],
  ['somebody who has no pid', 'name,area\nCy Elm,A\nBo Oak,B', ['2=Cy Elm 0002'], ['Cy Elm 0002', '20/1']],
  ['the second person of a line', 'Bo Oak; Ann Lee; Cy Elm', ['1.2=10/2'], ['20/1', '10/2', 'Cy Elm']],
])('choosing %s holds, and so does the saved list', async (_, text, choices, expected) => {
  const { roster, outcomes, keys } = await match(text, choices);
  expect(keys).toEqual(expected);
  expect((await match(await workbook(filledSheets(roster, outcomes, false)))).keys).toEqual(expected);
});

test('a line on one of several sheets goes by its sheet', async () => {
  const file = await workbook(
    ['Staff', 'Year 1=new'].map((name) => ({ name, header: ['name', 'area'], rows: [['Ann Lee', name]] })),
  );
  const { roster, keys } = await match(file, ['Year 1=new!2=10/2']);
  expect([lineIds(roster), keys]).toEqual([
    ['Staff!2', 'Year 1=new!2'],
    [undefined, '10/2'],
  ]);
});

test.each([
  ['9=10/1', /line "9", but staff.csv has nobody there/],
  ['10/1', /takes LINE=KEY/],
  ['2=10/9', /"10\/9" was chosen for "Ann Lee", but does not match/],
  ['2=Di Fir', /"Di Fir" was chosen/],
  ['2=20/1', /"20\/1" was chosen for "Ann Lee".*lines are not joined/],
  ['2=x', /needs a pid/],
])('the choice %s is refused', async (choice, message) => {
  await expect(match('name,pid\nAnn Lee,\nBo Oak,20/1', [choice])).rejects.toThrow(message);
});
