import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { cliWith, warmCliWith } from '../support/cli.js';
import { scratch } from '../support/scratch.js';
import { webProxy } from '../support/web-proxy.js';
import { file, site } from '../unit/download/site.js';

const files = scratch();
const dblp = warmCliWith({ cwd: files.folder });

test('the dump lands where a bare load looks, and is then current', async () => {
  const dump = readFileSync(packagePath('sample', 'dblp-sample.xml.gz'));
  const md5 = createHash('md5').update(dump).digest('hex');
  const { url } = await site({ '/d.gz': file(dump), '/d.gz.md5': file(md5) });
  expect((await dblp.ok(['download', '--url', `${url}/d.gz`])).stdout).toMatch(
    /^Saved dblp.xml.gz.*\nNext: dblp run\n$/,
  );
  expect(readFileSync(files.path('dblp.xml.gz')).equals(dump)).toBe(true);
  expect(await dblp.json(['download', '--url', `${url}/d.gz`])).toMatchObject({ current: true, md5, warnings: [] });
});

test("a roster's pages land in a folder, and the next command is given", async () => {
  const { url } = await site({ '/pid/1/1.xml': file('<dblpperson pid="1/1"></dblpperson>') });
  files.write('our staff.txt', '1/1');
  const { stdout } = await dblp.ok(['download', '--roster', 'our staff.txt', '--url', url]);
  expect(stdout).toMatch(/Next: dblp run dblp-pages --roster (['"])our staff.txt\1/);
  const withMirror = await dblp.run(['download', '--roster', 'our staff.txt', '--url', url, '--mirror', url]);
  expect(withMirror).toMatchObject({ code: 2, stderr: expect.stringContaining('--mirror') });
  expect(existsSync(files.path('dblp-pages', '1-1.xml'))).toBe(true);
});

test('a release comes from a mirror over HTTPS through a proxy, whose password is never printed', async () => {
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=mirror -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', 'key.pem', '-out', 'cert.pem'], {
    cwd: files.folder,
    stdio: 'ignore',
  });
  const dump = readFileSync(packagePath('sample', 'dblp-sample.xml.gz'));
  const path = '/2021/dblp-2021-06-03.xml.gz';
  const { url, requests } = await site(
    { [path]: file(dump), [`${path}.md5`]: file(createHash('md5').update(dump).digest('hex')) },
    { key: readFileSync(files.path('key.pem')), cert: readFileSync(files.path('cert.pem')) },
  );
  const proxy = await webProxy('me:secret');
  const args = ['download', '--mirror', url, '--release', '2021-06', '--out', 'june.xml.gz'];
  const env = { HTTPS_PROXY: `http://me:secret@${proxy.host}`, DBLP_LOG_LEVEL: 'debug' };

  // Node.js reads its certificates when it starts.
  const fresh = cliWith({ cwd: files.folder });
  const untrusted = await fresh.run(args, { env });
  expect(untrusted).toMatchObject({ code: 1, stderr: expect.stringContaining('NODE_EXTRA_CA_CERTS') });
  const trusted = await fresh.ok(args, { env: { ...env, NODE_EXTRA_CA_CERTS: files.path('cert.pem') } });
  expect(trusted.stdout).toMatch(/^Saved june.xml.gz.*release of 2021-06-03/);
  expect(readFileSync(files.path('june.xml.gz')).equals(dump)).toBe(true);
  expect(proxy.lines).toHaveLength(1 + requests.length);
  expect(untrusted.stderr + trusted.stderr + trusted.stdout).not.toContain('secret');
});
