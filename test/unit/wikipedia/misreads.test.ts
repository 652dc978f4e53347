import { describe, expect, it } from 'vitest';
import { day, page, pageOf, reader, record, refusal, revision } from './fixtures.js';

const { files, read, readPaths } = reader();

function wiki(host: string, pages: string[], category = 'Category') {
  const [language, project] = host.split('.');
  return `<mediawiki xml:lang="${language}"><siteinfo><dbname>${language}${project.replace('wikipedia', 'wiki')}</dbname>
<base>https://${host}.org/wiki/Main</base><namespaces><namespace key="0"/><namespace key="14">${category}</namespace>
</namespaces></siteinfo>${pages.join('')}</mediawiki>\n`;
}

describe('two wikis in one load', () => {
  const [english, french] = ['en', 'fr'].map((language) => wiki(`${language}.wikipedia`, [page('Chat', '[[Pain]]')]));
  const together = (...texts: string[]) => readPaths(texts.map((text, at) => files.write(`part-${at}`, text)));
  const without = (tags: string) => (text: string) => text.replace(new RegExp(`<(${tags})>.*?</\\1>`, 'g'), '');

  it('are refused, naming both and their files', async () => {
    await expect(together(english, french)).rejects.toMatchObject(refusal(3, /enwiki in .*part-0.*frwiki in .*part-1/));
    await expect(read(english + french, { partial: true })).rejects.toMatchObject(refusal(3, /enwiki.*frwiki/));
    await expect(together(record('Chat'), french)).rejects.toMatchObject(refusal(3, /enwiki.*frwiki/));
    await expect(together(english, wiki('en.wikibooks', [page('A', '')]))).rejects.toThrow(/enwiki .*enwikibooks/);
  });

  it('are told apart by address or language where the header gives no more', async () => {
    await expect(together(...[english, french].map(without('dbname')))).rejects.toThrow(/en.wikipedia.*fr.wikipedia/);
    await expect(together(...[english, french].map(without('dbname|base')))).rejects.toThrow(/"en".*"fr"/);
  });

  it('are not the parts of one wiki', async () => {
    const { titles } = await together(english, without('dbname')(english), page('Dog', ''), record('Elk'));
    expect(titles).toEqual(['Chat', 'Dog', 'Elk', 'Pain']);
  });
});

describe('namespaces', () => {
  it('are known by their usual names in a piece without a header, with a warning that lists the doubts', async () => {
    const text = page('Chêne', '[[Orme]] [[Catégorie:Arbre]] [[Rumm:Gwez]]') + page('Modèle:Arbre', '[[Pin]]');
    const { links, warnings } = await read(text.replace(/<ns>0<\/ns>/g, ''));
    expect(links).toEqual(['Chêne | Orme', 'Chêne | Rumm:Gwez']);
    expect(warnings).toEqual([expect.stringMatching(/no <siteinfo> header.*namespaces.*"Rumm:" \(1 link\)/)]);
  });

  it('are learned from the pages in them, and from the header of another piece, in any order', async () => {
    const piece = files.write('piece', page('Derv', '[[Rumm:Gwez]] [[Skoazell:Mont]]') + page('Skoazell:A', '', 12));
    const start = files.write('start', wiki('br.wikipedia', [page('Evlec', '[[Derv]]')], 'Rumm'));
    for (const paths of [
      [piece, start],
      [start, piece],
    ])
      expect(await readPaths(paths)).toMatchObject({ links: ['Evlec | Derv'], warnings: [] });
  });

  it.each([
    ['zh', 'Category', '[[分類:樹]] [[分类:树]] [[模板:树]]'],
    ['sr', 'Категорија', '[[Kategorija:Drvo]]'],
    ['de', 'Kategorie', '[[Benutzerin:Ann]] [[Bild:Baum]]'],
  ])('are known by their aliases on the wiki %s', async (language, category, text) => {
    expect((await read(wiki(`${language}.wikipedia`, [page('A', text)], category))).titles).toEqual(['A']);
  });

  it('under an unknown alias get a warning, unless a page shows that the prefix is part of titles', async () => {
    const text = '[[KT:Oak]] [[KT:Elm]] [[Re:One]] [[Re:Two]] [[Saga: One]] [[Saga: Two]] [[Mall: A Film]]';
    const dump = wiki('en.wikipedia', [page('Ash', text), page('Re:Zero', '')]);
    const { links, warnings } = await read(dump);
    expect(links).toHaveLength(7);
    expect(warnings).toEqual([expect.stringMatching(/as articles: "KT:" \(2 links\)\. Pass --existing-only/)]);
    expect((await read(dump, { existingOnly: true })).warnings).toEqual([]);
  });
});

