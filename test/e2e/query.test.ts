import { beforeAll, describe, expect, it, vi } from 'vitest';
import { silent } from '../../src/common/reporter.js';
import { shippedValues, splitParameters } from '../../src/store/query/parameters.js';
import { runQuery } from '../../src/store/query/run-query.js';
import { shippedQueries, shippedQuery } from '../../src/store/query/shipped.js';
import { DBLP_NETWORK } from '../../src/sources/dblp/network.js';
import { withKeys } from '../../src/store/lookup/query-subjects.js';
import { briefValue, plainValue } from '../../src/store/query/values.js';
import { Writer } from '../../src/store/writer.js';
import { launchChromium } from '../support/browser.js';
import { scratch } from '../support/scratch.js';
import { useServer } from '../support/server.js';

const { dblp, query, connection, password, uri } = useServer();
const { write } = scratch();

// Ann and Eve are three steps apart, or two by way of Pool, a disambiguation page. Only Pool leads to Ivy.
const PAPERS = [
  ['Ann Bob', 'VLDB', 2018],
  ['Ann Bob', 'VLDB', 2019],
  ['Ann Bob Cy', '2020', 2019],
  ['Ann Fay', 'VLDB', 2021],
  ['Ann Gus', 'VLDB', 2021],
  ['Ann Hal', 'VLDB', 2021],
  ['Bob Dee', 'VLDB', 2020],
  ['Dee Eve', 'ICDE', 2020],
  ['Ann Bob Pool', '2020', 2021],
  ['Eve Pool', 'ICDE', 2021],
  ['Ivy Pool', 'ICDE', 2021],
] as const;
const BYSTANDERS = 5000;

beforeAll(async () => {
  const records = PAPERS.map(([names, venue, year], at) => {
    const authors = names.split(' ').map((name) => `<author>${name}</author>`);
    return `<article key="a/${at}">${authors.join('')}<title>Paper ${at}</title><journal>${venue}</journal><year>${year}</year></article>`;
  });
  const pool = '<www key="homepages/1/1" publtype="disambiguation"><author>Pool</author></www>';
  await dblp.ok([
    'run',
    write('dblp.xml', `<dblp>${records.join('')}${pool}</dblp>`),
    '--via',
    'bolt',
    '--publications',
  ]);
  await query('CREATE (:Author:Departed {dblpDigest: 0, key: "gone", name: "Ann", papers: 99})');
  await query(`UNWIND range(1, ${BYSTANDERS}) AS n CREATE (:Author {key: 'b' + n, name: 'B' + n, pagerank: 0.1 / n})`);
  await query('CALL db.prepareForReplanning()');
});

async function rowsOf(text, values = {}, convert = briefValue) {
  const rows: unknown[][] = [];
  for await (const row of (await runQuery(connection, {}, { text, values, write: false }, silent)).rows) {
    rows.push(row.map(convert));
  }
  return rows;
}

async function shipped(name, ...pairs) {
  const one = shippedQuery(name);
  const values = shippedValues(one, splitParameters(pairs));
  return rowsOf(one.text, await withKeys(await connection.database(), DBLP_NETWORK, values, silent));
}

