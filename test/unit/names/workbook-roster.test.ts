import { writeOds } from 'hucre/ods';
import { writeXlsx, type WriteSheet } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/common/errors.js';
import { parseRoster, readRoster } from '../../../src/names/read-roster.js';
import { rosterColumn, rosterHeadings } from '../../../src/names/roster-cells.js';
import { readVenueList } from '../../../src/names/venues/read-venue-list.js';
import { scratch } from '../../support/scratch.js';
import { ods, odsRow, textCell, textRow, xls, xlsx } from '../input/workbook-writers.js';

const files = scratch();
const saved = async (...sheets: WriteSheet[]) => files.write('staff.dat', Buffer.from(await writeXlsx({ sheets })));
const linked = (value: string, target: string) => ({ value, hyperlink: { target } });

test('every visible sheet with people is read, below its title, and the others are named', async () => {
  const { lines, notes } = await readRoster(
    await saved(
      { name: 'Read me', rows: [['Please keep this list up to date.']] },
      { name: 'Staff', rows: [['School of Ferns, 2025'], [], ['No.', 'Full name', 'Room'], [1, 'Zoë Müller', 12]] },
      {
        name: 'Guests',
        rows: [
          [null, 'Ann Lee'],
          [null, 'Bo Oak'],
        ],
      },
      { name: 'Old', hidden: true, rows: [['Name'], ['Cy Elm']] },
    ),
  );
  expect(lines.map(({ sheet, line, text }) => `${sheet} ${line} ${text}`)).toEqual([
    'Staff 4 Zoë Müller',
    'Guests 1 Ann Lee',
    'Guests 2 Bo Oak',
  ]);
  expect(notes.join(' ')).toMatch(/"Read me".*"Old", which is hidden/);
});

test("hyperlinks and HYPERLINK formulas give pids, but not the link behind another person's name", async () => {
  const rows = [['Name', 'Page', 'Works with'], ['Ann Lee'], ['Bo Oak'], ['Cy Elm', null, null, 'x/CyElm'], ['Di Fir']];
  const cells = new Map<string, object>([
    ['1,0', linked('Ann Lee', 'https://dblp.org/pid/10/1.html')],
    ['2,1', { formula: 'HYPERLINK("https://dblp.org/pid/20/2","dblp")' }],
    ['3,1', { formula: 'HYPERLINK("https://dblp.org/pid/" & $D$4 & ".html", A4)' }],
    ['4,2', linked('Ann Lee', 'https://dblp.org/pid/10/1.html')],
  ]);
  const { lines } = await readRoster(await saved({ name: 'Staff', rows, cells }));
  expect(lines.map(({ text }) => text)).toEqual(['10/1', '20/2', 'x/CyElm', 'Di Fir']);
  expect(lines[2].pidIsGuess).toBe(false);
});

test('an affiliation merged over several rows applies to each', async () => {
  const rows = [
    ['Institution', 'Name'],
    ['Erewhon', 'Ann Lee'],
    [null, 'Bo Oak'],
    ['Laputa', 'Cy Elm'],
  ];
  const path = await saved({ name: 'Staff', rows, merges: [{ startRow: 1, endRow: 2, startCol: 0, endCol: 0 }] });
  expect((await readRoster(path, 'Erewhon')).lines.map(({ text }) => text)).toEqual(['Ann Lee', 'Bo Oak']);
});

const AREAS = [
  ['School of Ferns'],
  ['Area', 'Name', 'pid'],
  ['Systems', 'Ann Lee'],
  [null, 'Bo Oak', '20/2'],
  ['Theory'],
  [null, 'Cy Elm'],
];
const MERGED = [
  { startRow: 0, endRow: 0, startCol: 0, endCol: 2 },
  { startRow: 2, endRow: 3, startCol: 0, endCol: 0 },
  { startRow: 3, endRow: 4, startCol: 1, endCol: 1 },
  { startRow: 4, endRow: 5, startCol: 0, endCol: 0 },
];
const areasInXml = (): string => {
  const rows = AREAS.map((cells, row) =>
    cells.flatMap((text, column) => {
      const down = MERGED.find(({ startRow, startCol }) => startRow === row && startCol === column)?.endRow ?? row;
      return text ? `<Cell ss:Index="${column + 1}" ss:MergeDown="${down - row}"><Data>${text}</Data></Cell>` : [];
    }),
  );
  const table = rows.map((cells) => `<Row>${cells.join('')}</Row>`).join('');
  return `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet><Table>${table}</Table></Worksheet></Workbook>`;
};

test.each([
  ['xlsx', () => writeXlsx({ sheets: [{ name: 'Staff', rows: AREAS, merges: MERGED }] })],
  ['ods', () => writeOds({ sheets: [{ name: 'Staff', rows: AREAS, merges: MERGED }] })],
  ['XML', areasInXml],
])('in %s, a merged area is that of each row, and a merged name is one person in both areas', async (_, write) => {
  const roster = await readRoster(files.write('areas.dat', Buffer.from(await write())));
  const { values } = rosterColumn(roster, 'area');
  expect(roster.lines.map(({ text }, at) => `${text} ${values[at]}`)).toEqual([
    'Ann Lee Systems',
    '20/2 Systems',
    '20/2 Theory',
    'Cy Elm Theory',
  ]);
  expect(new Set(roster.lines.map(({ person }) => person)).size).toBe(3);
});

