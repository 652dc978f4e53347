import { QUICK_JVM } from '../../bench/measure/spark-cluster.js';
import { silent } from '../../src/common/reporter.js';
import { cacheFolder } from '../../src/server/folders.js';
import { ensureJars } from '../../src/server/jar-cache.js';
import { findJava } from '../../src/server/java.js';
import { startNeo4j } from './neo4j-process.js';

/** Runs `work` beside a Neo4j on loopback that somebody else configured. It has no passwords. */
export async function withOtherServer(
  home: string,
  gds: boolean,
  settings: Record<string, string>,
  work: (port: number) => Promise<void>,
) {
  const java = await findJava();
  const jars = await ensureJars(cacheFolder(), java, silent);
  const server = await startNeo4j({
    java: java.program,
    javaFlags: ['-Xmx512m', ...QUICK_JVM.split(' ')],
    mainClass: 'org.neo4j.server.CommunityEntryPoint',
    jars,
    home,
    gds,
    settings: { 'server.memory.pagecache.size': '32m', 'dbms.security.auth_enabled': false, ...settings },
  });
  // A test that times out is abandoned and never reaches `finally`.
  const limit = setTimeout(server.stop, 170_000);
  try {
    await work(server.port);
  } finally {
    clearTimeout(limit);
    await server.stop();
  }
}
