/** Research fields, and the standing of venues. */
import { beforeAll, describe, expect, test } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { explain, exportNetwork, fields, load, rank, report } from '../../../src/index.js';
import { summariseLargeVenues } from '../../../src/results/stored/large-venues.js';
import { openRanking } from '../../../src/results/stored/open-ranking.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { personRecord, seeded, toXml } from '../../support/corpus.js';
import { keepingIndexes } from '../../support/indexes.js';
import { dataOf } from '../../support/page-data.js';
import { linksOf, powerIteration } from '../../support/power-iteration.js';
import { nearly } from '../../support/nearly.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const server = useServer('uri');
const connection = await keepingIndexes(server.settings);
const files = scratch();

/** Ten subjects, A to J, with their own people and venues. A fifth of everyone's papers are in one giant. */
const SUBJECTS = [...'ABCDEFGHIJ'];
const random = seeded(7);
const upTo = (size: number) => Math.floor(random() * size);
const papers = SUBJECTS.flatMap((subject) =>
  Array.from({ length: 60 }, (_, at) => ({
    key: `${subject}/${at}`,
    authors: [...new Set([`${subject} person ${upTo(12)}`, `${subject} person ${upTo(12)}`])],
    venue: at % 5 === 0 ? 'Giant' : `${subject} venue ${upTo(4)}`,
    year: 2000 + upTo(10),
  })),
);
const page = personRecord('0/0', ['A person 0'], 'publtype="disambiguation"');
const input = files.write('input.xml', toXml(papers, page));
const roster = files.write('roster.txt', 'A person 1\nA person 2\nB person 1\n');

beforeAll(async () => {
  await load([input], { connection });
  await rank({ connection });
});

describe('standing', () => {
  const standingsIn = (counted) => {
    const scores = powerIteration(linksOf(counted));
    const logs = (venue) =>
      counted
        .flatMap((paper) => (paper.venue === venue ? paper.authors : []))
        .filter((name) => name !== 'A person 0')
        .map((name) => Math.log(scores.get(name)));
    return (venue) => Math.exp(logs(venue).reduce((a, b) => a + b) / logs(venue).length);
  };

  test("is the geometric mean of the authors' scores, by papers of the ranking's years, without disambiguation pages", async () => {
    await rank({ connection, from: 2004, ranking: 'late' });
    const { venues } = await report({ connection, ranking: 'late', by: 'standing', minPapers: 12 });
    const wanted = standingsIn(papers.filter(({ year }) => year >= 2004));
    const large = [...new Set(papers.map(({ venue }) => venue))].filter(
      (name) => papers.filter(({ venue }) => venue === name).length >= 12,
    );
    expect(venues.map(({ name }) => name)).toEqual(large.sort((a, b) => wanted(b) - wanted(a)));
    for (const { name, standing } of venues) expect(standing).toBeCloseTo(wanted(name), 9);
  });

  test('and the explanation of a large venue are the same from its summary', async () => {
    const before = await explain('Giant', { connection });
    expect(before.standing).toBeCloseTo(standingsIn(papers)('Giant'), 9);
    const { database, ranking } = await openRanking(server.connection, DBLP_NETWORK);
    const byStanding = async () => (await report({ connection, by: 'standing', minPapers: 0 })).venues;
    const computed = await byStanding();
    await summariseLargeVenues(database, ranking, silent, 100, 12);
    const [{ kept }] = await server.query("MATCH (r:DblpRanking {name: 'default'}) RETURN r.dblpLargeVenues AS kept");
    expect(JSON.parse(kept).venues).toMatchObject([{ key: 'Giant' }]);
    expect(JSON.parse(kept).standings.length).toBeGreaterThan(10);
    expect(await byStanding()).toEqual(nearly(computed));
    expect(await explain('Giant', { connection })).toEqual(nearly(before));
  });

  test('is refused for a personalised ranking, and comes with a warning for a roster', async () => {
    await rank({ connection, around: 'A person 1', ranking: 'middle' });
    await expect(report({ connection, ranking: 'middle', by: 'standing' })).rejects.toThrow('has no standing');
    await rank({ connection, roster, ranking: 'few' });
    const reporter = recorder();
    await report({ connection, reporter, ranking: 'few', by: 'standing', minPapers: 0 });
    expect(reporter.warnings).toEqual([expect.stringContaining('Standing needs whole venues')]);
  });
});

