import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { day, reader, record, refusal } from './fixtures.js';

const { files, read, readPaths } = reader();
const LIST = '# Directed graph\nAsh tree\tElm\nElm\tAsh_tree\n\nElm\tChêne\nElm\tChêne\nElm\tElm\n';
const LINKS = ['Ash_tree | Elm', 'Elm | Ash_tree', 'Elm | Chêne'];

it.each([
  ['tabs', LIST],
  ['no last line break', LIST.trimEnd()],
  ['CRLF', LIST.replaceAll('\n', '\r\n')],
  ['CR', LIST.replaceAll('\n', '\r')],
  ['Latin-1', Buffer.from(LIST, 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${LIST}`, 'utf16le')],
  ['commas', LIST.replaceAll('\t', ',')],
  ['spaces', LIST.replace('Ash tree', 'Ash_tree').replaceAll('\t', '  ')],
  ['quotes, semicolons and a title', `My links\n\nSource;Target\n${LIST.replace(/(.*)\t(.*)/g, '"$1";"$2";')}`],
  ['named columns in another order', `weight,to,from\n${LIST.replace(/(.*)\t(.*)/g, '1,$2,$1')}`],
  ['two lists end to end', `from\tto\n${LIST}`.repeat(2)],
])('an edge list gives the same graph with %s', async (_, content) => {
  expect(await read(content)).toMatchObject({ links: LINKS, revisions: 0, warnings: [] });
});

it("keeps quotes and commas that are part of a title, but not a spreadsheet's quoting", async () => {
  expect((await read('Ash\t"Paris, Texas"\nAsh\t"""Heroes"""\n')).titles).toEqual(['"Heroes"', 'Ash', 'Paris,_Texas']);
  expect((await read('"Heroes"\tParis, Texas\n')).links).toEqual(['"Heroes" | Paris,_Texas']);
});

it('drops the titles with no links of their own under `existingOnly`', async () => {
  expect((await read(LIST, { existingOnly: true })).titles).toEqual(['Ash_tree', 'Elm']);
});

it.each(['Oak', 'Oak\tElm\tYew', '\tElm'])('refuses the line %j, or skips it with `partial`', async (line) => {
  await expect(read(`${LIST}${line}\n`)).rejects.toMatchObject(refusal(3, /input, line 8: .*--partial/));
  expect(await read(`${line}\n${LIST}`, { partial: true })).toMatchObject({ links: LINKS, partial: true });
});

it('makes no article of half a title where compressed data is cut', async () => {
  const cut = gzipSync(`${LIST}Elm\tWalnut\n`, { level: 0 }).subarray(0, -12);
  expect(await read(cut, { partial: true })).toMatchObject({ links: LINKS, partial: true });
});

it.each(['Ann Lee\nBo Wu\n', 'Ash\t0.15\nElm\t1.5\n', 'Just a note, nothing more.\n'])(
  'does not take %j for links',
  async (text) => {
    await expect(read(text)).rejects.toMatchObject(refusal(3, /plain text.*edge list/));
  },
);

it('has no dates for --as-of', async () => {
  await expect(read(LIST, { asOf: day(1) })).rejects.toMatchObject(refusal(2, /no dates/));
});

it('is never mixed with revisions: it is refused if named, and skipped in a folder', async () => {
  const paths = [files.write('mixed/a.tsv', LIST), files.write('mixed/history.txt', record('Oak', ['Yew']))];
  await expect(readPaths(paths)).rejects.toMatchObject(refusal(3, /a.tsv is an edge list/));
  expect(await readPaths([files.path('mixed')])).toMatchObject({
    links: ['Oak | Yew'],
    warnings: [expect.stringMatching(/Skipped .*a.tsv/)],
  });
});
