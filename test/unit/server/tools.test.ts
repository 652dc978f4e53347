import { execFile } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { packagePath } from '../../../src/common/package-path.js';
import { silent } from '../../../src/common/reporter.js';
import { changeCache, isChangingCache } from '../../../src/server/cache-lock.js';
import { classArchivePath, makeArchive } from '../../../src/server/class-archive.js';
import { toolNeeded } from '../../../src/server/install-advice.js';
import { ensureJars } from '../../../src/server/jar-cache.js';
import { findJava, javaEnvironment } from '../../../src/server/java.js';
import { recorder } from '../../support/recorder.js';
import { scratch } from '../../support/scratch.js';

const { path, write } = scratch();
const OTHER_ROUTES = /docker-compose\.yml.*NEO4J_URI/;

/** A stand-in for a program. Returns the folder that holds it. */
function program(name, script) {
  chmodSync(write(name, `#!/bin/sh\nPATH=/bin:/usr/bin\n${script}\n`), 0o755);
  return path(name, '..');
}

afterEach(() => void vi.unstubAllEnvs());

describe.skipIf(process.platform === 'win32')('Java', () => {
  const java = (version) =>
    program(
      `${version}/bin/java`,
      `echo '    java.specification.version = ${version}\n    java.home = /${version}' >&2`,
    );

  it('that is missing or old is named, with the other two routes', async () => {
    await expect(findJava({ PATH: path('nothing') })).rejects.toThrow(/needs Java 17, 21 or 25, and none was found/);
    await expect(findJava({ PATH: java('1.8') })).rejects.toThrow(/is Java 8\./);
    await expect(findJava({ PATH: java('11') })).rejects.toThrow(OTHER_ROUTES);
  });

  it('comes from JAVA_HOME, unless that one is old or gone', async () => {
    const homeWith = async (JAVA_HOME) => (await findJava({ PATH: java('17'), JAVA_HOME })).home;
    expect(await homeWith(join(java('21'), '..'))).toBe('/21');
    expect(await homeWith(join(java('11'), '..'))).toBe('/17');
    expect(await homeWith(path('gone'))).toBe('/17');
  });

  it("gets none of the user's secrets or Java options", () => {
    const env = {
      Path: 'a',
      NEO4J_PASSWORD: 'b',
      AWS_SECRET: 'c',
      JAVA_TOOL_OPTIONS: 'd',
      LANG: 'C',
    };
    expect(javaEnvironment(env)).toEqual({
      Path: 'a',
      LC_ALL: expect.stringMatching(/UTF-8$/),
    });
  });
});

it.each([
  ['java', 'ID=linuxmint ID_LIKE="ubuntu debian"', 'openjdk-21-jre-headless'],
  ['maven', 'ID="rocky" ID_LIKE="rhel centos fedora"', 'dnf install -y maven'],
  ['maven', 'darwin', 'brew install maven'],
  ['java', 'win32', 'winget install'],
  ['java', 'freebsd', 'package manager'],
] as const)('says how to install %s on %s', (tool, system, command) => {
  expect(toolNeeded(tool, 'It is missing.', system).message).toContain(command);
});

describe.skipIf(process.platform === 'win32')('the jar cache', () => {
  const java = { program: 'java', home: '/java', build: 'b' };
  const useMaven = (script) => vi.stubEnv('PATH', script ? program('maven/mvn', script) : path('nothing'));
  const working = (log) =>
    `echo ran >> '${path(log)}'; sleep 0.3; mkdir lib; cd lib; ` +
    'for jar in org.neo4j.neo4j-5 org.neo4j.gds.core-2 org.neo4j.gds.proc-centrality-2; do echo sound > $jar.jar; done';

  it('is filled once by two first uses, and then needs no Maven', async () => {
    useMaven(working('once.log'));
    const [jars] = await Promise.all([1, 2].map(() => ensureJars(path('once'), java, silent)));
    expect(readFileSync(path('once.log'), 'utf8')).toBe('ran\n');
    expect(readdirSync(join(jars, 'plugins'))).toEqual(['org.neo4j.gds.proc-centrality-2.jar']);
    useMaven(undefined);
    expect(await ensureJars(path('once'), java, silent)).toBe(jars);
  });

  it.each([
    ['changed', (jar) => writeFileSync(jar, 'wound\n')],
    ['cut', (jar) => writeFileSync(jar, '')],
    ['deleted', (jar) => rmSync(jar)],
  ])('heals when a jar is %s', async (name, damage) => {
    useMaven(working('heal.log'));
    const jar = join(await ensureJars(path(name), java, silent), 'lib', 'org.neo4j.neo4j-5.jar');
    damage(jar);
    const reporter = recorder();
    await ensureJars(path(name), java, reporter);
    expect(readFileSync(jar, 'utf8')).toBe('sound\n');
    expect(reporter.warnings).toEqual([expect.stringContaining('damaged')]);
  });

  it('takes nothing from a fetch that was killed', async () => {
    write('killed/unfinished/lib/half.jar', 'ha');
    useMaven(working('killed.log'));
    expect(readdirSync(join(await ensureJars(path('killed'), java, silent), 'lib'))).not.toContain('half.jar');
    expect(existsSync(path('killed', 'unfinished'))).toBe(false);
  });

  it.each([
    ['missing', undefined, /needs Maven 3.6.3 or later, and none was found/],
    ['old', 'echo Apache Maven 3.0.5; exit 1', /`mvn` is 3.0.5/],
    ['offline', 'echo Apache Maven 3.10.0; echo "[ERROR] No route -> [Help 1]"; exit 1', /Neo4j: No route\n.*network/],
  ])('stays empty when Maven is %s, and says so', async (name, script, message) => {
    useMaven(script);
    const error = await ensureJars(path(name), java, silent).catch((error) => error);
    expect(error.message).toMatch(message);
    expect(error.message).toMatch(OTHER_ROUTES);
    expect(readdirSync(path(name))).toEqual(['locks']);
  });
});

