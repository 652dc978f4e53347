import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { InputError, UsageError } from '../../../src/common/errors.js';
import { defaultDumpPath, downloadDump } from '../../../src/sources/dblp/download/download-dump.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';
import { file, pace, site, status, type Route } from './site.js';

const files = scratch();
const dumpOf = (word: string) => gzipSync(`<dblp>${word.repeat(20_000)}</dblp>\n`, { level: 0 });
const [DUMP, NEWER] = [dumpOf('old '), dumpOf('new ')];
const checksum = (bytes: Buffer) => file(`${createHash('md5').update(bytes).digest('hex')}  dblp.xml.gz\n`);

async function mirror(dump: Route | Route[], md5: Route = checksum(DUMP)) {
  const server = await site({ '/d.gz': dump, '/d.gz.md5': md5 });
  const out = mkdtempSync(files.path('out-'));
  const path = join(out, 'dblp.xml.gz');
  const reporter = recorder();
  return {
    ...server,
    ...reporter,
    path,
    download: (options = {}) => downloadDump({ url: `${server.url}/d.gz`, out, pace, ...options }, reporter),
    saved: () => readdirSync(out),
    holds: (bytes: Buffer) => readFileSync(path).equals(bytes),
  };
}

test('the dump is fetched once, and again only when its checksum changes', async () => {
  const { download, holds, saved, lines, routes } = await mirror(file(DUMP));
  expect(await download()).toMatchObject({ current: false, fetchedBytes: DUMP.length });
  expect(await download()).toMatchObject({ current: true, fetchedBytes: 0 });
  expect(lines()).toEqual(['GET /d.gz.md5', 'GET /d.gz', 'GET /d.gz.md5']);
  Object.assign(routes, { '/d.gz': file(NEWER), '/d.gz.md5': checksum(NEWER) });
  await download();
  expect([holds(NEWER), saved()]).toEqual([true, ['dblp.xml.gz']]);
});

test('a broken connection is taken up where it broke', async () => {
  const { download, holds, requests } = await mirror([file(DUMP, {}, 1000), file(DUMP, {}, 500), file(DUMP)]);
  expect((await download()).fetchedBytes).toBe(DUMP.length);
  expect(requests.slice(1).map(({ range }) => range)).toEqual([undefined, 'bytes=1000-', 'bytes=1500-']);
  expect(holds(DUMP)).toBe(true);
});

test('a connection that falls silent is given up and made anew', async () => {
  const stalls: Route = (response) =>
    response.writeHead(200, { 'content-length': DUMP.length }).write(DUMP.subarray(0, 9));
  const { download, holds } = await mirror([stalls, file(DUMP)]);
  await download({ pace: { ...pace, timeoutMs: 500 } });
  expect(holds(DUMP)).toBe(true);
});

test.each([
  ['goes on from it', file(DUMP), DUMP, DUMP.length - 1000],
  ['starts over if the server knows no ranges', status(200, {}, DUMP), DUMP, DUMP.length],
  ['starts over if the dump was renewed', file(NEWER), NEWER, NEWER.length],
])('a failed run leaves only a part file, and the next %s', async (_, route, dump, fetchedBytes) => {
  const { download, holds, saved, routes } = await mirror([file(DUMP, {}, 1000), status(503)]);
  await expect(download()).rejects.toThrow(/answered 503/);
  expect(saved()).toEqual([expect.stringMatching(/\.part$/)]);
  Object.assign(routes, { '/d.gz': route, '/d.gz.md5': checksum(dump) });
  expect(await download()).toMatchObject({ fetchedBytes });
  expect([holds(dump), saved()]).toEqual([true, ['dblp.xml.gz']]);
});