it('a title that starts like a link to another wiki is kept if the dump has that page', async () => {
  const pages = [page('Ash', '[[it: Part Two]] [[it:Frassino]] [[Old]]'), page('Old', '#REDIRECT [[It: Part Two]]')];
  const dump = wiki('en.wikipedia', [...pages, page('It: Part Two', '')]);
  expect((await read(dump)).links).toEqual(['Ash | It:_Part_Two', 'Ash | Old', 'Old | It:_Part_Two']);
  expect((await read(wiki('en.wikipedia', pages), { redirects: 'follow' })).titles).toEqual(['Ash']);
});

describe('a relative link', () => {
  it('leads to a subpage, a parent or a sibling', async () => {
    const pages = [page('Book', '[[/Intro]] [[/End/]] [[../]]'), page('Book/Intro', '[[../]] [[../End|on]]')];
    expect((await read(wiki('en.wikibooks', pages))).links).toEqual([
      'Book | Book/End',
      'Book | Book/Intro',
      'Book/Intro | Book',
      'Book/Intro | Book/End',
    ]);
  });

  it('is a title as it stands on Wikipedia, unless the dump has the subpage alone', async () => {
    const pages = [page('Unix', '[[/dev/null]] [[/History]]'), page('Unix/History', '')];
    expect((await read(wiki('en.wikipedia', pages))).links).toEqual(['Unix | /dev/null', 'Unix | Unix/History']);
  });
});

describe('a link in the other script', () => {
  it('goes to its page on the Serbian wiki', async () => {
    const pages = [page('Љубичица', '[[Džep]] [[Ниш]] [[Nema]]'), page('Џеп', '[[ljubičica]]'), page('Niš', '')];
    const { links, warnings } = await read(wiki('sr.wikipedia', pages));
    expect(links).toEqual(['Љубичица | Nema', 'Љубичица | Niš', 'Љубичица | Џеп', 'Џеп | Љубичица']);
    expect(warnings).toEqual([expect.stringMatching(/two scripts.*3 titles/)]);
    expect((await read(wiki('ru.wikipedia', pages))).titles).toContain('Džep');
  });

  it('gets a warning on the Chinese wiki', async () => {
    const { warnings } = await read(wiki('zh.wikipedia', [page('树', '[[葉]]'), page('叶', '')]));
    expect(warnings).toEqual([expect.stringMatching(/two scripts.*1 linked title.*--existing-only/)]);
  });
});

it('elements inside <text> are read as the wikitext that they are', async () => {
  const text = '[[Elm]]<br/>[[Oak]]<ref><page>[[Yew]]</page></ref><nowiki>[[No]]</nowiki>[[Fir]]';
  const { links } = await read(page('Ash', 'TEXT').replace('TEXT', text) + page('Elm', '[[Ash]]'));
  expect(links).toEqual(['Ash | Elm', 'Ash | Fir', 'Ash | Oak', 'Ash | Yew', 'Elm | Ash']);
});

describe('revisions without timestamps', () => {
  const undated = (text: string, id = '') => `<revision>${id && `<id>${id}</id>`}<text>${text}</text></revision>`;

  it('go by id, or else by their order', async () => {
    const byId = pageOf('Ash', undated('[[New]]', '9') + undated('[[Old]]', '3'));
    const byOrder = pageOf('Elm', undated('[[Old]]') + undated('[[New]]'));
    expect(await read(byId + byOrder)).toMatchObject({ links: ['Ash | New', 'Elm | New'], warnings: [] });
  });

  it('are older than one that has a timestamp, with a warning', async () => {
    const { links, warnings } = await read(pageOf('Ash', revision('[[Dated]]') + undated('[[Undated]]', '9')));
    expect([links, warnings]).toEqual([['Ash | Dated'], [expect.stringContaining('1 revision without a timestamp')]]);
  });

  it('cannot be read as of a date', async () => {
    await expect(read(pageOf('Ash', undated('')), { asOf: day(1) })).rejects.toMatchObject(refusal(2, /--as-of/));
  });
});
