/**
 * Java starts Neo4j in about half the time from an archive of the classes that it will need, already parsed and
 * verified. An archive fits one build of Java and one copy of the jars, so it is made on the user's machine, from
 * the list in server/. That takes longer than a first run, so it is done in the background after one. Java checks
 * an archive and runs without it if it does not fit, so no failure here is worth an error.
 */
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32, gunzipSync } from 'node:zlib';
import { messageOf } from '../common/errors.js';
import { packagePath } from '../common/package-path.js';
import { renameWithRetry } from '../common/replace-files.js';
import { inStep, type Reporter } from '../common/reporter.js';
import { changeCache } from './cache-lock.js';
import { classPath } from './jar-cache.js';
import { javaEnvironment, type Java } from './java.js';
import { shortHash } from './processes.js';
import { runProgram, type Outcome } from './run-program.js';
import { namesIn } from './small-files.js';

export interface ArchiveJob {
  readonly cache: string;
  readonly jars: string;
  readonly java: Java;
  /** Where the archive is, or will be. An empty file records that this Java cannot make one. */
  readonly classArchive: string;
}

const CLASS_LIST = packagePath('server', 'classes.txt.gz');
const BACKGROUND_PROGRAM = packagePath('dist', 'src', 'server', 'class-archive-process.js');

/** The archives that this process will have made when it ends. */
const scheduled = new Set<string>();

/** Java compares the time of each jar. The folder's own time will not do: serving Browser puts temporary files there. */
async function timesOf(jars: string): Promise<string> {
  const lib = join(jars, 'lib');
  const names = namesIn(lib).filter((name) => name.endsWith('.jar'));
  const stats = await Promise.all(names.sort().map((name) => stat(join(lib, name))));
  return stats.map(({ mtimeMs }) => mtimeMs).join();
}

export async function classArchivePath(jars: string, java: Java): Promise<string> {
  const list = await readFile(CLASS_LIST);
  return join(jars, `${java.build}-${shortHash(`${jars} ${await timesOf(jars)} ${crc32(list)}`)}.jsa`);
}

/** If the archive is missing, a process of its own makes it once this one has ended well. */
export function makeArchiveAfterExit({ cache, jars, java, classArchive }: ArchiveJob): void {
  if (scheduled.has(classArchive) || existsSync(classArchive)) return;
  scheduled.add(classArchive);
  process.once('exit', (code) => {
    if (code !== 0 || existsSync(classArchive) || !existsSync(jars)) return;
    const args = [BACKGROUND_PROGRAM, JSON.stringify({ cache, jars, java, classArchive })];
    const env = javaEnvironment();
    spawn(process.execPath, args, { cwd: cache, env, detached: true, stdio: 'ignore', windowsHide: true }).unref();
  });
}

/** A kill or a full disk says nothing about this Java, so the next first start tries again. */
function mayWorkLater({ code, output }: Outcome): boolean {
  if (/No space left|not enough space|insufficient memory/i.test(output)) return true;
  return (code === null || code > 128) && !output.includes('A fatal error has been detected');
}

export async function makeArchive({ cache, jars, java, classArchive }: ArchiveJob, reporter: Reporter): Promise<void> {
  const make = async (folder: string, mark: string): Promise<void> => {
    if (existsSync(classArchive)) return;
    for (const name of namesIn(jars)) if (name.startsWith(java.build)) await rm(join(jars, name), { force: true });
    const args = [
      ...[mark, '-Xshare:dump', '-Xmx512m', '-XX:-CreateCoredumpOnCrash'],
      ...['-XX:SharedClassListFile=classes.txt', '-XX:SharedArchiveFile=new.jsa', '-cp', classPath(jars)],
    ];
    const whole = gunzipSync(await readFile(CLASS_LIST)).toString();
    // Some builds, 21.0.8 among them, crash on the lambdas that another version of Java listed.
    for (const list of [whole, whole.replace(/^@.*\n/gm, '')]) {
      await writeFile(join(folder, 'classes.txt'), list);
      const outcome = await inStep(reporter, 'Preparing Neo4j for quick starts (first use only)', () =>
        runProgram(java.program, args, { cwd: folder, env: javaEnvironment() }),
      );
      if (outcome.code === 0) return renameWithRetry(join(folder, 'new.jsa'), classArchive);
      reporter.debug(`Java made no class archive: ${outcome.output.slice(-500)}`);
      if (mayWorkLater(outcome)) return;
    }
    await writeFile(classArchive, '');
  };
  if (existsSync(classArchive)) return;
  await changeCache(cache, 'archive', reporter, make).catch((error: unknown) => reporter.debug(messageOf(error)));
}
