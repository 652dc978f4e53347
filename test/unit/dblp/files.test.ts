import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { dump, homepage, paper, reading, refusal } from './reading.js';

const { read, readPaths, write, path } = reading();

describe.each([{ saxOnly: false }, { saxOnly: true }])('text, with %o', (route) => {
  const named = (name: string) => dump(paper('a', [name, 'Ann Lee']), paper('b', ['Ann Lee']));
  const CLEAN = named('Zoë Müller');
  const same = async (content: string | Buffer, clean = CLEAN) => {
    const { plain, warnings } = await read(content, route);
    expect(plain).toEqual((await read(clean)).plain);
    expect(warnings).toEqual([]);
  };

  it('needs no DTD for its entities', async () => {
    expect((await read(named('Zo&euml; M&uuml;ller'), route)).names).toEqual(['Ann Lee', 'Zoë Müller']);
  });

  it.each([
    ['numbered characters', named('Zo&#235; M&#xFC;ller')],
    ['Latin-1', Buffer.from(CLEAN, 'latin1')],
    ['combining marks', named('Zoe\u0308 Mu&#x308;ller')],
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['a name wrapped over lines', named('\n  Zoë\n\t&nbsp;Müller ')],
    ['single quotes', CLEAN.replaceAll('"', "'")],
    ['other attributes', CLEAN.replace(/<(article|author|journal)/g, '<$1 aux="a>b" href="x?a&amp;b"')],
    ['no attributes', CLEAN.replace(/ key="."/g, '')],
    ['one line', CLEAN.replaceAll('\n', '')],
    ['CRLF', named('Zoë\nMüller').replaceAll('><', '>\n<').replaceAll('\n', '\r\n')],
    ['no root', CLEAN.replace(/<\/?dblp>/g, '')],
    ['a root named like a record', CLEAN.replaceAll('dblp>', 'data>')],
    ['deep wrappers', CLEAN.replace('<dblp>', '<a><b><c>').replace('</dblp>', '</c></b></a>')],
    ['two documents end to end', dump(paper('a', ['Zoë Müller', 'Ann Lee'])) + dump(paper('b', ['Ann Lee']))],
    ['a record in a comment', CLEAN.replace('<dblp>', `<dblp><!-- ${paper('c', ['Bo'])} -->`)],
    ['a record in CDATA', CLEAN.replace('<title>', `<title><![CDATA[${paper('c', ['Bo'])}]]>`)],
    ['gzip', gzipSync(CLEAN)],
  ])('gives the same graph with %s', (_, content) => same(content));

  it('may be Windows-1252', () => same(Buffer.from(named('\x8aimon O\x92Neil'), 'latin1'), named('Šimon O’Neil')));

  it.each([
    ['On <i>k</i>-means', 'On k-means'],
    ['<![CDATA[A <b> &amp; C]]>', 'A <b> &amp; C'],
    ['R&amp;D &amp;uuml;', 'R&D &uuml;'],
  ])('%s is %s', async (venue, name) => {
    expect(Object.keys((await read(dump(paper('a', ['Bo'], { venue })), route)).plain.venues)).toEqual([name]);
  });

  it('keeps an unknown entity and a bare & as typed, with one warning that gives the line', async () => {
    const content = dump(paper('a', ['Bo']), paper('b', ['\nA &nobody; B', 'C &', '&UUML;&constructor;&#0;']));
    const { names, warnings } = await read(content, route);
    expect(names).toEqual(['&UUML;&constructor;&#0;', 'A &nobody; B', 'Bo', 'C &']);
    expect(warnings).toEqual([expect.stringMatching(/input.xml, line 6: .*&nobody;.* 4 more/)]);
  });

  const declaring = (entities: string, name: string) =>
    `<!DOCTYPE dblp [${entities}]><dblp>${paper('a', [name])}</dblp>`;

  it("takes entities from the file's own DOCTYPE, before the standard ones", async () => {
    const content = declaring(`<!-- it's --><!ENTITY zm "Zo&euml; M&#252;ller"><!ENTITY uuml 'ue'>`, '&zm; &uuml;');
    expect((await read(content, route)).names).toEqual(['Zoë Müller ue']);
    expect((await read(declaring('<!ENTITY uuml "ue">', 'M&uuml;ller'), route)).names).toEqual(['Mueller']);
  });

  it('never opens an external entity', async () => {
    const content = declaring(`<!ENTITY x SYSTEM "file://${write('other.txt', 'Elsewhere')}">`, '&x;');
    expect((await read(content, route)).names).toEqual(['&x;']);
  });

  it('refuses nested expansion', async () => {
    const content = declaring('<!ENTITY a "ha"><!ENTITY b "&a;&a;">', '&b;');
    await expect(read(content, route)).rejects.toMatchObject(refusal(/line 1: .*&b; is made of other entities/));
  });
});

it('the graph is the same at every block size', async () => {
  const content = dump(paper('a', ['Zo&euml; 𝔸 Müller', 'Bo']), '<!-- é -->', homepage('1/2', ['Bo']));
  const { plain } = await read(content);
  for (let blockBytes = 1; blockBytes < content.length; blockBytes++)
    expect((await read(content, { blockBytes, threads: 0 })).plain).toEqual(plain);
});