describe('the shipped queries', () => {
  it.each(shippedQueries())('$name runs as it is pasted, and shows only people', async ({ name, source }) => {
    const rows = await rowsOf(source);
    expect(rows.length).toBeGreaterThan(0);
    expect(JSON.stringify(rows)).not.toMatch(/Pool|Departed/);
    expect((await shipped(name)).length).toBe(rows.length);
  });

  it.each(shippedQueries())('$name never reads all the authors', async (one) => {
    const session = (await connection.database()).session('READ');
    const { summary } = await session.run(`PROFILE ${one.text}`, shippedValues(one, new Map()));
    await session.close();
    const hits = ({ dbHits, children }) => children.reduce((sum, child) => sum + hits(child), dbHits);
    expect(hits(summary.profile)).toBeLessThan(BYSTANDERS / 2);
  });

  it('find a chain that avoids disambiguation pages', async () => {
    const steps = await shipped('shortest-chain', 'author=Ann', 'other=Eve');
    expect(steps.map((step) => step[3])).toEqual(['(:Author Bob)', '(:Author Dee)', '(:Author Eve)']);
  });

  it('give each step of a chain its papers, after the released columns', async () => {
    const { columns, rows } = await dblp.json(['query', 'shortest-chain', '-p', 'author=Ann', '-p', 'other=Bob']);
    expect(columns).toEqual(['step', 'author', 'link', 'coauthor', 'papers', 'first', 'last', 'titles']);
    const titles = ['Paper 8 (2021)', 'Paper 1 (2019)', 'Paper 2 (2019)'];
    expect(rows).toMatchObject([{ papers: 4, first: 2018, last: 2021, titles }]);
  });

  it('offer a chain through a disambiguation page only where there is no other', async () => {
    const chain = async (other) =>
      (await shipped('shortest-chain', 'author=Ann', `other=${other}`, 'disambiguation=true')).map((step) => step[3]);
    expect(await chain('Eve')).toEqual(['(:Author Bob)', '(:Author Dee)', '(:Author Eve)']);
    expect(await chain('Ivy')).toEqual(['(:Author:Disambiguation Pool)', '(:Author Ivy)']);
    expect(await chain('Pool')).toEqual(['(:Author:Disambiguation Pool)']);
    expect(await dblp.json(['query', 'shortest-chain', '-p', 'author=Ann', '-p', 'other=Ivy'])).toMatchObject({
      rows: [],
      warnings: [expect.stringContaining('--param disambiguation=true')],
    });
    await expect(shipped('shortest-chain', 'other=Pool')).rejects.toThrow('--param disambiguation=true');
  });

  it('give the answers that the papers imply', async () => {
    expect(await shipped('top-authors', 'top=1')).toEqual([['Ann', expect.any(Number), 7, 6]]);
    expect(await shipped('strongest-collaborations', 'top=1')).toEqual([
      [expect.stringMatching(/Ann|Bob/), expect.stringMatching(/Ann|Bob/), 4, 2018, 2021],
    ]);
    expect(await shipped('common-coauthors', 'author=Ann', 'other=Dee')).toEqual([['Bob', 'Ann', 4, 'Dee', 1]]);
    expect(await shipped('suggested-collaborators')).toEqual([['Ann', 'Dee', 1, expect.any(Number), '[Bob]']]);
    expect(await shipped('author-venues', 'author=Cy')).toEqual([['Cy', '2020', 1, 2019, 2019]]);
    expect(await shipped('collaborations-by-year')).toEqual([
      ['Ann', 2018, 1, 1],
      ['Ann', 2019, 2, 1],
      ['Ann', 2021, 4, 3],
    ]);
  });

  it("list a venue's authors alike by either route, also for a venue named like a number", async () => {
    const small = await shipped('venue-authors', 'venue=2020');
    expect(small.map((row) => row[1])).toEqual(['Ann', 'Bob', 'Cy']);
    expect(await shipped('venue-authors', 'venue=2020', 'minPapers=2')).toEqual(small.slice(0, 2));
    await query('MATCH (v:Venue {name: "2020"}) SET v.authors = 1000000');
    expect(await shipped('venue-authors', 'venue=2020')).toEqual(small);
    expect(await shipped('venue-authors', 'venue=2020', 'minPapers=2')).toEqual(small.slice(0, 2));
  });

  it('refuse a name that is nobody, or many people', async () => {
    await expect(shipped('neighbourhood', "author=x' OR true //")).rejects.toThrow('There is no author');
    await expect(shipped('neighbourhood', 'author=Pool')).rejects.toThrow('disambiguation page');
  });
});

