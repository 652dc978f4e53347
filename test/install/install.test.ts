// Every way to install, from a copy of this working tree. It needs git, a browser and the package registry, and is for Linux and macOS.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { silent } from '../../src/common/reporter.js';
import { cacheFolder } from '../../src/server/folders.js';
import { ensureJars } from '../../src/server/jar-cache.js';
import { findJava } from '../../src/server/java.js';
import { ManagedServer } from '../../src/server/managed-server.js';
import { launchChromium } from '../support/browser.js';
import { explorerOf, SERVE } from '../support/explorer.js';
import { scratch } from '../support/scratch.js';

const { folder, path, write } = scratch();
const [repository, clone] = [path('repository'), path('clone')];
const GIT_URL = `git+${pathToFileURL(repository)}`;
/** As docs/install.md has them. npm 12 refuses a git address without. */
const GIT_FLAGS = ['--allow-git=all'];
const user = (...parts) => path('Zoë Müller', ...parts);
const server = new ManagedServer({ home: user('.local', 'share', 'dblp') }, silent);
const NOBODY = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

const INSTALLS = {
  'a tarball': path('Zoë Müller', 'tools', 'lib', 'node_modules', 'dblp'),
  'git, into a project': path('project', 'node_modules', 'dblp'),
  'git, globally': path('global', 'lib', 'node_modules', 'dblp'),
};

/** The environment of a shell, without what the npm that runs these tests has added to it. */
const shell = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NEO4J_|DBLP_|npm_|INIT_CWD|NODE_ENV)/.test(name)),
  ),
  PATH: process.env
    .PATH!.split(':')
    .filter((entry) => !entry.includes('node_modules'))
    .join(':'),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

const run = (cwd, [program, ...args], options = {}) =>
  promisify(execFile)(program, args, { cwd, env: shell, ...options });
const filesOf = (root) =>
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => !name.startsWith('node_modules') && statSync(join(root, name)).isFile())
    .sort();

