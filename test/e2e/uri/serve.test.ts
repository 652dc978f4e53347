/** The explorer's server: its API, and whom it lets in. explorer.test.ts has the views, in a browser. */
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { fields, load, rank, wikiRun } from '../../../src/index.js';
import { MOST_AT_ONCE } from '../../../src/web/calls.js';
import { rewritingProxy } from '../../support/bolt-proxy.js';
import { EXPLORER_XML, explorerOf, SERVE } from '../../support/explorer.js';
import { scratch } from '../../support/scratch.js';
import { dumpGraph, useServer } from '../../support/server.js';

const server = useServer('uri');
const { dblp, settings: connection } = server;
const files = scratch();
const cwd = files.folder;
const STAFF = 'name,area\nFern Obaba,A\nFern Obake,A\nAnn Lee,B\nMoss Obaba,B\n';
const SUBMISSIONS = 'id,title,authors\n1,Graph sketch,Fern Obake\n';
let explorer: Awaited<ReturnType<typeof explorerOf>>;

async function another(args: string[] = [], env = {}) {
  const started = await explorerOf(dblp.start([...SERVE, ...args], { cwd, env }));
  onTestFinished(async () => void (await started.stop()));
  return started;
}

beforeAll(async () => {
  files.write('staff.csv', STAFF);
  files.write('papers.csv', SUBMISSIONS);
  await load([files.write('input.xml', EXPLORER_XML)], { connection, publications: true });
  await rank({ connection });
  await rank({ connection, ranking: 'early', to: 2004 });
  await fields({ connection });
  await wikiRun([files.write('links.tsv', 'A\tB\nB\tC\nC\tA\nD\tA\n')], { connection });
  explorer = await explorerOf(dblp.start(SERVE, { cwd }));
});
afterAll(() => explorer?.stop());

describe('the API', () => {
  test.each([
    ['status', ['status']],
    ['report?top=5', ['report', '--top', '5']],
    [
      'report?kind=authors&offset=40&limit=9&bands=true&disambiguation=false',
      ['report', '--kind', 'authors', '--offset', '40', '--limit', '9', '--bands'],
    ],
    [
      'report?venue=Fern+Days&venue=Moss+Days&minPapers=3',
      ['report', '--venue', 'Fern Days', '--venue', 'Moss Days', '--min-papers', '3'],
    ],
    ['report?compare=early&columns=name,rankChange', ['report', '--compare', 'early', '--columns', 'name,rankChange']],
    ['explain?name=Ann+Lee', ['explain', 'Ann Lee']],
    ['search?text=ann+lee', ['search', 'ann lee']],
    ['papers?name=20/1&from=2005', ['papers', '20/1', '--from', '2005']],
    ['fields', ['fields']],
    ['export?top=5', ['export', '--top', '5']],
    ['query?query=top-authors&param=top=3', ['query', 'top-authors', '--param', 'top=3']],
    ['roster?file=STAFF&choose=4=10/2', ['roster', 'staff.csv', '--choose', '4=10/2']],
    ['groups?roster=STAFF&by=area', ['groups', '--roster', 'staff.csv', '--by', 'area']],
    ['conflicts?roster=STAFF', ['conflicts', '--roster', 'staff.csv']],
    ['experts?roster=STAFF&submissions=PAPERS', ['experts', '--roster', 'staff.csv', '--submissions', 'papers.csv']],
    ['wiki/report', ['wiki', 'report']],
    ['wikiExplain?name=A', ['wiki', 'explain', 'A']],
  ])('answers %s with the document of the command', async (query, args) => {
    const [staff, papers] = [
      await explorer.upload('staff.csv', STAFF),
      await explorer.upload('papers.csv', SUBMISSIONS),
    ];
    const { status, json } = await explorer.send(`/api/${query.replace('STAFF', staff).replace('PAPERS', papers)}`);
    // An upload has a name, but no folder.
    const { stdout } = await dblp.ok([...args, '--json'], { cwd });
    const withoutFolder = (text: string) => JSON.parse(text.replaceAll(`${cwd}/`, ''));
    expect([status, withoutFolder(JSON.stringify(json))]).toEqual([200, withoutFolder(stdout)]);
  });

  test.each([
    ['report?top=0', ['report', '--top', '0']],
    ['report?ranking=none', ['report', '--ranking', 'none']],
    ['explain?name=Fern+Obabx', ['explain', 'Fern Obabx']],
  ])('fails on %s as the command does', async (query, args) => {
    const { status, json } = await explorer.send(`/api/${query}`);
    expect([status, json]).toEqual([400, JSON.parse((await dblp.run([...args, '--json'])).stdout)]);
  });

  test('streams a long answer whole', async () => {
    const id = await explorer.upload(
      'many.csv',
      `id,title\n${Array.from({ length: 400 }, (_, at) => `${at},graph sketch stream\n`).join('')}`,
    );
    const { headers, text, json } = await explorer.send(`/api/experts?submissions=${id}`);
    expect([headers['transfer-encoding'], text.length > 2 ** 20, json.submissions.length]).toEqual([
      'chunked',
      true,
      400,
    ]);
  });
});

