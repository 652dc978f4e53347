import { beforeAll, describe, expect, test } from 'vitest';
import { Session } from '../../../src/api/session.js';
import { openReportSources } from '../../../src/api/stored-report.js';
import { silent } from '../../../src/common/reporter.js';
import { load, rank, report } from '../../../src/index.js';
import { allPositions } from '../../../src/results/compare.js';
import { buildReport } from '../../../src/results/build-report.js';
import { openRanking } from '../../../src/results/stored/open-ranking.js';
import { findPlaces } from '../../../src/results/stored/places.js';
import { DBLP_NETWORK } from '../../../src/sources/dblp/network.js';
import { generatePapers, personRecord, toXml } from '../../support/corpus.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const { settings: connection, connection: opened, dblp, query } = useServer('uri');
const files = scratch();
// Loners all tie. The last two sort one way by code point, and the other way in UTF-16.
const loners = ['Al', 'Bo', 'Cy', 'al', 'Émile', '\u{20BB7} Yoshida', '\uFF21 Wide'];
const papers = [
  ...generatePapers(5, { papers: 70, people: 60, venues: 6 }),
  ...loners.map((name, at) => ({ key: `solo/${at}`, authors: [name], venue: 'Solo', year: 2001 })),
];
const pages = ['Person 1', 'Bo'].map((name, at) => personRecord(`9/${at}`, [name], 'publtype="disambiguation"'));

async function listOf(ranking: string, request = {}) {
  const session = new Session({ reporter: silent, connection: () => connection });
  session.connection = opened;
  const sources = await openReportSources(session, DBLP_NETWORK, { ...request, ranking }, request);
  const built = await buildReport(sources, { kind: 'authors', ...request }, silent);
  const [rows, leavers] = [[], []];
  for await (const row of built.sections[0].rows()) rows.push(row);
  for await (const row of built.sections[0].leavers?.() ?? []) leavers.push(row);
  return { ...built, rows, leavers };
}

beforeAll(async () => {
  await load([files.write('papers.xml', toXml(papers, ...pages))], { connection });
  await rank({ connection });
  await rank({ connection, ranking: 'early', to: 2009 });
  await rank({ connection, ranking: 'late', from: 2010, around: 'Person 0', iterations: 1 });
  await rank({ connection, ranking: 'few', roster: files.write('few.txt', 'Al = Zed\nBo\nCy\nPerson 0\nPerson 2\n') });
  // Scores that differ only beyond ten digits are a tie, and those that differ in the tenth are not.
  await query("MATCH (n:Author {name: 'Cy'}) SET n.pagerank = n.pagerank + 4e-11");
  await query("MATCH (n:Author {name: 'al'}) SET n.pagerank = n.pagerank + 6e-11");
});

test.each([
  ['default', DBLP_NETWORK.subjects, false],
  ['default', DBLP_NETWORK.subjects, true],
  ['early', DBLP_NETWORK.venues, false],
  ['late', DBLP_NETWORK.subjects, false],
  ['few', DBLP_NETWORK.subjects, false],
])('the places found in the ranking %s are those of its full list (%#)', async (name, kind, disambiguation) => {
  const open = await openRanking(opened, DBLP_NETWORK, name);
  const { rows } = await listOf(name, { kind: kind.plural, disambiguation });
  const rounded = rows.map(({ score }) => Number(score.toPrecision(10)));
  const whole = await allPositions(open, kind, { disambiguation });
  for (const step of [1, 2, 7]) {
    const wanted = rows.filter((row) => (rows.length - row.rank) % step === 0);
    const keys = wanted.map(({ key }) => key);
    const places = await findPlaces(open, kind, keys, { disambiguation });
    for (const row of wanted) {
      const own = rounded[row.rank - 1];
      expect(places.get(row.key)).toEqual({
        row,
        percentile: (100 * rounded.filter((score) => score < own).length) / rows.length,
        tied: rounded.filter((score) => score === own).length - 1,
      });
      expect(whole(row.key)).toEqual({ rank: row.rank, score: row.score, papers: row.papers });
    }
  }
});

describe('a roster', () => {
  const roster = files.write('faculty.txt', 'Cy\nPerson 0 = Zero\nPerson 1\nNobody Here\n');

  test('lists its people with their places in the whole ranking, and what became of each line', async () => {
    const { rows } = await listOf('default');
    const rankOf = (name) => rows.find((row) => row.name === name).rank;
    const { authors, venues, roster: outcomes } = await dblp.json(['report', '--roster', roster]);
    const pool = authors.find(({ disambiguation }) => disambiguation);
    expect(authors.filter((row) => row !== pool)).toMatchObject([
      { name: 'Zero', rank: rankOf('Person 0') },
      { name: 'Cy', rank: rankOf('Cy'), percentile: 0 },
    ]);
    expect(pool.rank).toBe(1 + rows.filter(({ score }) => score > pool.score).length);
    expect(venues).toBeUndefined();
    expect(outcomes.map(({ outcome }) => outcome)).toEqual(['matched', 'matched', 'disambiguation', 'notFound']);
  });

  test('names those whom the ranking does not hold, who are leavers in a comparison', async () => {
    const { notes, leavers } = await listOf('late', { roster, compare: 'early' });
    expect(notes.join()).toMatch(/outside this ranking's years or roster: Cy\b/);
    expect(leavers).toContainEqual(expect.objectContaining({ name: 'Cy', rank: null, movement: 'left' }));
  });
});

describe('a comparison', () => {
  test.each([undefined, 12])('of the top %s gives each change, the newcomers and the leavers', async (top) => {
    const [now, before] = [(await listOf('late')).rows, (await listOf('early')).rows];
    const find = (list, { key }) => list.find((row) => row.key === key);
    const { rows, leavers } = await listOf('late', { compare: 'early', top });
    expect(rows).toEqual(
      now.slice(0, top).map((row) => {
        const was = find(before, row);
        const way = was && ['down', 'same', 'up'][1 + Math.sign(was.rank - row.rank)];
        return {
          ...row,
          previousRank: was?.rank ?? null,
          previousScore: was?.score ?? null,
          rankChange: was ? was.rank - row.rank : null,
          scoreChange: was ? row.score - was.score : null,
          movement: was?.rank > top ? 'entered' : (way ?? 'new'),
        };
      }),
    );
    const gone = before.slice(0, top).filter((row) => !find(rows, row));
    expect(gone.length).toBeGreaterThan(0);
    expect(leavers).toMatchObject(
      gone.map((row) => ({
        key: row.key,
        previousRank: row.rank,
        rank: find(now, row)?.rank ?? null,
        movement: find(now, row) ? 'dropped' : 'left',
      })),
    );
  });

  test('in a csv has the leavers after the rows', async () => {
    const { stdout } = await dblp.ok('report --ranking late --compare default --all --format csv'.split(' '));
    expect(stdout).toMatch(/^kind,rank,.*,previousRank,previousScore,rankChange,scoreChange,movement/);
    expect(stdout.trimEnd().split('\n').at(-1)).toMatch(/^venue,,Solo,Solo,.*,left,,,$/);
  });

  test('needs another ranking that exists', async () => {
    await expect(report({ connection, ranking: 'late', compare: 'late' })).rejects.toThrow(/with itself/);
    await expect(listOf('late', { compare: 'next' })).rejects.toThrow(/no ranking named next.*--compare early/);
  });
});
