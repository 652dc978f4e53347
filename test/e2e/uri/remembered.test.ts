/** Sessions that share a memo answer from remembered scores. They must say just what a session without one says. */
import { afterAll, beforeAll, expect, test } from 'vitest';
import { explain, wikiExplain } from '../../../src/api/explain.js';
import { report, wikiReport } from '../../../src/api/report.js';
import { collected } from '../../../src/api/result.js';
import { Session } from '../../../src/api/session.js';
import { newSharedState } from '../../../src/api/shared-state.js';
import { silent } from '../../../src/common/reporter.js';
import { fields, load, rank, wikiRun } from '../../../src/index.js';
import { rewritingProxy } from '../../support/bolt-proxy.js';
import { personRecord, seeded, toXml } from '../../support/corpus.js';
import { PAPERS, PERIODS } from '../../support/explorer.js';
import { scratch } from '../../support/scratch.js';
import { useServer } from '../../support/server.js';

const server = useServer('uri');
const connection = server.settings;
const files = scratch();
const sent: string[] = [];
const proxy = await rewritingProxy(server.uri, { query: (text) => (sent.push(text), text) });
const shared = newSharedState();
afterAll(() => shared.driver.close().then(proxy.close));

/** Those who write alone tie. Neo4j and JavaScript order the names with an emoji differently. */
const loners = Array.from({ length: 260 }, (_, at) => ({
  key: `alone/${at}`,
  authors: [`${['Zed', '\u{1F600}', '\uFF5E', 'abe'][at % 4]} Alone${at}`],
  venue: at % 2 ? 'Fern Days' : 'Moss Days',
  year: 2000 + (at % 10),
}));
const pages = ['Fern Obake', 'Moss Okeba', loners[8].authors[0]].map((name, at) =>
  personRecord(`0/${at}`, [name], 'publtype="disambiguation"'),
);

async function ask(job, options, remembers: boolean) {
  const caller = remembers
    ? { shared, connection: () => ({ ...connection, uri: proxy.uri }) }
    : { connection: () => connection };
  const session = new Session({ reporter: silent, ...caller });
  try {
    return await collected((await job(session, options)).document);
  } finally {
    await session.close();
  }
}

const readsFromStart = () =>
  sent.splice(0).some((text) => /MATCH \(n:`(Author|WikiPage)`\)[^]*ORDER BY score DESC\s+RETURN \[/.test(text));

beforeAll(async () => {
  await load([files.write('input.xml', toXml([...PAPERS, ...loners], ...pages))], { connection });
  await rank({ connection, periods: PERIODS });
  await rank({
    connection,
    ranking: 'few',
    roster: [
      'Fern Obaba = Zed Joined',
      'Fern Obali = Zed Joined',
      ...loners.slice(0, 60).map(({ authors }) => authors[0]),
    ],
  });
  await fields({ connection });
});

test.each([
  {},
  { disambiguation: true },
  { bands: true },
  { field: 'Fern Days' },
  { period: PERIODS[1] },
  { period: PERIODS[0], field: 'Moss Days' },
  { ranking: 'few' },
])('pages with %j add up to the list, and only the first reads it from its start', async (own) => {
  const options = { kind: 'authors', ...own };
  const { authors } = await ask(report, { ...options, all: true }, false);
  const found = [];
  for (let offset = 0; offset < authors.length + 47; offset += 47) {
    found.push(...(await ask(report, { ...options, offset, limit: 47 }, true)).authors);
    expect(readsFromStart()).toBe(offset === 0);
  }
  expect([found.length > 47, found]).toEqual([true, authors]);
});

test.each(['Fern Obaba', 'Fern Obake', loners[8].authors[0], loners[101].authors[0], 'Fern Days'])(
  '%s has the same places',
  async (name) => {
    expect(await ask(explain, { name }, true)).toEqual(await ask(explain, { name }, false));
  },
);

test('a write by anybody outdates what is remembered', async () => {
  const page = { kind: 'authors', offset: 20, limit: 5 };
  const before = await ask(report, page, true);
  await server.query('MATCH (n:Author {key: $key}) SET n.pagerank = 99.0', { key: loners[0].authors[0] });
  const after = await ask(report, page, true);
  expect([after.authors[1].key, after]).toEqual([before.authors[0].key, await ask(report, page, false)]);
});

test('a list that is longer than its first part is paged across that border', async () => {
  const random = seeded(3);
  const links = Array.from({ length: 45_000 }, (_, at) => `F${at}\tT${Math.floor(random() * 12_000)}\n`);
  await wikiRun([files.write('links.tsv', links.join(''))], { connection, iterations: 2, top: 1 });
  const { articles } = await ask(wikiReport, { all: true }, false);
  expect(articles.length).toBeGreaterThan(56_000);
  for (const offset of [5000, 11_700, 49_990, articles.length - 7]) {
    expect((await ask(wikiReport, { offset, limit: 20 }, true)).articles).toEqual(articles.slice(offset, offset + 20));
    expect(await ask(wikiExplain, { name: articles[offset].name }, true)).toMatchObject({ rank: offset + 1 });
  }
});