describe.skipIf(process.platform === 'win32')('the class archive', () => {
  const CRASH = "echo '# A fatal error has been detected by the Java Runtime Environment:'; kill -ABRT $$";

  /** A cache of its own, with a Java that runs `script`. */
  function cacheWith(name, script) {
    const folder = program(`${name}/java`, `ulimit -c 0; echo ran >> '${path(name, 'runs')}'; ${script}`);
    const java = { program: join(folder, 'java'), home: '/java', build: 'b' };
    const jar = write(`${name}/jars/lib/neo4j.jar`, 'sound');
    const job = async () => {
      const jars = path(name, 'jars');
      return { cache: folder, jars, java, classArchive: await classArchivePath(jars, java) };
    };
    const ensure = async () => (await makeArchive(await job(), silent), (await job()).classArchive);
    return { jar, job, ensure, runs: () => readFileSync(path(name, 'runs'), 'utf8').split('\n').length - 1 };
  }

  it('outlasts a temporary file beside the jars, but not a new copy of a jar', async () => {
    const { jar, ensure, runs } = cacheWith('archived', 'echo classes > new.jsa');
    const first = await ensure();

    write('archived/jars/lib/zipfstmp1.tmp', '');
    expect([await ensure(), runs()]).toEqual([first, 1]);

    utimesSync(jar, 1, 1);
    expect(readFileSync(await ensure(), 'utf8')).toBe('classes\n');
    expect(existsSync(first)).toBe(false);
  });

  it('is made without the lambdas by a Java that crashes on them', async () => {
    const { ensure } = cacheWith(
      'lambdas',
      `if grep -q ^@lambda classes.txt; then ${CRASH}; fi; cp classes.txt new.jsa`,
    );
    expect(readFileSync(await ensure(), 'utf8')).toContain('java/lang/Object\n');
  });

  it.each([
    ['is not tried again by a Java that always crashes', CRASH, 0],
    ['is tried again after a kill', 'kill -KILL $$', 1],
    ['is tried again after a full disk', 'echo No space left on device; exit 1', 1],
  ])('%s', async (name, script, more) => {
    const { ensure, runs } = cacheWith(name, script);
    await ensure();
    const before = runs();
    await ensure();
    expect(runs() - before).toBe(more);
  });

  it('is made after the command has ended, at a low priority, and holds up no install', async () => {
    const gate = path('later', 'gate');
    const wait = `for i in $(seq 600); do [ -e '${gate}' ] && break; sleep 0.1; done`;
    const job = await cacheWith('later', `${wait}; ps -o nice= -p $$ > new.jsa || nice > new.jsa`).job();
    const module = JSON.stringify(pathToFileURL(packagePath('dist/src/server/class-archive.js')));
    const command = `(await import(${module})).makeArchiveAfterExit(${JSON.stringify(job)})`;
    await promisify(execFile)(process.execPath, ['--input-type=module', '-e', command]);

    await vi.waitUntil(() => existsSync(path('later', 'runs')), { timeout: 50_000 });
    await changeCache(job.cache, 'install', silent, async () => undefined);
    expect(existsSync(job.classArchive)).toBe(false);
    writeFileSync(gate, '');
    await vi.waitUntil(async () => !(await isChangingCache(job.cache, 'archive')), { timeout: 50_000 });
    expect(Number(readFileSync(job.classArchive, 'utf8'))).toBe(19);
  });
});
