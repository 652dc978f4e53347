import { readXlsx, writeXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { UsageError } from '../../../src/common/errors.js';
import { directoryOf } from '../../../src/names/listed-directory.js';
import { judgeRoster } from '../../../src/names/match-roster.js';
import { readRoster } from '../../../src/names/read-roster.js';
import { silent } from '../../../src/common/reporter.js';
import { refuseWorkbookOnTerminal, workbookBytes } from '../../../src/output/formats/workbook.js';
import { filledSheets, renderFilledText, renderRosterTable } from '../../../src/output/roster-listing.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const directory = directoryOf(
  [
    ['10/1', 'Zoë Müller'],
    ['20/1', 'Bo Oak 0001'],
    ['20/2', 'Bo Oak 0002'],
    ['30/1', 'Cy Elm'],
    ['30/2', 'Cy T. Elm'],
  ].map(([key, name], at) => ({ key, name, aliases: [], papers: 9 - at, disambiguation: false })),
);

async function joined(pieces: AsyncIterable<string | Uint8Array>) {
  const all: Buffer[] = [];
  for await (const piece of pieces) all.push(Buffer.from(piece));
  return Buffer.concat(all);
}

async function judged(content: string | Buffer) {
  const roster = await readRoster(files.write('staff', content));
  return { roster, ...judgeRoster(roster, directory) };
}

async function writtenBack(content: string | Buffer, format: 'csv' | 'xlsx') {
  const { roster, outcomes } = await judged(content);
  const sheets = filledSheets(roster, outcomes, format === 'csv');
  return joined(format === 'csv' ? renderFilledText(sheets[0], 'csv') : workbookBytes(sheets, silent));
}

const WORKBOOK = Buffer.from(
  await writeXlsx({
    sheets: [
      {
        name: 'Staff',
        rows: [
          ['Vorname', 'Nachname'],
          ['Zoe', 'Mueller'],
          ['Bo', 'Oak'],
        ],
      },
      {
        name: 'Guests',
        rows: [
          ['Faculty Name', 'Page'],
          ['Cy Elm', 'dblp'],
          ['Di Fir', 'dblp'],
        ],
        cells: new Map([
          ['1,1', { value: 'dblp', hyperlink: { target: 'https://dblp.org/pid/30/2' } }],
          ['2,1', { value: 'dblp', hyperlink: { target: 'https://dblp.org/pid/99/9' } }],
        ]),
      },
    ],
  }),
);

test.each(
  Object.entries({
    'a list': 'Dr. Zoe Mueller\nBo Oak\nCy Elm = Cy\nCy T. Elm = Cy\n20/2',
    'a table with no header': '1;Zoe Mueller;z@e.example\n2;Bo Oak;b@e.example',
    'a table with a pid column': 'Name,PID,Room\n"Müller, Zoë",n/a,1\nBo Oak,20/2,2',
    'a workbook of two sheets': WORKBOOK,
  }).flatMap(([form, content]) => (['csv', 'xlsx'] as const).map((format) => [form, format, content] as const)),
)('%s, written back as %s, gives the same people by their pids', async (_, format, content) => {
  const [before, after] = [await judged(content), await judged(await writtenBack(content, format))];
  expect(after.members.map(({ people }) => people)).toEqual(before.members.map(({ people }) => people));
  expect(after.outcomes.map(({ by, text }) => by ?? text)).toEqual(
    before.outcomes.map(({ by, text }) => (by ? 'pid' : text)),
  );
});

test('a doubt is settled by one pid, and a second run adds no columns', async () => {
  const first = String(await writtenBack('Name,Room\nBo Oak,=1+1\nCy Elm,2', 'csv'));
  expect(first).toContain(`Bo Oak,'=1+1,,ambiguous,,,,"Bo Oak 0001 (20/1, 8 papers); Bo Oak 0002 (20/2, 7 papers)"`);
  const second = String(await writtenBack(first.replace(',,ambiguous', ',20/2,ambiguous'), 'csv')).split('\n');
  expect(second.slice(0, 2)).toEqual([first.split('\n')[0], "Bo Oak,'=1+1,20/2,exact,pid,Bo Oak 0002,7,,"]);
});

test('the table gives the columns used, each match, the candidates and the counts', async () => {
  const { roster, outcomes } = await judged('No.,Who\n1,Dr. Cy Elm\n2,Bo Oak');
  const text = String(await joined(renderRosterTable(roster, outcomes)));
  expect(text).toContain('Columns used: B "Who" (name).');
  expect(text).toMatch(/2 +Dr. Cy Elm +loose +similar name +Cy Elm +30\/1 +6\n/);
  expect(text).toContain('Line 3: "Bo Oak" may be\n  Bo Oak 0001 (20/1, 8 papers)');
  expect(text).toContain('0 matched exactly, 1 loosely and 1 not at all');
});

test.each([1, 2])('a workbook of %i sheets keeps text as text and numbers as numbers', async (count) => {
  const row = ['=1+1', '12/3', '2020', 'Zoë <&>', 0.1 + 0.2, 7];
  const sheet = (name: string) => ({ name, header: [...'abcdef'], rows: [row] });
  const { sheets } = await readXlsx(await joined(workbookBytes(['one', 'two'].slice(0, count).map(sheet), silent)));
  expect(sheets.map(({ rows }) => rows)).toEqual(Array(count).fill([[...'abcdef'], row]));
  expect([...(sheets[0].cells?.values() ?? [])].filter(({ formula }) => formula)).toEqual([]);
});

test('rows beyond the limit of a sheet go on in the next, under the same header', async () => {
  const bytes = await joined(
    workbookBytes([{ name: 'authors', header: ['rank'], rows: [[1], [2], [3]] }], silent, { rowsPerSheet: 3 }),
  );
  expect((await readXlsx(bytes)).sheets.map(({ name, rows }) => [name, ...rows.flat()])).toEqual([
    ['authors', 'rank', 1, 2],
    ['authors_2', 'rank', 3],
  ]);
});

test('a workbook is refused on a terminal, unless it goes to a file', () => {
  expect(() => refuseWorkbookOnTerminal('xlsx', undefined, 80)).toThrow(UsageError);
  expect(() => refuseWorkbookOnTerminal('xlsx', 'out', 80)).not.toThrow();
  expect(() => refuseWorkbookOnTerminal('xlsx', undefined, undefined)).not.toThrow();
});

test('a line with several people is written back as a row for each', async () => {
  const csv = String(await writtenBack('paper,authors\n7,Cy Elm and Zoë Müller\n8,Cy T. Elm', 'csv'));
  expect(
    csv
      .trim()
      .split(/\r?\n/)
      .map((row) => row.split(',').slice(0, 3).join()),
  ).toEqual(['paper,authors,pid', '7,Cy Elm,30/1', '7,Zoë Müller,10/1', '8,Cy T. Elm,30/2']);
});
