import { describe, expect, it } from 'vitest';
import { dump, homepage, paper, reading, refusal } from './reading.js';

const { read, write } = reading();
const withPid = (pid: string, name: string) => `<author pid="${pid}">${name}</author>`;

describe('people', () => {
  it('a person record joins its names, even when it comes last', async () => {
    const { plain } = await read(
      dump(paper('a', ['Ann B. Lee']), paper('b', ['Ann Lee']), homepage('1/2', ['Ann Lee', 'Ann B. Lee', 'A. Lee'])),
    );
    expect(plain.authors).toEqual({
      '1/2': {
        key: '1/2',
        name: 'Ann Lee',
        aliases: ['Ann B. Lee', 'A. Lee'],
        orcid: null,
        affiliations: [],
        awards: [],
        firstYear: 2020,
        lastYear: 2020,
        papers: 2,
        coauthors: 0,
        venues: 1,
      },
    });
  });

  it('a www outside homepages/ joins nobody and is no publication', async () => {
    const www = '<www key="www/org/x"><author>Ann</author><author>Bo</author><publisher>P</publisher></www>';
    const { plain, summary } = await read(dump(www, paper('a', ['Ann']), paper('b', ['Bo'])));
    expect([Object.keys(plain.authors), summary.publications]).toEqual([['Ann', 'Bo'], 2]);
  });

  it('a redirect is ignored', async () => {
    const redirect = '<www key="homepages/1/2" publtype="disambiguation"><crossref>homepages/3/4</crossref></www>';
    const content = paper('a', [withPid('1/2', 'Ann')]);
    expect((await read(dump(redirect, content))).plain).toEqual((await read(dump(content))).plain);
  });

  it('suffixes, longer names, case and accents tell people apart', async () => {
    const names = ['Ann Lee', 'Ann Lee 0001', 'Ann Leeson', 'Ann Lée', 'ann lee'];
    expect((await read(dump(paper('a', names)))).names).toEqual(names);
  });

  it('a person counts once on a paper, and has no link to themself', async () => {
    const people = ['Ann', 'Ann', '<editor>Ann</editor>', 'Annie', '<editor>Bo</editor>'];
    const { plain } = await read(dump(paper('a', people), homepage('1', ['Ann', 'Annie'])));
    expect(plain.collaborations).toEqual({ '1 | Bo': { papers: 1, fractional: 1, years: [2020], teams: [2] } });
    expect(plain.authors['1'].papers).toBe(1);
  });

  it('an author named like a venue is another node', async () => {
    const { plain } = await read(dump(paper('a', ['Springer'], { venue: 'Springer' })));
    expect([plain.authors.Springer.papers, plain.venues.Springer.authors]).toEqual([1, 1]);
  });

  it('a pid decides; a bare name goes to its record, else to the first pid seen with it', async () => {
    const { plain } = await read(
      dump(
        paper('a', ['Ann', 'Bo']),
        paper('b', [withPid('1', 'Ann'), withPid('3', 'Bo')]),
        paper('c', [withPid('4', 'Bo'), withPid('3', 'Bob')]),
        homepage('2', ['Ann']),
      ),
    );
    expect(plain.authors).toMatchObject({
      1: { name: 'Ann', papers: 1 },
      2: { name: 'Ann', papers: 1 },
      3: { name: 'Bo', aliases: ['Bob'], papers: 3 },
      4: { name: 'Bo', papers: 1 },
    });
  });

  it('a disambiguation page is known as one', async () => {
    const { plain } = await read(dump(paper('a', ['Ann', 'Bo']), homepage('1', ['Ann'], ' publtype="disambiguation"')));
    expect([plain.authors['1'].disambiguation, plain.authors.Bo.disambiguation]).toEqual([true, undefined]);
  });

  it('the ORCID iD is the first seen, on a paper or in the person record', async () => {
    const url = '<url>https://example.org/</url><url>https://orcid.org/0000-0000-0000-000X</url>';
    const { plain } = await read(
      dump(
        paper('a', ['<author orcid="first">Annie</author>', 'Bo']),
        paper('b', ['<author orcid="second">Ann</author>']),
        homepage('1', ['Ann', 'Annie', url]),
        homepage('2', ['Bo', url]),
      ),
    );
    expect([plain.authors['1'].orcid, plain.authors['2'].orcid]).toEqual(['first', '0000-0000-0000-000X']);
  });
});

