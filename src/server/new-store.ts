/**
 * A store that is built beside the current one, checked on a running server, and only then committed, by one rename.
 * Until that rename the old store is untouched, so a failure or a kill at any point loses nothing.
 */
import { mkdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { messageOf } from '../common/errors.js';
import { copyAccounts, createAccount } from './accounts.js';
import { BYTES_TO_START } from './disk-reserve.js';
import { loadDump } from './dump.js';
import { runImporter, type GraphSize } from './importer.js';
import { launch } from './launch.js';
import type { Runtime } from './runtime.js';
import { infoOf, type ServerInfo } from './server-info.js';
import { startCurrent } from './start-current.js';
import { currentServer, shutDown, withLeftoversRemoved, withRoomInHome } from './clean-up.js';

/** Its methods are the steps, in their order. A store into which nothing is imported is empty. */
export class NewStore {
  /** An empty folder for the importer's files, which is deleted before the server starts. */
  readonly inputFolder: string;
  /** For a home's first store, Java sets the password while the caller writes its files. */
  readonly accountCreated: Promise<void>;
  private readonly name: string;
  private readonly old?: string;

  constructor(
    private readonly runtime: Runtime,
    private readonly signal: AbortSignal,
  ) {
    const { home } = runtime;
    this.old = home.stores.current();
    this.name = home.stores.create();
    this.inputFolder = home.path('stores', this.name, 'input');
    mkdirSync(this.inputFolder);
    this.accountCreated = this.old ? Promise.resolve() : createAccount(runtime, this.name);
    // A failure is thrown by the step that waits for the account.
    this.accountCreated.catch(() => undefined);
  }

  /** The importer and the new server need the old one's memory and ports. */
  async stopOldServer(): Promise<void> {
    await this.accountCreated;
    this.signal.throwIfAborted();
    await shutDown(this.runtime.home, this.runtime.reporter);
  }

  /** `fileArguments` are the importer's, with file names relative to `inputFolder`. */
  async importFiles(fileArguments: readonly string[], size: GraphSize): Promise<void> {
    await runImporter(this.runtime, { store: this.name, folder: this.inputFolder, fileArguments, size }, this.signal);
  }

  /** The alternative to `importFiles`. It needs little memory, so it may come before `stopOldServer`. */
  async loadDump(file: string): Promise<void> {
    await this.accountCreated;
    await loadDump(this.runtime, this.name, file, this.signal);
  }

  /** Starts the server on this store, with the users and passwords of the old one. */
  async start(): Promise<ServerInfo> {
    const { home } = this.runtime;
    await rm(this.inputFolder, { recursive: true, force: true });
    if (this.old) await copyAccounts(home, this.old, this.name);
    return infoOf(home, await launch(this.runtime, this.name, this.signal));
  }

  async commit(): Promise<void> {
    this.signal.throwIfAborted();
    await this.runtime.home.stores.commit(this.name);
  }
}

/** Afterwards, whichever store is not current is deleted. After a failure, the old server runs again if it did before. */
export async function withNewStore<T>(
  runtime: Runtime,
  diskBytes: number,
  work: (store: NewStore) => Promise<T>,
): Promise<T> {
  const { home, reporter } = runtime;
  const startOldServer = (): Promise<unknown> => withLeftoversRemoved(home, (signal) => startCurrent(runtime, signal));
  // The old store must go on working if the new one fails, so a lost password is replaced there first.
  if (home.stores.current() && !home.password()) await startOldServer();
  const wasUp = await currentServer(home);
  let interrupted = false;
  try {
    return await withLeftoversRemoved(home, (signal) =>
      withRoomInHome(home, diskBytes + BYTES_TO_START.new, async () => {
        const store = new NewStore(runtime, signal);
        try {
          return await work(store);
        } finally {
          await store.accountCreated.catch(() => undefined);
          interrupted = signal.aborted;
        }
      }),
    );
  } catch (error) {
    if (wasUp && !interrupted && !(await currentServer(home))) {
      await startOldServer().catch((failure: unknown) => reporter.warn(messageOf(failure)));
    }
    throw error;
  }
}