describe('it changes nothing, and reads no file', () => {
  test.each([
    ['load?inputs=input.xml', 404, /no command "load"/],
    ['rank', 404, /no command/],
    ['db/reset?yes=true', 404, /no command/],
    ['report?out=written', 400, /no option out/],
    ['export?out=written', 400, /no option out/],
    ['report?roster=staff.csv', 400, /must be an uploaded list/],
    ['report?exclude=-', 400, /must be an uploaded list/],
    ['roster?file=staff.csv', 400, /must be an uploaded list/],
    ['experts?submissions=papers.csv', 400, /must be an uploaded list/],
    ['report?compare=staff.csv', 400, /no ranking named staff\.csv/],
    ['experts?text=-', 400, /no standard input/],
    ['experts?text=graph&semantic=true', 400, /no option semantic/],
    ['query?query=MATCH+(n)+RETURN+n', 400, /only the shipped queries/],
    ['query?query=-', 400, /only the shipped queries/],
    ['query?query=top-authors&write=true', 400, /only the shipped queries/],
    ['query?file=staff.csv', 400, /no option file/],
    ['report?connection=x', 400, /no option "connection"/],
    ['report?__proto__=x', 400, /no option "__proto__"/],
    ['report?top=1&top=2', 400, /given twice/],
  ])('%s is refused', async (query, expected, message) => {
    const before = await dumpGraph(server.query);
    const { status, json } = await explorer.send(`/api/${query}`);
    expect([status, json.error.message]).toEqual([expected, expect.stringMatching(message)]);
    expect([existsSync(files.path('written')), await dumpGraph(server.query)]).toEqual([false, before]);
  });

  test('an upload is its content, whatever path its name is', async () => {
    const id = await explorer.upload(files.path('staff.csv'), 'Moss Obake\n');
    const { json } = await explorer.send(`/api/roster?file=${id}`);
    expect([json.roster.map(({ text }) => text), json.provenance.files.at(-1).path]).toEqual([
      ['Moss Obake'],
      'staff.csv',
    ]);
  });

  test('an upload is held to the limits of lists', async () => {
    const announced = explorer.open('/lists?name=a.csv', {
      method: 'POST',
      headers: { ...explorer.headers, 'Content-Length': 100_000_001 },
    });
    announced.flushHeaders();
    expect((await once(announced, 'response'))[0].statusCode).toBe(413);
    announced.destroy();
    const { status, json } = await explorer.send(
      `/api/roster?file=${await explorer.upload('long.txt', 'x'.repeat(200_001))}`,
    );
    expect([status, json.error.message]).toEqual([422, expect.stringMatching(/long\.txt.*200,000 characters/)]);
  });

  test.each(['POST', 'PUT', 'DELETE'])('%s is no way to a command', async (method) => {
    expect((await explorer.send('/api/report', { method })).status).toBe(405);
  });
});

