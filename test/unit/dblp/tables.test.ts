import { describe, expect, it } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { valueAt } from '../../../src/graph/graph.js';
import { LIMITS } from '../../../src/sources/dblp/limits.js';
import { deriveGraph } from '../../../src/sources/dblp/links/derive-graph.js';
import { readDblpTables } from '../../../src/sources/dblp/read-dblp.js';
import { detailsOf, RecordRow } from '../../../src/sources/dblp/xml/batch.js';
import { ROLES } from '../../../src/sources/dblp/xml/record.js';
import { scanInputs } from '../../../src/sources/dblp/xml/scan-inputs.js';
import { plainGraph } from '../../support/plain-graph.js';
import { dump, homepage, paper, reading, refusal } from './reading.js';

const { write, read } = reading();

const INPUT = dump(
  paper('a', ['Zoe', '<editor>Bo</editor>', 'Ann Lee', '<editor>Ann B. Lee</editor>', 'Cy'], { year: '1999' }),
  paper('b', ['Cy'], { venue: 'K' }),
  paper('c', ['Ann B. Lee', 'Zoe', '<editor>Bo</editor>'], { venue: 'L' }),
  homepage('1/1', ['Ann Lee', 'Ann B. Lee']),
);

const tablesOf = async (options = {}) => (await readDblpTables([write('tables.xml', INPUT)], options, silent)).tables;

/** By publication id: its year, its venue and its people. */
function listing({ publications, authorships, people, venues }) {
  return Array.from(publications.years, (year, id) => {
    const team: string[] = [];
    for (let row = authorships.offsets[id]; row < authorships.offsets[id + 1]; row++)
      team.push(`${ROLES[authorships.roles[row]]} ${valueAt(people.name, authorships.people[row])}`);
    return team.length === 0 ? null : [year, valueAt(venues.name, publications.venues[id]), ...team];
  });
}

it('authorships are in author order, each person once and in their first role', async () => {
  expect(listing(await tablesOf())).toEqual([
    [1999, 'J', 'author Zoe', 'editor Bo', 'author Ann Lee', 'author Cy'],
    [2020, 'K', 'author Cy'],
    [2020, 'L', 'author Ann Lee', 'author Zoe', 'editor Bo'],
  ]);
});

it('a publication keeps its id when others are left out, and their venues go', async () => {
  const tables = await tablesOf({ maxAuthors: 3, roster: write('roster.txt', 'Bo\nZoe\n') });
  expect(listing(tables)).toEqual([null, null, [2020, 'L', 'author Zoe', 'editor Bo']]);
  expect(tables.publications.teamSizes![2]).toBe(3);
  expect(tables.venues.key.ids).toHaveLength(1);
});

it('deriving the graph leaves the tables as they were', async () => {
  const tables = await tablesOf();
  const before = listing(tables);
  expect(plainGraph(await deriveGraph(tables, silent.step('')))).toEqual((await read(INPUT)).plain);
  expect(listing(tables)).toEqual(before);
});

describe.each([
  ['the scanner', false],
  ['sax', true],
])('the optional fields, read by %s', (_, saxOnly) => {
  async function details(xml: string, wanted) {
    const found: string[][] = [];
    const sink = (batch, from, to) => {
      for (let row = from; row < to; row += RecordRow.SIZE)
        for (const detail of ['title', 'ee', 'note'].flatMap((tag) => detailsOf(batch, row, tag)))
          found.push([detail.tag, detail.text, ...detail.attributes.filter(Boolean)]);
    };
    await scanInputs([write('details.xml', xml)], { saxOnly, details: wanted }, sink, silent);
    return found;
  }

  const xml = dump(
    '<article key="a"><title>On <i>k</i>-means in L<sub><i>2</i></sub> &amp; more</title><note>Skipped</note>' +
      '<ee type="oa">https://example.org/a</ee><ee>https://doi.org/10.1/a</ee></article>',
    '<www key="homepages/1/1"><author>Ann</author><title>Home Page</title>' +
      '<note label="since 2020" type="affiliation">Universit&auml;t Ulm</note><note type="award">Prize</note></www>',
  );

  it('keep the text of inner markup, and their attributes', async () => {
    expect(await details(xml, ['title', 'ee', 'note'])).toEqual([
      ['title', 'On k-means in L2 & more'],
      ['ee', 'https://example.org/a'],
      ['ee', 'https://doi.org/10.1/a'],
      ['note', 'Universität Ulm', 'affiliation', 'since 2020'],
      ['note', 'Prize', 'award'],
    ]);
  });

  it('are read only on request', async () => {
    expect((await details(xml, ['ee'])).map(([tag]) => tag)).toEqual(['ee', 'ee']);
    expect(await details(xml, undefined)).toEqual([]);
  });

  it('have a limit of their own, which applies only if they are read', async () => {
    const titled = (length: number) => dump(`<article key="a"><title>${'x'.repeat(length)}</title></article>`);
    expect(await details(titled(LIMITS.textBytes), ['title'])).toHaveLength(1);
    expect(await details(titled(LIMITS.textBytes + 1), [])).toEqual([]);
    await expect(details(titled(LIMITS.textBytes + 1), ['title'])).rejects.toMatchObject(
      refusal(/record a, its <title> is longer than 30,000 bytes/),
    );
  });
});
