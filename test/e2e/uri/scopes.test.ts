/** `rank --topic` and `rank --venues` against a load that has the same flag. */
import { beforeAll, describe, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import * as library from '../../../src/index.js';
import { summariseLargeVenues } from '../../../src/results/stored/large-venues.js';
import { openRanking } from '../../../src/results/stored/open-ranking.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { rewritingProxy } from '../../support/bolt-proxy.js';
import { personRecord } from '../../support/corpus.js';
import { keepingIndexes } from '../../support/indexes.js';
import { nearly } from '../../support/nearly.js';
import { dataOf } from '../../support/page-data.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';
import { affiliationNote, generateTitledPapers, personWithNotes, titledXml } from '../../support/titled-corpus.js';

const server = useServer('uri');
const connection = await keepingIndexes(server.settings);
const files = scratch();
const person = (number: number) => `Person ${number}`;

const VENUES = [
  ['conf/stoc', 'STOC (1)'],
  ['conf/stoc', 'STOC (2)'],
  ['conf/stoc', 'Games@STOC'],
  ['conf/focs', 'FOCS'],
  ['journals/jacm', 'J. ACM'],
  ['conf/soda', 'SODA'],
  ['conf/popl', 'POPL'],
  ['conf/other', 'Other'],
];
const ODD_TITLES = [
  "The Graph's Edge",
  'a.graph',
  'x_graph',
  'GRÄPH',
  'ｇｒａｐｈ',
  '图 <i>graph</i>',
  'Paragraph',
  'Graph图',
];
const corpus = generateTitledPapers(3, { papers: 260, people: 60 }).map((paper, at) => {
  const [series, venue] = VENUES[Number(paper.venue.split(' ')[1])];
  return { ...paper, key: `${series}/p${at}`, venue, title: ODD_TITLES[at] ?? paper.title };
});
const inIssue = (number: string, author: string) =>
  `<article key="journals/pacmpl/${number}"><author>Person 0</author><author>${author}</author><title>A graph</title>` +
  `<year>2012</year><journal>Proc. ACM Program. Lang.</journal><number>${number}</number></article>\n`;
const xmlOf = (papers: typeof corpus) =>
  titledXml(
    papers,
    inIssue('POPL', 'At Popl'),
    inIssue('ICFP', 'At Icfp'),
    personRecord('d/1', ['Person 5'], 'publtype="disambiguation"'),
    ...[0, 2, 3, 4, 8].map((at) => personWithNotes(`p/${at}`, [person(at)], affiliationNote('Erewhon'))),
  ).replace(
    /<article( key="conf.*)<journal>(.*)<\/journal><\/article>/g,
    '<inproceedings$1<booktitle>$2</booktitle></inproceedings>',
  );
const input = files.write('input.xml', xmlOf(corpus));
const staff = files.write(
  'staff.csv',
  ['Name,Area', ...[0, 1, 2, 3, 4, 7, 9, 12, 20].map((at) => `${person(at)},Area ${at % 3}`)].join('\n'),
);
const graded = files.write('graded.csv', 'venue,grade\nSTOC,A\nPOPL,A\nJ. ACM,A\nFOCS,B\n');
const joining = ['Person 0 = Both', 'Person 1', 'Person 7 = Both', 'Person 3', 'Person 4', 'Person 9'];

const load = (options = {}, file = input) =>
  library.load([file], { connection, replace: true, publications: true, ...options });
const rank = (options = {}) => library.rank({ connection, iterations: 5, ranking: 'few', ...options });
const few = { connection, ranking: 'few' };

/** The words about a ranking differ, since they say which step chose the papers. */
const WORDS = [
  'ranking',
  'provenance',
  'notes',
  'heading',
  'caveats',
  'cautions',
  'dataset',
  'scope',
  'limits',
  'sameName',
];
const figuresOf = (value: unknown) =>
  JSON.parse(JSON.stringify(value), (name, one) => (WORDS.includes(name) ? undefined : one));

async function everyAnswer(settings) {
  const hasVenues = settings.venueLinks !== 'none';
  const hasStanding = hasVenues && !settings.around && !settings.base;
  const hasBands = settings.iterations === 100;
  const { ranking } = await rank(settings);
  const { authors, venues } = await library.report({ ...few, all: true, disambiguation: true });
  const { nodes, links } = await library.exportNetwork({
    ...few,
    all: true,
    columns: ['score', 'firstYear', 'lastYear'],
  });
  const names = [authors[0], authors[2], authors.at(-1), ...venues.slice(0, 2)].map(({ key }) => key);
  const { groups, total, ...review } = await library.groups({
    ...few,
    roster: staff,
    by: 'area',
    all: true,
  });
  // A person with no paper in the scope is in the whole graph, and so is unranked there, and not unmatched.
  const counted = [...groups, total].map(({ unmatched, unranked, ...group }) => ({
    ...group,
    out: unmatched + unranked,
  }));
  const standing = () => library.report({ ...few, kind: 'venues', by: 'standing', minPapers: 8 });
  return figuresOf({
    sizes: [ranking.sizes, ranking.periods?.map(({ sizes }) => sizes)],
    ...{ authors, venues, nodes, counted },
    review: { ...review, roster: null, leftOut: review.leftOut.map(({ name }) => name) },
    links: links
      .map(({ source, target, ...link }) => ({
        ...link,
        ends: JSON.stringify(settings.toward ? [source, target] : [source, target].sort()),
      }))
      .sort((a, b) => (a.ends < b.ends ? -1 : 1)),
    shortlist: (await library.report({ ...few, venue: 'STOC', minPapers: 2 })).authors,
    standing: hasStanding && (await standing()).venues,
    bands: hasBands && (await library.report({ ...few, top: 10, bands: true })).authors,
    explained: await Promise.all(names.map((name) => library.explain(name, { ...few, top: 1000 }))),
    papers: await library.papers({ ...few, name: names[0] }),
    page: dataOf((await library.report({ ...few, top: 8, format: 'html' })).text),
  });
}

const CASES = [
  [
    {},
    { topic: 'graph' },
    [
      {},
      { iterations: 100, weight: 'fractional', venueLinks: 'both', from: 2005, to: 2016 },
      { iterations: 100, toward: 'senior', from: 2008 },
    ],
  ],
  [
    {},
    { topic: ['on graph* query', 'proof'] },
    [
      { roster: joining, weight: 'papers', toward: 'senior' },
      { periods: ['2000-2009', '2010-2019'], to: 2015 },
    ],
  ],
  [{}, { venues: graded, grade: 'A' }, [{ base: 'venues' }, { affiliation: 'Erewhon', venueLinks: 'none' }]],
  [{ venueBy: 'series' }, { venues: ['STOC', 'conf/focs', 'POPL'], topic: 'graph*' }, [{ around: 'Person 0' }]],
  [{ roster: staff }, { topic: 'graph*' }, [{ weight: 'fractional' }]],
] as const;

describe.each(CASES)('loaded with %j, the scope %j', (loading, scope, settings) => {
  const expected = [];
  beforeAll(async () => {
    await load({ ...loading, ...scope });
    for (const one of settings) expected.push(await everyAnswer(one));
    await load(loading);
  });

  test.each(settings.map((one, at) => [one, at] as const))(
    'gives every answer of such a load with %j',
    async (one, at) => {
      expect(await everyAnswer({ ...one, ...scope })).toEqual(nearly(expected[at]));
    },
  );
});

describe('on the whole graph', () => {
  beforeAll(() => load());

  test('it changes no link and no other ranking, and leaves nothing behind', async () => {
    await rank({ ranking: undefined });
    await rank();
    await library.rank({ connection, delete: 'few' });
    const before = await dumpGraph(server.query);
    await rank({ topic: 'graph', from: 2015, periods: ['2001-2004'] });
    await rank({ topic: 'cache' });
    await rank({ venues: ['FOCS'], venueLinks: 'none' });
    const withoutOwn = (rows: string[]) =>
      rows.map((row) => JSON.parse(row)).map(([what, all]) => [what, all.filter(([name]) => !name.endsWith('_few'))]);
    expect(withoutOwn(await dumpGraph(server.query))).toEqual(expect.arrayContaining(withoutOwn(before)));
    await library.rank({ connection, delete: 'few', topic: 'meant for the load' } as library.DeleteOptions);
    expect(await dumpGraph(server.query)).toEqual(before);
  });

  test('a ranking that replaces another holds none of its papers', async () => {
    await rank({ topic: 'graph', from: 2018 });
    await rank({ topic: 'paragraph' });
    const { papers } = await library.papers({ ...few, roster: corpus.flatMap(({ authors }) => authors) });
    expect(papers.map(({ title }) => title)).toEqual(['Paragraph']);
  });

  test('what it keeps of large venues is what would be read', async () => {
    await rank({ topic: 'graph', from: 2003 });
    const read = async () =>
      figuresOf([await library.report({ ...few, by: 'standing', minPapers: 3 }), await library.explain('FOCS', few)]);
    const expected = await read();
    const { database, ranking } = await openRanking(server.connection, DBLP_NETWORK, 'few');
    await summariseLargeVenues(database, ranking, silent, 10, 0);
    expect(await read()).toEqual(nearly(expected));
  });

  test('every reader says which papers count, and how to rank them again', async () => {
    const { ranking, venueList } = await rank({
      topic: ['graph', 'neural query'],
      venues: graded,
      grade: 'A',
      from: 2003,
    });
    const scope = 'about "graph" or "neural query" at the venues of graded.csv with the grade A';
    expect(ranking).toMatchObject({ topic: ['graph', 'neural query'], venues: graded, grade: ['A'] });
    expect(venueList.map(({ outcome }) => outcome)).toEqual(['matched', 'matched', 'matched', 'otherGrade']);
    const { provenance, methods } = await library.report({ ...few, methods: true });
    expect(provenance.commands[1]).toContain(
      `--topic graph --topic 'neural query' --venues ${graded} --grade A --ranking few`,
    );
    expect(provenance.files).toContainEqual({ role: 'venues', path: graded, md5: expect.stringMatching(/^\w{32}$/) });
    expect(methods).toMatch(
      /For this ranking, only titles with the words “graph” or “neural query” were kept; .* That leaves \d+ publications/,
    );
    const reporter = recorder();
    const { text } = await library.report({ ...few, reporter, by: 'standing', minPapers: 0, format: 'table' });
    expect(text).toContain(`only papers ${scope}`);
    expect(text).toContain(`number of papers is of all papers ${scope}, and not only`);
    expect(reporter.warnings.join()).toContain('holds only the papers on a topic');
    expect((await library.papers({ ...few, name: 'Person 0', format: 'markdown' })).text).toContain(
      'count, as in the ranking',
    );
    expect((await library.groups({ ...few, roster: ['Person 0', 'At Icfp'] })).notes.join()).toContain(
      "outside this ranking's topic, venues, years or roster: At Icfp",
    );
    expect((await library.status({ connection })).datasets[0].rankings).toContainEqual({ ...ranking, state: 'ready' });
  });

  test('a comparison finds who left, and says that a saved report has another topic', async () => {
    await rank({ ranking: undefined });
    const { ranking } = await rank({ topic: 'cache' });
    const whole = await library.report({ connection, all: true, disambiguation: true });
    const compared = await library.report({ ...few, all: true, disambiguation: true, compare: 'default' });
    expect(compared.leavers.authors).toHaveLength(whole.authors.length - ranking.sizes.authors);
    const compare = files.write('saved.json', JSON.stringify(await library.report(few)));
    const warningsFor = async (topic: string) => {
      const reporter = recorder();
      await rank({ topic });
      await library.report({ ...few, reporter, compare });
      return reporter.warnings.join();
    };
    expect(await warningsFor('cache')).not.toContain('other settings');
    expect(await warningsFor('index')).toContain('other settings');
  });

  test('papers takes a topic and venues of its own, which narrow those of the ranking', async () => {
    await rank({ topic: 'query' });
    const keysOf = async (options) =>
      (await library.papers({ connection, name: 'Person 0', ...options })).papers.map(({ key }) => key).sort();
    const own = corpus.filter(({ authors }) => authors.includes('Person 0'));
    const expected = (words: RegExp, venue: RegExp) =>
      own
        .filter((one) => words.test(one.title) && venue.test(one.venue))
        .map(({ key }) => key)
        .sort();
    expect(expected(/(?=.*cache).*query/, /./)).not.toEqual([]);
    expect(await keysOf({ topic: ['cache', 'proo*'] })).toEqual(expected(/cache|proof/, /./));
    expect(await keysOf({ venue: ['FOCS', 'stoc'] })).toEqual(expected(/./, /FOCS|^STOC/));
    expect(await keysOf({ ranking: 'few', topic: 'cache' })).toEqual(expected(/(?=.*cache).*query/, /./));
    await expect(keysOf({ venue: 'Nowhere' })).rejects.toThrow('Nowhere');
  });

  test('what leaves nothing to rank is refused, and the earlier ranking stays', async () => {
    await rank({ topic: 'graph' });
    const before = await library.report(few);
    const refusals = {
      'The graph has no papers about "zebra"': { topic: 'zebra' },
      '--topic needs at least one word': { topic: '*' },
      '--grade needs --venues': { grade: 'A' },
      'matches a venue of the graph': { venues: ['conf/none'] },
      'no papers up to 1990 about "graph", so there is nothing to rank. Widen --topic or --from and --to': {
        topic: 'graph',
        to: 1990,
      },
      'At Icfp has no paper about "cache". Widen --topic, or': { topic: 'cache', around: 'At Icfp' },
      'no paper about "cache" in the period 1990': { topic: 'cache', periods: ['1990'] },
      "The roster's people have no papers about": { topic: 'cache', roster: ['At Icfp'] },
    };
    for (const [message, options] of Object.entries(refusals)) await expect(rank(options)).rejects.toThrow(message);
    expect(await library.report(few)).toEqual(before);
  });

  test('a server from before the scope clause gets none, and gives the same results', async ({ onTestFinished }) => {
    const sent: string[] = [];
    const proxy = await rewritingProxy(server.uri, { version: '5.20', query: (text) => (sent.push(text), text) });
    onTestFinished(proxy.close);
    const resultsAt = async (at: typeof connection) => {
      await rank({ connection: at, topic: 'graph' });
      return figuresOf(await library.explain('FOCS', { ...few, connection: at }));
    };
    expect(await resultsAt({ ...connection, uri: proxy.uri })).toEqual(nearly(await resultsAt(connection)));
    expect(sent.filter((text) => text.includes('CALL ('))).toEqual([]);
  });

  test('places in a field are among the authors of the ranking, and the fields are said to be of the whole graph', async () => {
    await rank({ topic: 'cache' });
    await library.fields({ connection });
    const { authors, notes } = await library.report({ ...few, all: true });
    const { field } = authors[0];
    const within = await library.report({ ...few, all: true, field });
    expect(within.authors.map(({ key }) => key)).toEqual(
      authors.filter((row) => row.field === field).map(({ key }) => key),
    );
    expect(within.notes.join()).toContain(`among its ${within.authors.length} authors`);
    expect(notes.join()).toContain('Fields are those of the whole graph');
  });

  test('a load that changes only a title outdates it, and no other ranking', async () => {
    await rank({ ranking: undefined });
    await rank({ topic: ['graph', 'a b'] });
    const states = async () => (await library.status({ connection })).datasets[0].rankings.map(({ state }) => state);
    await load();
    expect(await states()).toEqual(['ready', 'ready']);
    const reporter = recorder();
    await load(
      { reporter, via: 'bolt' },
      files.write('changed.xml', xmlOf(corpus.with(0, { ...corpus[0], title: 'Other' }))),
    );
    expect(reporter.warnings.join()).toContain('rank these again: few');
    expect(await states()).toEqual(['ready', 'outdated']);
    await expect(library.report(few)).rejects.toThrow(
      "dblp rank --topic graph --topic 'a b' --iterations 5 --ranking few",
    );
    await expect(library.papers({ ...few, name: 'Person 0' })).rejects.toThrow('its papers are not known');
  });
});

test('without stored publications it says how to get them, unless the load made the same choice', async () => {
  const shared = { publications: false, topic: 'graph', venues: graded, grade: 'A' };
  const { authors } = await load(shared);
  expect((await rank(shared)).ranking).toMatchObject({ topic: null, venues: null, sizes: { authors } });
  await expect(rank({ topic: 'cache' })).rejects.toThrow('loaded without --publications');
  await expect(rank({ ...shared, grade: 'B' })).rejects.toThrow('loaded without --publications');
});

test('somebody without a person record has the name that such a load shows', async () => {
  const papers = [
    ['c', 'Proofs', 'Ann B. Lee'],
    ['b', 'A graph', 'Ann "Bea" Lee'],
    ['a', 'Another graph', 'A. Lee'],
  ].map(
    ([key, title, name]) =>
      `<article key="journals/x/${key}"><author pid="l/1">${name}</author><author pid="r/1">Bo ${key}. Roy</author>` +
      `<title>${title}</title><year>2020</year><journal>X</journal></article>`,
  );
  const file = files.write('spellings.xml', titledXml([], ...papers, personRecord('r/1', ['Bo Roy'])));
  const namesUnder = async (settings) => {
    await rank(settings);
    const { authors } = await library.report(few);
    expect(JSON.stringify(await library.explain('r/1', few)).match(/"Ann[^,]*Lee"/g)).toSatisfy(
      (names: string[]) => names.length > 1 && names.every((name) => JSON.parse(name) === authors[0].name),
    );
    return authors.map(({ name }) => name);
  };
  await load({ topic: 'graph' }, file);
  expect(await namesUnder({})).toEqual(['Ann "Bea" Lee', 'Bo Roy']);
  await load({}, file);
  expect(await namesUnder({ topic: 'graph' })).toEqual(['Ann "Bea" Lee', 'Bo Roy']);
  expect(await namesUnder({})).toEqual(['Ann B. Lee', 'Bo Roy']);
});
