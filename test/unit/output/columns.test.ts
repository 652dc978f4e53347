import { describe, expect, it } from 'vitest';
import { formatTable } from '../../../src/output/formats/index.js';
import type { Table } from '../../../src/output/table.js';
import { COLUMNS } from '../../../src/results/column-table.js';
import { bareColumns, checkColumns, columnsOf, newerLast, shownColumns } from '../../../src/results/columns.js';
import { attributeOf, usualAttributes } from '../../../src/results/export/attributes.js';
import { bareColumnsOf } from '../../../src/results/saved/saved-table.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { WIKIPEDIA_NETWORK } from '../../../src/sources/wikipedia/network.js';

const [authors, venues] = DBLP_NETWORK.kinds;
const [articles] = WIKIPEDIA_NETWORK.kinds;
const EVERYTHING = { roster: 'r.txt', compare: 'old', by: 'standing', hasFields: true } as const;

describe('the declared columns', () => {
  it.each([authors, venues, articles])('are those that the rows of the $plural are given', (kind) => {
    expect(columnsOf(kind)).toEqual([
      ...['rank', 'key', 'name', 'score', ...kind.counts],
      ...(kind.disambiguationLabel ? ['disambiguation'] : []),
      ...Object.keys(kind.profileColumns ?? {}),
    ]);
  });

  it('keep their released places in a CSV file, whatever is added', () => {
    const released =
      'rank,key,name,score,papers,coauthors,disambiguation,percentile,previousRank,previousScore,rankChange,' +
      'scoreChange,movement,authors,affiliation,orcid,standing,field,fieldRank,fieldPercentile';
    const mixed = new Set([authors, venues].flatMap((kind) => columnsOf(kind, EVERYTHING)));
    expect(
      newerLast([...mixed])
        .join()
        .slice(0, released.length),
    ).toBe(released);
  });

  it.each([
    [authors, { hasFields: true }, 'rank name score papers coauthors field'],
    [authors, { hasFields: true, field: 'Theory' }, 'rank name score papers coauthors'],
    [
      authors,
      { hasFields: true, roster: 'r' },
      'rank name score papers coauthors percentile field fieldRank fieldPercentile',
    ],
    [authors, EVERYTHING, 'rank name score percentile previousRank rankChange scoreChange movement'],
    [venues, { by: 'standing' }, 'rank name standing score papers authors'],
  ] as const)('are thinned out for a table (%#)', (kind, extras, shown) => {
    expect(shownColumns(kind, extras).join(' ')).toBe(shown);
  });

  it.each([{}, { by: 'standing' }, { compare: 'old' }, EVERYTHING] as const)(
    'are recognised in a saved tsv, which has no header (%j)',
    (extras) => {
      const written = bareColumns(columnsOf(venues, extras));
      expect(bareColumnsOf(written.map(() => '1'))).toEqual(written);
    },
  );

  it.each([
    'name score',
    'name score standing',
    'name score rankChange scoreChange movement',
    'name score rankChange scoreChange movement standing',
  ])('are still recognised in a tsv of an earlier release: %s', (released) => {
    expect(bareColumnsOf(released.split(' ').map(() => '1'))?.join(' ')).toBe(released);
  });

  it.each([
    ['percentile', [authors, venues], ' without --roster'],
    ['percentile', [venues], ''],
    ['percentile', [articles], ''],
    ['standing', [authors, venues], ' without --by standing'],
    ['standing', [authors], ''],
    ['movement', [articles], ' without --compare'],
    ['constructor', [authors], ''],
  ])('are refused with a flag only where that flag would add them: %s (%#)', (name, kinds, advice) => {
    expect(() => checkColumns(kinds, [name])).toThrow(`There is no column "${name}"${advice}. Choose from kind, rank`);
  });

  it('are typed attributes in an export', () => {
    expect(
      usualAttributes([authors], { roster: 'r' })
        .map(attributeOf)
        .map(({ name, type }) => `${name} ${type}`),
    ).toEqual([
      ...['kind string', 'rank int', 'score double', 'papers int', 'coauthors int', 'disambiguation boolean'],
      ...['percentile double', 'affiliation string', 'orcid string'],
    ]);
  });

  it('refer only to columns that exist', () => {
    for (const { differsFrom = 'score' } of Object.values(COLUMNS)) expect(COLUMNS).toHaveProperty(differsFrom);
  });
});

describe('a number for people', () => {
  async function written(name: string, value: number, more: Partial<Table> = {}) {
    let text = '';
    const table = { columns: [name], rows: [{ [name]: value }], ...more };
    for await (const piece of formatTable(table, 'table', { header: false })) text += piece;
    return text.trim();
  }

  it.each([
    ['papers', 2021, '2,021'],
    ['lastYear', 2021, '2021'],
    ['standing', 2, '2.0000'],
    ['fieldPercentile', 99.999, '99.99'],
    ['rankChange', 1200, '+1,200'],
    ['scoreChange', -0.00001, '-1.00e-5'],
    ['undeclared', 2021, '2,021'],
  ])('is written by the type of its column: %s', async (name, value, text) => {
    expect(await written(name, value)).toBe(text);
  });

  it("follows its table's own declaration, and none in a column that the user named", async () => {
    expect(await written('fit', 1, { declared: { fit: { type: 'score' } } })).toBe('1.0000');
    expect(await written('score', 2021, { plainNumbers: true })).toBe('2021');
  });
});