describe('dblp query', () => {
  it('takes a name, a file or standard input', async () => {
    const text = 'MATCH (a:Author {name: $name}) RETURN a.papers AS papers;\n';
    const [named, filed, piped] = await Promise.all([
      dblp.ok(['query', '-p', 'author=Cy', 'author-venues', '--format', 'csv']),
      dblp.json(['query', '--file', write('q.cypher', text), '-p', 'name=Bob']),
      dblp.ok(['query', '-', '-p', 'name=Bob', '--format', 'tsv', '--no-header'], { input: text }),
    ]);
    expect(named.stdout).toBe('author,venue,papers,first,last\nCy,2020,1,2019,2019\n');
    expect(filed).toEqual({ columns: ['papers'], rows: [{ papers: 5 }], warnings: [] });
    expect(piped.stdout).toBe('5\n');
  });

  it('loses nothing of large integers, dates and paths', async () => {
    const values = 'RETURN 9007199254740993, 0.0 / 0.0, date("2020-02-03"), {d: [duration("P1DT2S")]}, false';
    expect(await rowsOf(values, {}, plainValue)).toEqual([
      ['9007199254740993', 'NaN', '2020-02-03', { d: ['P1DT2S'] }, false],
    ]);
    const path = 'MATCH p = (:Venue)<--(:Author {name: "Cy"}) RETURN p';
    expect(await rowsOf(path)).toEqual([['(:Venue 2020)<-[:PUBLISHED_AT]-(:Author Cy)']]);
    expect(await rowsOf(path, {}, plainValue)).toMatchObject([
      [
        {
          nodes: [{ labels: ['Venue'] }, { properties: { name: 'Cy' } }],
          relationships: [{ properties: { years: [2019] } }],
        },
      ],
    ]);
  });

  it.each([
    ['CREATE (:Note)', '--write'],
    ['CALL db.createLabel("Note")', '--write'],
    ['CALL { CREATE (:Note) } IN TRANSACTIONS', '--write'],
    ['CREATE INDEX notes FOR (n:Note) ON n.text', '--write'],
    ['RETRUN 1', 'Invalid input'],
    ['RETURN 1 / 0', 'by zero'],
    ['RETURN $missing', '--param'],
  ])('refuses %s with exit code 2', async (text, advice) => {
    await expect(rowsOf(text)).rejects.toMatchObject({ exitCode: 2, message: expect.stringContaining(advice) });
    expect(await query('MATCH (n:Note) RETURN n')).toEqual([]);
  });

  it('writes with --write, unless another writer is at work', async () => {
    const args = ['query', 'CREATE (:Tag)', '--write'];
    const refused = await Writer.run(connection, 'dblp load', () => dblp.run(args));
    expect([refused.code, refused.stderr]).toEqual([2, expect.stringContaining('dblp load')]);
    expect((await dblp.json(args)).changes).toEqual({ nodesCreated: 1, labelsAdded: 1 });
    expect(await query('MATCH (n:Tag) RETURN count(n) AS tags')).toEqual([{ tags: 1 }]);
  });

  const ENDLESS = 'UNWIND range(1, 1000000) AS a UNWIND range(1, 1000000) AS b RETURN';
  const running = () => query('SHOW TRANSACTIONS WHERE currentQuery STARTS WITH $start', { start: ENDLESS });
  const untilRunning = (count) => vi.waitFor(async () => expect(await running()).toHaveLength(count), 60_000);

  it('ends the query on the server at Ctrl-C', async () => {
    const { child, done } = dblp.start(['query', `${ENDLESS} sum(a % b)`]);
    await untilRunning(1);
    child.kill('SIGINT');
    expect((await done).code).toBe(130);
    await untilRunning(0);
  });

  it('streams, and stops when the reader has seen enough', async () => {
    const { child, done } = dblp.start(['query', `${ENDLESS} a, b`, '--format', 'tsv', '--no-header']);
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await done).toMatchObject({ code: 0, stdout: expect.stringMatching(/^1\t1\n1\t2\n/) });
    await untilRunning(0);
  });
});

describe('dblp db browser', () => {
  it('prints the password only when asked', async () => {
    const [plain, asked] = await Promise.all([
      dblp.ok(['db', 'browser']),
      dblp.json(['db', 'browser', '--show-password']),
    ]);
    expect(plain.stdout + plain.stderr).not.toContain(password);
    expect(plain.stdout).toContain(asked.passwordFile);
    expect(asked.password).toBe(password);
  });

  it('leads to a Browser that needs only the password, starts with a query for people, and draws people by name', async ({
    onTestFinished,
  }) => {
    const { startUrl } = await dblp.json(['db', 'browser']);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const context = await browser.newContext({ viewport: { width: 1300, height: 900 }, serviceWorkers: 'block' });
    const outside = ({ hostname }) => hostname !== '127.0.0.1';
    await context.route(outside, (route) => route.abort());
    await context.routeWebSocket(outside, (socket) => socket.close());
    const page = await context.newPage();
    page.setDefaultTimeout(90_000);
    await page.goto(startUrl);
    await vi.waitFor(
      async () => expect(await page.getByTestId('boltaddress').inputValue()).toBe(new URL(uri).host),
      90_000,
    );
    expect(await page.getByTestId('username').inputValue()).toBe('neo4j');
    await page.getByTestId('password').fill(password);
    await page.getByTestId('connect').click();
    await page.getByText('You are connected as user').waitFor();
    await page.getByTestId('editor-Run').click();
    await page.getByText('"Ivy"').waitFor();
    expect(await page.getByText('"Pool"').count()).toBe(0);
    await page.locator('#monaco-main-editor').click();
    await page.keyboard.insertText(shippedQuery('neighbourhood').source);
    await page.getByTestId('editor-Run').click();
    await page.locator('g.node').first().waitFor();
    const captions = await page.locator('g.node').allTextContents();
    expect(captions.map((text) => text.trim()).sort()).toEqual(['Ann', 'Bob', 'Cy', 'Fay', 'Gus', 'Hal']);
  });
});