async function commitWorkingTree() {
  const { stdout } = await run(packagePath(), ['git', 'ls-files', '-coz', '--exclude-standard']);
  for (const name of stdout.split('\0').filter((name) => name && existsSync(packagePath(name)))) {
    cpSync(packagePath(name), join(repository, name));
  }
  await run(repository, ['git', 'init']);
  await run(repository, ['git', 'add', '.']);
  await run(repository, ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-qm', 'All']);
}

let firstStart;

async function cloneAndPack() {
  await run(folder, ['git', 'clone', repository, clone]);
  firstStart = await run(clone, ['npm', 'start', '--silent', '--', '--help']);
  const { stdout } = await run(clone, ['npm', 'pack', '--pack-destination', folder]);
  const tarball = path(stdout.trim().split('\n').at(-1)!);
  await run(folder, ['npm', 'install', '-g', '--prefix', user('tools'), tarball]);
}

beforeAll(async () => {
  await commitWorkingTree();
  write('project/package.json', '{}');
  write(
    'elsewhere/papers.xml',
    '<dblp><article key="a"><author>Ann Lee</author><author>Bo Chen</author><journal>J</journal></article></dblp>',
  );
  await Promise.all([
    cloneAndPack(),
    run(path('project'), ['npm', 'install', ...GIT_FLAGS, GIT_URL]),
    run(folder, ['npm', 'install', '-g', '--prefix', path('global'), ...GIT_FLAGS, GIT_URL]),
    findJava().then((java) => ensureJars(cacheFolder(), java, silent)),
  ]);
});

afterAll(() => server.stop());

it('runs from a tarball as an ordinary user with accents in every path, on cached jars and with no Maven', async () => {
  for (const name of readdirSync(cacheFolder()).filter((name) => name.startsWith('neo4j-'))) {
    const filter = (file) => !file.endsWith('.jsa');
    cpSync(join(cacheFolder(), name), user('.cache', 'dblp', name), { recursive: true, filter });
  }
  write('Zoë Müller/tools/bin/mvn', '#!/bin/sh\nexit 1\n');
  mkdirSync(user('my work'));
  await run(folder, ['chmod', 'a+x', folder, user('tools', 'bin', 'mvn')]);
  if (NOBODY.uid) await run(folder, ['chown', '-R', `${NOBODY.uid}:${NOBODY.gid}`, user()]);

  const env = {
    PATH: `${user('tools', 'bin')}:${shell.PATH}`,
    JAVA_HOME: process.env.JAVA_HOME,
    HOME: user(),
    XDG_DATA_HOME: user('.local', 'share'),
    XDG_CACHE_HOME: user('.cache'),
    LANG: 'C',
    DBLP_MEMORY: '2g',
  };
  const { stdout } = await run(user('my work'), ['dblp', 'run', '--top', '3', '--json'], { env, ...NOBODY });
  expect(JSON.parse(stdout).report.authors).toHaveLength(3);
  expect(statSync((await server.running())!.passwordFile).uid).toBe(NOBODY.uid ?? process.getuid!());
});

/** The server that the first test started. */
async function onSharedServer() {
  const { uri, password } = (await server.running())!;
  return { env: { ...shell, NEO4J_URI: uri, NEO4J_PASSWORD: password } };
}

it.each([
  ['into a project', path('project', 'node_modules', '.bin', 'dblp')],
  ['globally', path('global', 'bin', 'dblp')],
])('runs in an unrelated folder when installed from git %s', async (_, dblp) => {
  const { stdout } = await run(
    path('elsewhere'),
    [dblp, 'run', 'papers.xml', '--format', 'html'],
    await onSharedServer(),
  );
  expect(stdout).toMatch(/^<!doctype html>.*<style.*Ann Lee/is);
});

it('serves the explorer from the tarball, with its script and styles', async () => {
  const child = spawn(user('tools', 'bin', 'dblp'), SERVE, { cwd: path('elsewhere'), ...(await onSharedServer()) });
  const explorer = await explorerOf({
    child,
    done: once(child, 'close').then(() => ({ stdout: '', stderr: 'It ended.' })),
  });
  onTestFinished(async () => void (await explorer.stop()));
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(explorer.link.replace('/#', '/ranking#'));
  await page.getByRole('link', { name: 'Ann Lee', exact: true }).click();
  await page.locator('#facts').getByRole('link', { name: 'Bo Chen' }).waitFor();
  expect(
    await page.evaluate(
      "['body > nav', '.card'].map((one) => getComputedStyle(document.querySelector(one)).borderBottomWidth)",
    ),
  ).toEqual(['1px', '1px']);
});

it('installs and builds on the first npm start only, and reads paths from where it was typed', async () => {
  expect(firstStart.stderr).toMatch(/Installing.*Building/s);
  expect(firstStart.stdout).not.toMatch(/Installing|Building|added \d+ packages/);
  const args = ['npm', '--prefix', clone, 'start', '--silent', '--', 'papers.xml', '--json'];
  const { stdout, stderr } = await run(path('elsewhere'), args, await onSharedServer());
  expect(JSON.parse(stdout).report.authors.map(({ name }) => name)).toEqual(['Ann Lee', 'Bo Chen']);
  expect(stderr).not.toMatch(/Installing|Building/);
  expect(stderr).toMatch(/"npm run serve", which is "dblp serve"\.\n$/);
  expect(firstStart.stderr).not.toContain('dblp serve');
});

it('holds the same files by every route: what it needs and no more', () => {
  const [files, ...others] = Object.values(INSTALLS).map(filesOf);
  for (const other of others) expect(other).toEqual(files);
  for (const part of ['bin', 'cypher', 'sql', 'server', 'sample', 'LICENSE']) {
    const shipped = filesOf(repository).filter((name) => name.split('/')[0] === part);
    expect(files).toEqual(expect.arrayContaining(shipped));
  }
  expect(files.filter((name) => /^(dist\/bench|dist\/\.|test|scripts|docs)|(?<!\.d)\.ts$|\.jar$/.test(name))).toEqual(
    [],
  );
});

it("leaves out the model's runtime by every route, and installs it on first use", async () => {
  for (const root of [user('tools'), path('project'), path('global'), clone]) {
    const names = readdirSync(root, { recursive: true, encoding: 'utf8' });
    expect(names.filter((name) => /onnxruntime|@huggingface/.test(name))).toEqual([]);
  }
  const script = `import { ensureRuntime } from './dist/src/embedding/install-runtime.js';
    import { silent } from './dist/src/common/reporter.js';
    console.log(await ensureRuntime(silent));`;
  // Two at once, and with settings that another npm may pass down.
  const env = { ...shell, XDG_CACHE_HOME: user('new cache'), npm_config_global: 'true', npm_config_dry_run: 'true' };
  const firstUse = () => run(INSTALLS['a tarball'], ['node', '--input-type=module', '-e', script], { env });
  const [first, second] = await Promise.all([firstUse(), firstUse()]);
  expect(second.stdout).toBe(first.stdout);
  expect(first.stdout).toContain(user('new cache'));
  expect(existsSync(join(first.stdout.trim(), 'node_modules', 'onnxruntime-web'))).toBe(true);
});
