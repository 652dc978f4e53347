import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { silent } from '../../../src/common/reporter.js';
import { ensureArchive } from '../../../src/server/class-archive.js';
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
    await expect(findJava({ PATH: path('nothing') })).rejects.toThrow(/needs Java 17 or 21, and none was found/);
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
  ['java', 'ID=linuxmint ID_LIKE="ubuntu debian"', 'apt install openjdk-21'],
  ['maven', 'ID="rocky" ID_LIKE="rhel centos fedora"', 'dnf install maven'],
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
  it('outlasts a temporary file beside the jars, but not a new copy of a jar', async () => {
    const folder = program('dumper/java', `echo ran >> '${path('dumps.log')}'; echo classes > new.jsa`);
    const java = { program: join(folder, 'java'), home: '/java', build: 'b' };
    const jar = write('archived/jars/lib/neo4j.jar', 'sound');
    const ensure = () => ensureArchive(path('archived'), path('archived', 'jars'), java, silent);
    const first = await ensure();

    write('archived/jars/lib/zipfstmp1.tmp', '');
    expect(await ensure()).toBe(first);
    expect(readFileSync(path('dumps.log'), 'utf8')).toBe('ran\n');

    utimesSync(jar, 1, 1);
    expect(readFileSync(await ensure(), 'utf8')).toBe('classes\n');
    expect(existsSync(first)).toBe(false);
  });
});
