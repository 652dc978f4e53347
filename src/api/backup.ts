/** `dblp db backup` and `dblp db restore`. */
import { mkdir, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { codeOf, messageOf, UsageError } from '../common/errors.js';
import { counted, formatBytes } from '../common/wording.js';
import { checkOptions } from '../options/check.js';
import { BACKUP_OPTIONS, RESTORE_OPTIONS } from '../options/database.js';
import type { OptionsOf } from '../options/option.js';
import { checkDump } from '../server/dump.js';
import type { ManagedServer } from '../server/managed-server.js';
import { cypher } from '../store/cypher.js';
import { Database } from '../store/database.js';
import { readDataset } from '../store/dataset.js';
import { summaryOf, type Summary } from './result.js';
import type { Session } from './session.js';
import { NETWORKS } from './sources.js';

export interface BackupDocument {
  readonly file: string;
  readonly bytes: number;
  readonly home: string;
}

export interface RestoreDocument {
  readonly file: string;
  readonly home: string;
  readonly nodes: number;
  readonly relationships: number;
}

const nameInMessages = (option: string): string => (option === 'file' ? 'FILE' : `--${option}`);

/** A store takes at least this many times the space of its dump. */
const DUMP_COMPRESSION = 3;

export async function dbBackup(
  session: Session,
  given: OptionsOf<typeof BACKUP_OPTIONS>,
): Promise<Summary<BackupDocument>> {
  const options = checkOptions(BACKUP_OPTIONS, given, nameInMessages);
  const file = resolve(options.file);
  const server = await managedServerOnly(session, 'backup');
  if (!(await server.hasStore())) {
    throw new UsageError(`There is no database in ${server.home} to back up. Check DBLP_HOME, or run "dblp load".`);
  }
  const existing = await stat(file).catch(() => undefined);
  if (existing?.isFile() === false || /[\\/]$/.test(options.file)) {
    throw new UsageError(`${file} is a folder or a device. Name a file, such as backups/dblp.dump.`);
  }
  if (existing && !options.force && !(await session.confirm(`Replace ${file}?`))) {
    throw new UsageError(`${file} exists, and was left as it is. Name another file, or add --force to replace it.`);
  }
  try {
    await mkdir(dirname(file), { recursive: true });
    await server.withWriteLock('dblp db backup', () => server.backUp(file));
  } catch (error) {
    if (!['EACCES', 'EPERM', 'EROFS', 'ENOTDIR', 'EEXIST', 'ENOENT'].includes(codeOf(error))) throw error;
    throw new UsageError(`The backup cannot be written to ${file} (${messageOf(error)}). Name another place.`);
  }
  const { size: bytes } = await stat(file);
  return summaryOf({ file, bytes, home: server.home }, [
    `The backup is in ${file} (${formatBytes(bytes)}). "dblp db restore" puts it back.`,
  ]);
}

export async function dbRestore(
  session: Session,
  given: OptionsOf<typeof RESTORE_OPTIONS>,
): Promise<Summary<RestoreDocument>> {
  const options = checkOptions(RESTORE_OPTIONS, given, nameInMessages);
  const file = resolve(options.file);
  const server = await managedServerOnly(session, 'restore');
  const bytes = await checkDump(file);
  const what = `the database in ${server.home}, and all that you added to it, with ${file}`;
  if (!options.yes && (await server.hasStore()) && !(await session.confirm(`Replace ${what}?`))) {
    throw new UsageError(`Nothing was changed. To replace ${what}, add --yes.`);
  }

  const size = await server.withWriteLock('dblp db restore', () =>
    server.withNewStore(bytes * DUMP_COMPRESSION, async (store) => {
      // The old server goes on running until the file has been read to its end.
      await store.loadDump(file);
      await store.stopOldServer();
      const database = await Database.open(await store.start());
      const size = await checkRestored(database).finally(() => database.close());
      await store.commit();
      return size;
    }),
  );
  return summaryOf({ file, home: server.home, ...size }, [
    `Restored ${counted(size.nodes, 'node')} and ${counted(size.relationships, 'relationship')} from ${file}.`,
    'Neo4j is up. Stop it with "dblp db stop".',
  ]);
}

/** Throws if the data is from a newer dblp. */
async function checkRestored(database: Database): Promise<Pick<RestoreDocument, 'nodes' | 'relationships'>> {
  for (const { schema } of NETWORKS) await readDataset(database, schema);
  return (await database.read<{ nodes: number; relationships: number }>(cypher('server/store-size')))[0];
}

/** With NEO4J_URI set, the user would take the managed server's backup for one of the database that they work with. */
async function managedServerOnly(session: Session, command: string): Promise<ManagedServer> {
  const connection = await session.connect();
  connection.requireWriting(`dblp db ${command}`);
  if (connection.managed) return connection.managed;
  throw new UsageError(
    `NEO4J_URI is set, and "dblp db ${command}" works on the managed server only. For the other server, run ` +
      `"neo4j-admin database ${command === 'backup' ? 'dump' : 'load'}" on its machine. For the managed server, name its folder with --home.`,
  );
}
