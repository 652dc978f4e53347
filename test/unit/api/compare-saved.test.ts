import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { jsonText } from '../../../src/output/json.js';
import { run, wikiRun } from '../../../src/index.js';
import { workbookBytes, type WorkbookSheet } from '../../../src/output/formats/workbook.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dump, homepage, paper } from '../dblp/reading.js';

const { write, path } = scratch();

const teams = (prefix: string, ...all: string[][]) => all.map((names, at) => paper(`${prefix}/${at}`, names));
const shared = teams(
  'j',
  ['Ann', 'Bo'],
  ['Ann', 'Cy'],
  ['Ann', 'Zoë Müller'],
  ['Bo', 'Cy'],
  ['Ann', 'Dee'],
  ['Eve', 'Ann'],
);
const people = [homepage('12/3456', ['Ann']), homepage('2/2', ['Bo'])];
const before = write('before.xml', dump(...shared, ...teams('k', ['Gone', 'Bo']), ...people, homepage('3/3', ['Cy'])));
// Cy has a new pid and name, Dee and Eve are one person, Gone has gone, and Fay is new.
const after = write(
  'after.xml',
  dump(
    ...shared,
    ...teams('k', ['Fay', 'Cy'], ['Fay', 'Zoë Müller'], ['Zoë Müller', 'Cy']),
    ...people,
    homepage('3/3-1', ['Cy 0001', 'Cy']),
    homepage('4/4', ['Dee', 'Eve']),
  ),
);

async function ran(input: string, options: object) {
  const reporter = recorder();
  const { report, text } = await run([input], { engine: 'memory', reporter, ...options });
  const rows = [...report.authors, ...(report.leavers?.authors ?? [])];
  const moves = Object.fromEntries(rows.map(({ name, movement, previousRank }) => [name, [movement, previousRank]]));
  return { report, text: text!, moves, warnings: reporter.warnings.join('\n'), notes: report.notes.join('\n') };
}

/** As the command line prints it, with a row on each line. */
async function printed(options: object): Promise<string> {
  const { report } = await ran(before, options);
  async function* streamed(rows: readonly object[]) {
    yield* rows;
  }
  let text = '';
  for await (const piece of jsonText({
    report: { ...report, authors: streamed(report.authors), venues: streamed(report.venues) },
  }))
    text += piece;
  return text;
}

const csv = async (options = {}) => (await ran(before, { all: true, format: 'csv', ...options })).text;

const MOVES = {
  Ann: ['same', 1],
  'Cy 0001': ['up', 3],
  'Zoë Müller': ['up', 7],
  Fay: ['new', null],
  Bo: ['down', 2],
  Dee: ['down', 5],
  Gone: ['left', 4],
  Eve: ['left', 6],
};