it('millions of entity references hit no limit', async () => {
  const papers = Array.from({ length: 2000 }, (_, key) =>
    paper(`${key}`, ['Bo']).replace('<title>', `<title>${'&uuml;'.repeat(1000)}`),
  );
  expect((await read(dump(...papers))).summary.publications).toBe(2000);
});

describe('a file that is cut or broken', () => {
  const whole = dump(paper('a', ['Ann']), paper('b', ['Bo']), paper('c', ['Cy']));
  const beforeCy = whole.indexOf('<article key="c"');

  it.each([
    ['inside a record', whole.slice(0, whole.indexOf('Cy')), /line 6: it ends inside the record c/],
    ['inside a tag', whole.slice(whole.indexOf('<article'), beforeCy + 5), /inside a tag/],
    ['before the root is closed', whole.slice(0, beforeCy), /<dblp> is never closed/],
    ['in its gzip stream', gzipSync(whole, { level: 0 }).subarray(0, beforeCy + 20), /compressed data/],
    ['in its middle', whole.replace('Cy</author>', 'Cy</editor>'), /line 6, is not well-formed XML: in the record c/],
  ])('%s is refused, and gives its whole records with `partial`', async (_, content, problem) => {
    await expect(read(content)).rejects.toMatchObject(refusal(new RegExp(`input.xml.*${problem.source}.*--partial`)));
    const { names, summary, warnings } = await read(content, { partial: true });
    expect(names).toEqual(['Ann', 'Bo']);
    expect(summary.partial).toBe(true);
    expect(warnings).toEqual([expect.stringMatching(problem)]);
  });

  it.each([
    ['a stray <', whole.replace('Ann', 'A <3 n')],
    ['a record that is not closed', whole.replace('</article>', '')],
    ['a start inside a record', whole.slice(whole.indexOf('Ann'))],
  ])('with `partial`, reading goes on after %s', async (_, content) => {
    await expect(read(content)).rejects.toMatchObject(refusal(/not well-formed.*--partial/));
    expect((await read(content, { partial: true })).names).toEqual(['Bo', 'Cy']);
  });

  it('a whole file is not called partial', async () => {
    expect((await read(whole, { partial: true })).summary.partial).toBe(false);
  });
});

const ERROR_PAGE =
  '<html><head><title>429 Too Many Requests</title></head><body><hr><article>Wait</article></body></html>';

it.each([
  ['', /empty/],
  ['<!DOCTYPE html><html><body><p>Hello<br></body></html>', /an HTML page/],
  [ERROR_PAGE, /error page \("429 Too Many Requests"\)/],
  ['<dblpperson name="Bo">\n<dblpkey>conf/a/B20</dblpkey></dblpperson>', /holds no DBLP records.*keys/],
  ['<https://dblp.org/rec/a> <https://dblp.org/rdf/schema#title> "T" .', /RDF/],
  ['@prefix dblp: <https://dblp.org/rdf/schema#> .', /RDF/],
  ['<?xml version="1.0"?><rdf:RDF><dblp:Article rdf:about="a"/></rdf:RDF>', /RDF/],
  ['PK\x03\x04 and no more', /cut short or damaged/],
  ['<mediawiki><page/></mediawiki>', /dblp wiki load/],
  ['@article{a, author = {Bo}}', /BibTeX/],
  ['<svg/>', /XML of another kind/],
])('a foreign file is refused with what it seems to be: %j', async (content, guess) => {
  await expect(read(content, { partial: true })).rejects.toMatchObject(
    refusal(new RegExp(`input.xml.*${guess.source}`)),
  );
});

describe('a folder', () => {
  const fill = (folder: string) => {
    write(`${folder}/a.xml`, dump(paper('a', ['Ann'])));
    write(`${folder}/more/xab`, gzipSync(paper('b', ['Bo'])));
    write(`${folder}/README.md`, `A record looks like this:\n${paper('c', ['Example'])}`);
    write(`${folder}/.DS_Store`, Buffer.alloc(100));
    write(`${folder}/dblp.dtd`, '<!ELEMENT dblp (article)*>\n<!ENTITY uuml "&#252;">');
    write(`${folder}/notes.gz`, gzipSync('Fetch the rest.'));
    return [path(folder)];
  };

  it('has its strays skipped, and listed in a warning', async () => {
    const { names, warnings, summary } = await readPaths(fill('tidy'));
    expect(names).toEqual(['Ann', 'Bo']);
    expect(warnings).toEqual([expect.stringMatching(/README.md.*dblp.dtd.*notes.gz/)]);
    expect(summary.partial).toBe(false);
  });

  it.each(['b.xml', 'b.html'])('is stopped by the error page %s, unless `partial`', async (name) => {
    const folder = fill(`with-${name}`);
    write(`with-${name}/${name}`, ERROR_PAGE);
    await expect(readPaths(folder)).rejects.toMatchObject(refusal(/\/b\.\w+ holds no.*429.*--partial/));
    const { names, warnings, summary } = await readPaths(folder, { partial: true });
    expect([names, summary.partial]).toEqual([['Ann', 'Bo'], true]);
    expect(warnings).toEqual([expect.stringContaining('429'), expect.stringContaining('Skipped 3 files')]);
  });

  it('with strays alone is refused', async () => {
    write('notes/todo.txt', 'Fetch the pages');
    await expect(readPaths([path('notes')])).rejects.toMatchObject(refusal(/no DBLP file among .*todo.txt/));
  });
});
