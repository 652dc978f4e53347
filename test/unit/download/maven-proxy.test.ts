// A real Maven, with an empty repository and a mirror on loopback that has nothing. The fetch fails at the first file,
// and the test looks at the way that request took.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { findJava } from '../../../src/server/java.js';
import { mavenProxySettings, proxiesForMaven } from '../../../src/server/maven-proxy.js';
import { fetchJars } from '../../../src/server/maven.js';
import { scratch } from '../../support/scratch.js';
import { useProxyVariables, webProxy } from '../../support/web-proxy.js';
import { site, status } from './site.js';

const files = scratch();
const PASSWORD = 'se#cret<&$x';
const withLogin = (host: string) => `http://me:${encodeURIComponent(PASSWORD)}@${host}`;

async function fetchFrom(mirror: string, variables: Record<string, string>, moreSettings = '') {
  const home = mkdtempSync(files.path('user-'));
  const mirrors = `<mirrors><mirror><id>own</id><mirrorOf>*</mirrorOf><url>${mirror}</url></mirror></mirrors>`;
  mkdirSync(join(home, '.m2'));
  writeFileSync(join(home, '.m2', 'settings.xml'), `<settings>${mirrors}${moreSettings}</settings>`);
  useProxyVariables(variables);
  vi.stubEnv('HOME', home).stubEnv('MAVEN_OPTS', `-Duser.home=${home}`).stubEnv('MAVEN_ARGS', '');
  const error = await fetchJars(await findJava(), home, '-Dmark=test', silent).catch((error) => error);
  expect(error.message).toMatch(/^Maven could not fetch/);
  return { message: error.message, left: readdirSync(home).sort() };
}

describe.skipIf(process.platform === 'win32')('Maven', () => {
  test("reaches the user's mirror through the proxy, whose password is in no process list, file or message", async () => {
    let exposed = '';
    const mirror = await site({
      '*': (response, request) => {
        const written = readdirSync(files.folder, { recursive: true, encoding: 'utf8' })
          .filter((name) => basename(name) === 'proxy-settings.xml')
          .map((name) => readFileSync(files.path(name), 'utf8'));
        exposed += written.join() + spawnSync('ps', ['-Aww', '-o', 'args']).stdout;
        status(404)(response, request);
      },
    });
    const proxy = await webProxy(`me:${PASSWORD}`);
    const { message, left } = await fetchFrom(mirror.url, { http_proxy: withLogin(proxy.host) });
    expect(proxy.lines).toContain(mirror.lines()[0].replace(' ', ` ${mirror.url}`));
    expect(exposed).toMatch(/<proxy>.*--global-settings/s);
    expect(/cret(<|&lt;|%3C)/.test(exposed + message)).toBe(false);
    expect(left).toEqual(['.m2', 'pom.xml']);
  });

  test('opens a tunnel for HTTPS with the login', async () => {
    const mirror = await site({});
    const proxy = await webProxy(`me:${PASSWORD}`);
    const logins: unknown[] = [];
    proxy.server.on('connect', (request) => logins.push(request.headers['proxy-authorization']));
    await fetchFrom(mirror.url.replace('http', 'https'), { HTTPS_PROXY: withLogin(proxy.host) });
    expect(logins).toContain(`Basic ${btoa(`me:${PASSWORD}`)}`);
  });

  test('reaches a host in NO_PROXY directly', async () => {
    const [mirror, proxy] = [await site({}), await webProxy()];
    await fetchFrom(mirror.url, { HTTP_PROXY: proxy.host, NO_PROXY: '.example.org,127.0.0.1' });
    expect([mirror.lines().length > 0, proxy.lines]).toEqual([true, []]);
  });

  test("prefers a proxy in the user's own settings", async () => {
    const [mirror, own, other] = [await site({}), await webProxy(), await webProxy()];
    const settings = `<proxies><proxy><host>127.0.0.1</host><port>${own.host.split(':')[1]}</port></proxy></proxies>`;
    await fetchFrom(mirror.url.replace('http', 'https'), { HTTPS_PROXY: other.host }, settings);
    expect([own.lines.length > 0, other.lines]).toEqual([true, []]);
  });
});

test.each([
  ['a commented example', '<proxies><!-- <proxy><host>x</host></proxy></proxies> --></proxies>'],
  ['an empty list of proxies', '<proxies />'],
  ['no list of proxies', ''],
])("the mirrors of Maven's global settings are kept when those have %s", (name, proxies) => {
  const mirrors = '<mirrors><mirror><id>campus</id></mirror></mirrors>';
  files.write(`${name}/conf/settings.xml`, `\ufeff<?xml version="1.0"?>\n<settings>${mirrors}${proxies}</settings>`);
  const homes = { maven: files.path(name), user: files.path('nobody') };
  const { xml } = mavenProxySettings(proxiesForMaven({ HTTPS_PROXY: 'p:1' }), homes)!;
  expect(xml).toMatch(
    new RegExp(`^<settings>${mirrors}<proxies><proxy><id>dblp-https<.*</proxy></proxies></settings>$`),
  );
});
