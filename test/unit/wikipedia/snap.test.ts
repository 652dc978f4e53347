import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { day, reader, record, refusal } from './fixtures.js';

const { files, read, readPaths } = reader();

describe('the graph', () => {
  it('counts a repeated link once, a link to itself not at all, and a linked title as an article', async () => {
    const { plain, revisions } = await read(
      record('Ash', ['Elm', 'Ash', 'Elm', 'Oak']) + record('Elm') + record('Yew'),
    );
    expect(revisions).toBe(3);
    expect(plain).toEqual({
      articles: {
        Ash: { title: 'Ash', inLinks: 0, outLinks: 2 },
        Elm: { title: 'Elm', inLinks: 1, outLinks: 0 },
        Oak: { title: 'Oak', inLinks: 1, outLinks: 0 },
        Yew: { title: 'Yew', inLinks: 0, outLinks: 0 },
      },
      links: { 'Ash | Elm': {}, 'Ash | Oak': {} },
    });
  });

  it('keeps titles as they are written', async () => {
    const titles = ['"Quoted",_too', 'A%28b%29', '[odd', 'lower', 'voilà'];
    expect((await read(record('voilà', titles))).titles).toEqual(titles);
  });

  it('reads Windows-1252 and UTF-8 spellings as one title', async () => {
    const old = Buffer.from(record('Café', ['Crêpe']), 'latin1');
    const { links } = await read(Buffer.concat([old, Buffer.from(record('Crêpe', ['Café']))]));
    expect(links).toEqual(['Café | Crêpe', 'Crêpe | Café']);
  });

  it('lets no control character or overlong junk into a title', async () => {
    const { titles, warnings } = await read(record('Ash', ['Elm\x1fOak\r', 'x'.repeat(9000)]));
    expect(titles).toEqual(['Ash', 'Elm', 'Oak']);
    expect(warnings).toEqual([expect.stringContaining('Left out 1 title')]);
  });

  it('warns that it has no redirects to follow', async () => {
    expect((await read(record('Ash'), { redirects: 'follow' })).warnings).toEqual([
      expect.stringContaining('redirects'),
    ]);
  });
});

describe('the revision that is kept', () => {
  const history =
    record('Ash', ['Tie_high'], 10, day(3)) +
    record('Ash', ['Tie_low'], 9, day(3)) +
    record('Ash', ['Imported'], 50, day(2)) +
    record('Ash', ['First'], 1, day(1));

  it.each([
    [{}, 'Tie_high'],
    [{ latestBy: 'id' }, 'Imported'],
    [{ asOf: '2005-03-02' }, 'Imported'],
    [{ asOf: day(2) }, 'Imported'],
    [{ asOf: '2005-03-02T11:59:59Z', latestBy: 'id' }, 'First'],
  ])('with %o links to %s', async (options, target) => {
    expect(await read(history, options)).toMatchObject({ titles: ['Ash', target], revisions: 4 });
  });

  it('does not exist for a page made after the date', async () => {
    const text =
      record('Ash', ['Elm', 'Oak']) + record('Oak') + record('Elm', [], 2, day(9)) + record('Yew', [], 3, day(9));
    expect((await read(text, { asOf: day(5) })).titles).toEqual(['Ash', 'Elm', 'Oak']);
    expect((await read(text, { asOf: day(5), existingOnly: true })).links).toEqual(['Ash | Oak']);
  });

  it('names the earliest date when there is none', async () => {
    await expect(read(history, { asOf: '2001-01-01' })).rejects.toMatchObject(
      refusal(2, /earliest is of 2005-03-01T12/),
    );
  });
});

describe('a damaged file', () => {
  const [ash, elm, oak] = [record('Ash', ['Elm']), record('Elm', ['Lost']), record('Oak', ['Ash'])];

  it('is refused wherever it ends inside a record, and gives its whole records with --partial', async () => {
    for (let length = 1; length <= elm.lastIndexOf('120'); length++) {
      const text = ash + elm.slice(0, length);
      await expect(read(text)).rejects.toMatchObject(refusal(3, /input, line 15: the file ends inside.*--partial/));
      expect(await read(text, { partial: true })).toMatchObject({ links: ['Ash | Elm'], partial: true });
    }
  });

  it('is not one that lacks only its last line break', async () => {
    expect(await read(ash.trimEnd())).toMatchObject({ links: ['Ash | Elm'], partial: false });
  });

  it.each([
    ['breaks off', ash + elm.slice(0, elm.indexOf('TALK')) + oak, 15],
    ['runs into the next', ash + elm.slice(0, elm.indexOf('st\n')) + oak + oak, 15],
    ['is not "REVISION', ash + elm.replace('2005-03', '2005-33') + oak, 15],
    ['no MAIN line', ash + elm.replace('MAIN Lost\n', '') + oak, 15],
    ['should start here', elm.slice(30) + ash + oak, 1],
  ])('says where it "%s", and can go on after it', async (words, text, line) => {
    await expect(read(text)).rejects.toMatchObject(refusal(3, new RegExp(`line ${line}: .*${words}.*--partial`)));
    const { links, warnings } = await read(text, { partial: true });
    expect(links).toEqual(['Ash | Elm', 'Oak | Ash']);
    expect(warnings).toEqual([expect.stringContaining(words)]);
  });

  it('may be an archive that is cut between records', async () => {
    const cut = gzipSync(ash).subarray(0, -8);
    await expect(read(cut)).rejects.toMatchObject(refusal(3, /cut short.*--partial/));
    expect(await read(cut, { partial: true })).toMatchObject({ links: ['Ash | Elm'], partial: true });
  });
});

describe('other files', () => {
  it.each([
    ['', /seems to be empty/],
    ['<!DOCTYPE html><html>429</html>', /an HTML page/],
    ['<?xml version="1.0"?><!DOCTYPE dblp SYSTEM "dblp.dtd"><dblp></dblp>', /dblp load/],
  ])('are refused with what they seem to be (%#)', async (content, message) => {
    await expect(read(content)).rejects.toMatchObject(refusal(3, message));
  });

  it('are skipped in a folder, unless they are failed downloads', async () => {
    files.write('parts/README', `Records look like this:\n${record('Example')}`);
    files.write('parts/a', record('Ash', ['New'], 2, day(2)));
    files.write('parts/b/c', gzipSync(record('Ash', ['Old'])));
    const folder = [files.path('parts')];
    expect(await readPaths(folder)).toMatchObject({
      links: ['Ash | New'],
      warnings: [expect.stringContaining('README')],
    });
    files.write('parts/d', '<html>Too many requests</html>');
    await expect(readPaths(folder)).rejects.toMatchObject(refusal(3, /d holds no .*error page.*--partial/));
    expect(await readPaths(folder, { partial: true })).toMatchObject({ links: ['Ash | New'], partial: true });
  });
});
