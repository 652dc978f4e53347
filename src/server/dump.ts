/** Backups, which are Neo4j's own dumps of the graph's database. The users and passwords are in another database. */
import { mkdir, open, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { withCleanup } from '../common/cleanup.js';
import { withDiskSpace } from '../common/disk-space.js';
import { codeOf, DatabaseError, InputError, messageOf } from '../common/errors.js';
import { renameWithRetry } from '../common/replace-files.js';
import { inStep } from '../common/reporter.js';
import { ADMIN_TOOL, runAdminTool, SMALL_JAVA } from './admin-tool.js';
import { shutDown, withLeftoversRemoved } from './clean-up.js';
import { causeIn, throwIfDiskFull } from './failure.js';
import { shortHash } from './processes.js';
import type { Outcome } from './run-program.js';
import type { Runtime } from './runtime.js';
import { startCurrent } from './start-current.js';

/** How a dump of Neo4j 5 begins: with a tag for zstd or gzip, or in early versions with zstd's own bytes. */
const DUMP_START = /^(DZV1|DGV1|\x28\xb5\x2f\xfd)/;

/** Dumps the current store into `file`, which appears whole or not at all. It leaves the server stopped. */
export async function writeDump(runtime: Runtime, file: string): Promise<void> {
  const { home, reporter } = runtime;
  // Neo4j chooses the file's name, so it gets a folder. The next backup clears the one that a kill leaves.
  const folder = join(dirname(file), `.${basename(file)}.${shortHash(home.mark)}.partial`);
  const clear = (): Promise<void> => rm(folder, { recursive: true, force: true, maxRetries: 5 });

  const dump = async (signal: AbortSignal): Promise<Outcome> => {
    await shutDown(home, reporter);
    signal.throwIfAborted();
    const args = [...SMALL_JAVA, ADMIN_TOOL, 'database', 'dump', 'neo4j', '--to-path=.', '--verbose'];
    const outcome = await inStep(reporter, 'Writing the backup', () =>
      runAdminTool(runtime, { store: home.stores.current()!, folder, args }),
    );
    signal.throwIfAborted();
    throwIfDiskFull(outcome.output);
    return outcome;
  };

  const write = async (signal: AbortSignal): Promise<void> => {
    await clear();
    await mkdir(folder);
    let outcome = await dump(signal);
    // After a crash, only a start brings the store up to date with its log.
    if (outcome.code !== 0 && /recover/i.test(outcome.output)) {
      await startCurrent(runtime, signal);
      outcome = await dump(signal);
    }
    if (outcome.code !== 0) {
      throw new DatabaseError(
        `Neo4j could not write the backup: ${causeIn(outcome.output)}. Nothing was changed. ` +
          'Check that "dblp db start" works, then try again.',
      );
    }
    const written = await open(join(folder, 'neo4j.dump'), 'r+');
    await written.sync().finally(() => written.close());
    await renameWithRetry(join(folder, 'neo4j.dump'), file);
  };

  await withDiskSpace(dirname(file), 0, () => withCleanup(clear, () => withLeftoversRemoved(home, write)));
}

/** The size of a dump. Throws if the file is not one. */
export async function checkDump(file: string): Promise<number> {
  const advice = 'Name a file that "dblp db backup" wrote.';
  const start = Buffer.alloc(4);
  try {
    if (!(await stat(file)).isFile()) throw new InputError(`${file} is not a file. ${advice}`);
    const handle = await open(file);
    await handle.read(start, 0, start.length, 0).finally(() => handle.close());
  } catch (error) {
    if (error instanceof InputError) throw error;
    const problem = codeOf(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${messageOf(error)})`;
    throw new InputError(`${file} ${problem}. ${advice}`);
  }
  if (!DUMP_START.test(start.toString('latin1'))) {
    throw new InputError(`${file} is not a Neo4j dump. ${advice} To load DBLP's XML, use "dblp load".`);
  }
  return (await stat(file)).size;
}

/** Fills the empty, stopped `store` from a dump. */
export async function loadDump(runtime: Runtime, store: string, file: string, signal: AbortSignal): Promise<void> {
  const args = [...SMALL_JAVA, ADMIN_TOOL, 'database', 'load', 'neo4j', '--from-stdin', '--verbose'];
  const folder = runtime.home.path('stores', store);
  const input = await open(file);
  const { code, output } = await inStep(runtime.reporter, 'Reading the backup', () => {
    signal.throwIfAborted();
    return runAdminTool(runtime, { store, folder, args, input: input.fd });
  }).finally(() => input.close());
  signal.throwIfAborted();
  throwIfDiskFull(output);
  if (code === 0) return;
  if (code === null)
    throw new DatabaseError(`Java was killed while it read ${file}. The database is as it was. Try again.`);
  throw new InputError(
    `Neo4j could not read ${file}: ${causeIn(output)}. The file may be cut short or damaged. ` +
      'The database is as it was. Copy the file again, or restore another backup.',
  );
}