test.each([
  ['a wrong checksum', file(NEWER), checksum(DUMP), /published checksum/],
  ['a web page', file('<html>', { 'content-type': 'text/html' }), checksum(DUMP), /web page/],
  ['a web page labelled as gzip', file('<!DOCTYPE html><p>Hello'), checksum(DUMP), /web page/],
  ['an answer with status 202', status(202), status(202), /web page.*admits only browsers/],
  ['a cut file with no checksum', file(DUMP.subarray(0, 5000)), status(404), /not a whole dump/],
])('%s is discarded, and the old copy stays', async (_, route, md5, message) => {
  const { download, holds, saved, path } = await mirror(route, md5);
  writeFileSync(path, 'old copy');
  const failure = await download().catch((error) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect(failure.message).toMatch(message);
  expect([holds(Buffer.from('old copy')), saved()]).toEqual([true, ['dblp.xml.gz']]);
});

test('a site that answers everything with a web page is called that, with no word of a checksum', async () => {
  const page = file('<html>Are you a robot?</html>', { 'content-type': 'text/html; charset=utf-8' });
  const { download, warnings, saved, path } = await mirror(page, page);
  const out = join(path, '..', 'new', 'folder/');
  await expect(download({ out })).rejects.toThrow(/answered with a web page.*Run "dblp download" with no --url/);
  expect([warnings, saved()]).toEqual([[], []]);
});

test('the login in an address is sent to its own host, and not to one that it redirects to', async () => {
  const logins: unknown[] = [];
  const noting =
    (route: Route): Route =>
    (response, request) => (logins.push(request.headers.authorization), route(response, request));
  const other = await site({ '/d.gz': noting(file(DUMP)) });
  const { download, url } = await mirror(noting(status(302, { location: `${other.url}/d.gz` })));
  await download({ url: `${url.replace('//', '//me:a%23b@')}/d.gz` });
  expect(logins).toEqual([`Basic ${btoa('me:a#b')}`, undefined]);
});

test('with no checksum published, that is said, and date and size tell whether the copy is current', async () => {
  const dated = (bytes: Buffer, day: string) => file(bytes, { 'last-modified': new Date(day).toUTCString() });
  const { download, holds, warnings, routes } = await mirror(dated(DUMP, '2025-02-01'), status(404));
  expect(await download()).toMatchObject({ current: false, md5: null });
  expect(warnings).toEqual([expect.stringContaining('no checksum')]);
  expect((await download()).current).toBe(true);
  routes['/d.gz'] = dated(NEWER, '2025-01-01');
  await download();
  expect(holds(NEWER)).toBe(true);
});

test('redirects are followed, and a dump labelled as gzip-encoded is saved as it is', async () => {
  const { download, holds, routes } = await mirror(status(302, { location: '/moved' }));
  routes['/moved'] = file(DUMP, { 'content-encoding': 'gzip' });
  await download();
  expect(holds(DUMP)).toBe(true);
});

test('failures name their cause, and never the password in an address', async () => {
  const { download, url, close } = await mirror(status(302, { location: '/d.gz' }));
  await expect(download()).rejects.toThrow(/keeps redirecting/);
  await expect(download({ url: `${url.replace('//', '//me:secret@')}/none?secret` })).rejects.toThrow(
    `${url}/none answered 404`,
  );
  await expect(download({ url: 'dblp.xml.gz' })).rejects.toThrow(UsageError);
  await expect(download({ out: join(files.write('plain', ''), 'dump.gz') })).rejects.toThrow(/--out/);
  await close();
  await expect(download()).rejects.toThrow(/failed \(ECONNREFUSED\)/);
});

test("the dump goes where a bare load looks, but never over a file of the user's own", async () => {
  const dump = files.write('data/dblp.xml.gz', 'x');
  expect(await defaultDumpPath(undefined)).toBe('dblp.xml.gz');
  expect(await defaultDumpPath(dump)).toBe(dump);
  expect(await defaultDumpPath(files.path('absent.gz'))).toBe(files.path('absent.gz'));
  expect(await defaultDumpPath(files.write('excerpt.xml', 'x'))).toBe('dblp.xml.gz');
});
