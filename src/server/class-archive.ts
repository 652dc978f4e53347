/**
 * Java starts Neo4j in about half the time from an archive of the classes that it will need, already parsed and
 * verified. An archive fits one build of Java and one copy of the jars, so it is made on the user's machine, from
 * the list in server/. Java checks an archive and runs without it if it is unfit: it is never worth an error.
 */
import { existsSync } from 'node:fs';
import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32, gunzipSync } from 'node:zlib';
import { messageOf } from '../common/errors.js';
import { packagePath } from '../common/package-path.js';
import { inStep, type Reporter } from '../common/reporter.js';
import { changeCache } from './cache-lock.js';
import { javaEnvironment, type Java } from './java.js';
import { classPath } from './jar-cache.js';
import { shortHash } from './processes.js';
import { runProgram } from './run-program.js';
import { namesIn } from './small-files.js';

const CLASS_LIST = packagePath('server', 'classes.txt.gz');

/** Java compares the time of each jar. The folder's own time will not do: serving Browser puts temporary files there. */
async function timesOf(jars: string): Promise<string> {
  const lib = join(jars, 'lib');
  const names = namesIn(lib).filter((name) => name.endsWith('.jar'));
  const stats = await Promise.all(names.sort().map((name) => stat(join(lib, name))));
  return stats.map(({ mtimeMs }) => mtimeMs).join();
}

/** Returns the archive's path. An empty file records that this Java cannot make one. */
export async function ensureArchive(cache: string, jars: string, java: Java, reporter: Reporter): Promise<string> {
  const list = await readFile(CLASS_LIST);
  const archive = join(jars, `${java.build}-${shortHash(`${jars} ${await timesOf(jars)} ${crc32(list)}`)}.jsa`);
  if (existsSync(archive)) return archive;

  const make = async (folder: string, mark: string): Promise<void> => {
    if (existsSync(archive)) return;
    for (const name of namesIn(jars)) if (name.startsWith(java.build)) await rm(join(jars, name), { force: true });
    await writeFile(join(folder, 'classes.txt'), gunzipSync(list));
    const args = [
      mark,
      '-Xshare:dump',
      '-Xmx512m',
      '-XX:SharedClassListFile=classes.txt',
      '-XX:SharedArchiveFile=new.jsa',
    ];
    const { code, output } = await inStep(reporter, 'Preparing Neo4j for quick starts (first use only)', () =>
      runProgram(java.program, [...args, '-cp', classPath(jars)], { cwd: folder, env: javaEnvironment() }),
    );
    if (code === 0) return rename(join(folder, 'new.jsa'), archive);
    reporter.debug(`Java made no class archive: ${output.slice(-500)}`);
    if (code === 1) await writeFile(archive, '');
  };
  await changeCache(cache, reporter, make).catch((error: unknown) => reporter.debug(messageOf(error)));
  return archive;
}
