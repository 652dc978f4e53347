import { readFileSync } from 'node:fs';
import { readXlsx } from 'hucre/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { load, rank, report, roster, UsageError } from '../../../src/index.js';
import { personRecord, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { settings: connection, dblp } = useServer('uri');
const files = scratch();
const names = ['Zoë Müller', 'Bo Oak 0001', 'Bo Oak 0002', '=Cy Elm'];
const staff = files.write('staff.csv', 'No.;Faculty Name\n1;Prof. Dr. Zoe Mueller\n2;Bo Oak\n');

beforeAll(async () => {
  const papers = [{ key: 'j/1', authors: names, venue: '2020', year: 2020 }];
  const records = names.map((name, at) => personRecord(`10/${at}`, [name]));
  records[2] = records[2].replace('</www>', '<note type="affiliation">Far Institute, Erewhon</note></www>');
  await load([files.write('papers.xml', toXml(papers, ...records))], { connection });
  await rank({ connection });
});

test('dblp roster gives the columns, the counts and the outcome of every line', async () => {
  expect(await dblp.json(['roster', staff])).toMatchObject({
    columns: [{ column: 'B', heading: 'Faculty Name', use: 'name' }],
    counts: { exact: 0, loose: 1, unmatched: 1 },
    roster: [
      { person: { key: '10/0', papers: 1 } },
      { outcome: 'ambiguous', candidates: [{ key: '10/1' }, { key: '10/2' }] },
    ],
  });
});

test('the affiliation of a row chooses between stored namesakes', async () => {
  const committee = files.write('pc.csv', 'given_name,family_name,affiliation\nBo,Oak,Far Institute\n');
  expect(await roster(committee, { connection })).toMatchObject({
    counts: { loose: 1 },
    roster: [{ by: 'affiliation', person: { key: '10/2' } }],
  });
});

test('the workbook that it writes is a roster, and never replaces its own input', async () => {
  const out = files.path('filled.xlsx');
  await roster(staff, { connection, out });
  expect((await report({ connection, roster: out })).roster![0]).toMatchObject({ by: 'pid', text: '10/0' });
  await expect(roster(out, { connection, out })).rejects.toThrow(UsageError);
});

test('a report as a workbook has a sheet or a file for each kind, with names as text and scores as numbers', async () => {
  const { workbook, authors, venues } = await report({ connection, format: 'xlsx', columns: ['name', 'score'] });
  const rowsOf = (rows: readonly { name: string; score: number }[]) => [
    ['name', 'score'],
    ...rows.map(({ name, score }) => [name, score]),
  ];
  expect((await readXlsx(workbook!)).sheets.slice(0, -1).map(({ rows }) => rows)).toEqual([
    rowsOf(authors),
    rowsOf(venues),
  ]);
  await report({ connection, format: 'xlsx', columns: ['name', 'score'], out: files.path('out') });
  const { sheets } = await readXlsx(readFileSync(files.path('out/ranks_venues.xlsx')));
  expect(sheets[0].rows).toEqual([
    ['name', 'score'],
    ['2020', venues[0].score],
  ]);
});
