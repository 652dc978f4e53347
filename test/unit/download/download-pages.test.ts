import { existsSync, mkdtempSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { downloadPages } from '../../../src/sources/dblp/download/download-pages.js';
import { parseRoster } from '../../../src/names/read-roster.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { file, pace, site, status, type Route } from './site.js';

const files = scratch();
const page = (pid: string) => `<?xml version="1.0"?>\n<dblpperson name="Ann Lee" pid="${pid}" n="0"></dblpperson>\n`;

async function dblp(routes: Record<string, Route | Route[]> = {}) {
  const server = await site({ '/pid/1/1.xml': file(page('1/1')), '/pid/2/2-1.xml': file(page('2/2-1')), ...routes });
  const parent = mkdtempSync(files.path('out-'));
  const out = join(parent, 'pages');
  const reporter = recorder();
  return {
    ...server,
    ...reporter,
    out,
    download: (roster = '1/1\n2/2-1', options = {}) =>
      downloadPages(parseRoster(roster, 'staff.txt'), { url: server.url, out, pace, ...options }, reporter),
    saved: () => readdirSync(parent, { recursive: true }).slice(1).sort(),
    gaps: () => server.requests.slice(1).map(({ at }, before) => at - server.requests[before].at),
  };
}

test('each page is fetched once, with a pause between requests', async () => {
  const { download, lines, gaps, out } = await dblp();
  expect(await download('1/1\n2/2-1\n1/1', { pace: { ...pace, pauseMs: 100 } })).toMatchObject({ fetched: 2, kept: 0 });
  expect(await download()).toMatchObject({ fetched: 0, kept: 2 });
  expect(lines()).toEqual(['GET /robots.txt', 'GET /pid/1/1.xml', 'GET /pid/2/2-1.xml']);
  expect(Math.min(...gaps())).toBeGreaterThan(90);
  expect(readFileSync(join(out, '2-2-1.xml'), 'utf8')).toBe(page('2/2-1'));
});

test('after a 429 the next request waits as long as Retry-After says', async () => {
  const { download, gaps } = await dblp({ '/pid/1/1.xml': [status(429, { 'retry-after': '1' }), file(page('1/1'))] });
  expect((await download()).fetched).toBe(2);
  expect(gaps()[1]).toBeGreaterThan(990);
});

test.each([
  ['endless 429s', status(429), /answered 429/],
  [
    'a wait of hours',
    status(429, { 'retry-after': new Date(Date.now() + 9e6).toUTCString() }),
    /asks for a wait of 2 h/,
  ],
  ['a web page', file('<html>Are you a robot?</html>'), /answered with a web page/],
  ['a check for browsers with status 202', status(202), /answered with a web page.*admits only browsers/],
  ['a page that keeps breaking off', file(page('2/2-1'), {}, 70), /connection .* failed/],
])('a run stopped by %s saves nothing of it, and the next goes on from there', async (_, route, message) => {
  const { download, saved, routes } = await dblp({ '/pid/2/2-1.xml': route });
  await expect(download()).rejects.toThrow(message);
  expect(saved()).toEqual([join('pages', '1-1.xml')]);
  routes['/pid/2/2-1.xml'] = file(page('2/2-1'));
  expect(await download()).toMatchObject({ fetched: 1, kept: 1 });
});

test.each([
  ['a check for browsers', file('<!doctype html><title>One moment</title>')],
  ['a robots.txt that forbids everything', file('User-agent: *\nDisallow: /')],
  ['a 403', status(403)],
])('%s leaves no folder, and points to the monthly release', async (_, route) => {
  const { download, out } = await dblp({ '/robots.txt': route, '/pid/1/1.xml': route });
  await expect(download()).rejects.toThrow('run "dblp download", and then: dblp run --roster staff.txt');
  expect(existsSync(out)).toBe(false);
});

test('a merged pid, an unknown pid and a name each get a warning', async () => {
  const { download, warnings } = await dblp({ '/pid/3/3.xml': status(301, { location: '/pid/1/1.xml' }) });
  expect(await download('Bo Oak\n3/3\n4/4')).toMatchObject({ fetched: 1, missing: ['4/4'] });
  expect(warnings.join('\n')).toMatch(
    /line 1: "Bo Oak" is not a pid.*\n.*3\/3 now leads to 1\/1.*\n.*no page for the pid 4\/4/,
  );
});

test('a roster that yields no page is an error', async () => {
  const { download } = await dblp();
  await expect(download('Bo Oak')).rejects.toThrow(/holds no pid/);
  await expect(download('4/4')).rejects.toThrow(/has no page/);
});

test('a line that looks like a path is neither asked for nor written', async () => {
  const { download, lines, saved, warnings } = await dblp();
  await download('1/1\n../up\n1/../../up\n/up/1\n1\\..\\..\\up\n1/%2e%2e\nhttps://dblp.org/pid/../../up.xml');
  expect(lines()).toEqual(['GET /robots.txt', 'GET /pid/1/1.xml']);
  expect(saved()).toEqual([join('pages', '1-1.xml')]);
  expect(warnings).toHaveLength(6);
});

test('robots.txt sets the pause, and its refusal is respected', async () => {
  const { download, gaps, routes, lines } = await dblp({ '/robots.txt': file('User-agent: *\nCrawl-delay: 0.2') });
  await download('1/1');
  expect(gaps()[0]).toBeGreaterThan(190);
  routes['/robots.txt'] = file('User-agent: *\nDisallow: /*.xml');
  await expect(download()).rejects.toThrow(/robots\.txt.*"dblp download"/);
  expect(lines()).not.toContain('GET /pid/2/2-1.xml');
});

test('a refresh fetches the pages that are over a day old', async () => {
  const { download, out } = await dblp();
  await download();
  utimesSync(join(out, '1-1.xml'), new Date(0), new Date(0));
  expect(await download()).toMatchObject({ fetched: 0 });
  expect(await download(undefined, { refresh: true })).toMatchObject({ fetched: 1, kept: 1 });
});