describe('a comparison with a saved report', () => {
  it.each<[string, () => Promise<string | Uint8Array>]>([
    ['JSON', () => printed({ all: true })],
    ['JSON laid out anew', async () => JSON.stringify(JSON.parse(await printed({ all: true })).report, null, 1)],
    [
      'JSON from PowerShell',
      async () => Buffer.from(`\uFEFF${(await printed({ all: true })).replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
    ['csv', csv],
    ['a workbook', async () => (await run([before], { engine: 'memory', format: 'xlsx' })).workbook!],
    [
      'csv from a German Excel, sorted, with a key as a date',
      async () => {
        const [header, ...rows] = (await csv()).trim().replaceAll(',', ';').replaceAll('.', ',').split('\n');
        const text = [header, ...rows.reverse()]
          .join('\r\n')
          .replace('12/3456', 'Dez 56')
          .replaceAll('false', 'FALSCH');
        return Buffer.from(text, 'latin1');
      },
    ],
    ['csv whose UTF-8 was taken for Latin-1', async () => Buffer.from(await csv()).toString('latin1')],
  ])('reads %s, and matches by key and then by alias', async (_, saved) => {
    const { moves, notes, warnings } = await ran(after, { compare: write('saved.dat', await saved()) });
    expect(moves).toEqual(MOVES);
    expect(notes).toContain('Cy (3/3) → Cy 0001 (3/3-1)');
    expect(warnings).toMatch(/part of another.*Eve → Dee \(4\/4\)/);
    expect(warnings).not.toContain('other settings');
  });

  it('says how firm places are, in the text and apart from the notes', async () => {
    const compare = write('saved.csv', await csv());
    const { report, notes } = await ran(after, { compare });
    expect((await run([after], { engine: 'memory', compare, format: 'table' })).text).toContain('small differences');
    expect(report.cautions).toEqual([
      expect.stringContaining('small differences'),
      expect.stringContaining('--by standing'),
    ]);
    expect(notes).not.toMatch(/small differences|--by standing/);
  });

  it.each(['tsv', 'csv'])('reads a folder of %s files before the same run overwrites them', async (format) => {
    const out = path(`ranks-${format}`);
    await ran(before, { out, format });
    expect((await ran(after, { out, format, compare: out })).moves).toEqual(MOVES);
    expect(readFileSync(`${out}/ranks_authors.${format}`, 'utf8')).toContain('left');
    const { moves } = await ran(after, { compare: out });
    expect(Object.values(moves).map(([movement]) => movement)).toEqual(Array(6).fill('same'));
  });

  it.each([printed, csv])('calls nobody new against a saved top', async (save) => {
    const { moves, notes } = await ran(after, {
      top: 3,
      compare: write('top.dat', await save({ all: undefined, top: 2 })),
    });
    expect(moves).toEqual({
      Ann: ['same', 1],
      'Cy 0001': ['unlisted', null],
      'Zoë Müller': ['unlisted', null],
      Bo: ['dropped', 2],
    });
    expect(notes).toContain('need not be new');
  });

  it("does not give a person's place to a disambiguation page, or to a namesake while their key is there", async () => {
    const input = dump(
      ...shared,
      homepage('12/3456', ['Ann']),
      homepage('2/2', ['Bo 0001', 'Dee']),
      homepage('9/9', ['Bo']),
      homepage('8/8', ['Cy'], ' publtype="disambiguation"'),
    );
    const { report, moves, warnings } = await ran(write('split.xml', input), {
      disambiguation: true,
      compare: write('a.csv', await csv()),
    });
    expect([moves['Bo 0001'][1], moves.Bo[1]]).toEqual([2, null]);
    expect(report.authors.find(({ key }) => key === '8/8')!.previousRank).toBeNull();
    expect(warnings).toMatch(/Not matched.*Cy \(3\/3\) → Cy \(8\/8\)/);
  });

  describe('that left out a disambiguation page', () => {
    const input = write('page.xml', dump(...shared, homepage('8/8', ['Cy'], ' publtype="disambiguation"')));
    // As releases 1.0.0 and 1.1.0 wrote it.
    const oldNote = 'Left out: 1 disambiguation page (many people under one name); --disambiguation lists them.';
    async function comparedWith(changes: object, options: object = {}) {
      const { report } = await ran(input, options);
      const compare = write('page.json', JSON.stringify({ ...report, ...changes }));
      const { report: compared, moves, notes, warnings } = await ran(after, { compare });
      return { lists: compared.savedReport!.lists, moves, notes, warnings };
    }

    it('finds their number in a field, and so knows that the list is whole', async () => {
      expect((await ran(input, {})).report.leftOut).toEqual({ disambiguationPages: 1 });
      expect((await ran(input, { disambiguation: true })).report.leftOut).toEqual({ disambiguationPages: 0 });
      expect(await comparedWith({})).toMatchObject({
        lists: { authors: { whole: true } },
        moves: { Fay: ['new', null] },
      });
    });

    it('gives the same result however the notes are worded', async () => {
      expect(await comparedWith({ notes: ['One page is not shown.'], cautions: [] })).toEqual(await comparedWith({}));
      const cut = { top: 5, disambiguation: true };
      expect(await comparedWith({ notes: [oldNote] }, cut)).toEqual(await comparedWith({}, cut));
    });

    it.each([
      ['1.0.0', { leftOut: undefined, data: undefined, cautions: undefined }],
      ['1.1.0', { leftOut: undefined }],
    ])('finds it in the note of release %s', async (_, old) => {
      expect(await comparedWith({ ...old, notes: ['The scores had not settled.', oldNote] })).toEqual(
        await comparedWith({}),
      );
      expect((await comparedWith({ ...old, notes: [] })).moves.Fay).toEqual(['unlisted', null]);
    });
  });

  it('warns of other settings', async () => {
    const { warnings } = await ran(after, {
      weight: 'papers',
      skipInformal: true,
      compare: write('a.json', await printed({})),
    });
    expect(warnings).toMatch(/other settings.*weighted by papers/);
    expect(warnings).toContain('loaded with no options, and this one with --skip-informal');
  });

  it.each<[RegExp, () => Promise<string>]>([
    [/is empty/, async () => ''],
    [/no header/, async () => 'Ann\nBo\n'],
    [/not whole JSON/, async () => (await printed({})).slice(0, 900)],
    [
      /line 3.*cut short/,
      async () =>
        (await csv())
          .split('\n')
          .slice(0, 3)
          .join('\n')
          .replace(/,[\d.]+,\d*,\d*,\w*,\d*,,$/, ''),
    ],
    [/has the higher score/, async () => (await csv()).replace(/(Bo,)0\./, '$1')],
    [/which of its rows/, async () => (await ran(before, { format: 'tsv' })).text],
    [/not a report of authors or venues/, async () => 'rank,key,name,score,inLinks,outLinks\n1,A,A,1,0,0\n'],
  ])('refuses a file before it reads the input: %s', async (message, saved) => {
    const refused = ran(path('no-such-input.xml'), { compare: write('bad.dat', await saved()) });
    await expect(refused).rejects.toMatchObject({ exitCode: 3, message: expect.stringMatching(message) });
  });

  describe('in a workbook', () => {
    const table = async () => parse(await csv({ kind: 'authors' })) as string[][];
    async function compared(sheets: WorkbookSheet[], rowsPerSheet?: number) {
      const pieces = [];
      for await (const piece of workbookBytes(sheets, recorder(), { rowsPerSheet })) pieces.push(piece);
      return ran(after, { kind: 'authors', compare: write('saved.xlsx', Buffer.concat(pieces)) });
    }

    it('reads a list that goes on over several sheets', async () => {
      const [header, ...rows] = await table();
      expect(await compared([{ name: 'authors', header, rows }], 3)).toMatchObject({ moves: MOVES });
    });

    it.each([
      ['authors', 'my group'],
      ['authors', 'authors_2'],
      ['November', 'my group'],
    ])('takes the sheet "%s", and names the copy "%s" on either side of it', async (name, copy) => {
      const [header, ...rows] = await table();
      const sheets = [
        { name, header, rows },
        { name: copy, header, rows: rows.slice(2, 4) },
      ];
      for (const order of [sheets, sheets.toReversed()]) {
        const { moves, warnings } = await compared(order);
        expect(moves).toEqual(MOVES);
        expect(warnings).toContain(`from the sheet "${name}", and not from the sheet "${copy}"`);
      }
    });

    it("refuses a fault in the report's own sheets, but not in one that was added", async () => {
      const [header, ...rows] = await table();
      const sheets = (name: string) => [
        { name: 'authors', header, rows },
        { name, header, rows: [['', 'Sum', 'Sum', 'high']] },
      ];
      expect((await compared(sheets('sums'))).moves).toEqual(MOVES);
      await expect(compared(sheets('authors_2'))).rejects.toThrow(/sheet "authors_2", line 2: "high" is not a score/);
    });
  });

  it('works for articles', async () => {
    const options = { engine: 'memory', format: 'csv' } as const;
    const compare = write('wiki.csv', (await wikiRun([write('a.tsv', 'A\tB\nC\tB\nB\tA\n')], options)).text!);
    const { report } = await wikiRun([write('b.tsv', 'A\tC\nD\tC\nC\tD\n')], { ...options, top: 2, compare });
    expect(report.articles.map(({ name, movement }) => `${name} ${movement}`)).toEqual(['C entered', 'D new']);
    expect(report.leavers!.articles.map(({ name, movement }) => `${name} ${movement}`)).toEqual([
      'B left',
      'A dropped',
    ]);
  });
});