test.each([
  'Di Fir\nSystems:\nAnn Lee\nBo Oak\nKnowledge Graphs:\nCy Elm',
  'Name,Room\nDi Fir,1\nSystems:,\nAnn Lee,2\nBo Oak,3\nKnowledge Graphs:,\nCy Elm,4',
])('headings between the people are the column "section" of %j', (text) => {
  const roster = parseRoster(text, 'staff');
  const { values } = rosterColumn(roster, 'Section');
  const sections = Object.fromEntries(roster.lines.map((line, at) => [line.text, values[at]]));
  expect(sections).toMatchObject({
    'Di Fir': '',
    'Ann Lee': 'Systems',
    'Bo Oak': 'Systems',
    'Cy Elm': 'Knowledge Graphs',
  });
  expect(rosterHeadings(parseRoster(text.replaceAll(':', ''), 'staff'))).not.toContain('section');
});

test('a sheet that lacks a column is named, since its people seem to have no value', async () => {
  const sheet = (name: string, heading: string, person: string) => ({
    name,
    rows: [
      ['Name', heading],
      [person, 'AI'],
    ],
  });
  const roster = await readRoster(await saved(sheet('Staff', 'Area', 'Ann Lee'), sheet('Guests', 'Field', 'Bo Oak')));
  expect(rosterColumn(roster, 'area')).toMatchObject({
    values: ['AI', ''],
    warning: expect.stringContaining('"Guests"'),
  });
  expect(rosterColumn(roster, 'sheet')).toEqual({ heading: 'sheet', values: ['Staff', 'Guests'] });
});

test('an OpenDocument workbook is read too', async () => {
  const bytes = await writeOds({
    sheets: [
      {
        name: 'Staff',
        rows: [
          ['Name', 'Room'],
          ['Zoë Müller', 1],
        ],
      },
    ],
  });
  expect((await readRoster(files.write('staff.ods', Buffer.from(bytes)))).lines).toMatchObject([
    { text: 'Zoë Müller' },
  ]);
});

test('a damaged workbook is refused, with the way to convert it', async () => {
  const path = files.write('staff.xls', Buffer.from(`d0cf11e0a1b11ae1${'00'.repeat(600)}`, 'hex'));
  await expect(readRoster(path)).rejects.toThrow(InputError);
  await expect(readRoster(path)).rejects.toThrow(/save it as .xlsx or CSV/);
});

const namesIn = async (bytes: Buffer) =>
  (await readRoster(files.write('list.dat', bytes))).lines.map(({ line, text }) => `${line} ${text}`);
const TWO = textRow('Ann Lee') + textRow('Bo Oak');

test.each([
  ['a formatted cell in the last row', xlsx(`${TWO}<row r="1048576"><c r="XFD1048576" s="1"/></row>`)],
  ['a merge over the whole sheet', xlsx(TWO, { after: '<mergeCell ref="C1:XFD1048576"/>' })],
  ['text that a server added after it', Buffer.concat([xlsx(TWO), Buffer.from('\n<!-- 0.1 s -->')])],
  [
    'runs of fonts and a phonetic reading',
    xlsx('<x:row><x:c t="s"><x:v>0</x:v></x:c></x:row><row><c t="s"><v>1</v></c></row>', {
      strings: '<si><r><t>Ann </t></r><r><t>Lee</t></r></si><si><t>Bo Oak</t><rPh><t>ボ</t></rPh></si>',
    }),
  ],
  [
    'a million empty rows of OpenDocument',
    ods(
      odsRow('Ann Lee') +
        odsRow('Bo<text:s/>Oak') +
        odsRow(
          '',
          'table:number-rows-repeated="1048574"',
          'table:number-columns-repeated="16384" table:style-name="a"',
        ),
    ),
  ],
  [
    "OpenDocument's groups of rows, and a comment",
    ods(
      `<table:table-header-rows>${odsRow('Ann Lee')}</table:table-header-rows><table:table-row-group>` +
        `${odsRow('<office:annotation><text:p>Ask</text:p></office:annotation>Bo Oak')}</table:table-row-group>`,
    ),
  ],
])('two names are read from a workbook with %s', async (_, bytes) => {
  expect(await namesIn(bytes)).toEqual(['1 Ann Lee', '2 Bo Oak']);
});

test('a name in the last row of a sheet is read', async () => {
  expect(await namesIn(xlsx(`${TWO}<row r="1048576">${textCell('Cy Elm')}</row>`))).toContain('1048576 Cy Elm');
});

test.each([
  ['xlsx', xlsx(`${textRow('Ann Lee')}<row hidden="1">${textCell('Bo Oak')}</row><row hidden="1"/>`)],
  ['ods', ods(odsRow('Ann Lee') + odsRow('Bo Oak', 'table:visibility="filter"'))],
  ['xls', xls(['Ann Lee', 'Bo Oak'], { hiddenRow: 1 })],
])('hidden rows of %s are read, and that is said', async (_, bytes) => {
  const path = files.write('hidden.dat', bytes);
  for (const { lines, warnings } of [await readRoster(path), await readVenueList(path)]) {
    expect(lines.map(({ text }) => text)).toEqual(['Ann Lee', 'Bo Oak']);
    expect(warnings).toEqual([expect.stringMatching(/"Staff" has 1 hidden row. It was read/)]);
  }
});

test('a workbook whose text was damaged is refused', async () => {
  const bytes = xlsx(TWO);
  const checksum = bytes.lastIndexOf('xl/a.xml') - 30;
  await expect(namesIn(bytes.fill(bytes[checksum] ^ 1, checksum, checksum + 1))).rejects.toThrow(/damaged/);
});
