import { mkdtempSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { proxyFor } from '../../../src/common/proxy.js';
import { silent } from '../../../src/common/reporter.js';
import { downloadDump } from '../../../src/sources/dblp/download/download-dump.js';
import { scratch } from '../../support/scratch.js';
import { useProxyVariables, webProxy } from '../../support/web-proxy.js';
import { file, pace, site } from './site.js';

const files = scratch();
const DUMP = gzipSync(`<dblp>${'text '.repeat(20_000)}</dblp>\n`, { level: 0 });
const download = (url: string) =>
  downloadDump(
    { url: `${url}/d.gz`, out: mkdtempSync(files.path('out-')), pace: { ...pace, timeoutMs: 1000 } },
    silent,
  );

test.each([
  ['https://a.org', { HTTPS_PROXY: 'http://p:1', HTTP_PROXY: 'http://q:2' }, 'p:1'],
  ['http://a.org', { HTTPS_PROXY: 'http://p:1', HTTP_PROXY: 'http://q:2' }, 'q:2'],
  ['http://a.org', { HTTPS_PROXY: 'http://p:1' }, undefined],
  ['https://a.org', { http_proxy: 'q:2' }, 'q:2'],
  ['https://a.org', { https_proxy: 'p:1', HTTPS_PROXY: 'q:2' }, 'p:1'],
  ['https://a.org', { https_proxy: '', HTTPS_PROXY: 'me:se@cret@q:2/' }, 'q:2'],
])('%s with %j goes through %s', (url, env, host) => {
  expect(proxyFor(new URL(url), env)?.url.host).toBe(host);
});

test.each([
  ['*', 'https://a.org', 'https://'],
  ['b.org, A.org', 'https://x.a.org', 'https://xa.org'],
  ['.a.org', 'https://a.org', 'https://a.org.uk'],
  ['*.a.org', 'https://x.a.org', 'https://b.org'],
  ['a.org:443', 'https://a.org', 'https://a.org:8443'],
  ['10.0.0.0/8 10.0.0.0/99', 'https://10.1.2.3', 'https://11.1.2.3'],
  ['::1', 'https://[::1]:8443', 'https://[::2]'],
])('NO_PROXY=%s exempts %s', (list, direct, proxied) => {
  for (const name of ['NO_PROXY', 'no_proxy']) {
    const env = { HTTPS_PROXY: 'p:1', [name]: list };
    expect(proxyFor(new URL(direct), env)).toBeUndefined();
    if (list !== '*') expect(proxyFor(new URL(proxied), env)?.url.host).toBe('p:1');
  }
});

test.each(['socks5://me:secret@p:1', 'http://me:secret#1@p:1', 'http://me:123/secret@p:1'])(
  'the proxy %s is refused without its password',
  (value) => {
    const choose = () => proxyFor(new URL('https://a.org'), { HTTPS_PROXY: value });
    expect(choose).toThrow(/^HTTPS_PROXY is not the address of an HTTP proxy(?!.*(secret|123))/);
  },
);

test('a download goes through the proxy with its login, and resumes through it', async () => {
  const { url, requests } = await site({ '/d.gz': [file(DUMP), file(DUMP, {}, 1000), file(DUMP)] });
  const proxy = await webProxy('me:se#cret%');
  useProxyVariables({ HTTP_PROXY: `http://me:se%23cret%@${proxy.host}` });
  expect(await download(url)).toMatchObject({ fetchedBytes: DUMP.length });
  expect(proxy.lines).toEqual(requests.map(({ line }) => line.replace(' ', ` ${url}`)));
  expect(requests.at(-1)!.range).toBe('bytes=1000-');
});

test('a host in NO_PROXY is reached directly', async () => {
  const { url } = await site({ '/d.gz': file(DUMP) });
  const proxy = await webProxy();
  useProxyVariables({ HTTP_PROXY: proxy.host, NO_PROXY: '127.0.0.1' });
  expect(await download(url)).toMatchObject({ bytes: DUMP.length });
  expect(proxy.lines).toEqual([]);
});

test.each(['http', 'https'])('a wrong login at the proxy is tried once for %s, and not shown', async (protocol) => {
  const { url } = await site({});
  const proxy = await webProxy('me:right');
  useProxyVariables({ HTTP_PROXY: `me:secret@${proxy.host}` });
  await expect(download(url.replace('http', protocol))).rejects.toThrow(
    /refused the user name and password(?!.*secret)/,
  );
  expect(proxy.lines).toHaveLength(1);
});

test.each([
  ['hangs up', (socket) => socket.destroy()],
  ['never answers', () => undefined],
])(
  'a proxy that %s gets three tries, and is named',
  async (_, treat) => {
    const { url } = await site({});
    const proxy = await webProxy();
    let tries = 0;
    proxy.server.removeAllListeners('connect').on('connect', (_, socket) => (tries++, treat(socket)));
    useProxyVariables({ HTTPS_PROXY: proxy.host });
    await expect(download(url.replace('http', 'https'))).rejects.toThrow(`through the proxy ${proxy.host} failed`);
    expect(tries).toBe(3);
  },
  20_000,
);
