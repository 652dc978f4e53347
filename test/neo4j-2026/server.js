// Fetches and starts Neo4j 2026.01 with GDS 2.26. It needs a build in dist/, Maven, and Java 25.
import { spawnSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import neo4j from 'neo4j-driver';
import { silent } from '../../dist/src/common/reporter.js';
import { cacheFolder } from '../../dist/src/server/folders.js';
import { findJava } from '../../dist/src/server/java.js';
import { fetchJars } from '../../dist/src/server/maven.js';
import { startNeo4j } from '../support/neo4j-process.js';

const POM = fileURLToPath(new URL('pom.xml', import.meta.url));

/** Servers that start together share one fetch. */
let fetching;

async function findJava25() {
  const java = await findJava({ ...process.env, JAVA_HOME: process.env.JAVA_25_HOME || process.env.JAVA_HOME });
  const version = Number(/version "(\d+)/.exec(spawnSync(java.program, ['-version']).stderr)?.[1]);
  if (version >= 25) return java;
  throw new Error(`These tests need Java 25, and ${java.program} is Java ${version}. Set JAVA_25_HOME to a Java 25.`);
}

export async function fetchJarsOnce() {
  const hash = createHash('sha256').update(readFileSync(POM)).digest('hex').slice(0, 12);
  const jars = join(cacheFolder(), `test-neo4j-2026-${hash}`);
  if (existsSync(jars)) return jars;
  await mkdir(cacheFolder(), { recursive: true });
  const folder = await mkdtemp(`${jars}.part-`);
  try {
    // Maven runs on the usual Java, which is the one that trusts this network's certificates.
    await fetchJars(await findJava(), folder, '-Ddblp.test=true', silent, POM);
    await mkdir(join(folder, 'plugins'));
    for (const name of await readdir(join(folder, 'lib'))) {
      if (name.startsWith('org.neo4j.gds.')) await rename(join(folder, 'lib', name), join(folder, 'plugins', name));
    }
    await rename(folder, jars);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
  return jars;
}

/** A new server takes the password "neo4j", and only to change it. */
async function setPassword(uri, password) {
  const driver = neo4j.driver(uri, neo4j.auth.basic('neo4j', 'neo4j'));
  try {
    const change = "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password";
    await driver.executeQuery(change, { password }, { database: 'system' });
  } finally {
    await driver.close();
  }
}

/** Starts an empty server in a temporary folder, which `stop` removes. */
export async function startNeo4j2026(javaFlags, settings = {}) {
  const java = await findJava25();
  const jars = await (fetching ??= fetchJarsOnce());
  const home = await mkdtemp(join(tmpdir(), 'dblp-neo4j-2026-'));
  let server;
  const stop = async () => {
    await server?.stop();
    await rm(home, { recursive: true, force: true });
  };
  try {
    server = await startNeo4j({
      java: java.program,
      javaFlags: ['-XX:+UseParallelGC', ...javaFlags],
      mainClass: 'org.neo4j.server.Neo4jCommunity',
      jars,
      home,
      gds: true,
      settings: {
        'dbms.security.procedures.unrestricted': 'gds.*',
        'server.memory.pagecache.size': '512m',
        // The neo4j.conf that comes with a new installation sets this.
        'db.query.default_language': 'CYPHER_25',
        ...settings,
      },
    });
    const login = { uri: `bolt://127.0.0.1:${server.port}`, username: 'neo4j', password: randomUUID() };
    await setPassword(login.uri, login.password);
    return { login, home, exited: server.exited, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
