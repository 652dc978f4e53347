// Starts a Neo4j as somebody else might have set it up: none of the managed server's code or settings is used.
// It is JavaScript so that test/neo4j-2026/start.js can run it without a compiler.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';

const OPENED_PACKAGES = ['java.nio', 'java.io', 'sun.nio.ch', 'java.util.concurrent'];

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

function writeSettings(home, settings) {
  const lines = Object.entries(settings).map(([name, value]) => `${name}=${value}\n`);
  writeFileSync(join(home, 'neo4j.conf'), lines.join(''));
}

/** The class path goes into an argument file, because Windows allows a command line only 32,767 characters. */
function classPathArgument(home, jars, gds) {
  const classPath = ['lib', 'plugins']
    .flatMap((folder) => readdirSync(join(jars, folder)).map((name) => `${folder}/${name}`))
    .filter((jar) => gds || !jar.includes('/org.neo4j.gds.'))
    .join(delimiter);
  const file = join(home, 'class-path.txt');
  writeFileSync(file, `-cp ${classPath}\n`);
  return `@${file}`;
}

/** `jars` holds lib/ and plugins/, and `home` is an absolute path. Resolves once the server is up on loopback. */
export async function startNeo4j({ java, javaFlags, mainClass, jars, home, gds, settings }) {
  const port = await freePort();
  mkdirSync(home, { recursive: true });
  writeSettings(home, {
    'server.bolt.listen_address': `127.0.0.1:${port}`,
    'server.bolt.advertised_address': `localhost:${port}`,
    'server.http.enabled': false,
    'db.tx_log.preallocate': false,
    'dbms.usage_report.enabled': false,
    ...(gds ? { 'server.directories.plugins': join(jars, 'plugins').replaceAll('\\', '/') } : {}),
    ...settings,
  });
  const args = [
    ...javaFlags,
    ...OPENED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    classPathArgument(home, jars, gds),
    ...[mainClass, `--home-dir=${home}`, `--config-dir=${home}`, '--console-mode'],
  ];
  const child = spawn(java, args, { cwd: jars });
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  const exited = once(child, 'exit').finally(() => process.off('exit', kill));
  await new Promise((started, failed) => {
    let log = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => (log += text).includes('Started.') && started());
    }
    exited.then(() => failed(new Error(`Neo4j did not start:\n${log}`)), failed);
  });
  return {
    port,
    exited,
    async stop() {
      kill();
      await exited;
    },
  };
}
