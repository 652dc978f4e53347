import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { run } from '../../../src/index.js';
import { readRoster } from '../../../src/names/read-roster.js';
import { generatePapers, toXml } from '../../support/corpus.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { ods, odsRow, textRow, xls, xlsx, zip } from '../input/workbook-writers.js';

const files = scratch();
const NAMES = ['Zoë Müller', 'Ann Lee'];
const cells = NAMES.map((name) => `<Row><Cell><Data ss:Type="String">${name}</Data></Cell></Row>`).join('');
const workbook = xlsx(NAMES.map((name) => textRow(name)).join(''));

test.each([
  ['text', NAMES.join('\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${NAMES.join('\n')}`, 'utf16le')],
  ['Latin-1', Buffer.from(NAMES.join('\n'), 'latin1')],
  ['gzip', gzipSync(NAMES.join('\n'))],
  ['zip', zip({ 'staff.txt': NAMES.join('\n') })],
  ['xlsx', workbook],
  ['xlsx with text after it', Buffer.concat([workbook, Buffer.from('<html>')])],
  ['a part of a larger buffer', new Uint8Array(Buffer.concat([Buffer.alloc(9), workbook])).subarray(9)],
  ['ods', ods(NAMES.map((name) => odsRow(name)).join(''))],
  ['xls', xls(NAMES)],
  [
    "Excel's XML",
    `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="a"><Table>${cells}</Table></Worksheet></Workbook>`,
  ],
])('a roster in memory is read like its file: %s', async (_, content) => {
  const fromFile = await readRoster(files.write('staff.dat', Buffer.from(content as never)));
  expect(fromFile.lines.map(({ text }) => text)).toEqual(NAMES);
  // No file has this name.
  expect(await readRoster({ name: 'uploaded', content })).toEqual({ ...fromFile, path: 'uploaded' });
});

const papers = generatePapers(4);
const input = files.write('papers.xml', toXml(papers));
const inMemory = (options) => run([input], { engine: 'memory', all: true, ...options });

test.each([
  ['roster', papers.flatMap(({ authors }) => authors).slice(0, 12)],
  ['venues', [papers[0].venue]],
])('%s as lines gives the ranking that its file gives', async (option, lines) => {
  const [everyone, ofFile, ofLines] = [
    await inMemory({}),
    await inMemory({ [option]: files.write('list.txt', lines.join('\n')) }),
    await inMemory({ [option]: lines }),
  ];
  expect(ofLines.report.authors).toEqual(ofFile.report.authors);
  expect(ofLines.report.authors.length).toBeLessThan(everyone.report.authors.length);
  expect(ofLines.report.data.options).toEqual({ [option]: expect.stringMatching(/^list-\w{8}$/) });
});

test('a comparison warns if the lines differ from those of the saved report', async () => {
  const venues = [...new Set(papers.map(({ venue }) => venue))];
  const compare = files.write('saved.json', JSON.stringify(await inMemory({ venues })));
  const warningsWith = async (lines: string[]) => {
    const reporter = recorder();
    await inMemory({ venues: lines, compare, reporter });
    return reporter.warnings.join();
  };
  expect(await warningsWith(venues)).not.toContain('was loaded with');
  expect(await warningsWith(venues.slice(1))).toContain('was loaded with --venues list-');
});

test.each([
  [[], 3, /The roster list-\w+ lists nobody/],
  [{ name: '-', content: '' }, 3, 'The roster - lists nobody'],
  [{ name: 'a.xlsx', content: workbook.subarray(0, 200) }, 3, 'a.xlsx cannot be read as a workbook'],
  [['Ann\nBo'], 2, '--roster must be a path, a list of single lines, or { name, content }'],
  [{ content: workbook }, 2, /--roster must be a path.*"bytes"/],
  [[7], 2, '--roster must be a path'],
])('a wrong list is refused (%#)', async (roster, exitCode, message) => {
  const refusal = inMemory({ roster });
  await expect(refusal).rejects.toThrow(message);
  await expect(refusal).rejects.toMatchObject({ exitCode });
});
