/** Finds Java and fetches the jars. It is a file of its own, so that a command whose server is up need not import it. */
import { codeOf, messageOf, UsageError } from '../common/errors.js';
import type { Reporter } from '../common/reporter.js';
import { classArchivePath } from './class-archive.js';
import { cacheFolder } from './folders.js';
import type { Home } from './home.js';
import { ensureJars } from './jar-cache.js';
import { findJava } from './java.js';
import { planMemory } from './memory.js';
import type { Runtime } from './runtime.js';

export async function prepareRuntime(home: Home, budget: number | undefined, reporter: Reporter): Promise<Runtime> {
  const memory = planMemory(budget);
  const java = await findJava();
  const cache = cacheFolder();
  const jars = await ensureJars(cache, java, reporter).catch((error: unknown) => {
    if (!['EACCES', 'EPERM', 'EROFS', 'ENOTDIR'].includes(codeOf(error))) throw error;
    throw new UsageError(
      `Neo4j's jars cannot be kept in ${cache} (${messageOf(error)}). ` +
        'Set XDG_CACHE_HOME to a folder that you can write to.',
    );
  });
  reporter.debug(`Java in ${java.home}; jars in ${jars}; memory in MiB: ${JSON.stringify(memory)}`);
  const classArchive = await classArchivePath(jars, java);
  return { home, java, cache, jars, classArchive, memory, reporter };
}
