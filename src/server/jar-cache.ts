/**
 * The jars of Neo4j and GDS, shared by all homes. A folder is named after the POM that filled it, appears by one
 * and is checked against its checksums before use, so a cut fetch or a damaged file is simply fetched again.
 */
import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { renameWithRetry } from '../common/replace-files.js';
import type { Reporter } from '../common/reporter.js';
import { changeCache } from './cache-lock.js';
import type { Java } from './java.js';
import { fetchJars, POM } from './maven.js';
import { shortHash } from './processes.js';
import { namesIn, readIfThere } from './small-files.js';

const CHECKSUMS = 'checksums.txt';

/** Neo4j loads every class under plugins/ at each start, so only the jars that declare procedures go there. */
const PLUGIN = /^org\.neo4j\.gds\.(proc-|alpha-proc-)/;

async function checksumsOf(folder: string): Promise<string> {
  let list = '';
  for (const part of ['lib', 'plugins']) {
    for (const name of namesIn(join(folder, part)).sort()) {
      if (name.endsWith('.jar')) list += `${crc32(await readFile(join(folder, part, name)))} ${part}/${name}\n`;
    }
  }
  return list;
}

async function isIntact(folder: string): Promise<boolean> {
  const expected = readIfThere(join(folder, CHECKSUMS));
  return Boolean(expected) && expected === (await checksumsOf(folder).catch(() => ''));
}

export function classPath(jars: string): string {
  return [join(jars, 'lib', '*'), join(jars, 'plugins', '*')].join(delimiter);
}

/** Returns the folder that holds lib/ and plugins/. Needs Maven and the network only if it is missing or damaged. */
export async function ensureJars(cache: string, java: Java, reporter: Reporter): Promise<string> {
  const jars = join(cache, `neo4j-${shortHash(await readFile(POM, 'utf8'))}`);
  if (await isIntact(jars)) return jars;
  await changeCache(cache, 'install', reporter, async (folder, mark) => {
    if (await isIntact(jars)) return;
    if (existsSync(jars)) reporter.warn(`The jars in ${jars} are damaged, so they are fetched again.`);
    await fetchJars(java, folder, mark, reporter);
    await mkdir(join(folder, 'plugins'));
    for (const name of namesIn(join(folder, 'lib'))) {
      if (PLUGIN.test(name)) await renameWithRetry(join(folder, 'lib', name), join(folder, 'plugins', name));
    }
    await writeFile(join(folder, CHECKSUMS), await checksumsOf(folder));
    await rm(jars, { recursive: true, force: true });
    await renameWithRetry(folder, jars);
  });
  return jars;
}