describe('fields', () => {
  test('must be found before a report can use them', async () => {
    await expect(report({ connection, field: 'A venue 0' })).rejects.toThrow('Run: dblp fields');
    await expect(exportNetwork({ connection, columns: ['field'] })).rejects.toThrow('Run: dblp fields');
  });

  test('are the subjects, which the giant does not glue together', async () => {
    const found = (await fields({ connection })).fields;
    const subjectsOf = ({ largestVenues }) => [...new Set(largestVenues.map((name) => name[0]))].join('');
    expect(found.slice(0, -1).map(subjectsOf).sort()).toEqual(SUBJECTS);
    expect(found.at(-1)).toMatchObject({ name: 'No single field', largestVenues: ['Giant'] });
  });

  test('are exported only if they are asked for', async () => {
    const { authors, venues } = await report({ connection, top: 3 });
    const exported = async (columns?: string[]) =>
      (await exportNetwork({ connection, top: 3, columns })).nodes.map(({ field }) => field);
    expect(await exported(['field'])).toEqual([...authors, ...venues].map(({ field }) => field));
    expect(await exported()).toEqual(Array(6).fill(undefined));
  });

  test('give places that agree between the whole list, one field, a roster, explain and the page', async () => {
    const all = (await report({ connection, all: true })).authors;
    const own = all.filter(({ name }) => name.startsWith('A '));
    expect(own.map(({ fieldRank }) => fieldRank)).toEqual(own.map((_, at) => at + 1));
    expect(own.at(-1).fieldPercentile).toBe(0);
    const within = await report({ connection, field: 'a VENUE 2' });
    expect(within.authors.map(({ rank, name }) => [rank, name])).toEqual(own.map((row) => [row.fieldRank, row.name]));
    expect(within.venues).toHaveLength(4);

    const placeOf = ({ field, fieldRank, fieldPercentile }) => ({ field, fieldRank, fieldPercentile });
    const { authors, text } = await report({ connection, roster, format: 'html' });
    for (const row of [...authors, await explain('B person 2', { connection })])
      expect(placeOf(row)).toEqual(placeOf(all.find(({ name }) => name === row.name)));
    expect(text).toContain(`data-field="${own[0].field}">${own[0].field}</button>`);
    expect(text).toContain('In own field');
  });

  test('each bring their own best rows onto a page, in every order, with their true places', async () => {
    const { nodes, kinds } = dataOf((await report({ connection, top: 2, format: 'html' })).text);
    const whole = await report({ connection, all: true });
    const byStanding = (await report({ connection, all: true, by: 'standing' })).venues;
    for (const [at, byScore] of [whole.authors, whole.venues].entries()) {
      const { views } = kinds[at];
      expect(new Set(views.map(({ field }) => field))).toEqual(
        new Set([undefined, ...byScore.map((row) => row.field)]),
      );
      for (const { by, field, size, shown, places } of views) {
        const rows = (by === 'score' ? byScore : byStanding).filter((row) => !field || row.field === field);
        const ranks = new Map(rows.map(({ name }, place) => [name, place + 1]));
        const held = nodes.filter(({ kind, name }) => kind === at && ranks.has(name)).map(({ name }) => name);
        expect(places.map(([node, rank]) => [nodes[node].name, rank])).toEqual(
          [...ranks].filter(([name]) => held.includes(name)),
        );
        expect([size, shown]).toEqual([rows.length, Math.min(2, rows.length)]);
        expect(held).toEqual(expect.arrayContaining([...ranks.keys()].slice(0, 2)));
      }
    }
  });

  test("divide the page of a roster's ranking, which lists everyone", async () => {
    const names = [...new Set(papers.flatMap(({ authors }) => authors))].slice(0, 108);
    await rank({ connection, roster: files.write('department.txt', names.join('\n')), ranking: 'few' });
    const { text } = await report({ connection, ranking: 'few', kind: 'authors', format: 'html' });
    const [own, ...ofFields] = dataOf(text).kinds[0].views;
    expect([own.shown, ofFields.reduce((sum, { shown }) => sum + shown, 0)]).toEqual([108, 108]);
  });

  test('are outdated by a load, and do not depend on the order of the input', async () => {
    const before = await fields({ connection });
    await load([files.write('fewer.xml', toXml(papers.slice(1), page))], { connection });
    await rank({ connection, iterations: 1 });
    await expect(report({ connection, field: 'A venue 0' })).rejects.toThrow('a load has changed the graph');
    await server.wipe();
    await load([files.write('reversed.xml', toXml(papers.toReversed(), page))], { connection });
    expect((await fields({ connection })).fields).toEqual(before.fields);
  });

  test('come from the table of venues, if it names them', async () => {
    const venues = files.write('venues.csv', 'venue,field\nA venue 0,First\nB venue 0,First\nC venue 0,Second\n');
    await load([input], { connection, venues, replace: true });
    expect(await fields({ connection })).toMatchObject({
      source: 'table',
      fields: [
        { name: 'First', venues: 2 },
        { name: 'Second', venues: 1 },
      ],
    });
  });
});