describe('it lets nobody else in', () => {
  const DATA = ['/api/report', '/files/report?format=csv', '/activity', '/parts/people?text=ann'];

  test('each start has a token of its own, and nothing is told without it', async () => {
    const { token } = await another();
    expect([token, explorer.token]).toEqual([expect.stringMatching(/^[\w-]{43}$/), expect.not.stringContaining(token)]);
    for (const headers of [
      {},
      { Authorization: `Bearer ${token}` },
      { Authorization: explorer.token },
      { Cookie: `token=${explorer.token}` },
    ]) {
      for (const path of DATA) expect((await explorer.send(path, { headers })).status, path).toBe(401);
      expect((await explorer.send('/ranking', { headers: { ...headers, 'HX-Request': 'true' } })).status).toBe(401);
      expect((await explorer.send('/lists', { headers, method: 'POST' })).status).toBe(401);
    }
    const [frame, view] = await Promise.all(
      [{}, { ...explorer.headers, 'HX-Request': 'true' }].map((headers) => explorer.send('/ranking', { headers })),
    );
    expect([
      frame.text.includes('Fern Obaba'),
      frame.text.includes(explorer.token),
      view.text.includes('Fern Obaba'),
    ]).toEqual([false, false, true]);
  });

  test.each([
    { Host: 'example.org' },
    { Host: '127.0.0.1.example.org' },
    { Origin: 'http://example.org' },
    { Origin: 'http://127.0.0.1:1' },
    { Origin: 'null' },
  ])('a request with %j is refused, even with the token', async (own) => {
    for (const path of ['/', ...DATA]) {
      const { status, headers } = await explorer.send(path, { headers: { ...explorer.headers, ...own } });
      expect([status, headers['access-control-allow-origin']]).toEqual([403, undefined]);
    }
  });

  test.each(['/', '/explorer.js', '/api/status', '/nowhere'])(
    '%s has a strict policy, and is not stored',
    async (path) => {
      const { headers } = await explorer.send(path);
      const sources = new Set(headers['content-security-policy'].split('; ').map((rule) => rule.replace(/^\S+ /, '')));
      expect(headers['content-security-policy']).toMatch(/^default-src 'none';.*frame-ancestors 'none'/);
      expect([[...sources].sort(), headers['cache-control']]).toEqual([["'none'", "'self'"], 'no-store']);
    },
  );

  // On Linux every 127.x.x.x is this machine, so a server on all addresses would answer there too.
  test.runIf(process.platform === 'linux')('it listens on 127.0.0.1 alone', async () => {
    const socket = connect(Number(new URL(explorer.url).port), '127.0.0.2');
    await expect(once(socket, 'connect')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  });

  test.runIf(process.platform === 'linux')(
    'the browser is opened with a ticket that works once, and not with the token',
    async () => {
      chmodSync(files.write('bin/xdg-open', `#!/bin/sh\necho "$1" > '${files.path('opened')}'\n`), 0o755);
      const started = dblp.start(['serve', '--port', '0'], {
        env: { DISPLAY: ':0', PATH: `${files.path('bin')}:${process.env.PATH}` },
      });
      onTestFinished(() => void started.child.kill());
      const [, url, ticket] = await vi.waitFor(
        () => /^(.*)\/#ticket=(.+)\n/.exec(readFileSync(files.path('opened'), 'utf8'))!.slice(),
        20_000,
      );
      const redeem = (given: string) => fetch(`${url}/ticket`, { method: 'POST', headers: { 'Dblp-Ticket': given } });
      expect((await redeem('another')).status).toBe(401);
      const { token } = (await (await redeem(ticket)).json()) as { token: string };
      expect([token === ticket, (await redeem(ticket)).status]).toEqual([false, 401]);
      started.child.kill('SIGINT');
      const { code, stdout, stderr } = await started.done;
      expect([code, stdout]).toEqual([130, `The explorer is at ${url}/#token=${token}\n`]);
      expect([stderr.includes(token), stderr.trim().split('\n').at(-1)]).toEqual([false, 'The explorer has stopped.']);
    },
  );

  test('a port that is taken is named', async () => {
    const { code, stderr } = await dblp.start(['serve', '--no-open', '--port', new URL(explorer.url).port]).done;
    expect([code, stderr]).toEqual([2, expect.stringMatching(/port \d+ is in use/)]);
  });
});

describe('a slow request', () => {
  const SLOW = 'UNWIND range(1, 100000) AS a UNWIND range(1, 100000) AS b WITH sum(a % 7 + b) AS endless';
  const running = async () =>
    (await server.query("SHOW TRANSACTIONS YIELD currentQuery WHERE currentQuery CONTAINS 'AS ' + 'endless'")).length;
  const expectRunning = (count: number) => vi.waitFor(async () => expect(await running()).toBe(count), 20_000);

  /** Its search for venues never ends. */
  async function slowExplorer(...args: string[]) {
    const proxy = await rewritingProxy(server.uri, {
      query: (text) => text.replace(/UNWIND \$keys AS key\s+MATCH \(n:Venue/, `${SLOW} $&`),
    });
    onTestFinished(proxy.close);
    return another(args, { NEO4J_URI: proxy.uri });
  }

  test('is cancelled when its reader leaves', async () => {
    const request = (await slowExplorer()).open('/api/search?text=fern').on('error', () => undefined);
    request.end();
    await expectRunning(1);
    request.destroy();
    await expectRunning(0);
  });

  test('leaves no query open behind an answer that nobody reads', async () => {
    const endless = 'UNWIND range(1, 100000) AS a UNWIND range(1, 100000) AS endless';
    const proxy = await rewritingProxy(server.uri, {
      query: (text) =>
        text.replace(
          /RETURN \[n.`key`, n.`name`, score[^]*/,
          (rest) => `${endless} ${rest.replace('score,', 'score + a + endless,')}`,
        ),
    });
    onTestFinished(proxy.close);
    const { send } = await another([], { NEO4J_URI: proxy.uri });
    expect((await send('/api/report?all=true&kind=authors', { method: 'HEAD' })).status).toBe(200);
    await expectRunning(0);
  });

  test('ends at the time limit', async () => {
    const answer = (await slowExplorer('--time-limit', '3')).send('/api/search?text=fern');
    await expectRunning(1);
    expect(await answer).toMatchObject({
      status: 504,
      json: { error: { message: expect.stringContaining('over 3 seconds') } },
    });
    await expectRunning(0);
  });

  test('takes one of a few places, past which the answer is 429', async () => {
    const unfinished = Array.from({ length: MOST_AT_ONCE }, () =>
      explorer.open('/lists', { method: 'POST' }).on('error', () => undefined),
    );
    for (const request of unfinished) request.write('Fern');
    await vi.waitFor(
      async () =>
        expect(await explorer.send('/api/query')).toMatchObject({ status: 429, headers: { 'retry-after': '2' } }),
      20_000,
    );
    for (const request of unfinished) request.destroy();
    await vi.waitFor(async () => expect((await explorer.send('/api/query')).status).toBe(200), 20_000);
  });
});

test('while another command writes, what is not ready is loading, and what is wrong stays wrong', async () => {
  await server.asWriter(async (writer) => {
    await writer.database();
    expect((await explorer.send('/activity')).json).toEqual({ writer: 'a test' });
    const { status, json } = await explorer.send('/api/report?ranking=late');
    expect([status, json.error.message]).toEqual([503, expect.stringContaining('loading: "a test" is running')]);
    expect([(await explorer.send('/api/report?top=0')).status, (await explorer.send('/api/report')).status]).toEqual([
      400, 200,
    ]);
  });
  expect((await explorer.send('/api/report?ranking=late')).status).toBe(400);
});
