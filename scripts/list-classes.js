// Writes server/classes.txt.gz: the classes that Java loads in typical use, from which each user's machine makes
// its class archive. Run it, on Linux or macOS and after a build, when the POM changes. A stale list only slows starts.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { silent } from '../dist/src/common/reporter.js';
import { packagePath } from '../dist/src/common/package-path.js';
import { findJava } from '../dist/src/server/java.js';
import { ManagedServer } from '../dist/src/server/managed-server.js';

const TYPICAL_USE = [
  ['run', '--via', 'import'],
  ['status'],
  ['rank', '--from', '2010', '--weight', 'papers'],
  ['load', '--via', 'bolt', '--max-authors', '5'],
];
/** Java refuses a list with a longer line. */
const LONGEST_LINE = 4000;
/** Classes of signed jars, which are slow to check and are then left out, and those with no jar of their own. */
const NOT_ARCHIVED = /org\/eclipse\/collections\/| source: /;

const folder = mkdtempSync(join(tmpdir(), 'dblp-classes-'));
const home = join(folder, 'home');
const server = new ManagedServer({ home }, silent);
await server.prepareQuickStarts();

mkdirSync(join(folder, 'bin'));
const java = join((await findJava()).home, 'bin', 'java');
const recorder = `#!/bin/sh\nexec '${java}' -Xshare:off -XX:DumpLoadedClassList='${folder}'/$$.list "$@"\n`;
writeFileSync(join(folder, 'bin', 'java'), recorder, { mode: 0o755 });

try {
  const env = { ...process.env, JAVA_HOME: folder, DBLP_HOME: home, DBLP_FILE: '', NEO4J_URI: '' };
  for (const args of TYPICAL_USE) {
    execFileSync(process.execPath, [packagePath('bin', 'run.js'), ...args], { cwd: folder, env });
  }
  await server.stop();
  const lines = readdirSync(folder)
    .filter((name) => name.endsWith('.list'))
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n'))
    .map((line) => line.replace(/ id: \d+$/, ''))
    .filter((line) => /^[\w@]/.test(line) && !NOT_ARCHIVED.test(line) && line.length < LONGEST_LINE);
  writeFileSync(packagePath('server', 'classes.txt.gz'), gzipSync(`${[...new Set(lines)].sort().join('\n')}\n`));
} finally {
  await server.stop();
  await rm(folder, { recursive: true });
}