describe('publications', () => {
  const mixed = dump(
    paper('a', ['Ann']),
    paper('a', []),
    paper('b', ['<author> </author>'], { venue: '' }),
    paper('c', ['Bo'], { venue: ' ' }),
    paper('d', ['Cy'], { attributes: ' publtype="informal"' }),
    paper('e', ['Di'], { attributes: ' publtype="survey withdrawn"' }),
    paper('f', ['Ann', 'Bo', 'Cy']),
    paper('g', ['Ann', 'Annie', 'Bo']),
    paper('h', ['Ed']).replaceAll('article', 'data'),
    homepage('1', ['Ann', 'Annie']),
  );

  it('each skipped one is counted under its first reason; a team is counted in people, not names', async () => {
    expect((await read(mixed, { skipInformal: true, maxAuthors: 2 })).summary).toEqual({
      publications: 2,
      skipped: { repeated: 1, noAuthors: 1, noVenue: 1, informal: 2, tooManyAuthors: 1 },
      partial: false,
    });
  });

  it('data sets count only on request', async () => {
    expect((await read(mixed)).names).toEqual(['Ann', 'Bo', 'Cy', 'Di']);
    expect((await read(mixed, { types: ['data'] })).names).toEqual(['Ed']);
  });

  it('an input that gives none is refused, with the reason', async () => {
    await expect(read(mixed, { types: ['book'] })).rejects.toMatchObject(refusal(/9 are of a type that --types/));
    await expect(read(dump(homepage('1', ['Ann'])))).rejects.toMatchObject(refusal(/only 1 person record\./));
  });

  it('a link lists its papers by year, then by team, with 0 for an unknown year', async () => {
    const { plain } = await read(
      dump(
        paper('a', ['Ann', 'Bo', 'Cy'], { year: '2001' }),
        paper('b', ['Bo', 'Ann'], { year: ' 2001 ' }),
        paper('c', ['Ann', 'Bo', 'Cy', 'Di', 'Ed'], { year: 'soon' }),
      ),
    );
    expect(plain.collaborations['Ann | Bo']).toEqual({
      papers: 3,
      fractional: 1.75,
      years: [0, 2001, 2001],
      teams: [5, 2, 3],
    });
    expect(plain.publishedAt['Cy | J']).toEqual({ papers: 2, years: [0, 2001] });
  });
});

describe('venues', () => {
  it('the venue is the first that is not empty', async () => {
    const content = paper('a', ['Ann', '<booktitle/><series>S</series><publisher href="x">P</publisher>']);
    expect(Object.keys((await read(dump(content))).plain.venues)).toEqual(['P']);
  });

  it('a series joins volumes and renamings under its commonest name', async () => {
    const venues = ['NIPS', 'NIPS', 'NeurIPS (1)', 'NeurIPS (2)', 'NeurIPS'];
    const content = dump(
      ...venues.map((venue, i) => paper(`conf/nips/${i}`, ['Ann'], { venue })),
      paper('phd/x/1', ['Ann']),
    );
    expect((await read(content, { venueBy: 'series' })).plain.venues).toEqual({
      'conf/nips': { key: 'conf/nips', name: 'NeurIPS', papers: 5, authors: 1 },
      J: { key: 'J', name: 'J', papers: 1, authors: 1 },
    });
  });
});

describe('a roster', () => {
  it('keeps its people, their links and venues, and the full size of each team', async () => {
    const content = dump(
      paper('a', ['Ann', 'Ann 0001', 'Bo', 'Cy']),
      paper('b', ['Ann 0001']),
      paper('c', ['Cy'], { venue: 'Elsewhere' }),
    );
    const roster = write('roster.txt', 'Ann = Dr Ann\nAnn 0001 = Dr Ann\nBo\n');
    const { plain, summary } = await read(content, { roster });
    expect(plain.authors['Ann 0001']).toMatchObject({ name: 'Dr Ann', aliases: ['Ann 0001', 'Ann'], papers: 2 });
    expect(plain.collaborations).toEqual({
      'Ann 0001 | Bo': { papers: 1, fractional: 1 / 3, years: [2020], teams: [4] },
    });
    expect(plain.venues).toEqual({ J: { key: 'J', name: 'J', papers: 2, authors: 2 } });
    expect([summary.publications, summary.roster?.length]).toEqual([2, 3]);
  });

  it('is read before the input', async () => {
    await expect(read('', { roster: 'no-such-roster' })).rejects.toMatchObject(refusal(/no-such-roster/));
  });
});
