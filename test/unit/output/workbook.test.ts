import fc from 'fast-check';
import { readXlsx } from 'hucre/xlsx';
import { describe, expect, test } from 'vitest';
import { LIST_LIMITS, SizeCheck } from '../../../src/input/table/limits.js';
import { WorkbookParts } from '../../../src/input/workbook/parts.js';
import { workbookBytes, type WorkbookSheet } from '../../../src/output/formats/workbook.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();

async function written(...sheets: WorkbookSheet[]) {
  const reporter = recorder();
  const pieces = [];
  for await (const piece of workbookBytes(sheets, reporter)) pieces.push(piece);
  const bytes = Buffer.concat(pieces);
  return { bytes, ...(await readXlsx(bytes)), warnings: reporter.warnings };
}

describe.each([
  ['alone', []],
  ['among others', [{ name: 'notes', rows: [['x']] }]],
])('a sheet %s', (_, others) => {
  test('continues a long text in further columns, and says so', async () => {
    const long = `${'a'.repeat(32_766)}😀${'b; '.repeat(20_000)}.`;
    const rows = [...Array.from({ length: 6000 }, () => ['short', 1]), [long, 2]];
    const { sheets, warnings } = await written({ name: 'pairs', header: ['evidence', 'papers'], rows }, ...others);
    const [first, papers, ...rest] = sheets[0].rows.at(-1)!;
    expect(sheets[0].rows[0]).toEqual(['evidence', 'papers', 'evidence_2', 'evidence_3']);
    expect([[first, ...rest].join(''), papers]).toEqual([long, 2]);
    expect([first, ...rest].every((piece) => String(piece).length <= 32_767)).toBe(true);
    expect(warnings).toEqual([expect.stringMatching(/32,767 characters.*"pairs".*"evidence"/)]);
  });

  test("keeps text that looks like Excel's escapes, or that XML forbids", async () => {
    const piece = fc.constantFrom('_', '_x', 'x', '0041', '005F', '_x0041_', 'FFFF', '\uffff', '\ufffe', '&', 'é');
    const texts = fc.sample(fc.string({ unit: piece, minLength: 1 }), { seed: 3, numRuns: 2000 });
    const sheet = { name: 'a', header: ['_x0041_'], rows: texts.map((text) => [text]) };
    const { sheets, warnings } = await written(sheet, ...others);
    expect([sheets[0].rows.flat(), warnings]).toEqual([['_x0041_', ...texts], []]);
  });
});

test('no character that XML forbids reaches the file', async () => {
  const links = [[0, 0, 'https://a.example/\uffff']] as const;
  const { bytes } = await written({ name: 'a\uffff', header: ['\ufffe'], rows: [['Ann \uffff Lee']], links });
  const parts = await WorkbookParts.open(new SizeCheck(files.write('a.xlsx', bytes), LIST_LIMITS));
  let xml = '';
  for (const name of parts.names) for await (const text of parts.text(name)) xml += text;
  parts.close();
  expect(xml).toContain('Ann _xFFFF_ Lee');
  expect(xml).not.toMatch(/[\ufffe\uffff]/);
});

test('sheets get names that Excel accepts', async () => {
  const names = ['Staff 2024/25', 'History', `${'x'.repeat(31)}a`, `${'x'.repeat(31)}b`];
  const { sheets } = await written(...names.map((name) => ({ name, rows: [[1]] })));
  expect(sheets.map(({ name }) => name)).toEqual(['Staff 2024_25', 'History_2', 'x'.repeat(31), `${'x'.repeat(29)}_2`]);
});
