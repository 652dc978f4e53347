/** What a page, a workbook and a paragraph on methods tell a reader who never saw the command. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { readXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { packageVersion } from '../../../src/common/package-path.js';
import { run } from '../../../src/index.js';
import { recordRelease } from '../../../src/sources/dblp/download/release-record.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';

const files = scratch();
const input = files.write(
  'data/in.xml',
  toXml(generatePapers(5), personRecord('0/0', ['Person 0'], 'publtype="disambiguation"')),
);
const roster = files.write('lists/our staff.txt', 'Person 1\nPerson 2\nPerson 3\nPerson 4\n');
const md5Of = (path) => createHash('md5').update(readFileSync(path)).digest('hex');
const inMemory = (options, inputs = [input]) => run(inputs, { engine: 'memory', ...options });
const wordsOf = (html) => html.replace(/<(script|style)[^]*?<\/\1>|<[^<>]*>/g, ' ').replace(/\s+/g, ' ');
const headerOf = (html) => wordsOf(/<header>[^]*<\/header>/.exec(html)[0]);

test('a page opens with its answer, and has no flag or folder outside its commands', async () => {
  const { text, report } = await inMemory({ format: 'html', by: 'standing', minPapers: 2, title: 'Our <review>' });
  const [first, second, third] = (await inMemory({})).report.authors.map(({ name }) => name);
  expect(text).toContain('<title>Our &#60;review&#62;</title>');
  expect(headerOf(text)).toContain(`${first} has the highest score, followed by ${second} and ${third}.`);
  expect(headerOf(text)).toMatch(/Venue \d has the highest standing/);
  expect(headerOf(text)).not.toMatch(/damping|iteration/);
  expect(report.notes.join()).toContain('--disambiguation');
  expect(wordsOf(text.replace(/<p class="command">[^]*?<\/p>/g, ''))).not.toMatch(/--[a-z]/);
  expect(text).toContain(md5Of(input));
  expect(text).not.toContain(files.folder);
});

test('the answer does not let the alphabet choose among equals', async () => {
  const team = (size) => [{ key: 'a/b', venue: 'V', authors: [...'ABCDE'].slice(0, size) }];
  const answer = async (size, top?) =>
    headerOf((await inMemory({ format: 'html', top }, [files.write('team.xml', toXml(team(size)))])).text);
  expect(await answer(2)).toContain('A and B share the highest score.');
  expect(await answer(5)).toContain('Of 5 authors, several share the highest score.');
  expect(await answer(5, 1)).toContain('Of 5 authors, the list starts with A.');
});

test("a roster's page says whom its co-authors and venues are drawn from", async () => {
  expect(headerOf((await inMemory({ format: 'html', roster })).text)).toMatch(
    /co-authors here are only those on the roster.*can rest on one of them/,
  );
  expect(headerOf((await inMemory({ format: 'html' })).text)).not.toContain('roster');
});

test.each(['authors', 'all'])('a workbook of %s ends with a sheet on how to repeat it', async (kind) => {
  const { sheets } = await readXlsx((await inMemory({ format: 'xlsx', kind, roster, weight: 'papers' })).workbook);
  expect(sheets.map(({ name }) => name)).toEqual(['authors', ...(kind === 'all' ? ['venues'] : []), 'about']);
  expect(sheets[0].rows).toHaveLength(5);
  expect(sheets.at(-1).rows.map((row) => row.filter(Boolean))).toEqual(
    expect.arrayContaining([
      ['Made with', `dblp ${packageVersion()}`],
      [
        'Command',
        `dblp run in.xml --engine memory --roster 'our staff.txt' --weight papers --format xlsx --kind ${kind}`,
      ],
      ['Input', 'in.xml', `MD5 ${md5Of(input)}`],
      ['Roster', 'our staff.txt', `MD5 ${md5Of(roster)}`],
    ]),
  );
});

test('that sheet is not read as people, nor as a list to compare with', async () => {
  const saved = files.write('saved.xlsx', (await inMemory({ format: 'xlsx', kind: 'authors', roster })).workbook);
  const reporter = recorder();
  const { load, report } = await inMemory({ roster: saved, compare: saved, kind: 'authors', reporter });
  expect(load.roster).toHaveLength(4);
  expect(report.authors.map(({ rankChange }) => rankChange)).toEqual([0, 0, 0, 0]);
  expect(reporter.warnings.join()).not.toContain('about');
});

test.each(['html', 'markdown'])('%s says who of a roster is missing, pooled or perhaps mistaken', async (format) => {
  const papers = [
    { key: 'a/1', venue: 'V', year: 2020, authors: ['Ann Lee', 'Wei Li', 'Bo Berg'] },
    { key: 'a/2', venue: 'V', year: 2010, authors: ['Old Timer', 'Bo Berg 0001'] },
  ];
  const file = files.write('few.xml', toXml(papers, personRecord('0/0', ['Wei Li'], 'publtype="disambiguation"')));
  const lines = ['Ann Lee', 'Wei Li', 'Bo Berg', 'Old Timer', 'Nora Nobody'];
  const { text, report } = await inMemory({ format, roster: lines, from: 2015 }, [file]);
  expect(report.caveats).toEqual([
    expect.stringMatching(/no paper in the years.*1 of the 4 people/),
    expect.stringMatching(/did not match one person: "Nora Nobody"/),
    expect.stringMatching(/For "Wei Li", the roster found a disambiguation page/),
    expect.stringMatching(/somebody else was meant: "Bo Berg"/),
  ]);
  const shown = format === 'html' ? headerOf(text) : text;
  for (const caveat of report.caveats)
    expect(shown).toContain(caveat.split('"').sort((a, b) => b.length - a.length)[0]);
});

test('files of one name keep as much of their paths as tells them apart', async () => {
  const inputs = ['2020/in.xml', '2021/in.xml', 'pages/a/b.xml'].map((name) => files.write(name, readFileSync(input)));
  const words = wordsOf((await inMemory({ format: 'html' }, [inputs[0], inputs[1], files.path('pages')])).text);
  expect(words).toContain('dblp run 2020/in.xml 2021/in.xml pages --engine memory');
  expect(words).toContain('pages/a/b.xml (input)');
});

test('the paragraph on methods has the credit, every choice, and a release only if one is recorded', async () => {
  const dump = files.write('dump.xml', readFileSync(input));
  const paragraph = async () =>
    (await inMemory({ methods: true, preset: 'balanced', from: 2005, damping: 0.9 }, [dump])).report.methods;
  const before = await paragraph();
  for (const part of ['Schloss Dagstuhl', 'CC0', md5Of(dump), 'release is not recorded', 'factor of 0.9', '2005'])
    expect(before).toContain(part);
  expect(before).toMatch(/withdrawn papers were left out.*which link back.*1\/\(n − 1\)/);
  await recordRelease(dump, { date: '2021-03-01', url: 'https://example.org/dblp.xml.gz', md5: md5Of(dump) });
  expect(await paragraph()).toContain('monthly release of 2021-03-01 (https://example.org/dblp.xml.gz)');
});

test.each([
  [{ methods: true, format: 'html' }, '--methods'],
  [{ title: 'T', format: 'csv' }, '--title'],
])('%j is refused', async (options, flag) => {
  await expect(inMemory(options)).rejects.toMatchObject({ exitCode: 2, message: expect.stringContaining(flag) });
});
