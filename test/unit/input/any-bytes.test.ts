import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/common/errors.js';
import { tidy } from '../../../src/common/tidy.js';
import { splitRows } from '../../../src/input/table/delimited-text.js';
import { readRoster } from '../../../src/names/read-roster.js';
import { readVenueList } from '../../../src/names/venues/read-venue-list.js';
import { readSavedReport } from '../../../src/results/saved/read-saved.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { scratch } from '../../support/scratch.js';
import { ods, odsRow, textCell, textRow, xls, xlsx } from './workbook-writers.js';

const { write } = scratch();
const SETTINGS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 80) };

const joined = (...pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' });
const damaged = (whole: Buffer) =>
  fc
    .tuple(fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 }), fc.nat(4 * whole.length))
    .map(([changes, end]) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of changes) bytes[at] = byte;
      return bytes.subarray(0, end);
    });

const REPORT = textRow('rank', 'name', 'score', 'coauthors') + textRow('1', 'Ann Lee', '0.5', '2');
const field = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom({ toString: 1 }, [{ toString: 1 }], [0], 'a', 1));
const someOf = (fields: object) => fc.record(fields, { requiredKeys: [] });
const rows = fc.array(fc.oneof(field, fc.constant({ rank: 1, name: 'Ann Lee', score: 1 })), { maxLength: 3 });

const FILES: Record<string, fc.Arbitrary<string | Uint8Array>> = {
  bytes: fc.uint8Array({ maxLength: 600, size: 'max' }),
  'delimited text': joined(
    ...['rank,name,score,coauthors\n', 'name', 'score', 'kind', 'author', 'key', 'Ann Lee', 'conf/stoc', '12/345'],
    ...['1', '0.5', '1e999', ',', ';', '\t', '"', '\n', '\r', ' ', '=HYPERLINK(', '#', '\x1b[', '\ufeff', 'Ã¼'],
  ),
  JSON: someOf({
    authors: rows,
    notes: field,
    ranking: someOf({ description: field, rankedAt: field, sizes: field }),
    data: someOf({ options: field }),
  }).map((report) => JSON.stringify(report)),
  'damaged JSON': damaged(
    Buffer.from('{\n"authors": [\n{"rank":1,"name":"Ann","score":2},\n{"rank":2,"name":"Bo","score":1}\n]}'),
  ),
  'odd sheets of xlsx': fc
    .tuple(
      joined(
        ...[REPORT, textRow('Bo Oak'), textCell('name'), '<row>', '<row r="-1">', '<row r="7" hidden="1">', '</row>'],
        ...['<c r="C2">', '<c t="s">', '<c t="b">', '<c r="?">', '</c>', '<v>0</v>', '<v>1e999</v>'],
        ...['<f>HYPERLINK(A1 &amp; ZZZ0, B2)</f>', '<mergeCell ref="A1:B9"/>', '<hyperlink ref="A1"/>', '&', '<'],
      ),
      fc.constantFrom('', '<si><t>Ann Lee</t></si>'),
    )
    .map(([sheet, strings]) => xlsx(sheet, { strings })),
  'odd sheets of ods': joined(
    ...[odsRow('Ann Lee'), odsRow('name', 'table:number-rows-repeated="x"', 'table:number-columns-repeated="3"')],
    odsRow('a', '', 'office:value-type="date" office:date-value="?" table:number-rows-spanned="9"'),
    odsRow('<text:a xlink:href="https://dblp.org/pid/1/1"/>', '', 'table:formula="HYPERLINK([.A1])"'),
    ...['<table:table>', '</table:table>', '<table:table-cell>', '<table:table-row>', '<office:annotation>'],
  ).map(ods),
  'damaged xlsx': damaged(xlsx(REPORT)),
  'damaged ods': damaged(ods(odsRow('Ann Lee'))),
  'damaged xls': damaged(xls(['Ann Lee', 'Bo Oak'])),
};

describe.each<[string, (path: string) => Promise<unknown>]>([
  ['a roster', (path) => readRoster(path)],
  ['a list of venues', (path) => readVenueList(path)],
  ['a saved report', (path) => readSavedReport(path, DBLP_NETWORK)],
])('%s gives a result or an InputError', (_, read) => {
  test.each(Object.keys(FILES))('from %s', async (kind) => {
    const property = fc.asyncProperty(FILES[kind], async (content) => {
      const outcome = await read(write('authors.dat', content)).catch((error: unknown) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      else expect(outcome).toHaveProperty('path');
    });
    await fc.assert(property, SETTINGS);
  });
});

test('an .xls file whose sectors or entries point in a circle gives a result or an InputError', async () => {
  const whole = xls(['Ann Lee']);
  const [table, directory] = [76, 48].map((field) => 512 * (whole.readUInt32LE(field) + 1));
  const pointers = [0, 4, 8, 12]
    .map((at) => table + at)
    .concat([68, 76, 116, 196, 200, 324].map((at) => directory + at));
  for (const at of pointers) {
    for (const target of [0, 1, 2, 3]) {
      const bytes = Buffer.from(whole);
      bytes.writeUInt32LE(target, at);
      const outcome = await readRoster(write('circle.xls', bytes)).catch((error: unknown) => error);
      if (!(outcome instanceof InputError)) expect(outcome).toMatchObject({ lines: [{ text: 'Ann Lee' }] });
    }
  }
});

test('rows are split as a CSV parser splits them', () => {
  const cell = joined('a', 'b c', ',', ';', '"', '\n', 'é').map((text) => `x${text}`);
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 4 });
  const property = fc.property(table, fc.constantFrom(',', ';', '\t'), fc.boolean(), (records, delimiter, quoted) => {
    const text = stringify(records, { delimiter, quoted });
    const expected = parse(text, { delimiter, relax_column_count: true }).map((row) => row.map(tidy));
    const found = splitRows(text.split('\n'), delimiter, 'a.csv');
    expect(found.map(({ cells }) => cells.map(({ text }) => text))).toEqual(expected);
  });
  fc.assert(property, { ...SETTINGS, numRuns: 5 * SETTINGS.numRuns });
});
