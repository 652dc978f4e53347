import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { basename, delimiter, join } from 'node:path';
import { QUICK_JVM } from '../../bench/measure/spark-cluster.js';
import { silent } from '../../src/common/reporter.js';
import { cacheFolder } from '../../src/server/folders.js';
import { ensureJars } from '../../src/server/jar-cache.js';
import { findJava } from '../../src/server/java.js';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Runs `work` beside a Neo4j on loopback that somebody else configured. It has no passwords. */
export async function withOtherServer(
  home: string,
  gds: boolean,
  settings: Record<string, string>,
  work: (port: number) => Promise<void>,
) {
  const java = await findJava();
  const jars = await ensureJars(cacheFolder(), java, silent);
  const port = await freePort();
  const all = {
    'server.bolt.listen_address': `127.0.0.1:${port}`,
    'server.bolt.advertised_address': `localhost:${port}`,
    'server.http.enabled': false,
    'server.memory.pagecache.size': '32m',
    'db.tx_log.preallocate': false,
    'dbms.security.auth_enabled': false,
    'dbms.usage_report.enabled': false,
    ...(gds ? { 'server.directories.plugins': join(jars, 'plugins').replaceAll('\\', '/') } : {}),
    ...settings,
  };
  mkdirSync(home, { recursive: true });
  writeFileSync(
    join(home, 'neo4j.conf'),
    Object.entries(all)
      .map(([name, value]) => `${name}=${value}\n`)
      .join(''),
  );
  const classPath = ['lib', 'plugins']
    .flatMap((folder) => readdirSync(join(jars, folder)).map((name) => join(jars, folder, name)))
    .filter((jar) => gds || !basename(jar).startsWith('org.neo4j.gds.'))
    .join(delimiter);
  const opens = ['java.nio', 'java.io', 'sun.nio.ch'].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`);
  const main = ['org.neo4j.server.CommunityEntryPoint', `--home-dir=${home}`, `--config-dir=${home}`, '--console-mode'];
  const child = spawn(java.program, ['-Xmx512m', ...QUICK_JVM.split(' '), ...opens, '-cp', classPath, ...main], {
    timeout: 170_000,
  });
  const exited = once(child, 'exit');
  try {
    await new Promise<void>((started, failed) => {
      let log = '';
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (text) => (log += text).includes('Started.') && started());
      void exited.then(() => failed(new Error(log)));
    });
    await work(port);
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
}
