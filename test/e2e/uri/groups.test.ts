import { readXlsx } from 'hucre/xlsx';
import { beforeAll, describe, expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import { personRecord } from '../../support/corpus.js';
import { keepingIndexes } from '../../support/indexes.js';
import { dataOf } from '../../support/page-data.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';
import { affiliationNote, generateTitledPapers, personWithNotes, titledXml } from '../../support/titled-corpus.js';

const { settings } = useServer('uri');
const connection = await keepingIndexes(settings);
const files = scratch();
const corpus = generateTitledPapers(5, { papers: 160, people: 60 });
const person = (number: number) => `Person ${number}`;

const AREAS: Record<string, string[]> = {
  Systems: [0, 4, 9, 17, 30, 41].map(person),
  'Logic, Proofs': [1, 4, 6, 9, 22, 50].map(person),
  AI: [3, 12, 35, 44].map(person),
  '(no Area)': [7, 28].map(person),
};
const PAGES = [2, 5].map(person);
const STAFF = [...new Set(Object.values(AREAS).flat())];
const roster = files.write(
  'staff.csv',
  [
    'Name,Area',
    ...Object.entries(AREAS).flatMap(([area, names]) =>
      names.map((name) => `${name},"${/^\(/.test(area) ? '' : area}"`),
    ),
    ...[
      'Person 0,systems',
      'Person 3,',
      'Person 2,AI',
      'Zebedee Quux,AI',
      'Zebedee Quux,Quantum',
      'Xanthippe Wrzl,Quantum',
    ],
  ].join('\n'),
);
const AT_EREWHON = [8, 10].map(person);
const xml = titledXml(
  corpus,
  ...PAGES.map((name, at) => personRecord(`d/${at}`, [name], 'publtype="disambiguation"')),
  personWithNotes('p/8', ['Person 8'], affiliationNote('University of Erewhon, Department of Computing, Nowhere')),
  personWithNotes('p/10', ['Person 10'], affiliationNote('University of Erewhon, Nowhere')),
  personWithNotes(
    'p/11',
    ['Person 11'],
    affiliationNote('Laputa Polytechnic'),
    affiliationNote('University of Erewhon'),
  ),
);

const load = (options = {}) => library.load([files.write('input.xml', xml)], { connection, replace: true, ...options });
const rank = (options = {}) => library.rank({ connection, iterations: 3, ...options });
const groups = (options = {}) => library.groups({ connection, roster, by: 'area', all: true, ...options });

type Years = { from?: number; to?: number };
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const within = ({ from, to }: Years) =>
  corpus.filter(({ year }) => (!from && !to) || (year && year >= (from ?? 0) && year <= (to ?? 9999)));

/** Everything is counted paper by paper. Only the scores and percentiles come from a report. */
async function countByHand(years: Years, hasPapers: boolean, ranking?: string) {
  const papers = within(years);
  const rows = (await library.report({ connection, ranking, roster: STAFF })).authors;
  const papersOf = (names: string[]) => papers.filter(({ authors }) => names.some((name) => authors.includes(name)));
  const joint = (a: string, b: string) => (a === b ? [] : papersOf([a]).filter(({ authors }) => authors.includes(b)));
  const pairsOf = (some: string[], others: string[]) =>
    new Set(some.flatMap((a) => others.filter((b) => joint(a, b).length > 0).map((b) => [a, b].sort().join()))).size;
  const totalsOf = (listed: string[]) => {
    const people = listed.filter((name) => papersOf([name]).length > 0);
    const own = rows.filter(({ name }) => people.includes(name));
    const score = sum(own.map((row) => row.score));
    const percentiles = own.map((row) => row.percentile!).sort((a, b) => a - b);
    const middle = (percentiles.length - 1) / 2;
    return {
      people: people.length,
      authorships: sum(people.map((name) => papersOf([name]).length)),
      papers: hasPapers ? papersOf(people).length : null,
      score: expect.closeTo(score, 9),
      meanScore: people.length > 0 ? expect.closeTo(score / people.length, 9) : null,
      medianPercentile:
        people.length > 0 ? (percentiles[Math.floor(middle)] + percentiles[Math.ceil(middle)]) / 2 : null,
    };
  };
  const groupOf = (listed: string[]) => ({
    ...totalsOf(listed),
    internalPairs: pairsOf(listed, listed),
    isolated: listed.filter((name) => papersOf([name]).length > 0 && pairsOf([name], listed) === 0).length,
    unranked: listed.filter((name) => papersOf([name]).length === 0).length,
    years: [...new Set(papersOf(listed).flatMap(({ year }) => year ?? []))].sort().map((year) => {
      const inYear = (names: string[]) => papersOf(names).filter((paper) => paper.year === year).length;
      return {
        year,
        authorships: sum(listed.map((name) => inYear([name]))),
        papers: hasPapers ? inYear(listed) : null,
      };
    }),
  });
  const partnershipOf = (partners: string[]) => {
    const shared = STAFF.flatMap((own) => partners.flatMap((other) => joint(own, other)));
    return {
      colleagues: STAFF.filter((own) => pairsOf([own], partners) > 0).length,
      coauthorships: shared.length,
      papers: hasPapers ? new Set(shared).size : null,
      lastYear: Math.max(0, ...shared.map(({ year }) => year ?? 0)) || null,
    };
  };
  const outside = [...new Set(papersOf(STAFF).flatMap(({ authors }) => authors))].filter(
    (name) => !STAFF.includes(name) && !PAGES.includes(name),
  );
  return { totalsOf, groupOf, pairsOf, partnershipOf, outside };
}

async function expectCountsByHand(years: Years, hasPapers: boolean, ranking?: string) {
  const found = await groups({ ranking });
  const { groupOf, pairsOf, partnershipOf, outside } = await countByHand(years, hasPapers, ranking);
  const named = (name: string) => found.groups.find((group) => group.name === name);
  expect(found.groups).toHaveLength(5);
  for (const [area, names] of Object.entries(AREAS)) expect(named(area)).toMatchObject(groupOf(names));
  expect(found.total).toMatchObject({ ...groupOf(STAFF), listed: STAFF.length + 3 });
  expect(named('AI')).toMatchObject({ listed: 6, unmatched: 1, disambiguationPages: 1 });
  expect(named('Quantum')).toMatchObject({ listed: 2, people: 0, unmatched: 2, score: 0, meanScore: null });

  const areas = Object.keys(AREAS).sort();
  const links = areas.flatMap((a, at) => areas.slice(at + 1).map((b) => [a, b, pairsOf(AREAS[a], AREAS[b])]));
  expect(found.links.map(({ group, otherGroup, pairs }) => [...[group, otherGroup].sort(), pairs]).sort()).toEqual(
    links.filter(([, , pairs]) => pairs).sort(),
  );
  for (const { name, groups: own, colleagues, otherGroups } of found.people) {
    const strangers = STAFF.filter((other) => !own.some((area) => AREAS[area].includes(other)));
    const reached = areas.filter(
      (area) =>
        pairsOf(
          [name],
          AREAS[area].filter((one) => strangers.includes(one)),
        ) > 0,
    );
    expect({ colleagues, otherGroups }).toEqual({ colleagues: pairsOf([name], STAFF), otherGroups: reached });
  }

  const { people, institutions, known, disambiguationPages } = found.partners!;
  expect(people.map(({ name }) => name).sort()).toEqual(outside.sort());
  for (const partner of people) expect(partner).toMatchObject(partnershipOf([partner.name]));
  expect(institutions.find(({ name }) => name.includes('Erewhon'))).toMatchObject({
    people: 2,
    ...partnershipOf(AT_EREWHON),
  });
  expect(known.people).toBeCloseTo((100 * outside.filter((name) => / (8|10|11)$/.test(name)).length) / outside.length);
  expect(disambiguationPages).toBe(1);
  return found;
}

describe('without stored publications', () => {
  beforeAll(async () => {
    await load();
    await rank();
  });

  test('groups, links and partners are those of a count by hand', async () => {
    const { bridges, leftOut, notes } = await expectCountsByHand({}, false);
    const joined = bridges.map(
      ({ groups, otherGroups }) => [groups[0], ...otherGroups].filter((one) => one[0] !== '(').length,
    );
    expect(joined).toEqual(joined.toSorted().reverse());
    expect([joined[0], joined.at(-1)]).toEqual([3, 2]);
    expect(leftOut.map(({ name, reason }) => `${name}: ${reason}`).sort()).toEqual([
      'Person 2: disambiguation',
      'Xanthippe Wrzl: unmatched',
      'Zebedee Quux: unmatched',
    ]);
    expect(notes).toContainEqual(expect.stringMatching(/^In several groups.*Person 4 and Person 9/));
  });

  test('a short list of partners is the start of the whole one, with the same counts', async () => {
    const [{ partners: all }, { partners: few }] = await Promise.all([groups(), groups({ all: false, top: 1 })]);
    expect(few).toEqual({ ...all, people: all!.people.slice(0, 1), institutions: all!.institutions.slice(0, 1) });
  });

  test('without a column the roster is one group, which is the total of the others', async () => {
    const [{ total }, whole] = await Promise.all([groups(), groups({ by: undefined })]);
    expect(whole).toMatchObject({ groups: [{ ...total, name: 'staff' }], links: [], bridges: [] });
  });

  test('some groups keep their figures when they are chosen, also one with a comma in its name', async () => {
    const [all, some] = await Promise.all([groups(), groups({ only: ['logic', 'proofs', 'AI'] })]);
    expect(some.groups).toEqual(all.groups.filter(({ name }) => ['AI', 'Logic, Proofs'].includes(name)));
    expect(some.partners!.people.map(({ name }) => name)).toContain('Person 0');
    expect([all.caveats, some.caveats]).toEqual([[], [expect.stringMatching(/^Only some groups/)]]);
    await expect(groups({ only: 'Quantum' })).rejects.toThrow(/^No line of the chosen groups/);
  });

  test("the rows of one person's names are one head, even where one of them matches nobody", async () => {
    const rows = ['Person 0,MIT,aaaaaaaaAAAJ', 'P. 0,MIT,NOSCHOLARPAGE', 'Person 1,MIT,bbbbbbbbAAAJ'];
    const content = ['name,affiliation,scholarid', ...rows, 'Person A. 1,MIT,bbbbbbbbAAAJ', rows[0]].join('\n');
    const found = await groups({ roster: { name: 'faculty.csv', content }, by: 'affiliation' });
    expect(found.groups).toMatchObject([{ name: 'MIT', listed: 3, people: 2, unmatched: 1 }]);
  });

  test("a second list's affiliations go before dblp's", async () => {
    const content = 'name,affiliation\nPerson 11,University of Erewhon\nPerson 13,Cocagne College\nNobody Known,X\n';
    const { partners } = await groups({ affiliations: { name: 'where.csv', content } });
    expect(partners!.institutions.map(({ name, people }) => [name, people]).sort()).toEqual([
      ['Cocagne College', 1],
      ['University of Erewhon', 3],
    ]);
  });

  test.each([
    [{ by: 'Rank' }, /no column "Rank". It has "Name" and "Area"/],
    [{ only: ['Sistems'] }, /no group "Sistems". Did you mean "Systems"/],
    [{ by: undefined, only: ['AI'] }, /--only needs --by/],
    [{ affiliations: ['Person 8'] }, /gives no affiliations/],
    [{ kind: 'all', format: 'csv' }, /holds one table/],
  ])('%j is refused before the database is asked', async (options, message) => {
    await expect(groups({ ...options, connection: { uri: 'http://127.0.0.1' } })).rejects.toThrow(message);
  });

  test('the workbook has the same figures, and text from the roster stays text', async () => {
    const content = 'name,Area\nPerson 0,=1+1\nPerson 1,__proto__\nPerson 3,__proto__\nZebedee Quux,=1+1\n';
    const options = { roster: { name: 'odd.csv', content } };
    const { workbook, groups: found, links } = await groups({ ...options, format: 'xlsx' });
    const sheets = new Map((await readXlsx(workbook!)).sheets.map(({ name, rows }) => [name, rows]));
    const [first, second] = found;
    expect(sheets.get('matrix')).toEqual([
      ['pairs of co-authors', first.name, second.name],
      [first.name, first.internalPairs, links[0].pairs],
      [second.name, links[0].pairs, second.internalPairs],
    ]);
    expect(sheets.get('summary')!.join()).toMatch(/Not counted: 1 person .*Zebedee Quux/);
    expect([...sheets.keys()]).toEqual(expect.arrayContaining(['groups', 'years', 'people', 'left out', 'partners']));
    expect((await groups({ ...options, format: 'csv' })).text).toMatch(/^name,listed,people,.*^'=1\+1,2,1,/ms);
  });

  test('the page has those who are counted in the colours of their groups, and names the others first', async () => {
    const { text, groups: found, people } = await groups({ format: 'html' });
    const coloured = found.map(({ name }) => name).filter((name) => name !== '(no Area)');
    const colourOf = (name: string) => (coloured.includes(name) ? coloured.indexOf(name) : 'none');
    expect(dataOf(text!).nodes.map(({ name, rank, colours }) => [name, rank, colours.sort()])).toEqual(
      people.map(({ name, rank, groups: own }) => [name, rank, own.map(colourOf).sort()]),
    );
    const header = /<header>.*<\/header>/s.exec(text!)![0];
    expect(['Zebedee Quux', 'Person 2.', 'authorships'].filter((words) => !header.includes(words))).toEqual([]);
    expect(text!.includes('<h2>Authorships by year')).toBe(true);
    const alone = (await groups({ format: 'html', by: undefined })).text!;
    expect([alone.includes('id="matrix"'), alone.includes('People with the most colleagues')]).toEqual([false, true]);
  });

  test("a report's page takes its colours from a roster's column, and shows the columns that are named", async () => {
    const content = 'Name,Area,Post\nPerson 0,AI,Dean\nPerson 1,ai,\nPerson 1,Logic,\nPerson 3,,Reader\n';
    const options = { connection, roster: { name: 'posts.csv', content }, format: 'html', colourBy: 'area' } as const;
    const { text } = await library.report({ ...options, columns: ['Post', 'Area'] });
    const { nodes } = dataOf(text!);
    expect(nodes.map(({ name, colours, own }) => [name, colours, own]).sort()).toEqual([
      ['Person 0', [0], ['AI', 'Dean']],
      ['Person 1', [0, 1], ['AI; Logic', '']],
      ['Person 3', ['none'], ['', 'Reader']],
    ]);
    expect(text!.includes('--colour-by area')).toBe(true);
    await expect(library.report({ ...options, colourBy: 'Rank' })).rejects.toThrow(/no column "Rank". It has "Name"/);
    for (const without of [{ format: undefined }, { roster: undefined }])
      await expect(library.report({ ...options, ...without })).rejects.toThrow(/Give --format html and --roster/);
  });

  test('people whom the ranking has joined count once', async () => {
    await rank({ ranking: 'few', roster: ['Person 0 = Zero', 'Person 1 = Zero', 'Person 3'] });
    const { total } = await groups({ ranking: 'few', by: undefined, roster: [0, 1, 3, 4].map(person) });
    const { authors } = await library.report({ connection, ranking: 'few' });
    expect(total).toMatchObject({
      people: 2,
      unranked: 1,
      score: expect.closeTo(sum(authors.map(({ score }) => score))),
    });
  });
});

describe('with stored publications', () => {
  const PERIODS = [
    { from: 2000, to: 2003 },
    { from: 2010, to: 2019 },
  ];

  beforeAll(() => load({ publications: true }));

  test('each paper counts once', () => expectCountsByHand({}, true));

  test('each period has the figures of a ranking of its own years, also outside those of the ranking', async () => {
    await rank({ from: 2010, periods: ['2000-2003', '2010-2019'] });
    await rank({ ranking: 'early', ...PERIODS[0] });
    const found = await expectCountsByHand({ from: 2010 }, true);
    expect(found.total.unranked).toBeGreaterThan(0);
    const pages = [await groups({ format: 'html' }), await groups({ format: 'html', ranking: 'early' })];
    expect(
      pages.map(({ text }) => [text!.includes('Period by period'), text!.includes('a short bar there need not')]),
    ).toEqual([
      [true, true],
      [false, false],
    ]);
    for (const [at, years] of PERIODS.entries()) {
      const ranking = at === 0 ? 'early' : undefined;
      const { totalsOf } = await countByHand(years, true, ranking);
      const own = await groups({ ranking });
      for (const [area, names] of Object.entries(AREAS)) {
        const rank = 1 + own.groups.findIndex(({ name }) => name === area);
        const totals = totalsOf(names);
        const { periods } = found.groups.find(({ name }) => name === area)!;
        expect(periods![at]).toEqual({ ...years, ...totals, rank: totals.people > 0 ? rank : null });
      }
    }
  });

  test('a graph of one roster says that it cannot know the partners', async () => {
    await load({ roster });
    await rank();
    const { partners, notes } = await groups();
    expect(partners).toBeUndefined();
    expect(notes).toContainEqual(expect.stringContaining('partners are not known'));
    await expect(groups({ kind: 'partners' })).rejects.toThrow(/Load without --roster/);
  });
});
